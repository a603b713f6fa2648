package org.gastariff.internal.drl;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.gastariff.fault.Fault;
import org.gastariff.internal.base.Text;

/** Says in plain words what Drools or javac found, for the few mistakes that the lint lets through. */
final class CompilerMessages {
    private static final Pattern UNKNOWN_NAME = Pattern.compile("symbol:\\s+(?:variable|class) (\\S+)");
    private static final Pattern WRONG_USE = Pattern.compile("(?:found for|symbol:\\s+method|method) (\\w+)[( ]");
    private static final Pattern EXPRESSION =
            Pattern.compile("Unable to (?:Analyse Expression|parse pattern expression:?)\\s*(.*?):?\\n");

    private CompilerMessages() {}

    static Fault faultOf(RuleText rule, String message) {
        Matcher unknown = UNKNOWN_NAME.matcher(message);
        if (unknown.find()) {
            return rule.fault(
                    find(rule.consequence(), unknown.group(1)),
                    Text.quoted(unknown.group(1)) + " means nothing here",
                    "Text needs quotation marks.");
        }
        Matcher misused = WRONG_USE.matcher(message);
        if (misused.find()) {
            return rule.fault(
                    find(rule.consequence(), misused.group(1)),
                    "'" + misused.group(1) + "' is in the wrong place, or is not given what it takes",
                    "docs/rules.md shows each word's use.");
        }
        String detail = message.replaceAll(
                        "\\b(org|java)(\\.[a-z]\\w*)+\\.|\\S+\\.java \\(\\S+\\) : |\\[ERR \\d+] Line \\d+:\\d+ | in rule \"r\\d+\"",
                        "")
                .replace("Rule Compilation error", "")
                .strip()
                .lines()
                .findFirst()
                .orElse("");
        if (message.contains("Rule Compilation error")) {
            return rule.fault(
                    rule.consequence(),
                    "the part under 'then' cannot be understood: " + detail,
                    "docs/rules.md shows each word's use.");
        }
        Snippet at = constraintIn(rule, message).orElse(rule.conditions().get(0).whole());
        return rule.fault(
                at,
                "a condition cannot be understood: " + detail,
                "Each reads 'field == \"text\"' or 'field > number', with commas between them.");
    }

    /** For a message without a line: the first rule that holds the constraint which it quotes, or -1. */
    static int culpritOf(List<RuleText> rules, String message) {
        return IntStream.range(0, rules.size())
                .filter(index -> constraintIn(rules.get(index), message).isPresent())
                .findFirst()
                .orElse(-1);
    }

    private static Optional<Snippet> constraintIn(RuleText rule, String message) {
        Matcher expression = EXPRESSION.matcher(message);
        String quoted = expression.find() ? expression.group(1).replace(" ", "") : "\n";
        return rule.conditions().stream()
                .flatMap(condition -> condition.constraints().stream())
                .filter(constraint -> constraint.oneLine().replace(" ", "").contains(quoted))
                .findFirst();
    }

    private static Snippet find(Snippet in, String word) {
        return in.all(Pattern.compile("\\b" + Pattern.quote(word) + "\\b")).stream()
                .findFirst()
                .orElse(in);
    }
}
