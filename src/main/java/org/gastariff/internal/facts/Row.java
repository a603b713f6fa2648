package org.gastariff.internal.facts;

import java.math.BigDecimal;
import org.gastariff.internal.lists.RuleTable;
import org.gastariff.internal.table.Numbers;

/** A row of a table beside the DRL. */
public final class Row {
    private final String table;
    private final String key;
    private final RuleTable.Line line;

    public Row(RuleTable table, RuleTable.Line line) {
        this.table = table.name();
        this.key = line.cell(table.columns().get(0));
        this.line = line;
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

    public String column(String name) {
        return line.cell(name);
    }

    /** For a threshold in a condition. */
    public BigDecimal number(String name) {
        return Numbers.standard(line.cell(name));
    }

    @Override
    public String toString() {
        return line.place() + " (" + key + ")";
    }
}
