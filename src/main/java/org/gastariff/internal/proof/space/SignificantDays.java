package org.gastariff.internal.proof.space;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gastariff.internal.language.Condition;
import org.gastariff.internal.language.FactType;
import org.gastariff.internal.language.Field;
import org.gastariff.internal.language.ListModel;
import org.gastariff.internal.language.Value;
import org.gastariff.internal.lists.PriceList;
import org.gastariff.internal.proof.regions.Undecided;
import org.gastariff.internal.runtime.facts.Needs;

/** The days that a list's rules can tell apart. */
final class SignificantDays {
    private static final Pattern DAY = Pattern.compile("(19[7-9]\\d|2[01]\\d\\d)-\\d\\d-\\d\\d");

    private final PriceList list;
    private final boolean byWeekday;
    private final SortedSet<LocalDate> named = new TreeSet<>();

    /** Throws Undecided if a rule does more with the day of booking than to compare it. */
    SignificantDays(ListModel model) {
        list = model.list();
        Needs ofBookings = new Needs(model, FactType.CAPACITY);
        byWeekday = model.models().stream()
                .flatMap(rule -> rule.reads().stream())
                .anyMatch(read -> read.field() == Field.WEEKDAY);
        named.add(list.validity().first());
        if (ofBookings.fields().contains(Field.BOOKED_ON)) {
            model.about(FactType.CAPACITY).stream()
                    .flatMap(rule -> rule.conditions().stream())
                    .flatMap(condition -> condition.comparisons().stream())
                    .forEach(this::add);
            Stream.concat(Stream.of(list.points().table()), list.tables().values().stream())
                    .flatMap(table -> table.lines().stream())
                    .forEach(line -> line.cells().values().forEach(this::add));
        }
    }

    private void add(Condition.Comparison comparison) {
        boolean compares =
                comparison.relation().isEquality() || comparison.relation().isOrder();
        for (Value side : List.of(comparison.left(), comparison.right())) {
            if (side.reads().stream()
                    .anyMatch(read -> read.field() == Field.BOOKED_ON && !(compares && read.equals(side)))) {
                throw new Undecided("a condition reads bookedOn as text");
            }
            add(requireNonNullElse(side.fixedText(), ""));
        }
    }

    private void add(String text) {
        if (DAY.matcher(text).matches()) {
            // A day that does not exist, such as the 31st of a short month, sorts just after the month's last.
            YearMonth month = YearMonth.of(
                    Integer.parseInt(text.substring(0, 4)),
                    Math.max(1, Math.min(12, Integer.parseInt(text.substring(5, 7)))));
            LocalDate day =
                    month.atDay(Math.max(1, Math.min(month.lengthOfMonth(), Integer.parseInt(text.substring(8)))));
            named.addAll(List.of(day.minusDays(1), day, day.plusDays(1)));
        }
    }

    /** One on each side of every day that rules or tables name, and on it. */
    List<LocalDate> daysOfBooking() {
        return List.copyOf(named);
    }

    /** The list's first day of each length, and where they matter, of each month, weekday and stretch between named days. */
    List<LocalDate> distinctDays(boolean byMonth) {
        Map<List<Integer>, LocalDate> distinct = new LinkedHashMap<>();
        for (LocalDate day : list.validity().each()) {
            distinct.putIfAbsent(
                    List.of(
                            byMonth ? day.getMonthValue() : 0,
                            byWeekday ? day.getDayOfWeek().getValue() : 0,
                            named.headSet(day.plusDays(1)).size(),
                            list.calendar().hoursIn(day)),
                    day);
        }
        return List.copyOf(distinct.values());
    }
}
