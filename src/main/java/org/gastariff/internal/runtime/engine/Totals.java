package org.gastariff.internal.runtime.engine;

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

    private final SortedMap<String, BigDecimal[]> net = new TreeMap<>();
    private final Map<Taxed, BigDecimal> taxed = new HashMap<>();

    /** The last line's currency, and its sum. */
    private String currency = "";

    private BigDecimal[] sum = {};

    public void add(ChargeLine line) {
        if (!line.currency().equals(currency)) {
            currency = line.currency();
            sum = net.computeIfAbsent(currency, unused -> new BigDecimal[] {BigDecimal.ZERO});
        }
        sum[0] = sum[0].add(line.amount());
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
        if (net.size() == 1 && taxed.isEmpty()) {
            return List.of(new Total(currency, sum[0], Optional.empty()));
        }
        Map<String, BigDecimal> vat = new HashMap<>();
        taxed.forEach((key, sum) -> vat.merge(
                key.currency,
                sum.multiply(key.percent).movePointLeft(2).setScale(Line.DECIMALS, RoundingMode.HALF_UP),
                BigDecimal::add));
        List<Total> totals = new ArrayList<>(net.size());
        net.forEach((each, all) -> totals.add(new Total(each, all[0], Optional.ofNullable(vat.get(each)))));
        return Collections.unmodifiableList(totals);
    }
}
