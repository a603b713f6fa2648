package org.gastariff.internal.lists;

import static java.util.stream.Collectors.joining;

import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.List;
import org.gastariff.fault.Setting;
import org.gastariff.internal.base.BadValue;
import org.gastariff.internal.base.FaultKind;
import org.gastariff.internal.base.time.Days;
import org.gastariff.internal.base.time.GasCalendar;
import org.jspecify.annotations.Nullable;

/** An operator's lists, and the choice between them by gas day. */
public final class Operator {
    private final List<PriceList> lists;
    private final @Nullable PriceList assumed;

    private final boolean lenient;
    private final GasCalendar calendar;

    /** If {@code lenient}, a day without a list has the nearest. */
    Operator(List<PriceList> lists, @Nullable PriceList assumed, boolean lenient) {
        this.lenient = lenient;
        this.calendar = lists.get(0).calendar();
        this.lists = lists;
        this.assumed = assumed;
    }

    public String id() {
        return lists.get(0).operator();
    }

    /** All of an operator's lists have the same. */
    public GasCalendar calendar() {
        return calendar;
    }

    public List<PriceList> lists() {
        return lists;
    }

    /** The days that this list prices. */
    public Days daysOf(PriceList list) {
        if (assumed == null) {
            return list.validity();
        }
        return list.equals(assumed) ? Days.ALL : Days.NONE;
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
        PriceList list = lenient ? nearestListTo(day) : findListOn(day);
        if (list == null) {
            String known = lists.stream()
                    .map(each -> each.id() + " (" + each.validity() + ")")
                    .collect(joining(", "));
            throw FaultKind.NO_PRICE_LIST.of(new BadValue(
                    "no price list of " + id() + " covers the gas day " + day,
                    "It has " + known + ". Bill fewer months, or assume a list for all days.",
                    Setting.FIRST_MONTH.hint(),
                    Setting.LAST_MONTH.hint(),
                    Setting.ASSUMED_LIST.hint()));
        }
        return list;
    }
}
