package org.gastariff.internal.drl;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gastariff.fault.Fault;
import org.gastariff.fault.RuleException;
import org.gastariff.internal.base.Faults;
import org.gastariff.internal.base.Spelling;
import org.gastariff.internal.base.Text;
import org.gastariff.internal.lists.ListFiles;

/**
 * Finds the rules in a DRL file, and their parts. It admits the part of DRL in which a rule's effect depends neither
 * on firing order, nor on the clock, nor on which other facts share its session.
 */
public final class Outline {
    private static final Pattern RULE = Pattern.compile("(?m)^[ \\t]*(rule)\\s+(\"_*\"|\\w+)");
    private static final Pattern WHEN = Pattern.compile("\\bwhen\\b");
    private static final Pattern THEN = Pattern.compile("\\bthen\\b");
    private static final Pattern END = Pattern.compile("(?<![\\w$.])end\\b");
    private static final Pattern ANNOTATION = Pattern.compile("\\s*@(\\w+\\s*\\([\\s,\"_]*\\))");
    private static final Pattern PATTERN =
            Pattern.compile("\\s*(?:and\\s+)?((?:(not|exists)\\s+)?(?:(\\$\\w+)\\s*:\\s*)?(\\w+)\\s*)\\(");
    static final Pattern PACKAGE = Pattern.compile("\\A\\s*package\\s+[\\w.]+\\s*;?");

    private final DrlFile file;
    private String name = "";

    private Outline(DrlFile file) {
        this.file = file;
    }

    /** The rules of all the list's files. Throws RuleException with every rule that is malformed. */
    public static List<RuleText> of(ListFiles files) {
        var faults = new Faults();
        List<RuleText> rules = new ArrayList<>();
        for (String name : files.namesEndingIn(".drl")) {
            try {
                rules.addAll(of(DrlFile.of(files, name)));
            } catch (RuleException malformed) {
                faults.addAll(malformed);
            }
        }
        faults.throwIfAny();
        return rules;
    }

    public static List<RuleText> of(DrlFile file) {
        Snippet all = file.part(0, file.code().length());
        List<MatchResult> starts = all.matcher(RULE).results().toList();
        var faults = new Faults();
        List<RuleText> rules = new ArrayList<>();
        Matcher header = all.matcher(PACKAGE);
        int covered = header.lookingAt() ? header.end() : 0;
        for (int i = 0; i <= starts.size(); i++) {
            Snippet between = file.part(
                            covered, i < starts.size() ? starts.get(i).start() : all.to())
                    .trimmed();
            if (!between.isEmpty()) {
                faults.addOfRules(Fault.at(
                        between.place(),
                        Text.quoted(between.text().lines().findFirst().orElse("")) + " stands outside any rule",
                        "A file holds only rules, each from 'rule \"name\"' to 'end'. Start a comment with //."));
            }
            if (i < starts.size()) {
                covered = i + 1 < starts.size() ? starts.get(i + 1).start() : all.to();
                try {
                    RuleText rule = new Outline(file).rule(starts.get(i), covered);
                    rules.add(rule);
                    covered = rule.whole().to();
                } catch (RuleException malformed) {
                    faults.addAll(malformed);
                }
            }
        }
        faults.throwIfAny();
        return rules;
    }

    private RuleText rule(MatchResult start, int limit) {
        Snippet title = file.part(start.start(2), start.end(2));
        name = title.unquoted();
        Snippet when = keyword(WHEN, "when", title, limit);
        Snippet then = keyword(THEN, "then", when, limit);
        Snippet end = keyword(END, "end", then, limit);
        Snippet consequence = file.part(then.to(), end.from()).trimmed();
        requireBalanced(consequence);
        List<Condition> conditions = conditions(file.part(when.to(), then.from()));
        List<Condition> priced = conditions.stream()
                .filter(condition ->
                        Vocabulary.PRICED.containsKey(condition.type().text()))
                .toList();
        if (priced.size() != 1 || !priced.get(0).quantifier().isEmpty()) {
            throw fault(
                    when,
                    "a rule must match exactly one Capacity, Flow, Excess or Event",
                    "For alternatives, use || inside its brackets, or write two rules.");
        }
        return new RuleText(
                file.part(start.start(1), end.to()),
                title,
                annotations(file.part(title.to(), when.from())),
                conditions,
                consequence);
    }

