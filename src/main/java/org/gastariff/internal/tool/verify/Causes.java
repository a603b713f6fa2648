package org.gastariff.internal.tool.verify;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toSet;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.gastariff.internal.base.Lazy;
import org.gastariff.internal.input.Origin;
import org.gastariff.internal.runtime.engine.Line;
import org.gastariff.internal.runtime.facts.Excess;

/** Finds the single changes that reproduce a billed amount. */
final class Causes {
    private static final int MOST_NAMED = 3;
    private static final int MOST_LINES_TRIED = 500;

    /** The lines of another run. */
    private record Otherwise(Map<Claim, List<Line>> byClaim, Lazy<Map<List<Object>, List<Line>>> byIdentity) {}

    private final BillingErrors slips;
    private final Map<List<Object>, List<Line>> linesByItem;
    private final Map<Cause, Otherwise> otherReadings = new LinkedHashMap<>();

    /** For some matches of one party. */
    Causes(Billed billed, BillingErrors slips, PartyBill party, LineMatching matching, List<Match> disputed) {
        this.slips = slips;
        Set<Origin> rows = disputed.stream()
                .flatMap(match -> match.lines().stream())
                .map(line -> line.fact().situation().origin())
                .collect(toSet());
        linesByItem = party.ours().stream()
                .filter(line -> rows.contains(line.fact().situation().origin()))
                .collect(groupingBy(Causes::itemOf));
        OtherSettings.linesFor(
                        billed, party, disputed.stream().map(Match::claim).toList())
                .forEach((cause, other) -> otherReadings.put(
                        cause,
                        new Otherwise(
                                matching.groupsOf(other),
                                new Lazy<>(() -> other.stream().collect(groupingBy(Line::identity))))));
    }

    private static List<Object> itemOf(Line line) {
        return List.of(line.fact().situation().origin(), line.month());
    }

    /** A cause must move the amount to within {@code slack} of the billed one. */
    List<Cause> of(Match match, boolean isPart, BigDecimal slack) {
        List<Line> lines = match.lines();
        BigDecimal billed = Item.sumOf(match.items());
        BigDecimal ours = LineMatching.sumOf(lines);
        Predicate<BigDecimal> reproduces = amount ->
                amount.compareTo(ours) != 0 && amount.subtract(billed).abs().compareTo(slack) <= 0;
        Set<Cause> causes = new LinkedHashSet<>();
        otherReadings.forEach((cause, reading) -> {
            List<Line> otherwise = isPart
                    ? lines.stream()
                            .flatMap(line -> reading.byIdentity.get().getOrDefault(line.identity(), List.of()).stream())
                            .toList()
                    : reading.byClaim.getOrDefault(match.claim(), List.of());
            if (reproduces.test(LineMatching.sumOf(otherwise))
                    && (!otherwise.isEmpty() || lines.stream().allMatch(line -> line.fact() instanceof Excess))) {
                causes.add(cause);
            }
        });
        if (reproduces.test(ours.negate())) {
            causes.add(Cause.Kind.SIGN_REVERSED.of());
        }
        if (reproduces.test(lines.stream().map(Causes::grossOf).reduce(BigDecimal.ZERO, BigDecimal::add))) {
            causes.add(Cause.Kind.VAT_INCLUDED.of());
        }
        if (billed.signum() != 0 && lines.size() <= MOST_LINES_TRIED) {
            addBillingErrors(lines, ours, reproduces, causes);
        }
        return causes.stream().limit(MOST_NAMED).toList();
    }

    private static BigDecimal grossOf(Line line) {
        return line.amount()
                .multiply(BigDecimal.ONE.add(
                        line.vatPercent().orElse(BigDecimal.ZERO).movePointLeft(2)));
    }

    private void addBillingErrors(
            List<Line> lines, BigDecimal ours, Predicate<BigDecimal> reproduces, Set<Cause> causes) {
        Map<Cause, BigDecimal> inAll = new LinkedHashMap<>();
        List<Cause> inOne = new ArrayList<>();
        for (Line line : lines) {
            if (lines.size() > 1 && reproduces.test(ours.subtract(line.amount()))) {
                inOne.add(Cause.Kind.PART_NOT_BILLED.of(new Cause.Name(line.charge()), nameOf(line)));
            }
            slips.of(line, linesByItem.getOrDefault(itemOf(line), List.of())).forEach((cause, exact) -> {
                BigDecimal shift = exact.rounded(Line.DECIMALS).subtract(line.amount());
                inAll.merge(cause, shift, BigDecimal::add);
                if (lines.size() > 1 && reproduces.test(ours.add(shift))) {
                    inOne.add(cause.onlyFor(nameOf(line)));
                }
            });
        }
        inAll.forEach((cause, shift) -> {
            if (reproduces.test(ours.add(shift))) {
                causes.add(cause);
            }
        });
        inOne.stream().filter(one -> !causes.contains(one.onlyFor(""))).toList().forEach(causes::add);
    }

    private static String nameOf(Line line) {
        return line.reference().isEmpty()
                ? (line.fact().situation().where() + " " + line.start()).strip()
                : line.reference();
    }
}
