package org.gastariff.internal.runtime.pricing;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.gastariff.internal.base.BadValue;
import org.gastariff.internal.base.FaultKind;
import org.gastariff.internal.base.Fraction;
import org.gastariff.internal.base.Text;
import org.gastariff.internal.base.time.Days;
import org.gastariff.internal.input.TradeRow;
import org.gastariff.internal.lists.ParameterSpec;
import org.gastariff.internal.lists.ParameterValue;
import org.gastariff.internal.runtime.facts.Situation;

/** Figures from the parameters and trades tables. What is missing is refused by name and day. */
final class MarketFigures {
    private MarketFigures() {}

    static Figure parameter(Evaluation in, String name) {
        Situation at = in.situation();
        ParameterSpec spec = at.list().parameter(name);
        return Literal.of(numberOn(in, name, at.asOf()), Objects.equals(at.setting(spec), spec.byDefault()));
    }

    private static Fraction numberOn(Evaluation in, String name, LocalDate day) {
        Situation at = in.situation();
        ParameterValue setting = at.asOf(day).setting(at.list().parameter(name));
        if (setting == null) {
            String source = at.list().parameter(name).source();
            throw source.isEmpty()
                    ? in.refusal(FaultKind.MISSING_PARAMETER, missing(name, "the gas day " + day), howToGive(name))
                    : in.refusal(
                            FaultKind.MISSING_PARAMETER,
                            missing(
                                    source,
                                    "the day of booking, "
                                            + requireNonNullElse(at.scope().bookedOn(), day)),
                            howToGive(source));
        }
        BigDecimal number = setting.number();
        if (number == null) {
            throw new BadValue("the parameter " + name + " is not a number", "Match it under 'when' instead.");
        }
        in.note(setting::toString);
        return Fraction.of(number);
    }

    static String missing(String name, String when) {
        return "the parameter " + name + " is needed for " + when + ", and has no value";
    }

    static String howToGive(String name) {
        return "Give it in the parameters table, or with --set " + name + "=VALUE.";
    }

    /** A day that has one of the parameters must have them all, or the mean would lean to one side. */
    static Figure monthlyMean(Evaluation in, List<String> names) {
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
            throw in.refusal(
                    FaultKind.MISSING_PARAMETER,
                    "the monthly mean of " + String.join(" and ", names) + " is needed for the gas day " + at.asOf()
                            + ", and there is no value on any day of " + month,
                    "Give the month's quotes in the parameters table.");
        }
        return Literal.of(sum).dividedBy(Literal.of(count));
    }

    static Figure meanTradePrice(Evaluation in) {
        List<TradeRow> trades = tradesOf(in, false);
        BigDecimal worth = BigDecimal.ZERO;
        BigDecimal quantity = BigDecimal.ZERO;
        for (TradeRow trade : trades) {
            worth = worth.add(trade.price().multiply(trade.quantity()));
            quantity = quantity.add(trade.quantity());
        }
        in.note(() -> "price × quantity, and quantity, summed over " + Text.count(trades.size(), "trade"));
        return Literal.of(Fraction.of(worth)).dividedBy(Literal.of(Fraction.of(quantity)));
    }

    static Figure yellowZonePrice(Evaluation in, Comparator<BigDecimal> order) {
        List<TradeRow> trades = tradesOf(in, true);
        in.note(() -> "of " + Text.count(trades.size(), "yellow-zone trade"));
        return Literal.of(
                Fraction.of(trades.stream().map(TradeRow::price).min(order).orElseThrow()));
    }

    private static List<TradeRow> tradesOf(Evaluation in, boolean yellowZoneOnly) {
        List<TradeRow> trades = in.situation().trades().stream()
                .filter(trade -> trade.yellowZone() || !yellowZoneOnly)
                .toList();
        if (trades.isEmpty()) {
            throw in.refusal(
                    FaultKind.MISSING_PARAMETER,
                    "the trades table has no " + (yellowZoneOnly ? "yellow-zone " : "") + "trade on "
                            + in.situation().asOf(),
                    "");
        }
        return trades;
    }
}
