package org.gastariff.internal.input;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.gastariff.internal.lists.Operator;
import org.gastariff.internal.lists.Point;

/** A shipper at one operator. Nothing of one party bears on another's charges, so each settles alone. */
public final class Party {
    public static final Comparator<Party> ORDER = (a, b) ->
            a.shipper.equals(b.shipper) ? a.operator.id().compareTo(b.operator.id()) : a.shipper.compareTo(b.shipper);

    private final String shipper;
    private final Operator operator;
    private final List<BookingRow> bookings = new ArrayList<>(1);
    private final List<EventRow> events = new ArrayList<>();
    private final SortedMap<String, FlowSeries> series = new TreeMap<>();

    Party(String shipper, Operator operator) {

        this.shipper = shipper;
        this.operator = operator;
    }

    public String shipper() {
        return shipper;
    }

    public Operator operator() {
        return operator;
    }

    /** Ordered by id once reading has ended. */
    public List<BookingRow> bookings() {
        return bookings;
    }

    /** Ordered by id once reading has ended. */
    public List<EventRow> events() {
        return events;
    }

    /** Ordered by point and direction. */
    public Collection<FlowSeries> series() {
        return series.values();
    }

    synchronized FlowSeries seriesAt(Point point) {
        return series.computeIfAbsent(keyOf(point), key -> new FlowSeries(point.id(), point.direction()));
    }

    synchronized boolean hasFlows(Point point, LocalDate day) {
        FlowSeries at = series.get(keyOf(point));
        return at != null && at.on(day).isPresent();
    }

    private static String keyOf(Point point) {
        return point.id() + '\0' + point.direction();
    }

    /** With only these of its rows. */
    public Party only(Predicate<BookingRow> keptBookings, boolean withEvents, Predicate<FlowSeries> keptSeries) {
        var some = new Party(shipper, operator);
        bookings.stream().filter(keptBookings).forEach(some.bookings::add);
        some.events.addAll(withEvents ? events : List.of());
        some.series.putAll(series);
        some.series.values().removeIf(keptSeries.negate());
        return some;
    }

    void forgetFlows() {
        series.clear();
    }

    /** Takes over all that the same party has in another portfolio. */
    void addAll(Party same) {
        bookings.addAll(same.bookings);
        events.addAll(same.events);
        series.putAll(same.series);
    }
}
