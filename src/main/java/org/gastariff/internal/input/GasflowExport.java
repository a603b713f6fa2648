package org.gastariff.internal.input;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.gastariff.fault.Place;
import org.gastariff.internal.base.BadValue;
import org.gastariff.internal.base.Text;
import org.gastariff.internal.base.time.Moment;
import org.gastariff.internal.io.notation.Measure;
import org.gastariff.internal.io.table.Schema;
import org.gastariff.internal.io.table.Table;
import org.gastariff.internal.lists.Operator;
import org.gastariff.internal.lists.Point;
import org.gastariff.internal.lists.PointNames;
import org.gastariff.internal.lists.PriceList;
import org.jspecify.annotations.Nullable;

/**
 * Reads the Gasflow dataset: a record for each gas day, with a signed kWh figure for each series. The lists' aliases
 * say which point a series is.
 */
final class GasflowExport {
    static final String DAY = "GasDay";

    /** As a sheet. Its other headings are its series. */
    static final Schema SCHEMA = Schema.of("Gasflow export", List.of(DAY), List.of(), List.of(), List.of(DAY));

    private final String name;
    private final ReadingContext context;
    private final ExportedFlows flows;

    GasflowExport(String name, @Nullable Table source, ReadingContext context) {
        this.name = name;
        this.context = context;
        this.flows = new ExportedFlows(name, source, context);
    }

    static Table read(Table found, ReadingContext context) {
        Table table = found.withAllColumns();
        var export = new GasflowExport(table.name(), table, context);
        table.forEachRow(context.faults(), row -> {
            Moment day = row.moment(DAY);
            Map<String, Optional<BigDecimal>> series = new LinkedHashMap<>();
            table.schema()
                    .numbers()
                    .forEach(key -> series.put(
                            key, Optional.ofNullable(row.measure(key)).map(Measure::scaled)));
            if (day != null && !row.isFaulty()) {
                export.add(row.rowId(), day.date(), series);
            }
        });
        return export.table();
    }

    Table table() {
        return flows.table();
    }

    void add(long row, LocalDate day, Map<String, Optional<BigDecimal>> series) {
        if (series.isEmpty() || !context.options().billed().contains(day)) {
            return;
        }
        Optional<Operator> operator = context.catalog().operators().stream()
                .filter(each -> knowsAny(each, series.keySet()))
                .findFirst();
        if (operator.isEmpty()) {
            context.catalog().lists(); // The series may be those of a malformed list, whose fault is then the cause.
            flows.unknown(
                    Place.of(name, row),
                    "the series " + Text.quoted(series.keySet().iterator().next()));
            return;
        }
        // Two series may share a point, and are then added up.
        Map<Point, BigDecimal> sums = new LinkedHashMap<>();
        try {
            series.forEach((key, value) -> value.ifPresentOrElse(
                    signed -> addSeries(new Place(name, row, key), operator.get(), day, signed, sums),
                    () -> flows.skip("the series " + Text.quoted(key) + " without a value, which is not taken as 0")));
        } catch (BadValue problem) {
            context.faults().add(problem.at(new Place(name, row, DAY)));
        }
        sums.forEach((point, kwh) ->
                flows.add(new ExportedFlows.Run(row, operator.get(), point, 1, unused -> day.toString(), kwh, false)));
    }

    private static boolean knowsAny(Operator operator, Set<String> series) {
        return operator.lists().stream()
                .anyMatch(list -> series.stream()
                        .anyMatch(key -> !operator.pointsIn(list).find(key).isEmpty()
                                || operator.pointsIn(list).isKnownAsUntariffed(key)));
    }

    private void addSeries(
            Place place, Operator operator, LocalDate day, BigDecimal signed, Map<Point, BigDecimal> sums) {
        PriceList list = operator.listOn(day);
        PointNames points = operator.pointsIn(list);
        String key = place.column();
        if (points.isKnownAsUntariffed(key)) {
            flows.skip(key + ", which is no tariff point");
            return;
        }
        String direction = signed.signum() > 0 ? Point.ENTRY : Point.EXIT;
        List<Point> directions = points.find(key);
        if (signed.signum() != 0
                && directions.stream().noneMatch(point -> point.direction().equals(direction))) {
            flows.unknown(place, "the series " + Text.quoted(key) + " as an " + direction + " in " + list);
        }
        directions.forEach(point -> sums.merge(
                point, point.direction().equals(direction) ? signed.abs() : BigDecimal.ZERO, BigDecimal::add));
    }
}
