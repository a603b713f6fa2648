package org.gastariff.internal.runtime.pricing;

import org.gastariff.fault.RuleException;
import org.gastariff.internal.base.BadValue;
import org.gastariff.internal.base.Fraction;
import org.gastariff.internal.lists.RuleTable;

/** A figure in one of the list's tables. */
final class TableCell extends Figure {
    private final RuleTable.Line line;
    private final String column;

    TableCell(RuleTable.Line line, String column) {
        this.line = line;
        this.column = column;
    }

    @Override
    Fraction value(Evaluation in) {
        String text = line.cell(column);
        in.note(() -> text + " (" + line.placeOf(column) + ")");
        try {
            return Literal.of(text).value(in);
        } catch (BadValue problem) {
            throw new RuleException(problem.at(line.placeOf(column)));
        }
    }

    @Override
    String formula(Evaluation in) {
        return line.cell(column);
    }

    @Override
    boolean isFixed(Evaluation in) {
        return true;
    }

    @Override
    int precedence() {
        return PRODUCT;
    }
}
