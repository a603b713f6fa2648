package org.gastariff.internal.input;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gastariff.fault.Fault;
import org.gastariff.fault.InputException;
import org.gastariff.fault.Place;
import org.gastariff.fault.Setting;
import org.gastariff.internal.base.BadValue;
import org.gastariff.internal.base.NoticeKind;
import org.gastariff.internal.base.Text;
import org.gastariff.internal.io.sheet.Rows;
import org.gastariff.internal.io.sheet.Sheet;
import org.gastariff.internal.io.table.Table;
import org.gastariff.internal.lists.Operator;
import org.gastariff.internal.lists.Point;
import org.jspecify.annotations.Nullable;

/** The flows found in a published export, as a flows table whose rows keep the export's numbers. */
public final class ExportedFlows implements Sheet {
    /** One quantity in each of several hours or days. */
    record Run(
            long row,
            Operator operator,
            Point point,
            int count,
            IntFunction<String> start,
            BigDecimal kwh,
            boolean provisional) {
        List<String> keyOf(int step) {
            return List.of(operator.id(), point.id(), point.direction(), start.apply(step));
        }

        Run only(int step) {
            return new Run(row, operator, point, 1, unused -> start.apply(step), kwh, provisional);
        }
    }

    private final String name;
    private final ReadingContext context;
    private final List<Run> runs = new ArrayList<>();
    private final Set<String> refused = new HashSet<>();
    private final SortedMap<String, Integer> skipped = new TreeMap<>();

    private final @Nullable Table source;

    ExportedFlows(String name, @Nullable Table source, ReadingContext context) {
        if (context.options().shipperOfExports().isBlank()) {
            throw new InputException(
                    Fault.at(Place.of(name), "a published export names no shipper", "Say whose flows these are.")
                            .withHints(Setting.SHIPPER.hint("NAME")));
        }
        this.name = name;
        this.source = source;
        this.context = context;
    }

    /** The export's own table; null if it is JSON. */
    public @Nullable Table source() {
        return source;
    }

    /** For people: how many rows were passed over, and why. */
    public List<String> passedOver() {
        return skipped.entrySet().stream()
                .map(kind -> Text.count(kind.getValue(), "row") + " of " + kind.getKey())
                .toList();
    }

    void add(Run run) {
        runs.add(run);
    }

    /** Each unknown thing is refused once, at its first row. */
    void unknown(Place place, String what) {
        if (context.options().skipUnknown()) {
            skip(what + ", which has no price list");
        } else {
            refuseOnce(
                    place,
                    new BadValue(
                            "there is no price list for " + what,
                            "Add it to a list's aliases, or pass over such rows.",
                            Setting.SKIP_UNKNOWN.hint()));
        }
    }

    void refuseOnce(Place place, BadValue problem) {
        if (refused.add(problem.reason())) {
            context.faults().add(problem.at(place));
        }
    }

    void skip(String what) {
        skipped.merge(what, 1, Integer::sum);
    }

    Table table() {
        skipped.forEach((what, count) -> context.notices().count(Place.of(name), "passed over ", count, " of " + what));
        if (runs.isEmpty()) {
            context.notices().add(NoticeKind.NO_ROWS, Place.of(name), "the export holds no flow to bill");
        }
        return Table.headless(Schemas.FLOWS, this);
    }

    /** Drops each provisional value that any export among these tables confirms, and names those that stay. */
    static void preferConfirmed(List<Table> tables) {
        List<ExportedFlows> exports = tables.stream()
                .flatMap(table -> table.sheet() instanceof ExportedFlows export ? Stream.of(export) : Stream.empty())
                .toList();
        if (exports.stream().anyMatch(export -> export.runs.stream().anyMatch(Run::provisional))) {
            Set<List<String>> confirmed = exports.stream()
                    .flatMap(export -> export.runs.stream())
                    .filter(run -> !run.provisional)
                    .flatMap(run -> IntStream.range(0, run.count).mapToObj(run::keyOf))
                    .collect(Collectors.toSet());
            exports.forEach(export -> export.giveWayTo(confirmed));
        }
    }

    private void giveWayTo(Set<List<String>> confirmed) {
        List<Run> provisional = runs.stream().filter(Run::provisional).toList();
        runs.removeIf(Run::provisional);
        List<Run> standing = new ArrayList<>();
        for (Run run : provisional) {
            int before = runs.size();
            IntStream.range(0, run.count)
                    .filter(step -> !confirmed.contains(run.keyOf(step)))
                    .forEach(step -> runs.add(run.only(step)));
            if (runs.size() > before) {
                standing.add(run);
            }
        }
        context.notices()
                .count(
                        Place.of(name),
                        "passed over ",
                        provisional.size() - standing.size(),
                        " of provisional values, for which there are confirmed ones");
        if (!standing.isEmpty()) {
            context.notices()
                    .addApart(
                            NoticeKind.PROVISIONAL_VALUES,
                            Place.of(name, standing.get(0).row),
                            "allocations that are marked Provisional are billed as they stand, in "
                                    + Text.count(standing.size(), "row") + "; the operator may still change them");
        }
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public Rows rows() {
        return new Rows() {
            private int index;
            private int step = -1;

            @Override
            public boolean next() {
                step++;
                while (index < runs.size() && step >= runs.get(index).count) {
                    index++;
                    step = 0;
                }
                return index < runs.size();
            }

            @Override
            public long rowId() {
                return runs.get(index).row;
            }

            @Override
            public int width() {
                return Schemas.FLOWS.required().size();
            }

            @Override
            public String text(int column) {
                Run run = runs.get(index);
                return switch (column < 0 ? "" : Schemas.FLOWS.columns().get(column)) {
                    case "shipper" -> context.options().shipperOfExports();
                    case "operator" -> run.operator.id();
                    case "point" -> run.point.id();
                    case "direction" -> run.point.direction();
                    case "start" -> run.start.apply(step);
                    case "quantity" -> run.kwh.toPlainString();
                    default -> "";
                };
            }

            @Override
            public boolean isTyped(int column) {
                return true;
            }
        };
    }
}
