package org.gastariff.internal.engine;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.gastariff.result.ChargeLine;
import org.gastariff.result.Total;

/** Sums lines by currency. VAT is rounded as on an invoice: once for each shipper, operator and rate. */
public final class Totals {
    private record Taxed(String shipper, String operator, String currency, BigDecimal percent) {}

    private final SortedMap<String, BigDecimal> net = new TreeMap<>();
    private final Map<Taxed, BigDecimal> taxed = new HashMap<>();

    public void add(ChargeLine line) {
        net.merge(line.currency(), line.amount(), BigDecimal::add);
        Optional<BigDecimal> percent = line.vatPercent();
        if (percent.isPresent()) {
            taxed.merge(
                    new Taxed(
                            line.shipper(),
                            line.operator(),
                            line.currency(),
                            percent.get().stripTrailingZeros()),
                    line.amount(),
                    BigDecimal::add);
        }
    }

    public List<Total> toList() {
        Map<String, BigDecimal> vat = new HashMap<>();
        taxed.forEach((key, sum) -> vat.merge(
                key.currency,
                sum.multiply(key.percent).movePointLeft(2).setScale(Line.DECIMALS, RoundingMode.HALF_UP),
                BigDecimal::add));
        List<Total> totals = new ArrayList<>(net.size());
        net.forEach((currency, sum) -> totals.add(new Total(currency, sum, Optional.ofNullable(vat.get(currency)))));
        return Collections.unmodifiableList(totals);
    }
}
