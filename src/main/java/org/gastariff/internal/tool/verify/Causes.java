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
    private final Lazy<Map<String, Otherwise>> otherReadings;

    Causes(Engine engine, List<Source> sources, RunOptions options, Set<Claim> claims, List<Line> lines) {
        slips = new BillingErrors(engine);
        linesByItem = lines.stream().collect(groupingBy(Causes::itemOf));
        otherReadings = new Lazy<>(() -> settleOtherwise(engine, sources, options, claims, lines));
    }

    private static List<Object> itemOf(Line line) {
        return List.of(line.fact().situation().origin(), line.month());
    }

    /** The whole input again: by the list before, and for each value of each parameter that is a choice. */
    private static Map<String, Otherwise> settleOtherwise(
            Engine engine, List<Source> sources, RunOptions options, Set<Claim> claims, List<Line> lines) {
        Map<String, RunOptions> variants = new LinkedHashMap<>();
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
                            "last period's prices are billed, those of " + before,
                            options.assuming(List.of(before.id()))));
            for (ParameterSpec parameter : list.parameters().values()) {
                for (String value : parameter.isWhenBooked() ? List.<String>of() : parameter.choices()) {
                    variants.put(
                            "the parameter " + parameter.name() + " is taken as " + value,
                            options.setting(parameter.name(), value));
                }
            }
        }
        Map<String, Otherwise> results = new LinkedHashMap<>();
        variants.forEach((description, variant) -> {
            try {
                List<Line> other = engine.start(sources, variant)
                        .ignoringRefusals()
                        .collect()
                        .lines();
                results.put(
                        description,
                        new Otherwise(
                                new LineMatching(claims, other, false).groups,
                                new Lazy<>(() -> other.stream().collect(groupingBy(Line::identity)))));
            } catch (TariffException notAReading) {
                results.remove(description);
            }
        });
        return results;
    }

    /** A cause must move the amount to within {@code slack} of the billed one. */
    List<String> of(Match match, boolean isPart, BigDecimal slack) {
        List<Line> lines = match.lines();
        BigDecimal billed = Item.sumOf(match.items());
        BigDecimal ours = LineMatching.sumOf(lines);
        Predicate<BigDecimal> reproduces = amount ->
                amount.compareTo(ours) != 0 && amount.subtract(billed).abs().compareTo(slack) <= 0;
        Set<String> causes = new LinkedHashSet<>();
        otherReadings.get().forEach((description, reading) -> {
            List<Line> otherwise = isPart
                    ? lines.stream()
                            .flatMap(line -> reading.byIdentity.get().getOrDefault(line.identity(), List.of()).stream())
                            .toList()
                    : reading.byClaim.getOrDefault(match.claim(), List.of());
            if (reproduces.test(LineMatching.sumOf(otherwise))
                    && (!otherwise.isEmpty() || lines.stream().allMatch(line -> line.fact() instanceof Excess))) {
                causes.add(description);
            }
        });
        if (reproduces.test(ours.negate())) {
            causes.add("the sign is reversed");
        }
        if (reproduces.test(lines.stream().map(Causes::grossOf).reduce(BigDecimal.ZERO, BigDecimal::add))) {
            causes.add("the amount includes VAT");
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
            List<Line> lines, BigDecimal ours, Predicate<BigDecimal> reproduces, Set<String> causes) {
        Map<String, BigDecimal> inAll = new LinkedHashMap<>();
        List<String> inOne = new ArrayList<>();
        for (Line line : lines) {
            if (lines.size() > 1 && reproduces.test(ours.subtract(line.amount()))) {
                inOne.add("the " + line.charge() + " for " + nameOf(line) + " is not billed");
            }
            slips.of(line, linesByItem.getOrDefault(itemOf(line), List.of())).forEach((description, exact) -> {
                BigDecimal shift = exact.rounded(Line.DECIMALS).subtract(line.amount());
                inAll.merge(description, shift, BigDecimal::add);
                if (lines.size() > 1 && reproduces.test(ours.add(shift))) {
                    inOne.add(description + ", for " + nameOf(line));
                }
            });
        }
        inAll.forEach((description, shift) -> {
            if (reproduces.test(ours.add(shift))) {
                causes.add(description);
            }
        });
        inOne.stream()
                .filter(one -> causes.stream().noneMatch(one::startsWith))
                .toList()
                .forEach(causes::add);
    }

    private static String nameOf(Line line) {
        return line.reference().isEmpty()
                ? (line.fact().situation().where() + " " + line.start()).strip()
                : line.reference();
    }
}
