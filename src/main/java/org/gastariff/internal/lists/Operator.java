package org.gastariff.internal.lists;

import static java.util.stream.Collectors.joining;

import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.gastariff.fault.Hint;
import org.gastariff.fault.Setting;
import org.gastariff.internal.base.BadValue;
import org.gastariff.internal.base.FaultKind;
import org.gastariff.internal.base.time.Days;
import org.gastariff.internal.base.time.GasCalendar;
import org.jspecify.annotations.Nullable;

/** An operator's lists, and the choice between them by gas day. */
public final class Operator {
    private final String id;
    private final List<PriceList> lists;
    private final @Nullable PriceList assumed;

    private final Beyond beyond;
    private final PriceList last;
    private final GasCalendar calendar;

    /** What a day has that no list covers. */
    enum Beyond {
        NOTHING,
        /** After the last list, that one. */
        FORECAST,
        /** For reading without pricing. */
        NEAREST
    }

    Operator(String id, List<PriceList> lists, @Nullable PriceList assumed, Beyond beyond) {
        this.id = id;
        this.beyond = beyond;
        this.last = Collections.max(
                lists, Comparator.comparing(list -> list.validity().last()));
        this.calendar = lists.get(0).calendar();
        this.lists = lists;
        this.assumed = assumed;
    }

    public String id() {
        return id;
    }

    /** All of an operator's lists have the same. */
    public GasCalendar calendar() {
        return calendar;
    }

    public List<PriceList> lists() {
        return lists;
    }

    /** As a letter addresses it. */
    public String nameOn(LocalDate day) {
        return nearestListTo(day).seller(id).name();
    }

    /** Those that it sells under this list. */
    public PointNames pointsIn(PriceList list) {
        return list.pointsOf(id);
    }

    /** The days that this list prices. */
    public Days daysOf(PriceList list) {
        if (assumed == null) {
            return beyond == Beyond.FORECAST && list.equals(last)
                    ? new Days(list.validity().first(), Days.ALL.last())
                    : list.validity();
        }
        return list.equals(assumed) ? Days.ALL : Days.NONE;
    }

    /** Whether the day has a list only because the last one is taken for it. */
    public boolean isForecast(LocalDate day) {
        return beyond == Beyond.FORECAST
                && assumed == null
                && day.isAfter(last.validity().last());
    }

    public @Nullable PriceList findListOn(LocalDate day) {
        for (int i = 0; i < lists.size(); i++) {
            PriceList list = lists.get(i);
            if (daysOf(list).contains(day)) {
                return list;
            }
        }
        return null;
    }

    /** Of a month that has one. */
    public PriceList lastListIn(YearMonth month) {
        LocalDate day = month.atEndOfMonth();
        while (day.getDayOfMonth() > 1 && findListOn(day) == null) {
            day = day.minusDays(1);
        }
        return listOn(day);
    }

    /** The list of this day, else the one whose validity is nearest. */
    public PriceList nearestListTo(LocalDate day) {
        PriceList inForce = findListOn(day);
        return inForce != null
                ? inForce
                : lists.stream()
                        .min(Comparator.comparingLong(list -> Math.min(
                                Math.abs(ChronoUnit.DAYS.between(list.validity().first(), day)),
                                Math.abs(ChronoUnit.DAYS.between(list.validity().last(), day)))))
                        .orElseThrow();
    }

    public PriceList listOn(LocalDate day) {
        PriceList list = beyond == Beyond.NEAREST ? nearestListTo(day) : findListOn(day);
        if (list == null) {
            throw FaultKind.NO_PRICE_LIST.of(uncovered(day));
        }
        return list;
    }

    private BadValue uncovered(LocalDate day) {
        String cause = "no price list of " + id + " covers the gas day " + day;
        String known = lists.stream()
                .sorted(Comparator.comparing(each -> each.validity().first()))
                .map(each -> each.id() + " (" + each.validity() + ")")
                .collect(joining(", ", "It has ", ". "));
        Hint from = Setting.FIRST_MONTH.hint();
        Hint to = Setting.LAST_MONTH.hint();
        Hint assume = Setting.ASSUMED_LIST.hint();
        return day.isAfter(last.validity().last())
                ? new BadValue(
                        cause,
                        known
                                + "Bill fewer months, forecast the later days with the last list, or assume a list for all days.",
                        from,
                        to,
                        Setting.FORECAST.hint(),
                        assume)
                : new BadValue(cause, known + "Bill fewer months, or assume a list for all days.", from, to, assume);
    }
}
