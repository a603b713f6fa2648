package org.gastariff.internal.runtime.facts;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import org.gastariff.internal.language.FactPattern;
import org.gastariff.internal.lists.PriceList;
import org.gastariff.internal.lists.RuleTable;

/** A row of a table beside the DRL. */
public final class Row extends SessionFact {
    private final String table;
    private final String key;
    private final RuleTable.Line line;

    public Row(RuleTable table, RuleTable.Line line) {
        this.table = table.name();
        this.key = line.cell(table.columns().get(0));
        this.line = line;
    }

    /** Those that the pattern can match. */
    public static List<Row> allOf(FactPattern pattern, PriceList list) {
        List<Row> rows = new ArrayList<>();
        for (RuleTable table : pattern.tablesIn(list)) {
            table.lines().forEach(line -> rows.add(new Row(table, line)));
        }
        return rows;
    }

    public RuleTable.Line line() {
        return line;
    }

    public String getTable() {
        return table;
    }

    /** The first column. */
    public String getKey() {
        return key;
    }

    /** Empty if the table lacks it, since Drools may ask a row of any table. */
    public String column(String name) {
        return requireNonNullElse(line.find(name), "");
    }

    @Override
    public String toString() {
        return line.place() + " (" + key + ")";
    }
}
