package org.gastariff.internal.input;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.gastariff.fault.Fault;
import org.gastariff.internal.base.Text;
import org.gastariff.internal.io.notation.Measure;
import org.gastariff.internal.io.notation.Unit;
import org.gastariff.internal.io.table.Schema;
import org.gastariff.internal.io.table.Table;
import org.jspecify.annotations.Nullable;

/** Leaves one row for each id of a party's bookings or events. */
final class RepeatedIds {
    private record Key(Schema schema, Party party, String id) {}

    private record Cancelled(@Nullable BigDecimal number, Origin origin) {}

    /** What is compared of a row. Versions of it start on the same day. */
    private record Entry(
            String id, LocalDate first, @Nullable BigDecimal number, Supplier<List<Object>> cells, Origin origin) {}

    private final Rivals rivals;
    private final Map<Key, List<Cancelled>> cancelled = new HashMap<>();

    RepeatedIds(Rivals rivals) {
        this.rivals = rivals;
    }

    /** A cancelled row may be the news of one that is still in force elsewhere. */
    void noteCancelled(Table table, String measured, Portfolio portfolio) {
        table.forEachCancelledRow(unused -> row -> {
            Party party = portfolio.partyOf(row);
            Measure size = row.measure(measured);
            if (party != null) {
                cancelled
                        .computeIfAbsent(new Key(table.schema(), party, row.text("id")), key -> new ArrayList<>())
                        .add(new Cancelled(size == null ? null : size.scaled(), Origin.of(row)));
            }
        });
    }

    void settle(Party party) {
        if (party.bookings().size() > 1 || !cancelled.isEmpty()) {
            party.bookings().sort(Comparator.comparing(BookingRow::id));
            settle(
                    party,
                    Schemas.BOOKINGS,
                    party.bookings(),
                    BookingRow::id,
                    row -> new Entry(
                            row.id(),
                            row.span().days().first(),
                            row.capacity()
                                    .movePointRight(
                                            Unit.named(row.unit().word()).exponent()),
                            () -> row.cells(party),
                            row.origin()));
            refuseRepeats(party.bookings(), BookingRow::id, BookingRow::origin, "");
        }
        if (party.events().size() > 1 || !cancelled.isEmpty()) {
            party.events().sort(Comparator.comparing(EventRow::id));
            settle(
                    party,
                    Schemas.EVENTS,
                    party.events(),
                    EventRow::id,
                    row -> new Entry(
                            row.id(),
                            row.days().first(),
                            row.quantity(),
                            () -> Arrays.asList(
                                    row.kind(), row.days(), row.quantity(), row.cost(), row.point(), row.direction()),
                            row.origin()));
            EventReader.linkRows(party);
            refuseRepeats(
                    party.events().stream().filter(event -> !event.continues()).toList(),
                    EventRow::id,
                    EventRow::origin,
                    " Only an event that is billed by the month may go on in another row, from a later month.");
        }
    }

    /** The rows are ordered by id. */
    private <T> void settle(
            Party party, Schema schema, List<T> rows, Function<T, String> idOf, Function<T, Entry> entryOf) {
        List<T> kept = new ArrayList<>(rows.size());
        int from = 0;
        while (from < rows.size()) {
            String id = idOf.apply(rows.get(from));
            int to = from + 1;
            while (to < rows.size() && idOf.apply(rows.get(to)).equals(id)) {
                to++;
            }
            List<Cancelled> news =
                    cancelled.isEmpty() ? List.of() : cancelled.getOrDefault(new Key(schema, party, id), List.of());
            if (to == from + 1 && news.isEmpty()) {
                kept.add(rows.get(from));
            } else {
                rows.subList(from, to).stream()
                        .collect(groupingBy(row -> entryOf.apply(row).first, LinkedHashMap::new, toList()))
                        .values()
                        .forEach(same -> winnerOf(same, news, entryOf).ifPresent(kept::add));
            }
            from = to;
        }
        rows.clear();
        rows.addAll(kept);
    }

    private <T> Optional<T> winnerOf(List<T> rows, List<Cancelled> news, Function<T, Entry> entryOf) {
        List<Rivals.Claim<T>> claims = new ArrayList<>();
        Map<Object, Object> valuesByNumber = new HashMap<>();
        for (T row : rows) {
            Entry entry = entryOf.apply(row);
            List<Object> value =
                    entry.cells.get().stream().map(RepeatedIds::plain).toList();
            valuesByNumber.put(plain(entry.number), value);
            claims.add(new Rivals.Claim<>(row, value, entry.origin));
        }
        for (Cancelled row : news) {
            boolean blank = row.number == null || row.number.signum() == 0;
            claims.add(new Rivals.Claim<>(
                    rows.get(0), blank ? null : valuesByNumber.getOrDefault(plain(row.number), row), row.origin));
        }
        String id = entryOf.apply(rows.get(0)).id;
        return Optional.ofNullable(rivals.winnerOf(claims, (row, other, same) -> repeated(id, row, other, "")))
                .map(Rivals.Claim::thing);
    }

    private static Object plain(@Nullable Object cell) {
        return cell instanceof BigDecimal number
                ? number.stripTrailingZeros()
                : Text.folded(Objects.toString(cell, ""));
    }

    private <T> void refuseRepeats(List<T> rows, Function<T, String> id, Function<T, Origin> origin, String exception) {
        for (int i = 1; i < rows.size(); i++) {
            if (id.apply(rows.get(i)).equals(id.apply(rows.get(i - 1)))) {
                rivals.refuse(repeated(
                        id.apply(rows.get(i)), origin.apply(rows.get(i)), origin.apply(rows.get(i - 1)), exception));
            }
        }
    }

    private static Fault repeated(String id, Origin row, Origin other, String exception) {
        return Fault.at(
                row.place("id"),
                "the id " + Text.quoted(id) + " is also used in " + other.place("")
                        + (row.table().equals(other.table()) ? "" : ", with other values"),
                "An id may occur once for each shipper and operator." + exception);
    }
}
