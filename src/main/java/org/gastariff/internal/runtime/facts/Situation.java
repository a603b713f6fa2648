package org.gastariff.internal.runtime.facts;

import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.gastariff.internal.base.time.Days;
import org.gastariff.internal.input.Market;
import org.gastariff.internal.input.Origin;
import org.gastariff.internal.input.Scope;
import org.gastariff.internal.input.TradeRow;
import org.gastariff.internal.language.FactPattern;
import org.gastariff.internal.language.FactType;
import org.gastariff.internal.language.Matchable;
import org.gastariff.internal.lists.ParameterSpec;
import org.gastariff.internal.lists.ParameterValue;
import org.gastariff.internal.lists.Point;
import org.gastariff.internal.lists.PriceList;
import org.jspecify.annotations.Nullable;

/**
 * Where and when a fact holds.
 *
 * @param points the point's row in points.csv; both rows where an event gives no direction, none without a point
 * @param days the days that the fact bills, all in one month
 * @param asOf the day whose parameters and trades count
 * @param estimate whether a forecast has taken the list beyond its last day for them
 */
public record Situation(
        Scope scope,
        Market market,
        Holdings holdings,
        List<Point> points,
        Days days,
        LocalDate asOf,
        Origin origin,
        boolean estimate) {
    public PriceList list() {
        return scope.list();
    }

    public @Nullable ParameterValue setting(ParameterSpec parameter) {
        return market.setting(parameter, scope, asOf);
    }

    /** The parameters or rows that a pattern other than the subject can match here. */
    public List<? extends Matchable> candidatesOf(FactPattern pattern) {
        return pattern.type() == FactType.ROW
                ? Row.allOf(pattern, list())
                : pattern.parametersIn(list()).stream()
                        .flatMap(spec -> Stream.ofNullable(setting(spec)))
                        .map(Parameter::new)
                        .toList();
    }

    public List<TradeRow> trades() {
        return market.tradesOn(asOf);
    }

    public Situation asOf(LocalDate day) {
        return new Situation(scope, market, holdings, points, days, day, origin, estimate);
    }

    /** For a contract that is made for its one day. */
    Situation onItsDay() {
        return new Situation(scope, market, holdings, points, Days.of(asOf), asOf, origin, estimate);
    }

    public String whyEstimated() {
        return list() + " ends on " + list().validity().last() + ", and its prices are taken for the days after it";
    }

    /** "Name (id) entry", or empty. */
    public String where() {
        return ((points.isEmpty() ? "" : points.get(0).label() + list().sellerAfter(points.get(0))) + " "
                        + scope.direction())
                .strip();
    }
}
