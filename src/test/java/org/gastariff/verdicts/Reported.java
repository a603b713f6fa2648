package org.gastariff.verdicts;

import java.time.format.TextStyle;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gastariff.fault.Fault;
import org.gastariff.internal.language.FactType;
import org.gastariff.result.ChargeLine;
import org.gastariff.tools.ListDiff.ListChange;

/**
 * The differences that diff has reported, read as a person would: by charge, direction, point and month.
 *
 * @param rules those of both lists
 */
record Reported(List<ListChange> changes, List<DrawnRule> rules) {
    private static final Pattern SITE =
            Pattern.compile("(except )?at ((?:\\w+ Gate(?:, | and )?)+)(?! \\(|no point|border|storage)(?:, [a-z]|$)");
    private static final Pattern MONTHS =
            Pattern.compile("\\bmonth (other than )?((?:[A-Z]\\w+(?:, | or )?)+)(?:, [a-z]|$)");

    boolean explains(Outcome before, Outcome after) {
        // A declaration, such as the currency, has no cases and may concern any line.
        if (changes.stream().anyMatch(change -> change.cases().isEmpty())) {
            return true;
        }
        if (before.isPriced() && after.isPriced()) {
            return before.linesUnlike(after).stream().allMatch(this::explains);
        }
        return explainsRefusal(before, after) || explainsRefusal(after, before);
    }

    /** The faults that both runs meet need no explanation. */
    private boolean explainsRefusal(Outcome refused, Outcome other) {
        List<Fault> own = refused.faults().stream()
                .filter(fault -> !other.faults().contains(fault))
                .toList();
        return !own.isEmpty() && own.stream().allMatch(this::explains);
    }

    /** A figure that has changed may also leave its range, or take an invoice over a threshold. */
    private boolean explains(Fault refusal) {
        List<String> subjects = changes.stream().map(Reported::subjectOf).toList();
        Set<String> changed = restingOn(subjects, rules);
        return subjects.contains("")
                || rules.stream()
                        .filter(rule -> mayCause(rule, refusal))
                        .anyMatch(rule -> rule.readsTheInvoice()
                                || rule.targets().stream().anyMatch(changed::contains));
    }

    /** An event whose price changes within its period is refused in the name of no rule. */
    private static boolean mayCause(DrawnRule rule, Fault refusal) {
        return rule.name().equals(refusal.rule())
                || (rule.subject() == FactType.EVENT && refusal.toString().contains("the event's price changes"));
    }

    private boolean explains(ChargeLine line) {
        boolean sumsOthers = restingOn(List.of(), rules).contains(line.charge())
                || rules.stream()
                        .anyMatch(rule -> rule.says("amountOf")
                                && restingOn(rule.targets(), rules).contains(line.charge()));
        return changes.stream().anyMatch(change -> {
            // Without a subject, the cases are read otherwise, as where a booking counts as another product.
            boolean named = change.subject().isEmpty()
                    ? !change.before().matches("offered|priced|refused.*")
                            || !change.after().matches("offered|priced|refused.*")
                    : restingOn(List.of(subjectOf(change)), rules).contains(line.charge());
            return named
                    && (sumsOthers
                            || Stream.of(change.cases().split("; ", -1)).anyMatch(group -> takesIn(group, line)));
        });
    }

    private static String subjectOf(ListChange change) {
        return change.subject().replaceFirst(".* of ", "");
    }

    private static boolean takesIn(String group, ChargeLine line) {
        String opposite = line.direction().equals("entry") ? "exit" : "entry";
        String month = line.month().getMonth().getDisplayName(TextStyle.FULL, Locale.ENGLISH);
        boolean otherDirection = !line.direction().isEmpty() && group.matches("(?:[a-z-]+ )*" + opposite + "\\b.*");
        return !otherDirection
                && admits(MONTHS.matcher(group), month)
                && (group.contains("Other") || admits(SITE.matcher(group), line.point() + " Gate"));
    }

    private static boolean admits(Matcher listing, String value) {
        return !listing.find()
                || List.of(listing.group(2).split(", | or | and ", -1)).contains(value) == (listing.group(1) == null);
    }

    /** These charges and values, and all that are worked out from them. */
    static Set<String> restingOn(Collection<String> names, List<DrawnRule> rules) {
        Set<String> resting = new HashSet<>(names);
        for (int known = -1; known < resting.size(); ) {
            known = resting.size();
            rules.stream()
                    .filter(rule ->
                            rule.readsTheInvoice() || rule.sources().stream().anyMatch(resting::contains))
                    .forEach(rule -> resting.addAll(rule.targets()));
        }
        return resting;
    }
}
