package org.gastariff.internal.runtime.pricing;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Comparator;
import java.util.List;
import org.gastariff.internal.base.Fraction;
import org.gastariff.internal.base.time.Days;
import org.gastariff.internal.input.BookingRow;
import org.gastariff.internal.language.Arithmetic;
import org.gastariff.internal.language.FigureOperator;
import org.gastariff.internal.language.Word;
import org.gastariff.internal.runtime.facts.Capacity;
import org.gastariff.internal.runtime.facts.Event;
import org.gastariff.internal.runtime.facts.Excess;
import org.gastariff.internal.runtime.facts.Fact;
import org.gastariff.internal.runtime.facts.Flow;
import org.gastariff.internal.runtime.facts.Invoice;
import org.gastariff.internal.runtime.facts.Situation;
import org.jspecify.annotations.Nullable;

/** What each word of the vocabulary comes to for one fact. */
public final class Words {
    /** These two follow from other words, so the proofs read them too. */
    public static final Figure SHARE_OF_YEAR =
            Figures.word(Word.DAYS).then(FigureOperator.DIVIDED_BY, Figures.word(Word.DAYS_IN_YEAR));

    public static final Figure HOURS_IN_YEAR =
            Figures.word(Word.DAYS_IN_YEAR).then(FigureOperator.TIMES, Figures.of(Fraction.of(24)));

    private Words() {}

    /** As a number or as a formula, whichever the reader makes. */
    static <V> V read(Figure.Call call, Evaluation in, Figure.Reader<V> as) {
        Fact fact = in.fact();
        Days days = fact.situation().days();
        List<String> names = call.names();
        return switch (call.word()) {
            case CAPACITY_OF -> as.number(capacityOf(in));
            case PREMIUM -> as.number(((Capacity) fact).premium());
            case LINKED_CAPACITY -> as.number(LinkedFigures.capacity(in, names.get(0)));
            case LINKED_QUANTITY -> as.number(LinkedFigures.quantity(in, names.get(0)));
            case AMOUNT, AMOUNT_OF -> as.number(amountOf(in, names));
            case ENTRY_QUANTITY -> as.number(((Invoice) fact).entryKwh());
            case EXIT_QUANTITY -> as.number(((Invoice) fact).exitKwh());
            case QUANTITY -> as.number(quantityOf(in));
            case COST -> as.number(given(in, ((Event) fact).row().cost(), "cost"));
            case HIGHEST_EXCESS -> highestExcess(in, as);
            case TOTAL_EXCESS -> as.number(((Excess) fact).sumOfHours());
            case DAYS -> count(days.count(), as);
            case HOURS -> count(hoursOf((Capacity) fact), as);
            case DAYS_IN_MONTH -> count(days.first().lengthOfMonth(), as);
            case DAYS_IN_YEAR -> count(days.first().lengthOfYear(), as);
            case HOURS_IN_YEAR -> as.number(HOURS_IN_YEAR.read(in));
            case SHARE_OF_YEAR -> SHARE_OF_YEAR.read(as);
            case SHARE_OF_DAY -> shareOfDay((Capacity) fact, as);
            case SHARE_OF_MONTH ->
                share(days, inMonthOf(((Capacity) fact).booking().span().days(), days.first()), as);
            case SHARE_OF_BOOKING -> share(days, ((Capacity) fact).getDays(), as);
            case SHARE_OF_PRODUCT ->
                productOf(fact).count() == 1
                        ? count(days.count(), as)
                        : share(days, productOf(fact).count(), as);
            case PRODUCT_DAYS -> count(productOf(fact).count(), as);
            case PRODUCT_DAYS_IN_FIRST_MONTH ->
                count(inMonthOf(productOf(fact), productOf(fact).first()), as);
            case PRODUCT_DAYS_IN_LAST_MONTH ->
                count(inMonthOf(productOf(fact), productOf(fact).last()), as);
            case PARAMETER ->
                as.number(MarketFigures.numberOn(
                        in, names.get(0), fact.situation().asOf()));
            case MONTHLY_MEAN -> MarketFigures.monthlyMean(in, names, as);
            case MEAN_TRADE_PRICE -> MarketFigures.meanTradePrice(in, as);
            case LOWEST_YELLOW_ZONE_PRICE -> as.number(MarketFigures.yellowZonePrice(in, Comparator.naturalOrder()));
            case HIGHEST_YELLOW_ZONE_PRICE -> as.number(MarketFigures.yellowZonePrice(in, Comparator.reverseOrder()));
            case VALUE -> as.number(in.valueNamed(names.get(0)));
            case DAILY_CONTRACT -> as.number(in.dailyContract(names.get(0), names.get(1)));
            case CELL, POINT_FIGURE -> throw new IllegalStateException("a cell is read as its rule fires");
        };
    }

