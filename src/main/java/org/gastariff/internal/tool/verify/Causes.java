package org.gastariff.internal.tool.verify;

import static java.util.stream.Collectors.groupingBy;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.gastariff.fault.TariffException;
import org.gastariff.internal.base.Lazy;
import org.gastariff.internal.input.RunOptions;
import org.gastariff.internal.input.Source;
import org.gastariff.internal.lists.ParameterSpec;
import org.gastariff.internal.lists.PriceList;
import org.gastariff.internal.runtime.engine.Engine;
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
    private final Lazy<Map<Cause, Otherwise>> otherReadings;

    Causes(Engine engine, List<Source> sources, RunOptions options, Set<Claim> claims, List<Line> lines) {
        slips = new BillingErrors(engine);
        linesByItem = lines.stream().collect(groupingBy(Causes::itemOf));
        otherReadings = new Lazy<>(() -> settleOtherwise(engine, sources, options, claims, lines));
    }

    private static List<Object> itemOf(Line line) {
        return List.of(line.fact().situation().origin(), line.month());
    }

    /** The whole input again: by the list before, and for each value of each parameter that is a choice. */
    private static Map<Cause, Otherwise> settleOtherwise(
            Engine engine, List<Source> sources, RunOptions options, Set<Claim> claims, List<Line> lines) {
        Map<Cause, RunOptions> variants = new LinkedHashMap<>();
        for (PriceList list : lines.stream()
                .map(line -> line.fact().situation().list())
                .distinct()
                .toList()) {
            lines.stream()
                    .filter(line -> line.fact().situation().list().equals(list))
                    .map(Line::operator)
                    .distinct()
                    .flatMap(operator -> engine.catalog().operator(operator).lists().stream())
                    .filter(other ->
                            other.validity().last().isBefore(list.validity().first()))
                    .max(Comparator.comparing(other -> other.validity().last()))
                    .ifPresent(before -> variants.put(
                            Cause.Kind.EARLIER_PRICES.of(
                                    before.toString(), before.validity().first()),
                            options.assuming(List.of(before.id()))));
            for (ParameterSpec parameter : list.parameters().values()) {
                for (String value : parameter.isWhenBooked() ? List.<String>of() : parameter.choices()) {
                    variants.put(
                            Cause.Kind.OTHER_CHOICE.of(new Cause.Name(parameter.name()), new Cause.Name(value)),
                            options.setting(parameter.name(), value));
                }
            }
        }
        Map<Cause, Otherwise> results = new LinkedHashMap<>();
        variants.forEach((cause, variant) -> {
            try {
                List<Line> other = engine.start(sources, variant)
                        .ignoringRefusals()
                        .collect()
                        .lines();
                results.put(
                        cause,
                        new Otherwise(
                                new LineMatching(claims, other, false).groups,
                                new Lazy<>(() -> other.stream().collect(groupingBy(Line::identity)))));
            } catch (TariffException notAReading) {
                results.remove(cause);
            }
        });
        return results;
    }

    /** A cause must move the amount to within {@code slack} of the billed one. */
    List<Cause> of(Match match, boolean isPart, BigDecimal slack) {
        List<Line> lines = match.lines();
        BigDecimal billed = Item.sumOf(match.items());
        BigDecimal ours = LineMatching.sumOf(lines);
        Predicate<BigDecimal> reproduces = amount ->
                amount.compareTo(ours) != 0 && amount.subtract(billed).abs().compareTo(slack) <= 0;
        Set<Cause> causes = new LinkedHashSet<>();
        otherReadings.get().forEach((cause, reading) -> {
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
