package org.gastariff.internal.runtime.pricing;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.gastariff.fault.Hint;
import org.gastariff.fault.Setting;
import org.gastariff.internal.base.BadValue;
import org.gastariff.internal.base.FaultKind;
import org.gastariff.internal.base.Fraction;
import org.gastariff.internal.base.Text;
import org.gastariff.internal.base.time.Days;
import org.gastariff.internal.input.TradeRow;
import org.gastariff.internal.language.Arithmetic;
import org.gastariff.internal.language.FigureOperator;
import org.gastariff.internal.lists.ParameterSpec;
import org.gastariff.internal.lists.ParameterValue;
import org.gastariff.internal.runtime.facts.Situation;

/** Figures from the parameters and trades tables. What is missing is refused by name and day. */
final class MarketFigures {
    private MarketFigures() {}

    static boolean hasItsDefault(Situation at, String name) {
        ParameterSpec spec = at.list().parameter(name);
        return Objects.equals(at.setting(spec), spec.byDefault());
    }

    static Fraction numberOn(Evaluation in, String name, LocalDate day) {
        Situation at = in.situation();
        ParameterValue setting = at.asOf(day).setting(at.list().parameter(name));
        if (setting == null) {
            String source = at.list().parameter(name).source();
            throw in.refusal(
                    source.isEmpty()
                            ? missing(name, "the gas day " + day)
                            : missing(
                                    source,
                                    "the day of booking, "
                                            + requireNonNullElse(at.scope().bookedOn(), day)));
        }
        BigDecimal number = setting.number();
        if (number == null) {
            throw new BadValue("the parameter " + name + " is not a number", "Match it under 'when' instead.");
        }
        in.note(setting::toString);
        return Fraction.of(number);
    }

    static BadValue missing(String name, String when) {
        return lacking(
                "the parameter " + name + " is needed for " + when + ", and has no value",
                "Give it in the parameters table, or for the whole run.",
                Setting.PARAMETER.hint(name + "=VALUE"));
    }

    private static BadValue lacking(String cause, String fix, Hint... hints) {
        return FaultKind.MISSING_PARAMETER.of(new BadValue(cause, fix, hints));
    }

    /** A day that has one of the parameters must have them all, or the mean would lean to one side. */
    static <V> V monthlyMean(Evaluation in, List<String> names, Arithmetic<V> as) {
        Situation at = in.situation();
        YearMonth month = YearMonth.from(at.asOf());
        Fraction sum = Fraction.ZERO;
        int count = 0;
        for (LocalDate day : Days.of(month).each()) {
            if (names.stream().anyMatch(name -> at.asOf(day).setting(at.list().parameter(name)) != null)) {
                for (String name : names) {
                    sum = sum.plus(numberOn(in, name, day));
                    count++;
                }
            }
        }
        if (count == 0) {
            throw in.refusal(lacking(
                    "the monthly mean of " + String.join(" and ", names) + " is needed for the gas day " + at.asOf()
                            + ", and there is no value on any day of " + month,
                    "Give the month's quotes in the parameters table."));
        }
        return as.apply(FigureOperator.DIVIDED_BY, as.number(sum), as.number(Fraction.of(count)));
    }

    static <V> V meanTradePrice(Evaluation in, Arithmetic<V> as) {
        List<TradeRow> trades = tradesOf(in, false);
        BigDecimal worth = BigDecimal.ZERO;
        BigDecimal quantity = BigDecimal.ZERO;
        for (TradeRow trade : trades) {
            worth = worth.add(trade.price().multiply(trade.quantity()));
            quantity = quantity.add(trade.quantity());
        }
        in.note(() -> "price × quantity, and quantity, summed over " + Text.count(trades.size(), "trade"));
        return as.apply(FigureOperator.DIVIDED_BY, as.number(Fraction.of(worth)), as.number(Fraction.of(quantity)));
    }

    static Fraction yellowZonePrice(Evaluation in, Comparator<BigDecimal> order) {
        List<TradeRow> trades = tradesOf(in, true);
        in.note(() -> "of " + Text.count(trades.size(), "yellow-zone trade"));
        return Fraction.of(trades.stream().map(TradeRow::price).min(order).orElseThrow());
    }

    private static List<TradeRow> tradesOf(Evaluation in, boolean yellowZoneOnly) {
        List<TradeRow> trades = in.situation().trades().stream()
                .filter(trade -> trade.yellowZone() || !yellowZoneOnly)
                .toList();
        if (trades.isEmpty()) {
            throw in.refusal(lacking(
                    "the trades table has no " + (yellowZoneOnly ? "yellow-zone " : "") + "trade on "
                            + in.situation().asOf(),
                    ""));
        }
        return trades;
    }
}
