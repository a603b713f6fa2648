package org.gastariff.verdicts;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.gastariff.Tariffs;
import org.gastariff.fault.Fault;
import org.gastariff.fault.RuleException;
import org.gastariff.fault.TariffException;
import org.gastariff.result.ChargeLine;

/**
 * What settle makes of a portfolio.
 *
 * @param refusal null if it is priced
 */
record Outcome(List<ChargeLine> lines, TariffException refusal) {
    static Outcome of(Tariffs tariffs, Portfolio portfolio) {
        try {
            return new Outcome(
                    tariffs.settle(portfolio.input(), portfolio.options()).lines(), null);
        } catch (TariffException refusal) {
            return new Outcome(List.of(), refusal);
        }
    }

    boolean isPriced() {
        return refusal == null;
    }

    List<Fault> faults() {
        return isPriced() ? List.of() : refusal.faults();
    }

    /** A run that meets one also names the faults of its input. */
    List<Fault> ruleErrors() {
        return refusal instanceof RuleException
                ? refusal.faults().stream()
                        .filter(fault -> fault.place().toString().startsWith(DrawnList.ID))
                        .toList()
                : List.of();
    }

    /** Priced, refused, or stopped by a fault of the rules. */
    String kind() {
        return isPriced() ? "priced" : refusal instanceof RuleException ? "rule error" : "refused";
    }

    boolean isLike(Outcome other) {
        return kind().equals(other.kind()) && linesUnlike(other).isEmpty();
    }

    /** The lines of either that the other lacks. */
    List<ChargeLine> linesUnlike(Outcome other) {
        Map<String, List<ChargeLine>> ours = owed();
        Map<String, List<ChargeLine>> theirs = other.owed();
        return Stream.concat(ours.entrySet().stream(), theirs.entrySet().stream())
                .filter(alike -> ours.getOrDefault(alike.getKey(), List.of()).size()
                        != theirs.getOrDefault(alike.getKey(), List.of()).size())
                .flatMap(alike -> alike.getValue().stream())
                .toList();
    }

    /** By what they say is owed. */
    private Map<String, List<ChargeLine>> owed() {
        return lines.stream().collect(groupingBy(Outcome::inWords, TreeMap::new, toList()));
    }

    private static String inWords(ChargeLine line) {
        // The months of a split event have its id before a slash.
        String id = line.reference().split("/", -1)[0];
        String vat = line.vatPercent()
                .map(rate -> " + " + rate.stripTrailingZeros().toPlainString() + "%")
                .orElse("");
        String amount = line.unrounded() + " " + line.currency() + vat;
        return String.join(" ", line.month().toString(), line.charge(), id, line.point(), line.direction(), amount);
    }

    @Override
    public String toString() {
        return isPriced()
                ? owed().keySet().toString()
                : refusal.getClass().getSimpleName() + ": " + refusal.getMessage();
    }
}