    private static <V> V count(int whole, Arithmetic<V> as) {
        return as.number(Fraction.of(whole));
    }

    private static <V> V share(Days billed, int of, Arithmetic<V> as) {
        return as.apply(FigureOperator.DIVIDED_BY, count(billed.count(), as), count(of, as));
    }

    private static <V> V shareOfDay(Capacity booking, Arithmetic<V> as) {
        Situation at = booking.situation();
        return booking.isWithinDay()
                ? as.apply(
                        FigureOperator.DIVIDED_BY,
                        count(booking.getHours(), as),
                        count(at.list().calendar().hoursIn(at.days()), as))
                : count(1, as);
    }

    private static Days productOf(Fact booking) {
        return ((Capacity) booking).productPeriod();
    }

    private static int inMonthOf(Days period, LocalDate day) {
        return period.within(Days.of(YearMonth.from(day))).count();
    }

    private static int hoursOf(Capacity booking) {
        return booking.isWithinDay()
                ? booking.getHours()
                : booking.situation()
                        .list()
                        .calendar()
                        .hoursIn(booking.situation().days());
    }

    private static Fraction capacityOf(Evaluation in) {
        if (in.fact() instanceof Capacity booking) {
            BookingRow row = booking.booking();
            if (row.unit() != booking.situation().list().unit()) {
                in.note(() -> "booked as " + row.capacity().toPlainString() + " "
                        + row.unit().word());
            }
            return booking.amount();
        }
        if (in.fact() instanceof Excess excess) {
            in.note(() -> "the capacity booked when the excess was highest");
            return excess.peak().booked();
        }
        return ((Invoice) in.fact()).meanCapacity();
    }

    /** Of the one charge that is named, or else of all. */
    private static Fraction amountOf(Evaluation in, List<String> names) {
        var invoice = (Invoice) in.fact();
        in.note(() -> "the sum of the month's " + (names.isEmpty() ? "other lines" : "lines of " + names.get(0)));
        return names.isEmpty()
                ? invoice.amount()
                : invoice.amountOf(
                        in.situation().list().calculation(names.get(0), true).name());
    }

    private static Fraction quantityOf(Evaluation in) {
        if (in.fact() instanceof Event event) {
            return given(in, event.row().quantity(), "quantity");
        }
        return in.fact() instanceof Flow flow ? flow.kwh() : ((Invoice) in.fact()).kwh();
    }

    private static Fraction given(Evaluation in, @Nullable BigDecimal cell, String column) {
        if (cell == null) {
            throw in.refusal("the event has no " + column, "");
        }
        return Fraction.of(cell);
    }

    private static <V> V highestExcess(Evaluation in, Arithmetic<V> as) {
        Excess.Peak peak = ((Excess) in.fact()).peak();
        Situation at = in.situation();
        in.note(() -> "flow minus booked capacity "
                + (peak.hour() < 0
                        ? "over the gas day"
                        : "in the hour from "
                                + at.list()
                                        .calendar()
                                        .timeOf(at.asOf(), peak.hour())
                                        .toOffsetDateTime()));
        return as.apply(FigureOperator.MINUS, as.number(peak.flow()), as.number(peak.booked()));
    }
}
