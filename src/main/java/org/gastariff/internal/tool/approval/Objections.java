package org.gastariff.internal.tool.approval;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.gastariff.internal.base.Text;
import org.gastariff.internal.language.Rule;
import org.gastariff.internal.runtime.drools.Rulebook;
import org.gastariff.internal.tool.check.Check;
import org.gastariff.internal.tool.diff.Change;
import org.gastariff.internal.tool.diff.Diff;
import org.gastariff.internal.tool.scenarios.Provenance;
import org.gastariff.internal.tool.scenarios.Suite;
import org.gastariff.result.Reading;

/** What speaks against approving a list. There is none only if every part has been shown to hold. */
final class Objections {
    private Objections() {}

    static List<String> to(Diff diff, Check check, Suite suite) {
        List<String> open = new ArrayList<>();
        if (!check.faults().isEmpty()) {
            open.add("The check finds " + Text.count(check.faults().size(), "fault") + ".");
        }
        if (!check.doubts().isEmpty()) {
            open.add("The check leaves " + Text.count(check.doubts().size(), "question") + " unproved.");
        }
        if (!diff.doubts().isEmpty() || !diff.changes().stream().allMatch(Change::certain)) {
            open.add("Not all that the edits do to amounts is proved.");
        }
        addScenarios(suite, open);
        if (diff.after().unchecked()) {
            open.add("The list is still marked as unchecked: nobody has checked its figures against the printed list.");
        }
        List<String> unchecked = diff.after().readings().values().stream()
                .filter(Reading::unchecked)
                .map(Reading::id)
                .toList();
        if (!unchecked.isEmpty()) {
            open.add("Readings with figures that nobody has checked: " + String.join(", ", unchecked) + ".");
        }
        return open;
    }

    private static void addScenarios(Suite suite, List<String> open) {
        if (!suite.passed()) {
            open.add(
                    suite.outcomes().isEmpty()
                            ? "The list has no scenario."
                            : "Scenarios that fail: " + suite.failed().size() + ".");
        } else if (!suite.uncovered().isEmpty()) {
            open.add("No scenario covers " + namesOf(suite.uncovered()) + ".");
        }
        List<Provenance> weak =
                suite.origins().filter(origin -> !origin.isIndependent()).toList();
        if (!weak.isEmpty()) {
            open.add("Expected amounts that are not known to come from the printed list: " + weak.size() + " of "
                    + suite.origins().count() + " (" + Provenance.counted(weak.stream())
                    + "). Work each out, and give its sum.");
        }
        List<Rule> unpriced = suite.passed() ? withoutAnAmount(suite) : List.of();
        if (!unpriced.isEmpty()) {
            open.add("No expected amount rests on the figures of " + namesOf(unpriced) + ".");
        }
    }

    /** A scenario that expects only a notice, or that a clause fires, covers a rule and tests none of its figures. */
    private static List<Rule> withoutAnAmount(Suite suite) {
        Rulebook rules = suite.rulebooks().get(0);
        var tested = new BitSet();
        suite.outcomes().stream()
                .flatMap(outcome -> outcome.amounts().stream())
                .flatMap(amount -> amount.lines().stream())
                .flatMap(line -> line.parts().stream())
                .filter(part -> part.situation().list().equals(rules.list()))
                .forEach(part -> part.worked().markRules(tested));
        List<Rule> uncovered = suite.uncovered();
        return rules.rules().stream()
                .filter(rule -> !tested.get(rule.index()) && !uncovered.contains(rule))
                .filter(rule -> rules.modelOf(rule).terms().stream()
                        .anyMatch(term -> term.operation().makesAnAmount()
                                || term.operation().isBound()))
                .toList();
    }

    private static String namesOf(List<Rule> rules) {
        return rules.stream().map(rule -> '"' + rule.name() + '"').collect(joining(", "));
    }
}
