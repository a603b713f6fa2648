package org.gastariff.verdicts;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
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

    /** A run that meets one also names the faults of its input. */
    List<Fault> ruleErrors() {
        return refusal instanceof RuleException
                ? refusal.faults().stream()
                        .filter(fault -> fault.place().toString().startsWith(DrawnList.ID))
                        .toList()
                : List.of();
    }

    boolean isLike(Outcome other) {
        return isPriced() == other.isPriced() && chargesUnlike(other).isEmpty();
    }

    /** Those of which a line differs in what is owed. A line of exactly nothing is as good as none. */
    Set<String> chargesUnlike(Outcome other) {
        Map<String, List<String>> ours = owed();
        Map<String, List<String>> theirs = other.owed();
        Set<String> charges = new TreeSet<>();
        Stream.concat(ours.keySet().stream(), theirs.keySet().stream())
                .filter(charge -> !ours.getOrDefault(charge, List.of()).equals(theirs.get(charge)))
                .forEach(charges::add);
        return charges;
    }

    private Map<String, List<String>> owed() {
        Map<String, List<String>> owed = new TreeMap<>();
        for (ChargeLine line : lines) {
            if (line.unrounded().numerator().signum() != 0) {
                // The months of a split event have its id before a slash.
                String what = List.of(
                                line.shipper(),
                                line.month(),
                                line.reference().split("/", -1)[0],
                                line.point(),
                                line.direction())
                        .toString();
                String vat = line.vatPercent()
                        .map(rate -> " + " + rate.stripTrailingZeros().toPlainString() + "%")
                        .orElse("");
                owed.computeIfAbsent(line.charge(), unused -> new ArrayList<>())
                        .add(what + " " + line.unrounded() + " " + line.currency() + vat);
            }
        }
        owed.values().forEach(each -> each.sort(null));
        return owed;
    }

    @Override
    public String toString() {
        return (isPriced() ? owed().toString() : refusal.getClass().getSimpleName() + ": " + refusal.getMessage())
                + "\n";
    }
}
