package org.gastariff.internal.app.workbench;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toMap;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gastariff.fault.RuleException;
import org.gastariff.internal.base.time.Product;
import org.gastariff.internal.language.Field;
import org.gastariff.internal.language.Rule;
import org.gastariff.internal.language.RuleModel;
import org.gastariff.internal.language.Word;
import org.gastariff.internal.lists.ParameterSpec;
import org.gastariff.internal.lists.PriceList;
import org.gastariff.internal.lists.RuleTable;
import org.gastariff.internal.report.Json;
import org.gastariff.internal.runtime.drools.Rulebook;
import org.gastariff.internal.runtime.engine.Engine;
import org.gastariff.internal.tool.check.Check;
import org.gastariff.internal.tool.scenarios.Acceptance;
import org.gastariff.internal.tool.scenarios.Expectation;
import org.gastariff.internal.tool.scenarios.Outcome;
import org.gastariff.internal.tool.scenarios.Scenario;
import org.gastariff.internal.tool.scenarios.ScenarioFile;
import org.gastariff.internal.tool.scenarios.Suite;
import org.gastariff.internal.tool.scenarios.SuiteReports;
import org.gastariff.result.Reading;

/** One list of the draft as the page shows it: faults, scenarios, clauses, and the choices of the booking form. */
final class ListView {
    private final Workspace work;
    private final Engine engine;
    private final PriceList list;
    private final Rulebook rules;
    private final List<Map<String, Object>> faults = new ArrayList<>();
    private final Suite suite;

    ListView(Workspace work) {
        this.work = work;
        engine = work.engine();
        list = engine.catalog().list(work.field("list"));
        rules = engine.rulebook(list);
        faults.addAll(Answers.faultsOf(Check.clausesWithoutRule(rules.model()), Folders.RULES));
        List<Scenario> scenarios = new ArrayList<>();
        work.fixtures().forEach((path, text) -> {
            try {
                ScenarioFile.read(path, text, engine.catalog()).stream()
                        .filter(scenario -> scenario.list().equals(list.id()))
                        .forEach(scenarios::add);
            } catch (RuleException malformed) {
                faults.addAll(Answers.faultsOf(malformed.faults(), Folders.FIXTURES));
            }
        });
        suite = Suite.run(engine, List.of(list), scenarios, 1);
    }

    Acceptance acceptance() {
        return new Acceptance(engine, suite);
    }

    /** A list that is new is best compared with the one before it, and any other with its saved version. */
    private String usualCounterpart() {
        boolean isNew = list.unchecked()
                || work.saved().stream().noneMatch(saved -> saved.id().equals(list.id()));
        return engine.catalog().lists().stream()
                .filter(other -> isNew
                        && other.operator().equals(list.operator())
                        && other.validity().first().isBefore(list.validity().first()))
                .max(Comparator.comparing(other -> other.validity().first()))
                .map(PriceList::id)
                .orElse("");
    }

    Map<String, Object> shown() {
        Acceptance acceptance = acceptance();
        return Json.object(
                "unchecked",
                list.unchecked(),
                "against",
                usualCounterpart(),
                "verdict",
                SuiteReports.verdict(suite),
                "acceptance",
                Json.object(
                        "count", acceptance.count(),
                        "seen", Draft.stampOf(acceptance.text()),
                        "groups",
                                acceptance.grids().stream()
                                        .map(grid -> Json.object(
                                                "title", grid.title(), "columns", grid.columns(), "rows", grid.rows()))
                                        .toList()),
                "completions",
                Completions.of(rules),
                "title",
                list.title(),
                "from",
                list.validity().first(),
                "to",
                list.validity().last(),
                "currency",
                list.currency(),
                "faults",
                faults,
                "coverage",
                suite.coverage(),
                "scenarios",
                suite.outcomes().stream().map(ListView::outcomeOf).toList(),
                "clauses",
                list.clauses().entrySet().stream()
                        .map(clause -> Json.object(
                                "id",
                                clause.getKey(),
                                "title",
                                clause.getValue(),
                                "rules",
                                rules.rules().stream()
                                        .filter(rule -> rule.clause().equals(clause.getKey()))
                                        .map(rule -> ruleOf(rules, rule, suite))
                                        .toList()))
                        .toList(),
                "readings",
                list.readings().values().stream()
                        .filter(reading -> rules.rules().stream()
                                .noneMatch(rule -> rule.readings().contains(reading)))
                        .map(Reading::text)
                        .toList(),
                "tables",
                Stream.concat(Stream.of(list.points().table()), list.tables().values().stream())
                        .collect(toMap(RuleTable::name, ListView::tableOf)),
                "form",
                formOf(list));
    }

    private static Map<String, Object> outcomeOf(Outcome outcome) {
        Scenario scenario = outcome.scenario();
        return Json.object(
                "name",
                scenario.name(),
                "path",
                Folders.FIXTURES + scenario.place().file(),
                "line",
                scenario.place().row(),
                "passed",
                outcome.passed(),
                "accepted",
                requireNonNullElse(scenario.expected().lines(), List.<Expectation.Amount>of()).stream()
                        .anyMatch(Expectation.Amount::accepted),
                "report",
                outcome.report());
    }

    private static Map<String, Object> ruleOf(Rulebook rules, Rule rule, Suite suite) {
        RuleModel model = rules.modelOf(rule);
        Stream<String> points = model.says(Word.POINT_FIGURE::equals)
                        || model.reads().stream()
                                .anyMatch(
                                        read -> read.field() == Field.POINT_TYPE || read.field() == Field.POINT_COLUMN)
                ? Stream.of(rules.list().points().table().name())
                : Stream.empty();
        return Json.object(
                "name",
                rule.name(),
                "path",
                Folders.RULES + rule.source().file(),
                "line",
                rule.source().row(),
                "text",
                model.at().text(),
                "readings",
                rule.readings().stream().map(Reading::text).toList(),
                "tables",
                Stream.concat(
                                points,
                                model.patterns().stream()
                                        .flatMap(pattern -> pattern.tablesIn(rules.list()).stream())
                                        .map(RuleTable::name))
                        .distinct()
                        .toList(),
                "scenarios",
                IntStream.range(0, suite.outcomes().size())
                        .filter(i -> suite.outcomes().get(i).covers(rules.list().id(), rule))
                        .boxed()
                        .toList());
    }

    private static Map<String, Object> tableOf(RuleTable table) {
        return Json.object(
                "path",
                Folders.RULES + table.path(),
                "columns",
                table.columns(),
                "rows",
                table.lines().stream().map(line -> line.cells().values()).toList());
    }

    private static Map<String, Object> formOf(PriceList list) {
        return Json.object(
                "points",
                list.points().all().stream()
                        .map(point ->
                                Json.object("id", point.id(), "label", point.label(), "direction", point.direction()))
                        .toList(),
                "types",
                list.capacityTypes(),
                "products",
                list.products().stream().map(Product::word).toList(),
                "options",
                list.options(),
                "unit",
                list.unit().word(),
                "parameters",
                list.parameters().values().stream()
                        .filter(spec -> !spec.name().equals(ParameterSpec.VAT))
                        .map(spec -> Json.object("name", spec.name(), "about", spec.about(), "choices", spec.choices()))
                        .toList());
    }
}
