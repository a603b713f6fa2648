package org.gastariff.internal.tool.scenarios;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gastariff.fault.Fault;
import org.gastariff.fault.InputException;
import org.gastariff.fault.Place;
import org.gastariff.fault.RuleException;
import org.gastariff.fault.TariffException;
import org.gastariff.fault.Wording;
import org.gastariff.internal.base.BadValue;
import org.gastariff.internal.base.NoticeKind;
import org.gastariff.internal.base.Text;
import org.gastariff.internal.language.Rule;
import org.gastariff.internal.lists.PriceList;
import org.gastariff.internal.report.LineWriter;
import org.gastariff.internal.runtime.engine.Engine;
import org.gastariff.internal.runtime.engine.FinishedRun;
import org.gastariff.internal.runtime.engine.Line;
import org.gastariff.internal.runtime.pricing.Worksheet;
import org.gastariff.result.Notice;

/** Runs one scenario, and holds the result against its expectation. */
public final class ScenarioRun {
    private final Engine engine;
    private final Scenario scenario;
    private final Expectation expected;
    private final List<Fault> failures = new ArrayList<>();
    private final Map<String, BitSet> effective = new HashMap<>();

    private final List<Outcome.Result> results = new ArrayList<>();

    private ScenarioRun(Engine engine, Scenario scenario) {
        this.engine = engine;
        this.scenario = scenario;
        this.expected = scenario.expected();
    }

    public static Outcome of(Engine engine, Scenario scenario) {
        var trial = new ScenarioRun(engine, scenario);
        try {
            trial.run();
        } catch (BadValue problem) {
            trial.fail(scenario.place(), problem.at(scenario.place()).toString());
        }
        return new Outcome(scenario, trial.failures, trial.effective, trial.results);
    }

    private void fail(Place place, String text) {
        failures.add(Fault.at(place, text, ""));
    }

    private void run() {
        PriceList list = engine.catalog().list(scenario.list());
        if (expected.isEmpty()) {
            throw new BadValue(
                    "the scenario expects nothing", "Under 'expect', give lines, fires, silent, notices or a refusal.");
        }
        try {
            FinishedRun priced = engine.start(scenario.sources(), scenario.options())
                    .showing(this::observe)
                    .collect();
            if (!expected.refusal().isEmpty()) {
                fail(
                        scenario.placeOf("expect", "refusal"),
                        "Expected a refusal that says " + expected.refusal() + ", but got " + priced.lines());
            }
            checkLines(priced.lines());
            checkNotices(priced.summary().notices());
        } catch (InputException refusal) {
            checkRefusal(refusal);
            if (expected.refusal().isEmpty()) {
                return;
            }
        } catch (RuleException broken) {
            fail(scenario.place(), "The rules are at fault: " + textOf(broken));
            return;
        }
        checkRules(list, expected.fires(), true);
        checkRules(list, expected.silent(), false);
    }

    private void observe(Worksheet sheet) {
        effective
                .computeIfAbsent(sheet.fact().situation().list().id(), id -> new BitSet())
                .or(sheet.effectiveRules());
    }

    private void checkRefusal(InputException refusal) {
        // The rule's name is left out, or a refusal could pass on the strength of its title.
        String said = refusal.faults().stream()
                .map(fault -> fault.place() + " " + fault.cause() + " " + fault.fix())
                .collect(joining("\n"));
        if (expected.refusal().isEmpty()) {
            refusal.faults()
                    .forEach(fault -> fail(
                            scenario.placeOf(fault.place()),
                            "Expected the input to be priced, but it was refused: " + fault.describe(Wording.NEUTRAL)));
        } else if (!expected.refusal().stream().allMatch(piece -> holds(said, piece))) {
            fail(
                    scenario.placeOf("expect", "refusal"),
                    "Expected a refusal that says " + expected.refusal() + ", but it was: " + textOf(refusal));
        }
    }

    private static String textOf(TariffException refusal) {
        return refusal.faults().stream()
                .map(fault -> fault.describe(Wording.NEUTRAL))
                .collect(joining("\n"));
    }

