package org.gastariff.internal.language;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.gastariff.internal.lists.ParameterSpec;
import org.gastariff.internal.lists.PriceList;
import org.gastariff.internal.lists.RuleTable;

/**
 * One pattern under {@code when}.
 *
 * @param index its position in the rule
 * @param candidates the parameters, tables or kinds of event that it can match, however its conditions say so
 */
public record FactPattern(
        Excerpt at,
        int index,
        Quantifier quantifier,
        FactType type,
        List<Condition> conditions,
        List<String> candidates) {
    /** Whether the rule fires for each match, once if there is one, or once if there is none. */
    public enum Quantifier {
        EACH,
        EXISTS,
        NOT
    }

    public boolean isSubject() {
        return type.isPriced();
    }

    /** Whether the condition is the pattern's own word, as DailyContract is, and not one in its brackets. */
    public static boolean isImplied(Condition condition) {
        return FactType.narrowed().containsKey(condition.at().text());
    }

    public FactPattern only(List<Condition> kept, List<String> among) {
        return new FactPattern(at, index, quantifier, type, kept, among);
    }

    public List<RuleTable> tablesIn(PriceList list) {
        return type != FactType.ROW
                ? List.of()
                : candidates.stream()
                        .map(name -> requireNonNull(list.tables().get(name)))
                        .toList();
    }

    public List<ParameterSpec> parametersIn(PriceList list) {
        return type != FactType.PARAMETER
                ? List.of()
                : candidates.stream().map(list::parameter).toList();
    }
}
