package org.gastariff.internal.tool.verify;

import static java.util.stream.Collectors.joining;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gastariff.internal.base.Text;
import org.gastariff.internal.io.table.Schema;

/**
 * A run of letters and digits in the text of an invoice line.
 *
 * @param key as it is compared: without case and accents, and with a space between letters and digits, so that K100 is K-100
 * @param before the signs and spaces since the token before
 */
record Token(String written, String key, String before, Meaning meaning, boolean compound) {
    private static final Pattern RUN = Pattern.compile("[\\p{L}\\p{M}\\d]+");
    private static final Pattern ACCENT = Pattern.compile("\\p{M}");
    private static final Pattern SEAM = Pattern.compile("(?<=\\d)(?=\\D)|(?<=\\D)(?=\\d)");
    private static final Map<String, Meaning> WORDS = new HashMap<>();
    private static final Map<String, Meaning> BEGINNINGS = new HashMap<>();

    /** As invoice-words.txt has them. */
    enum Meaning {
        ENTRY,
        EXIT,
        FIRM,
        INTERRUPTIBLE,
        DYNAMIC,
        BOOKING,
        CONTRACT,
        OTHER_NUMBER,
        NUMBER,
        UNIT,
        PASSING,
        NONE
    }

    static {
        Text.resource("/org/gastariff/invoice-words.txt")
                .lines()
                .filter(line -> !line.isEmpty() && !line.startsWith("#"))
                .map(line -> line.split(" \\| ", -1))
                .forEach(entry -> {
                    Meaning meaning =
                            Meaning.valueOf(entry[0].toUpperCase(Locale.ROOT).replace('-', '_'));
                    for (String word : entry[1].split(" ", -1)) {
                        (word.endsWith("*") ? BEGINNINGS : WORDS).put(word.replace("*", ""), meaning);
                    }
                });
    }

    static List<Token> allIn(String text) {
        List<Token> tokens = new ArrayList<>();
        int end = 0;
        for (Matcher run = RUN.matcher(text); run.find(); end = run.end()) {
            String plain = Schema.headingKey(Text.cleaned(run.group()));
            if (plain.chars().anyMatch(letter -> letter > 127)) {
                plain = ACCENT.matcher(Normalizer.normalize(plain, Normalizer.Form.NFD))
                        .replaceAll("");
            }
            boolean cut = text.startsWith("-", run.end()) || text.startsWith("/", run.end());
            Meaning whole = WORDS.getOrDefault(plain, cut ? WORDS.get(plain + "-") : null);
            tokens.add(new Token(
                    run.group(),
                    SEAM.matcher(plain).replaceAll(" "),
                    text.substring(end, run.start()),
                    whole != null ? whole : meaningOfBeginning(plain),
                    whole == null));
        }
        return tokens;
    }

    private static Meaning meaningOfBeginning(String word) {
        for (Map.Entry<String, Meaning> beginning : BEGINNINGS.entrySet()) {
            if (word.startsWith(beginning.getKey())) {
                return beginning.getValue();
            }
        }
        return Meaning.NONE;
    }

    static String keyOf(List<Token> tokens) {
        return tokens.stream().map(Token::key).collect(joining(" "));
    }

    static String textOf(List<Token> tokens) {
        return tokens.stream()
                .map(token -> token.before + token.written)
                .collect(joining())
                .substring(tokens.get(0).before.length());
    }

    boolean hasDigit() {
        return hasDigit(key);
    }

    static boolean hasDigit(String text) {
        return text.chars().anyMatch(Character::isDigit);
    }

    /** Whether one sign ties it to the token before, as in an id, a date or a number. */
    boolean isTied() {
        return before.length() == 1 && "-/._\u2010\u2011\u2013".contains(before);
    }
}
