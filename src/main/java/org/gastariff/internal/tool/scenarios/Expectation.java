package org.gastariff.internal.tool.scenarios;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.gastariff.internal.report.LineWriter;
import org.gastariff.result.ChargeLine;
import org.jspecify.annotations.Nullable;

/**
 * What a scenario expects.
 *
 * @param lines null if amounts are not checked
 * @param onlyThose whether a line that is not listed, and not zero, is a failure
 * @param fires clauses or rules that must take effect
 * @param silent clauses or rules that must not
 * @param notices a piece of text for each notice that must be given; empty if there must be none, null if any will do
 * @param refusal pieces of text that the refusal must hold; empty if the input must be accepted
 */
public record Expectation(
        @Nullable List<Amount> lines,
        boolean onlyThose,
        List<String> fires,
        List<String> silent,
        @Nullable List<String> notices,
        List<String> refusal) {
    /**
     * The sum of the lines that have these cells, by the columns' names.
     *
     * @param mayBeGone whether it is a zero that was accepted, as it is for a line that the rules no longer give
     */
    public record Amount(Map<String, String> selector, BigDecimal amount, Provenance origin, boolean mayBeGone) {

        boolean selects(ChargeLine line) {
            List<Object> cells = LineWriter.cellsOf(line);
            return selector.entrySet().stream()
                    .allMatch(cell -> cells.get(LineWriter.COLUMNS.indexOf(cell.getKey()))
                            .toString()
                            .equalsIgnoreCase(cell.getValue()));
        }

        @Override
        public String toString() {
            return selector.isEmpty() ? "all lines" : String.join(", ", selector.values());
        }
    }

    public List<Amount> amounts() {
        return lines == null ? List.of() : lines;
    }

    public Stream<Provenance> origins() {
        return amounts().stream().map(Amount::origin);
    }

    boolean isEmpty() {
        return (lines == null || (lines.isEmpty() && !onlyThose))
                && fires.isEmpty()
                && silent.isEmpty()
                && notices == null
                && refusal.isEmpty();
    }
}
