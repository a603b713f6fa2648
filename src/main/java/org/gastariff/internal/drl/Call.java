package org.gastariff.internal.drl;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A word followed by brackets, such as {@code factor("rate", "1")} or {@code @clause("2")}. */
public record Call(Snippet word, List<Snippet> arguments, Snippet whole) {
    private static final Pattern OPENING = Pattern.compile("(?<![\\w$])([A-Za-z_]\\w*)\\s*\\(");

    /** In the order of their words, nested ones included. */
    public static List<Call> in(Snippet code) {
        List<Call> calls = new ArrayList<>();
        for (Matcher opening = code.matcher(OPENING); opening.find(); ) {
            int closing = code.closing(opening.end() - 1);
            if (closing >= 0) {
                calls.add(new Call(
                        code.group(opening, 1),
                        code.file().part(opening.end(), closing).split(','),
                        code.file().part(opening.start(), closing + 1)));
            }
        }
        return calls;
    }

    public String name() {
        return word.text();
    }

    public boolean isMethod() {
        return word.file()
                .code()
                .substring(Math.max(0, word.from() - 80), word.from())
                .stripTrailing()
                .endsWith(".");
    }

    /** The argument at this position, if it is quoted text. */
    public Optional<Snippet> string(int position) {
        return position < arguments.size()
                ? Optional.of(arguments.get(position)).filter(Snippet::isString)
                : Optional.empty();
    }
}
