package org.gastariff.internal.tool.verify;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.gastariff.internal.base.Fraction;
import org.gastariff.internal.base.time.Days;
import org.gastariff.internal.input.Market;
import org.gastariff.internal.input.Portfolio;
import org.gastariff.internal.input.Scope;
import org.gastariff.internal.lists.Operator;
import org.gastariff.internal.lists.ParameterSpec;
import org.gastariff.internal.lists.ParameterValue;
import org.gastariff.internal.lists.PriceList;
import org.gastariff.internal.runtime.engine.Line;
import org.gastariff.internal.runtime.engine.LineValue;
import org.gastariff.internal.runtime.pricing.Steps;
import org.gastariff.result.ExactNumber;
import org.gastariff.result.Explanation;
import org.gastariff.result.Reading;

/** What was billed for one claim, taken back: against what is due now, or in full. */
final class CorrectionLine extends LineValue {
    private final Claim claim;
    private final List<BillLine> before;
    private final List<Line> now;
    private final boolean netted;
    private final Operator operator;
    private final Market market;

    CorrectionLine(Claim claim, List<BillLine> before, List<Line> now, boolean netted, Portfolio portfolio) {
        this.claim = claim;
        this.before = before;
        this.now = now;
        this.netted = netted;
        this.operator = portfolio.context().catalog().operator(claim.operator());
        this.market = portfolio.market(operator);
    }

    private List<Line> due() {
        return netted ? now : List.of();
    }

    private String common(Function<Line, String> cell, String stated) {
        List<String> cells = now.stream().map(cell).distinct().toList();
        return cells.size() == 1 ? cells.get(0) : stated;
    }

    private Days days() {
        return (due().isEmpty()
                        ? before.stream().map(line -> requireNonNullElse(line.period(), claim.months()))
                        : now.stream().map(line -> new Days(line.start(), line.end())))
                .reduce(Days::spanning)
                .orElseThrow();
    }

    @Override
    public String shipper() {
        return claim.shipper();
    }

    @Override
    public String operator() {
        return claim.operator();
    }

    @Override
    public String priceList() {
        return common(Line::priceList, operator.nearestListTo(start()).id());
    }

    @Override
    public YearMonth month() {
        return claim.month();
    }

    @Override
    public String charge() {
        return claim.charge();
    }

    @Override
    public String reference() {
        return common(Line::reference, claim.reference());
    }

    @Override
    public String point() {
        return common(Line::point, claim.point());
    }

    @Override
    public String direction() {
        return common(Line::direction, claim.direction());
    }

    @Override
    public LocalDate start() {
        return days().first();
    }

    @Override
    public LocalDate end() {
        return days().last();
    }

    @Override
    public BigDecimal amount() {
        return LineMatching.sumOf(due())
                .subtract(LineMatching.sumOfBilled(before))
                .setScale(Line.DECIMALS, RoundingMode.HALF_UP);
    }

    @Override
    public ExactNumber unrounded() {
        return Steps.exact(Fraction.of(amount()));
    }

    @Override
    public String currency() {
        return claim.currency();
    }

    @Override
    public List<String> clauses() {
        return due().stream()
                .flatMap(line -> line.clauses().stream())
                .distinct()
                .toList();
    }

    @Override
    public List<Reading> readings() {
        return due().stream()
                .flatMap(line -> line.readings().stream())
                .distinct()
                .toList();
    }

    @Override
    public Optional<BigDecimal> vatPercent() {
        PriceList list = operator.nearestListTo(start());
        return Optional.ofNullable(market.setting(
                        list.parameter(ParameterSpec.VAT),
                        new Scope(list, operator(), shipper(), point(), direction(), reference(), null),
                        start()))
                .filter(vat -> currency().equals(list.currency()))
                .map(ParameterValue::number);
    }

    @Override
    public Explanation explain() {
        BigDecimal billed = LineMatching.sumOfBilled(before);
        var credit = new Explanation.Part(
                priceList(),
                start(),
                end(),
                new Explanation.Calculation(
                        "billed before",
                        "(" + billed.negate().toPlainString() + " billed before)",
                        Steps.exact(Fraction.of(billed.negate())),
                        List.of()));
        return new Explanation(
                Stream.concat(due().stream().flatMap(line -> line.explain().parts().stream()), Stream.of(credit))
                        .toList(),
                this + "\n  Billed before: " + billed.toPlainString() + " ("
                        + before.stream().map(line -> line.place().toString()).collect(joining("; ")) + ")\n"
                        + (netted ? "  Due now: " + LineMatching.sumOf(now) + "\n" : "  It is credited in full.\n")
                        + due().stream()
                                .map(line -> line.explain().text().indent(4))
                                .collect(joining()));
    }

    @Override
    public String toString() {
        return claim.subject() + ": " + amount().toPlainString() + " " + currency();
    }
}
