package org.gastariff.internal.proof.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.gastariff.internal.base.time.Product;
import org.gastariff.internal.language.Action;
import org.gastariff.internal.language.FactType;
import org.gastariff.internal.language.Formula;
import org.gastariff.internal.language.ListModel;
import org.gastariff.internal.language.Operation;
import org.gastariff.internal.language.Rule;
import org.gastariff.internal.lists.CalculationSpec;
import org.gastariff.internal.lists.EventSpec;
import org.gastariff.internal.lists.WrittenFigure;
import org.jspecify.annotations.Nullable;

/**
 * The terms that some input has together: those of one charge, and of the working values that it may read.
 *
 * @param kind of the event; null for other facts
 * @param products those that the booking may have
 * @param stretches the times for which such a fact stands alone, as an Invoice does for a month
 */
public record TermSet(
        CalculationSpec charge,
        List<Setting> settings,
        FactType type,
        @Nullable EventSpec kind,
        List<Product> products,
        Set<Stretch> stretches) {
    /** A time that a fee can be for. */
    public enum Stretch {
        DAY,
        MONTH,
        YEAR
    }

    /** A rule has won a term. */
    public record Setting(CalculationSpec calculation, int index, Rule rule, Operation operation) {
        public CalculationSpec.TermSpec term() {
            return calculation.terms().get(index);
        }

        /** The text of a factor without a unit, if it is a lone written figure; else empty. */
        public String plainFactorIn(ListModel model) {
            List<Action.Term> statements =
                    operation == Operation.FACTOR && term().unit().isEmpty() ? statementsIn(model) : List.of();
            String text = statements.size() == 1 && statements.get(0).figure() instanceof Formula.Written written
                    ? written.text().fixedText()
                    : null;
            return text != null && WrittenFigure.isOne(text) ? text : "";
        }

        /** The statements that can have made it: several only where the rule works out names. */
        public List<Action.Term> statementsIn(ListModel model) {
            List<Action.Term> found = new ArrayList<>();
            for (Action.Term each : model.modelOf(rule).terms()) {
                String target = each.target().name().fixedText();
                String name = each.name().fixedText();
                if (each.operation() != operation || each.target().isCharge() != calculation.isCharge()) {
                    continue;
                }
                if (calculation.name().equals(target) && term().name().equals(name)) {
                    return List.of(each);
                }
                if ((target == null || target.equals(calculation.name()))
                        && (name == null || name.equals(term().name()))) {
                    found.add(each);
                }
            }
            return found;
        }
    }
}
