package org.gastariff.internal.runtime.engine;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gastariff.internal.base.Fraction;
import org.gastariff.internal.base.time.Days;
import org.gastariff.internal.base.time.Span;
import org.gastariff.internal.input.BookingRow;
import org.gastariff.internal.input.EventRow;
import org.gastariff.internal.input.FlowSeries;
import org.gastariff.internal.input.Party;
import org.gastariff.internal.lists.EventSpec;
import org.gastariff.internal.lists.Operator;
import org.gastariff.internal.lists.Point;
import org.gastariff.internal.lists.PriceList;
import org.gastariff.internal.runtime.facts.Holdings;

/** A party's capacity and flows by point, with the capacity that its events add or take. Thread-safe. */
public final class Positions implements Holdings {
    private final Operator operator;
    private final List<BookingRow> bookings;
    private final List<EventRow> events;
    private final Collection<FlowSeries> series;
    private final Map<PriceList, Map<Point, List<BookingRow>>> byPoint = new ConcurrentHashMap<>(1);
    private final Map<List<Object>, Cover> months = new ConcurrentHashMap<>(1);

    Positions(Party party) {
        this.operator = party.operator();
        this.bookings = party.bookings();
        this.events = party.events();
        this.series = party.series();
    }

    /** Rows that name no point of the list are refused elsewhere. */
    private Map<Point, List<BookingRow>> groupedFor(PriceList list) {
        Map<Point, List<BookingRow>> grouped = new HashMap<>();
        Stream.concat(bookings.stream(), events.stream().flatMap(event -> asBooking(list, event)))
                .forEach(row -> {
                    for (Point point : operator.pointsIn(list).find(row.point())) {
                        if (row.direction().isEmpty() || point.direction().equals(row.direction())) {
                            grouped.computeIfAbsent(point, unused -> new ArrayList<>())
                                    .add(row);
                        }
                    }
                });
        return grouped;
    }

    private static Stream<BookingRow> asBooking(PriceList list, EventRow event) {
        EventSpec spec = list.events().get(event.kind());
        BigDecimal quantity = event.quantity();
        return spec == null || spec.cover() == EventSpec.Cover.NONE || quantity == null
                ? Stream.empty()
                : Stream.of(BookingRow.madeUp(
                        event.id(),
                        event.point(),
                        event.direction(),
                        new Span(event.days(), 0, 0),
                        spec.cover() == EventSpec.Cover.ADDS ? quantity : quantity.negate(),
                        list.unit(),
                        "",
                        event.origin()));
    }

    private List<BookingRow> rowsAt(PriceList list, Point point) {
        return byPoint.computeIfAbsent(list, this::groupedFor).getOrDefault(point, List.of());
    }

    /** With the bookings of the points that are pooled at this one. */
    Cover coverAt(PriceList list, Point point, Days days) {
        List<BookingRow> rows = new ArrayList<>(rowsAt(list, point));
        list.excess()
                .pools()
                .forEach((member, pool) -> rows.addAll(pool.equals(point) ? rowsAt(list, member) : List.of()));
        return new Cover(list, rows, days);
    }

    @Override
    public Fraction bookedOn(PriceList list, Point point, LocalDate day) {
        YearMonth month = YearMonth.from(day);
        return months.computeIfAbsent(
                        List.of(list, point.id(), point.direction(), month),
                        unused -> new Cover(list, rowsAt(list, point), Days.of(month)))
                .allDay(day);
    }

    @Override
    public Fraction kwhOn(Point point, LocalDate day) {
        return flowOn(point, day).map(FlowSeries.FlowDay::total).orElse(Fraction.ZERO);
    }

    @Override
    public List<Fraction> hoursOn(Point point, LocalDate day, int hours) {
        return flowOn(point, day).stream()
                .flatMap(flow -> IntStream.range(0, hours).mapToObj(hour -> flow.inHour(hour, hours)))
                .toList();
    }

    private Optional<FlowSeries.FlowDay> flowOn(Point point, LocalDate day) {
        return series.stream()
                .filter(each ->
                        each.point().equals(point.id()) && each.direction().equals(point.direction()))
                .findFirst()
                .flatMap(each -> each.on(day));
    }
}
