package org.gastariff.internal.proof.analysis;

import java.util.List;
import java.util.Map;
import org.gastariff.internal.language.FactType;
import org.gastariff.internal.language.Field;
import org.gastariff.internal.language.Formula;
import org.gastariff.internal.language.Operation;
import org.gastariff.internal.language.Rule;
import org.gastariff.internal.lists.CalculationSpec;
import org.gastariff.internal.runtime.pricing.Figure;

/**
 * What a list's rules make of one term in some cases.
 *
 * @param cases in plain words; they may take in those of a provision that replaces it
 * @param rank above 0 if it replaces others for its term, and then above theirs
 * @param rules those of one clause that say it
 * @param inContract whether it holds only for the daily contract behind another charge
 */
public record Provision(
        FactType type,
        CalculationSpec calculation,
        CalculationSpec.TermSpec term,
        Operation operation,
        Worth worth,
        String cases,
        int rank,
        List<Rule> rules,
        boolean inContract) {
    /** A term's figure, or figures. */
    public sealed interface Worth {}

    /** The same in all the cases. */
    public record Single(Figure figure) implements Worth {}

    /** As its rule writes it, since it reads a cell of each point. */
    public record ByPoint(Formula formula) implements Worth {}

    /** A figure for each combination of the fields' values that occurs. */
    public record Tabled(List<Field> fields, Map<List<String>, Figure> figures) implements Worth {}

    /** Cases that a rule refuses or leaves free, with its reason or notice, which may be empty. */
    public record Exclusion(boolean refused, String cases, String text, Rule rule) {}

    public String clause() {
        return rules.get(0).clause();
    }
}
