package org.gastariff.internal.tool.diff;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.gastariff.internal.base.Text;
import org.gastariff.internal.lists.ListFiles;
import org.gastariff.internal.lists.ParameterSpec;
import org.gastariff.internal.lists.PriceList;
import org.gastariff.internal.report.Grid;
import org.gastariff.internal.report.Json;
import org.gastariff.internal.report.Page;
import org.gastariff.internal.runtime.drools.Backend;

/**
 * How two lists differ in what they charge and refuse, whatever the input. The older is taken to price the newer's days.
 * @param doubts why it is not proved that they agree in all else
 * @param rewordings changed notices, readings and citations, which have no say in the verdict
 */
public record Diff(
        PriceList before, PriceList after, List<Change> changes, List<String> doubts, List<Change> rewordings) {
    private static final String REWORDED = "Changed wording, with no effect on amounts";

    /** Throws RuleException if one of them does not compile. */
    public static Diff of(ListFiles before, ListFiles after, Backend backend) {
        return Differences.between(ComparedList.of(before, backend), ComparedList.of(after, backend));
    }

    public boolean isProvedSame() {
        return changes.isEmpty() && doubts.isEmpty();
    }

    public boolean differs() {
        return changes.stream().anyMatch(Change::certain);
    }

    public String verdict() {
        if (isProvedSame()) {
            return "Proved the same: " + (before.validity().equals(after.validity()) ? "" : "on the same days, ")
                    + "every input that " + before + " prices costs the same by "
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
            if (old != null
                    && !changes.isEmpty()
                    && !SharedInputs.defaultOf(old).equals(SharedInputs.defaultOf(now))
                    && !now.name().equals(ParameterSpec.VAT)) {
                remarks.add("The default of the parameter " + now.name() + " goes from " + SharedInputs.defaultOf(old)
                        + " to " + SharedInputs.defaultOf(now) + ".");
            }
        }
        if (!before.validity().equals(after.validity())) {
            remarks.add("Both lists are compared on the days " + after.validity() + ".");
        }
        return remarks;
    }

    public Grid grid() {
        return gridOf("Changes", changes);
    }

    /** The changes, and the rewordings if there are any. */
    public List<Grid> sheets() {
        return rewordings.isEmpty() ? List.of(grid()) : List.of(grid(), gridOf("Wording", rewordings));
    }

    private static Grid gridOf(String title, List<Change> changes) {
        Grid grid = Grid.of(
                title,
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

    private static List<List<String>> paragraphsOf(List<Change> changes) {
        return changes.stream().map(Change::paragraph).toList();
    }

    private static String textOf(List<Change> changes) {
        return paragraphsOf(changes).stream()
                .map(lines -> lines.stream().map(Text::printable).collect(joining("\n    ", "", "\n\n")))
                .collect(joining());
    }

    public String text() {
        return textOf(changes)
                + remarks().stream().map(remark -> remark + "\n").collect(joining())
                + verdict() + "\n"
                + (rewordings.isEmpty()
                        ? ""
                        : "\n" + REWORDED + ":\n\n" + textOf(rewordings).stripTrailing() + "\n");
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
                remarks(),
                "rewordings",
                gridOf("", rewordings));
    }

    public Page addTo(Page page, String heading) {
        page.text(
                        heading,
                        Stream.concat(Stream.of(verdict()), remarks().stream()).toArray(String[]::new))
                .items(paragraphsOf(changes));
        return rewordings.isEmpty() ? page : page.text(REWORDED).items(paragraphsOf(rewordings));
    }
}