    private Snippet keyword(Pattern pattern, String word, Snippet after, int limit) {
        Matcher found = file.part(after.to(), limit).matcher(pattern);
        if (!found.find()) {
            throw fault(
                    after,
                    "the word '" + word + "' is missing after this line",
                    "A rule reads: rule \"name\" @clause(\"number\") when ... then ... end.");
        }
        return file.part(found.start(), found.end());
    }

    private List<Call> annotations(Snippet head) {
        List<Call> calls = new ArrayList<>();
        Matcher annotation = head.matcher(ANNOTATION);
        int at = head.from();
        while (annotation.region(at, head.to()).lookingAt()) {
            calls.add(Call.in(head.group(annotation, 1)).get(0));
            at = annotation.end();
        }
        Snippet rest = file.part(at, head.to()).trimmed();
        if (rest.code().startsWith("date-")) {
            throw fault(
                    rest,
                    "date-effective and date-expires are compared with today's clock, not with the gas day",
                    "Use valid-from and valid-to in list.yaml, or a condition on month.");
        }
        if (!rest.isEmpty()) {
            throw fault(
                    rest,
                    Text.quoted(rest.oneLine()) + " cannot stand before 'when'",
                    "Only @clause(\"...\"), @reading(\"...\") and @overrides(\"...\") can. Rules have no order; an exception names the rule that it overrides.");
        }
        return calls;
    }

    private List<Condition> conditions(Snippet body) {
        requireBalanced(body);
        List<Condition> conditions = new ArrayList<>();
        Matcher pattern = body.matcher(PATTERN);
        int at = body.from();
        while (pattern.region(at, body.to()).lookingAt()) {
            int closing = body.closing(pattern.end() - 1);
            Snippet type = body.group(pattern, 4);
            if (!Vocabulary.MATCHED.containsKey(type.text())) {
                throw fault(
                        type,
                        Text.quoted(type.text()) + " is not something that a rule can match",
                        Spelling.advice(type.text(), Vocabulary.MATCHED.keySet()));
            }
            conditions.add(new Condition(
                    file.part(pattern.start(1), closing + 1),
                    requireNonNullElse(pattern.group(2), ""),
                    requireNonNullElse(pattern.group(3), ""),
                    type,
                    file.part(pattern.end(), closing).split(',')));
            at = closing + 1;
        }
        Snippet rest = file.part(at, body.to()).trimmed();
        if (!rest.isEmpty()) {
            throw fault(
                    rest,
                    Text.quoted(rest.oneLine()) + " is not a condition",
                    "Write one pattern a line, such as $c : Capacity(type == \"firm\"), with nothing between them; use || inside the brackets for alternatives.");
        }
        return conditions;
    }

    private void requireBalanced(Snippet code) {
        Deque<Integer> open = new ArrayDeque<>();
        for (int at = code.from(); at < code.to(); at++) {
            char c = file.code().charAt(at);
            if (c == '(' || c == '{') {
                open.push(at);
            } else if ((c == ')' || c == '}') && open.poll() == null) {
                throw fault(file.part(at, at + 1), "this line closes a bracket that is not open", "");
            }
        }
        if (!open.isEmpty()) {
            throw fault(file.part(open.peek(), code.to()), "a bracket opens on this line and is never closed", "");
        }
    }

    private RuleException fault(Snippet at, String cause, String fix) {
        return new RuleException(new Fault(at.place(), name, cause, fix));
    }
}
