package org.gastariff.internal.tool.diff;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.gastariff.internal.base.Text;
import org.gastariff.internal.language.FactType;
import org.gastariff.internal.language.ListModel;
import org.gastariff.internal.lists.ListFiles;
import org.gastariff.internal.lists.ParameterSpec;
import org.gastariff.internal.lists.ParameterValue;
import org.gastariff.internal.lists.PriceList;
import org.gastariff.internal.proof.analysis.ListDifferences;
import org.gastariff.internal.proof.regions.Undecided;
import org.gastariff.internal.proof.space.Space;
import org.gastariff.internal.report.Grid;
import org.gastariff.internal.report.Json;
import org.gastariff.internal.report.Page;
import org.gastariff.internal.runtime.drools.Backend;

/**
 * How two lists differ in what they charge and refuse, whatever the input. The older is taken to price the newer's days.
 *
 * @param doubts why it is not proved that they agree in all else
 */
public record Diff(PriceList before, PriceList after, List<Change> changes, List<String> doubts) {
    private static final int VARIATIONS = 60;

    /** Throws RuleException if one of them does not compile. */
    public static Diff of(ListFiles before, ListFiles after, Backend backend) {
        ComparedList old = ComparedList.of(before, backend);
        ComparedList now = ComparedList.of(after, backend);
        var diff = new Diff(old.list(), now.list(), new ArrayList<>(Declarations.between(old, now)), new ArrayList<>());
        for (FactType type : FactType.PRICED) {
            try {
                ListModel common = SharedInputs.of(old.model(), now.model());
                if (Space.exists(common, type) && !common.list().points().all().isEmpty()) {
                    diff.add(new ListDifferences(common, now.operator(), type, old.model(), now.model()), old, now);
                }
            } catch (Undecided open) {
                diff.doubts.add(open.reason());
            }
        }
        return new Diff(
                diff.before,
                diff.after,
                List.copyOf(diff.changes),
                diff.doubts.stream().distinct().toList());
    }

    private void add(ListDifferences contrast, ComparedList old, ComparedList now) {
        doubts.addAll(contrast.doubts());
        for (ListDifferences.Suspect suspect : contrast.suspects()) {
            String cases = contrast.casesOf(suspect);
            Change.Shown best = null;
            for (int variation = 0;
                    variation < VARIATIONS && (best == null || best.before().equals(best.after()));
                    variation++) {
                Change.Shown shown = old.against(now, contrast.exampleOf(suspect, variation), suspect.charges());
                best = shown != null ? shown : best;
            }
            changes.add(new Change(
                    cases, suspect.subject(), suspect.before(), suspect.after(), suspect.clause(), best, best != null));
        }
    }

    public boolean isProvedSame() {
        return changes.isEmpty() && doubts.isEmpty();
    }

    public boolean differs() {
        return changes.stream().anyMatch(Change::certain);
    }

    public String verdict() {
        if (isProvedSame()) {
            return "Proved the same: every input that " + before + " prices costs the same by "
                    + (before.id().equals(after.id()) ? "the other version" : after)
                    + ", and the same inputs are refused.";
        }
        long certain = changes.stream().filter(Change::certain).count();
        if (certain == 0) {
            return "Not proved: no input was found on which the lists differ, but there may be one.";
        }
        return "The lists differ in " + Text.count(certain, "way")
                + (certain == changes.size() && doubts.isEmpty()
                        ? ", and are proved the same in all else."
                        : ". It is not proved that there are no others.");
    }

    /** Such as that the years differ. */
    public List<String> remarks() {
        List<String> remarks = new ArrayList<>();
        doubts.forEach(doubt -> remarks.add("Not proved: " + doubt + "."));
        for (ParameterSpec now : after.parameters().values()) {
            ParameterSpec old = before.parameters().get(now.name());
            if (old != null && !changes.isEmpty() && !defaultOf(old).equals(defaultOf(now))) {
                remarks.add("The default of the parameter " + now.name() + " goes from " + defaultOf(old) + " to "
                        + defaultOf(now) + ".");
            }
        }
        if (!before.validity().equals(after.validity())) {
            remarks.add("Both lists are compared on the days " + after.validity() + ".");
        }
        return remarks;
    }

    private static String defaultOf(ParameterSpec spec) {
        return Optional.ofNullable(spec.byDefault()).map(ParameterValue::value).orElse("none");
    }

    public Grid grid() {
        Grid grid = Grid.of(
                "Changes",
                "cases",
                "subject",
                "before",
                "after",
                "clause",
                "example",
                "example_before",
                "example_after",
                "certainty");
        for (Change change : changes) {
            Change.Shown shown = requireNonNullElse(change.shown(), new Change.Shown("", "", "", ""));
            grid.add(
                    change.cases(),
                    change.subject(),
                    change.before(),
                    change.after(),
                    change.clause(),
                    shown.input(),
                    shown.before(),
                    shown.after(),
                    change.certain() ? "certain" : "not proved");
        }
        return grid;
    }

    /** Each change as its headline, and then what there is to add. */
    public List<List<String>> paragraphs() {
        return changes.stream()
                .map(change -> Stream.of(
                                change.headline(),
                                change.detail(),
                                change.shown() != null
                                        ? "Example: " + change.shown()
                                        : change.certain() ? "" : "Not proved: no input was found that shows it.")
                        .filter(line -> !line.isEmpty())
                        .toList())
                .toList();
    }

    public String text() {
        return paragraphs().stream()
                        .map(lines -> lines.stream().map(Text::printable).collect(joining("\n    ", "", "\n\n")))
                        .collect(joining())
                + remarks().stream().map(remark -> remark + "\n").collect(joining())
                + verdict() + "\n";
    }

    public Map<String, Object> json() {
        return Json.object(
                "before",
                before.id(),
                "after",
                after.id(),
                "proved_same",
                isProvedSame(),
                "verdict",
                verdict(),
                "changes",
                grid(),
                "remarks",
                remarks());
    }

    public Page addTo(Page page, String heading) {
        return page.text(
                        heading,
                        Stream.concat(Stream.of(verdict()), remarks().stream()).toArray(String[]::new))
                .items(paragraphs());
    }
}
