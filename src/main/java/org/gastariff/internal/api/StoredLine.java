package org.gastariff.internal.api;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import org.gastariff.internal.runtime.engine.LineValue;
import org.gastariff.result.ChargeLine;
import org.gastariff.result.ExactNumber;
import org.gastariff.result.Explanation;
import org.gastariff.result.Reading;

/** A charge line that was read back, and needs no rules. */
public final class StoredLine extends LineValue {
    private final Form form;

    /** All that a line states. */
    public record Form(
            String shipper,
            String operator,
            String priceList,
            YearMonth month,
            String charge,
            String reference,
            String point,
            String direction,
            LocalDate start,
            LocalDate end,
            BigDecimal amount,
            ExactNumber unrounded,
            String currency,
            List<String> clauses,
            List<Reading> readings,
            Optional<BigDecimal> vatPercent,
            Explanation explanation) {}

    public StoredLine(Form form) {
        this.form = form;
    }

    public static Form formOf(ChargeLine line) {
        return new Form(
                line.shipper(),
                line.operator(),
                line.priceList(),
                line.month(),
                line.charge(),
                line.reference(),
                line.point(),
                line.direction(),
                line.start(),
                line.end(),
                line.amount(),
                line.unrounded(),
                line.currency(),
                line.clauses(),
                line.readings(),
                line.vatPercent(),
                line.explain());
    }

    @Override
    public String shipper() {
        return form.shipper;
    }

    @Override
    public String operator() {
        return form.operator;
    }

    @Override
    public String priceList() {
        return form.priceList;
    }

    @Override
    public YearMonth month() {
        return form.month;
    }

    @Override
    public String charge() {
        return form.charge;
    }

    @Override
    public String reference() {
        return form.reference;
    }

    @Override
    public String point() {
        return form.point;
    }

    @Override
    public String direction() {
        return form.direction;
    }

    @Override
    public LocalDate start() {
        return form.start;
    }

    @Override
    public LocalDate end() {
        return form.end;
    }

    @Override
    public BigDecimal amount() {
        return form.amount;
    }

    @Override
    public ExactNumber unrounded() {
        return form.unrounded;
    }

    @Override
    public String currency() {
        return form.currency;
    }

    @Override
    public List<String> clauses() {
        return form.clauses;
    }

    @Override
    public List<Reading> readings() {
        return form.readings;
    }

    @Override
    public Optional<BigDecimal> vatPercent() {
        return form.vatPercent;
    }

    @Override
    public Explanation explain() {
        return form.explanation;
    }

    @Override
    public String toString() {
        return form.explanation.text().lines().findFirst().orElse("");
    }
}
