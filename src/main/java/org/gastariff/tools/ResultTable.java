package org.gastariff.tools;

import java.math.BigDecimal;
import java.util.List;
import org.gastariff.internal.report.Grid;

/** A table for people, whose title and columns may change. Numbers have a decimal point and no thousands separator. */
public record ResultTable(String title, List<String> columns, List<List<String>> rows) {

    static ResultTable of(Grid grid) {
        return new ResultTable(
                grid.title(),
                grid.columns(),
                grid.rows().stream()
                        .map(row -> row.stream()
                                .map(cell ->
                                        cell instanceof BigDecimal number ? number.toPlainString() : cell.toString())
                                .toList())
                        .toList());
    }
}
