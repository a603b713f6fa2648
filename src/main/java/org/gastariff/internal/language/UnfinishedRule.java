package org.gastariff.internal.language;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gastariff.internal.base.Text;
import org.jspecify.annotations.Nullable;

/** A rule as far as its author has typed it, which need not parse. */
final class UnfinishedRule {
    /** The parts of a file, each named after the word that opens it. */
    enum Section {
        END,
        RULE,
        WHEN,
        THEN
    }

    /**
     * An open bracket.
     *
     * @param at the position of the word before it
     * @param argument how many commas it has had
     */
    record Call(String name, int at, int argument) {}

    /** From the word 'rule', without the word or text that is being typed. */
    private final List<Token> tokens = new ArrayList<>();

    /** The outermost first. */
    final List<Call> calls = new ArrayList<>();

    /** The patterns so far, by their names; one without a name is under its position. */
    final Map<String, Call> patterns = new LinkedHashMap<>();

    final String prefix;
    final boolean inText;
    final boolean inComment;
    Section section = Section.END;

    /** The text is that of the file up to the cursor. */
    UnfinishedRule(String text) {
        List<Token> all = new RuleFile("", text).tokens;
        int count = all.size() - 1;
        Token last = all.get(Math.max(0, count - 1));
        String written = text.substring(last.from(), last.to());
        boolean touches = count > 0 && last.to() == text.length();
        inText = touches && last.kind() == Token.Kind.FAULTY && written.startsWith("\"");
        inComment = written.equals("/*")
                || text.substring(Math.max(count == 0 ? 0 : last.to(), text.lastIndexOf('\n') + 1))
                        .contains("//");
        boolean inWord = touches && last.kind() == Token.Kind.WORD;
        prefix = inText ? written.substring(1) : inWord ? written : "";
        all.subList(0, inText || inWord ? count - 1 : count).forEach(this::add);
    }

    private void add(Token token) {
        Optional<Section> opened = Stream.of(Section.values())
                .filter(each -> token.is(Text.wordOf(each)) && !follows("."))
                .findFirst();
        if (opened.isPresent()) {
            section = opened.get();
            calls.clear();
            if (section == Section.RULE) {
                tokens.clear();
                patterns.clear();
            }
        } else if (token.is("(")) {
            var call = new Call(valueAt(tokens.size() - 1), tokens.size() - 1, 0);
            if (section == Section.WHEN && calls.isEmpty()) {
                patterns.put(valueAt(call.at - 1).equals(":") ? valueAt(call.at - 2) : Integer.toString(call.at), call);
            }
            calls.add(call);
        } else if (!calls.isEmpty() && (token.is(")") || token.is(","))) {
            Call call = calls.remove(calls.size() - 1);
            if (token.is(",")) {
                calls.add(new Call(call.name, call.at, call.argument + 1));
            }
        }
        tokens.add(token);
    }

    int size() {
        return tokens.size();
    }

    /** Empty where there is none. */
    String valueAt(int position) {
        return position < 0 || position >= tokens.size()
                ? ""
                : tokens.get(position).value();
    }

    boolean is(int position, Token.Kind kind) {
        return position >= 0 && position < tokens.size() && tokens.get(position).kind() == kind;
    }

    /** Whether the cursor stands after one of these words or signs. */
    boolean follows(String... words) {
        return !tokens.isEmpty() && Stream.of(words).anyMatch(tokens.get(tokens.size() - 1)::is);
    }

    /** The position of the last of these words or signs, or -1. */
    int lastOf(Collection<String> words) {
        int at = tokens.size() - 1;
        while (at >= 0 && words.stream().noneMatch(tokens.get(at)::is)) {
            at--;
        }
        return at;
    }

    /** The text that a field of the pattern is said to equal, or empty. */
    String textOf(Field field, Call pattern) {
        int end = patterns.values().stream()
                .mapToInt(Call::at)
                .filter(at -> at > pattern.at)
                .min()
                .orElse(size());
        return IntStream.range(pattern.at, end)
                .filter(at -> tokens.get(Math.max(0, at)).is(field.word())
                        && valueAt(at + 1).equals("==")
                        && is(at + 2, Token.Kind.TEXT))
                .mapToObj(at -> valueAt(at + 2))
                .findFirst()
                .orElse("");
    }

    static Optional<FactType> typeOf(@Nullable Call pattern) {
        return Stream.of(FactType.values())
                .filter(type -> pattern != null
                        && (type.toString().equals(pattern.name)
                                || (type == FactType.CAPACITY
                                        && FactType.narrowed().containsKey(pattern.name))))
                .findFirst();
    }

    /** The names of its patterns of these types. */
    List<String> namesOf(Collection<FactType> types) {
        return patterns.keySet().stream()
                .filter(name -> name.startsWith("$")
                        && typeOf(patterns.get(name)).filter(types::contains).isPresent())
                .toList();
    }
}
