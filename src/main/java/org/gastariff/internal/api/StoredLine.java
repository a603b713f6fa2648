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
import org.jspecify.annotations.Nullable;

/** A charge line that was read back, and needs no rules. */
public record StoredLine(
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
        Explanation explanation,
        @AddedLater boolean estimate)
        implements ChargeLine {

    public static StoredLine of(ChargeLine line) {
        return new StoredLine(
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
                line.explain(),
                line.isEstimate());
    }

    @Override
    public boolean isEstimate() {
        return estimate;
    }

    @Override
    public Explanation explain() {
        return explanation;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return LineValue.areEqual(this, other);
    }

    @Override
    public int hashCode() {
        return LineValue.hashOf(this);
    }

    @Override
    public String toString() {
        return explanation.text().lines().findFirst().orElse("");
    }
}
