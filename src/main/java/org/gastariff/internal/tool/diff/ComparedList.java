package org.gastariff.internal.tool.diff;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.gastariff.fault.RuleException;
import org.gastariff.fault.TariffException;
import org.gastariff.internal.base.Fraction;
import org.gastariff.internal.language.ListModel;
import org.gastariff.internal.lists.ListFiles;
import org.gastariff.internal.lists.Operator;
import org.gastariff.internal.lists.Point;
import org.gastariff.internal.lists.PriceList;
import org.gastariff.internal.proof.space.Example;
import org.gastariff.internal.report.Grid;
import org.gastariff.internal.runtime.drools.Backend;
import org.gastariff.internal.runtime.engine.Engine;
import org.gastariff.internal.runtime.engine.Line;
import org.gastariff.internal.runtime.facts.Capacity;
import org.gastariff.internal.runtime.facts.Fact;
import org.gastariff.internal.runtime.pricing.Worksheet;
import org.jspecify.annotations.Nullable;

/** One of two lists that are compared, alone in an engine. */
record ComparedList(Engine engine, PriceList list) {

    /** What an input's fact of interest costs by charge, or why the input is refused. */
    private record Result(String fact, Map<String, List<Line>> lines, String refusal, boolean stopped) {
        /** Null if it has no line. */
        @Nullable
        Fraction exact(String charge) {
            return lines.getOrDefault(charge, List.of()).stream()
                    .map(Line::exact)
                    .reduce(Fraction::plus)
                    .orElse(null);
        }

        String amountOf(Set<String> charges) {
            if (!refusal.isEmpty()) {
                return (stopped ? "stopped (" : "refused (") + refusal + ")";
            }
            Map<String, BigDecimal> sums = new TreeMap<>();
            lines.forEach((charge, own) -> own.stream()
                    .filter(line -> charges.isEmpty() || charges.contains(charge))
                    .forEach(line -> sums.merge(line.currency(), line.amount(), BigDecimal::add)));
            return sums.isEmpty()
                    ? "no charge"
                    : sums.entrySet().stream()
                            .map(sum -> Grid.shown(sum.getValue()) + " " + sum.getKey())
                            .collect(joining(" and "));
        }
    }

    static ComparedList of(ListFiles files, Backend backend) {
        Engine engine = Engine.of(List.of(files), backend);
        return new ComparedList(engine, engine.catalog().lists().get(0));
    }

    ListModel model() {
        return engine.rulebook(list).model();
    }

    List<Operator> operators() {
        return engine.catalog().operatorsOf(list);
    }

    /** Whether the other's operator counts as one of its own. Two lists of one operator each are compared whoever they are. */
    boolean standsFor(String operator, ComparedList other) {
        return list.head().binds(operator) || (!list.isShared() && !other.list.isShared());
    }

    /** Whether it has the other's point. */
    boolean sells(Point point, ComparedList other) {
        return standsFor(point.operator(), other)
                && list.pointsOf(point.operator()).withId(point.id()).stream()
                        .anyMatch(own -> own.direction().equals(point.direction()));
    }

    private Result resultOf(Example given, Predicate<Fact> concerned) {
        Example example = given.on(list);
        List<Worksheet> sheets = new ArrayList<>();
        Map<String, List<Line>> lines = new TreeMap<>();
        String refusal = "";
        boolean stopped = false;
        try {
            engine
                    .start(example.sources(), example.options().assuming(List.of(list.id())))
                    .showing(sheets::add)
                    .collect()
                    .lines()
                    .stream()
                    .filter(line -> line.parts().stream()
                            .anyMatch(part -> example.isAbout(part.sheet().fact())
                                    || concerned.test(part.sheet().fact())))
                    .forEach(line -> lines.computeIfAbsent(line.charge(), unused -> new ArrayList<>())
                            .add(line));
        } catch (TariffException refused) {
            stopped = refused instanceof RuleException;
            refusal = sheets.stream()
                    .flatMap(sheet -> Stream.ofNullable(sheet.failure()))
                    .findFirst()
                    .orElse(refused.faults().get(0).cause());
        }
        return new Result(
                sheets.stream()
                        .map(Worksheet::fact)
                        .filter(example::isAbout)
                        .map(ComparedList::inWords)
                        .findFirst()
                        .orElse(""),
                lines,
                refusal,
                stopped);
    }

    private static String inWords(Fact fact) {
        return fact instanceof Capacity booking
                ? booking.describedAs(
                        booking.amount() + " " + fact.situation().list().unit().word())
                : fact.toString();
    }

    /** Null unless one list refuses what the other does not, or one of these charges differs for the example's fact. */
    Change.@Nullable Shown against(ComparedList later, Example example, Predicate<String> charges) {
        return against(later, example, charges, fact -> false);
    }

    /** As before, with the lines of some further facts. */
    Change.@Nullable Shown against(
            ComparedList later, Example example, Predicate<String> charges, Predicate<Fact> concerned) {
        Result before = resultOf(example.fittedBy(later.engine), concerned);
        Result after = later.resultOf(example, concerned);
        Set<String> moved = Stream.of(before, after)
                .flatMap(result -> result.lines.keySet().stream())
                .filter(charge -> charges.test(charge) && !Objects.equals(before.exact(charge), after.exact(charge)))
                .collect(toSet());
        if (moved.isEmpty() && before.refusal.isEmpty() == after.refusal.isEmpty() && before.stopped == after.stopped) {
            return null;
        }
        String fact = after.fact.isEmpty() ? before.fact : after.fact;
        return new Change.Shown(
                fact + example.circumstancesBesides("capacity"),
                example.on(later.list).asScenarioInput(),
                before.amountOf(moved),
                after.amountOf(moved));
    }
}