    private void checkLines(List<Line> lines) {
        List<Expectation.Amount> amounts = expected.lines();
        if (amounts == null) {
            return;
        }
        for (int index = 0; index < amounts.size(); index++) {
            Expectation.Amount amount = amounts.get(index);
            var result = new Outcome.Result(
                    scenario,
                    index,
                    amount,
                    lines.stream().filter(amount::selects).toList());
            if (result.lines().stream().map(Line::currency).distinct().count() > 1) {
                fail(
                        scenario.placeOf("expect", "lines", index),
                        amount + ": these lines are in several currencies, so name one");
                continue;
            }
            results.add(result);
            if (result.isMissed()) {
                fail(
                        scenario.placeOf("expect", "lines", index, "amount"),
                        amount + ": expected " + amount.amount()
                                + (result.lines().isEmpty()
                                        ? ", but there is no such line among " + lines
                                        : ", actual " + result.actual() + "\n" + stepsOf(result.lines())));
            }
        }
        List<Line> others = lines.stream()
                .filter(line ->
                        line.amount().signum() != 0 && amounts.stream().noneMatch(amount -> amount.selects(line)))
                .toList();
        if (expected.onlyThose() && !others.isEmpty()) {
            fail(
                    scenario.placeOf("expect", "lines"),
                    "Expected no other line, but got " + others.size() + ". List them, or add 'other-lines: any'.\n"
                            + stepsOf(others));
            addUnlisted(others, lines);
        }
    }

    /** By their charge alone, unless that would also take in a listed line. */
    private void addUnlisted(List<Line> others, List<Line> all) {
        others.stream()
                .collect(groupingBy(
                        line -> {
                            Map<String, String> selector = new LinkedHashMap<>(Map.of("charge", line.charge()));
                            if (all.stream()
                                    .anyMatch(other -> other.charge().equals(line.charge())
                                            && other.amount().signum() != 0
                                            && !others.contains(other))) {
                                List<Object> cells = LineWriter.cellsOf(line);
                                Stream.of("shipper", "reference", "point", "direction", "start")
                                        .forEach(column -> selector.put(
                                                column,
                                                cells.get(LineWriter.COLUMNS.indexOf(column))
                                                        .toString()));
                            }
                            return selector;
                        },
                        LinkedHashMap::new,
                        Collectors.toList()))
                .forEach((selector, lines) -> results.add(new Outcome.Result(
                        scenario,
                        -1,
                        new Expectation.Amount(
                                selector, BigDecimal.valueOf(0, Line.DECIMALS), Provenance.UNRECORDED, false),
                        lines)));
    }

    private static String stepsOf(List<Line> lines) {
        return lines.stream()
                .limit(3)
                .map(line -> line.explain().text().indent(2))
                .collect(joining());
    }

    /** That a list is assumed or unchecked says nothing about the scenario's input. */
    private void checkNotices(List<Notice> notices) {
        List<String> pieces = expected.notices();
        List<String> given = notices.stream()
                .filter(notice -> !(pieces != null
                        && pieces.isEmpty()
                        && (NoticeKind.LIST_ASSUMED.is(notice) || NoticeKind.LIST_UNCHECKED.is(notice))))
                .map(Notice::message)
                .toList();
        if (pieces != null
                && (pieces.isEmpty()
                        ? !given.isEmpty()
                        : !pieces.stream()
                                .allMatch(piece -> given.stream().anyMatch(notice -> holds(notice, piece))))) {
            fail(
                    scenario.placeOf("expect", "notices"),
                    "Expected " + (pieces.isEmpty() ? "no notice" : "notices that say " + pieces) + ", but got "
                            + given);
        }
    }

    private void checkRules(PriceList list, List<String> names, boolean mustFire) {
        BitSet fired = effective.getOrDefault(list.id(), new BitSet());
        for (String name : names) {
            Place place = scenario.placeOf("expect", mustFire ? "fires" : "silent", names.indexOf(name));
            List<Rule> named;
            try {
                named = engine.rulebook(list).named(name);
            } catch (BadValue unknown) {
                fail(place, unknown.at(place).toString());
                continue;
            }
            List<Rule> firing = named.stream()
                    .filter(rule -> fired.get(rule.index()))
                    .filter(rule -> mustFire
                            || rule.name().equalsIgnoreCase(name)
                            || !engine.rulebook(list).modelOf(rule).onlyExempts())
                    .toList();
            if (firing.isEmpty() == mustFire) {
                fail(
                        place,
                        mustFire
                                ? "Expected " + name + " to take effect, but it did not"
                                : "Expected " + name + " to stay silent, but " + firing + " took effect");
            }
        }
    }

    private static boolean holds(String text, String piece) {
        return Text.folded(text).contains(Text.folded(piece));
    }
}
