package org.gastariff.internal.drl;

import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gastariff.internal.base.Faults;
import org.gastariff.internal.base.Spelling;
import org.gastariff.internal.base.Text;
import org.gastariff.internal.lists.PriceList;
import org.gastariff.internal.lists.RuleTable;

/** What the checks of one rule share: where to report, and the checks that hold under both 'when' and 'then'. */
final class Lint {
    private static final Pattern OUTSIDE_WORLD = Pattern.compile(
            "\\b(java|javax|sun|System|Runtime|Process\\w*|Thread|Class|ClassLoader|getClass|Files?|File[A-Z]\\w*|Paths?|\\w*Socket|UR[LI]|Http\\w*)\\b");
    private static final Pattern VARIABLE = Pattern.compile("\\$\\w+");
    private static final Pattern BINDING = Pattern.compile("\\$\\w+(?=\\s*:)");

    final PriceList list;
    final RuleText rule;
    private final Faults faults;

    private Lint(PriceList list, RuleText rule, Faults faults) {
        this.list = list;
        this.rule = rule;
        this.faults = faults;
    }

    static void check(PriceList list, RuleText rule, Faults faults) {
        var lint = new Lint(list, rule, faults);
        List<Snippet> reaching = rule.whole().all(OUTSIDE_WORLD);
        if (!reaching.isEmpty()) {
            lint.report(
                    reaching.get(0),
                    Text.quoted(reaching.get(0).text())
                            + " reaches beyond the vocabulary, to Java's files, processes or network",
                    "A price must depend on the input and the list alone; use a parameter or a table.");
            return;
        }
        Set<String> bound = new TreeSet<>();
        rule.conditions().forEach(condition -> condition.whole().all(BINDING).forEach(name -> bound.add(name.text())));
        rule.whole().all(VARIABLE).forEach(name -> lint.among(name, bound, "named under 'when'"));
        rule.conditions().forEach(condition -> new ConditionLint(lint, condition).check());
        new ConsequenceLint(lint).check();
    }

    void report(Snippet at, String cause, String fix) {
        faults.addOfRules(rule.fault(at, cause, fix));
    }

    boolean among(Snippet word, Collection<String> valid, String what) {
        boolean known = valid.contains(word.unquoted());
        if (!known) {
            report(word, Text.quoted(word.unquoted()) + " is not " + what, Spelling.advice(word.unquoted(), valid));
        }
        return known;
    }

    /** The tables that a Row pattern names. */
    List<RuleTable> tablesOf(Condition row) {
        return row.valuesOf("table").stream()
                .flatMap(name -> Stream.ofNullable(list.tables().get(name)))
                .toList();
    }
}
