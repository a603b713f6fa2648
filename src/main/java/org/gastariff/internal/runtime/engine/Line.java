package org.gastariff.internal.runtime.engine;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.gastariff.internal.base.Fraction;
import org.gastariff.internal.base.time.Days;
import org.gastariff.internal.lists.CalculationSpec;
import org.gastariff.internal.lists.ParameterSpec;
import org.gastariff.internal.lists.ParameterValue;
import org.gastariff.internal.runtime.facts.Excess;
import org.gastariff.internal.runtime.facts.Fact;
import org.gastariff.internal.runtime.facts.Situation;
import org.gastariff.internal.runtime.pricing.Citations;
import org.gastariff.internal.runtime.pricing.Steps;
import org.gastariff.internal.runtime.pricing.WhatIf;
import org.gastariff.internal.runtime.pricing.Worked;
import org.gastariff.internal.runtime.pricing.Worksheet;
import org.gastariff.result.ExactNumber;
import org.gastariff.result.Explanation;
import org.gastariff.result.Reading;
import org.jspecify.annotations.Nullable;

/** A charge line, with the worksheets from which it can be explained. */
public final class Line extends LineValue {
    public static final int DECIMALS = 2;

    /** One fact's share of the line. */
    public record Part(Worksheet sheet, CalculationSpec charge, Fraction value, Citations citations) {
        public Situation situation() {
            return sheet.fact().situation();
        }

        /** Or the unit of gas that it is paid in. */
        String currency() {
            return charge.paidIn().isEmpty() ? situation().list().currency() : charge.paidIn();
        }

        public Worked worked() {
            return sheet.rework(charge);
        }
    }

    private final List<Part> parts;
    private final Part head;
    private final Situation first;
    private final String currency;
    private final Fraction exact;
    private final BigDecimal amount;
    private final @Nullable BigDecimal vatPercent;

    Line(List<Part> parts) {
        this.parts = parts;
        this.head = parts.get(0);
        this.first = head.situation();
        this.currency = head.currency();
        Fraction sum = head.value;
        for (int i = 1; i < parts.size(); i++) {
            sum = sum.plus(parts.get(i).value);
        }
        this.exact = sum;
        this.amount = sum.rounded(DECIMALS);
        ParameterValue vat = first.setting(first.list().parameter(ParameterSpec.VAT));
        this.vatPercent = vat == null || !isMoney() ? null : vat.number();
    }

    public List<Part> parts() {
        return parts;
    }

    public Fact fact() {
        return head.sheet.fact();
    }

    /** What tells this line from the others of its run, and finds it again in a run with other rules. */
    public List<Object> identity() {
        return List.of(
                shipper(),
                operator(),
                fact().getClass(),
                reference(),
                point(),
                direction(),
                charge(),
                currency(),
                fact() instanceof Excess ? start() : month());
    }

    public Fraction exact() {
        return exact;
    }

    /** The unrounded amount if one term were otherwise. */
    public Fraction exactIf(WhatIf change) {
        return parts.stream()
                .map(part -> part.sheet.rework(part.charge, change).value())
                .reduce(Fraction.ZERO, Fraction::plus);
    }

    @Override
    public String shipper() {
        return first.scope().shipper();
    }

    @Override
    public String operator() {
        return first.scope().operator();
    }

    @Override
    public String priceList() {
        return parts.size() == 1
                ? first.list().id()
                : parts.stream()
                        .map(part -> part.situation().list().id())
                        .distinct()
                        .collect(joining(" "));
    }

    @Override
    public YearMonth month() {
        return YearMonth.of(start().getYear(), start().getMonthValue());
    }

    @Override
    public String charge() {
        return head.charge.name();
    }

    @Override
    public String reference() {
        return fact().reference();
    }

    @Override
    public String point() {
        return first.scope().point();
    }

    @Override
    public String direction() {
        return first.scope().direction();
    }

    @Override
    public LocalDate start() {
        return first.days().first();
    }

    @Override
    public LocalDate end() {
        return parts.get(parts.size() - 1).situation().days().last();
    }

    @Override
    public BigDecimal amount() {
        return amount;
    }

    @Override
    public ExactNumber unrounded() {
        return Steps.exact(exact);
    }

    @Override
    public String currency() {
        return currency;
    }

    /** False for a charge that is paid in gas. */
    public boolean isMoney() {
        return head.charge.paidIn().isEmpty();
    }

    @Override
    public List<String> clauses() {
        return merged(Citations::clauses);
    }

    @Override
    public List<Reading> readings() {
        return merged(Citations::readings);
    }

    private <T> List<T> merged(Function<Citations, List<T>> kind) {
        return parts.size() == 1
                ? kind.apply(head.citations)
                : parts.stream()
                        .flatMap(part -> kind.apply(part.citations).stream())
                        .distinct()
                        .toList();
    }

    @Override
    public Optional<BigDecimal> vatPercent() {
        return Optional.ofNullable(vatPercent);
    }

    @Override
    public boolean isEstimate() {
        return parts.get(parts.size() - 1).situation().estimate();
    }

    @Override
    public Explanation explain() {
        List<Explanation.Part> explained = parts.stream()
                .map(part -> new Explanation.Part(
                        part.situation().list().id(),
                        part.situation().days().first(),
                        part.situation().days().last(),
                        Steps.of(part.worked())))
                .toList();
        return new Explanation(explained, ExplanationText.of(this, explained));
    }

    @Override
    public String toString() {
        String where = first.where();
        return shipper() + ", " + (reference().isEmpty() ? "" : reference() + ", ") + charge()
                + (where.isEmpty() ? "" : " at " + where) + ", " + new Days(start(), end()) + ": "
                + amount.toPlainString() + " " + currency() + (isEstimate() ? " (estimate)" : "");
    }
}
