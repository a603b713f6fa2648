package org.gastariff.internal.input;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.groupingBy;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.gastariff.fault.Place;
import org.gastariff.internal.base.Faults;
import org.gastariff.internal.base.Text;
import org.gastariff.internal.base.time.Days;
import org.gastariff.internal.io.notation.Numbers;
import org.gastariff.internal.lists.ParameterSpec;
import org.gastariff.internal.lists.ParameterValue;
import org.jspecify.annotations.Nullable;

/** One operator's parameters and trades. Filled while reading, and then safe for many threads. */
public final class Market {
    private final Map<String, Map<String, List<ParameterRow>>> rowsByNameAndShipper;

    /** By name and reference. */
    private final Map<List<String>, List<ParameterRow>> rowsOfOneBooking;

    private final Map<LocalDate, List<TradeRow>> trades;
    private final Map<String, Timeline> timelines;
    private final @Nullable ParameterValue choice;

    public Market() {
        rowsByNameAndShipper = new HashMap<>();
        rowsOfOneBooking = new HashMap<>();
        trades = new HashMap<>();
        timelines = new ConcurrentHashMap<>();
        choice = null;
    }

    private Market(Market read, ParameterValue choice) {
        rowsByNameAndShipper = read.rowsByNameAndShipper;
        rowsOfOneBooking = read.rowsOfOneBooking;
        trades = read.trades;
        timelines = read.timelines;
        this.choice = choice;
    }

    /** The same with one of a parameter's choices in the place of all its rows; empty if that changes nothing. */
    public Optional<Market> choosing(ParameterSpec spec, String value) {
        ParameterValue usual = spec.byDefault();
        return !rowsByNameAndShipper.containsKey(spec.name())
                        && usual != null
                        && usual.value().equals(value)
                ? Optional.empty()
                : Optional.of(new Market(this, spec.settingOf(value, Numbers::standard, Place.of(""))));
    }

    private boolean isChosen(ParameterSpec spec) {
        return choice != null
                && choice.name().equals(spec.name())
                && spec.choices().contains(choice.value());
    }

    void add(ParameterRow row) {
        String name = row.setting().name();
        Map<String, List<ParameterRow>> byShipper =
                rowsByNameAndShipper.computeIfAbsent(name, unused -> new HashMap<>());
        if (row.reference().isEmpty()) {
            byShipper
                    .computeIfAbsent(row.shipper(), shipper -> new ArrayList<>())
                    .add(row);
        } else {
            rowsOfOneBooking
                    .computeIfAbsent(List.of(name, row.reference()), key -> new ArrayList<>())
                    .add(row);
        }
    }

    /** Those that name a booking or event. */
    public List<ParameterRow> parametersOfOneBooking() {
        return rowsOfOneBooking.values().stream().flatMap(List::stream).toList();
    }

    void add(LocalDate day, TradeRow trade) {
        trades.computeIfAbsent(day, unused -> new ArrayList<>()).add(trade);
    }

    public List<TradeRow> tradesOn(LocalDate day) {
        return trades.getOrDefault(day, List.of());
    }

    public SortedMap<LocalDate, List<TradeRow>> trades() {
        return new TreeMap<>(trades);
    }

    /** In the order of their places. */
    public List<ParameterRow> parameters() {
        return Stream.concat(
                        rowsByNameAndShipper.values().stream().flatMap(byShipper -> byShipper.values().stream()),
                        rowsOfOneBooking.values().stream())
                .flatMap(List::stream)
                .sorted(Comparator.comparing(row -> row.setting().source()))
                .toList();
    }

    public boolean hasParameters() {
        return !rowsByNameAndShipper.isEmpty() || choice != null;
    }

    public boolean hasTrades() {
        return !trades.isEmpty();
    }

    /** The shippers that parameter rows name, each with the place of one such row. */
    public Map<String, Place> shippersNamed() {
        Map<String, Place> named = new TreeMap<>();
        rowsByNameAndShipper
                .values()
                .forEach(byShipper -> byShipper.forEach((shipper, rows) ->
                        named.merge(shipper, rows.get(0).setting().source(), (a, b) -> a.compareTo(b) < 0 ? a : b)));
        named.remove("");
        return named;
    }

    /** The winning row's value, else the default, else null. Throws InputException on a tie. */
    public @Nullable ParameterValue setting(ParameterSpec spec, Scope scope, LocalDate day) {
        if (spec.isWhenBooked()) {
            ParameterValue then =
                    setting(scope.list().parameter(spec.source()), scope, requireNonNullElse(scope.bookedOn(), day));
            return then == null ? null : then.named(spec.name());
        }
        if (isChosen(spec)) {
            return choice;
        }
        Timeline timeline = timelineOf(spec, scope);
        ParameterValue given = timeline == null ? null : timeline.on(day);
        return given != null ? given : spec.byDefault();
    }

    /** The last day on which the same row wins as on this one. */
    public LocalDate unchangedUntil(ParameterSpec spec, Scope scope, LocalDate day) {
        if (spec.isWhenBooked()) {
            return scope.bookedOn() != null
                    ? Days.ALL.last()
                    : unchangedUntil(scope.list().parameter(spec.source()), scope, day);
        }
        Timeline timeline = isChosen(spec) ? null : timelineOf(spec, scope);
        return timeline == null ? Days.ALL.last() : timeline.unchangedUntil(day);
    }

    private @Nullable Timeline timelineOf(ParameterSpec spec, Scope scope) {
        Map<String, List<ParameterRow>> byShipper = rowsByNameAndShipper.get(spec.name());
        if (byShipper == null) {
            return null;
        }
        List<ParameterRow> own = byShipper.getOrDefault(scope.shipper(), List.of());
        List<ParameterRow> single = rowsOfOneBooking.getOrDefault(List.of(spec.name(), scope.reference()), List.of());
        String key = String.join(
                "\0",
                spec.name(),
                scope.list().id(),
                own.isEmpty() && single.isEmpty() ? "" : scope.shipper(),
                single.isEmpty() ? "" : scope.reference(),
                scope.point(),
                scope.direction());
        return timelines.computeIfAbsent(
                key,
                unused -> new Timeline(
                        spec,
                        Stream.of(byShipper.getOrDefault("", List.of()), own, single)
                                .flatMap(List::stream)
                                .filter(row -> reaches(row, scope))
                                .toList()));
    }

    private static boolean reaches(ParameterRow row, Scope scope) {
        return (row.shipper().isEmpty() || row.shipper().equals(scope.shipper()))
                && (row.direction().isEmpty() || row.direction().equals(scope.direction()))
                && (row.point().isEmpty()
                        || scope.points().find(row.point()).stream()
                                .anyMatch(point -> point.id().equals(scope.point())));
    }

    /** Rows of one scope that contradict each other are refused even if no fact needs them. */
    void refuseTies(Faults faults) {
        for (Map<String, List<ParameterRow>> byShipper : rowsByNameAndShipper.values()) {
            for (List<ParameterRow> rows : byShipper.values()) {
                rows.stream()
                        .collect(groupingBy(row -> Text.folded(row.point()) + '\0' + row.direction() + row.rank()))
                        .values()
                        .forEach(rivals -> Timeline.tiesAmong(rivals).forEach(faults::add));
            }
        }
    }
}
