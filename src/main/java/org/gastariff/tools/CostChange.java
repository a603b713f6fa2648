package org.gastariff.tools;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.gastariff.internal.tool.compare.Comparison;

/**
 * What a change of rules does to the money for one input.
 *
 * @param totals one for each currency
 * @param tables the differences, under "total", "shipper", "charge", "clause" and "mover"
 */
public record CostChange(long changedLines, List<CostTotal> totals, Map<String, ResultTable> tables) {

    /** The sum of all lines in one currency, by the older rules and by the newer. */
    public record CostTotal(String currency, BigDecimal before, BigDecimal after) {}

    static Report<CostChange> report(Comparison comparison) {
        return new Report<>(() -> of(comparison), comparison.notices())
                .asText(comparison::text)
                .asCsv(comparison::flat)
                .asJson(comparison::json);
    }

    private static CostChange of(Comparison comparison) {
        Map<String, ResultTable> tables = new LinkedHashMap<>();
        comparison.views().forEach((view, grid) -> tables.put(view, ResultTable.of(grid)));
        return new CostChange(
                comparison.changedLines(), comparison.totals(CostTotal::new), Collections.unmodifiableMap(tables));
    }
}
