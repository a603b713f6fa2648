package org.gastariff.internal.app.workbench;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gastariff.fault.RuleException;
import org.gastariff.internal.base.time.Product;
import org.gastariff.internal.language.Field;
import org.gastariff.internal.language.ListModel;
import org.gastariff.internal.language.Rule;
import org.gastariff.internal.language.RuleModel;
import org.gastariff.internal.language.Word;
import org.gastariff.internal.lists.Descriptor;
import org.gastariff.internal.lists.ParameterSpec;
import org.gastariff.internal.lists.PriceList;
import org.gastariff.internal.lists.Readings;
import org.gastariff.internal.lists.RuleTable;
import org.gastariff.internal.report.Json;
import org.gastariff.internal.tool.check.UnusedDeclarations;
import org.gastariff.result.Reading;
import org.gastariff.tools.ListContents;
import org.gastariff.tools.Report;
import org.gastariff.tools.ResultTable;
import org.gastariff.tools.ScenarioFiles;
import org.gastariff.tools.TestResult;
import org.gastariff.tools.Tools;

/** One list of the draft as the page shows it: faults, scenarios, clauses, and the choices of the booking form. */
final class ListView {
    private final Workspace work;
    private final Tools tools;
    private final PriceList list;
    private final ListModel rules;
    private final List<Map<String, Object>> faults = new ArrayList<>();
    private final Map<String, String> scenarios;
    private final Report<TestResult> tested;

    ListView(Workspace work) {
        this.work = work;
        tools = work.tools();
        list = Descriptor.read(work.files());
        rules = ListModel.of(list);
        faults.addAll(Answers.faultsOf(UnusedDeclarations.clausesIn(rules), Folders.RULES));
        scenarios = work.fixtures();
        tested = test();
    }

    /** A malformed scenario file is shown and set aside, so that the others still run. */
    private Report<TestResult> test() {
        try {
            return tools.test(withEarlierLists(ScenarioFiles.of(scenarios)), BigDecimal.ZERO, list.id());
        } catch (RuleException malformed) {
            if (!scenarios
                    .keySet()
                    .removeAll(malformed.faults().stream()
                            .map(fault -> fault.place().file())
                            .toList())) {
                throw malformed;
            }
            faults.addAll(Answers.faultsOf(malformed.faults(), Folders.FIXTURES));
            return test();
        }
    }

    private ScenarioFiles withEarlierLists(ScenarioFiles files) {
        boolean isSaved = Workspace.listIn(work.question().saved(), list.id()).isPresent();
        ScenarioFiles known = isSaved ? files.writtenFor(work.saved(), list.id()) : files;
        String against = work.field("against");
        return work.drafted().listIds().contains(against) ? known.writtenFor(work.drafted(), against) : known;
    }

    /** Without their causes, which depend on the list that is compared with. */
    private static String amountsOf(List<ResultTable> moved) {
        return moved.stream()
                .flatMap(table -> table.rows().stream())
                .map(Object::toString)
                .sorted()
                .collect(joining());
    }

    /** Only if the amounts are still those that the page has shown. */
    Answer accepted() {
        List<ResultTable> moved = tested.content().movedAmounts();
        Draft.requireSeen("The list", amountsOf(moved), work.field("seen"));
        return Answer.writing(
                Workspace.under(
                        Folders.FIXTURES,
                        tools.accept(ScenarioFiles.of(scenarios), list.id()).content()),
                Json.object("accepted", countOf(moved)));
    }

    private static int countOf(List<ResultTable> moved) {
        return moved.stream().mapToInt(table -> table.rows().size()).sum();
    }

    /** A list that is new is best compared with the one before it, and any other with its saved version. */
    private String usualCounterpart() {
        if (!list.unchecked()
                && Workspace.listIn(work.question().saved(), list.id()).isPresent()) {
            return "";
        }
        return tools.lists().content().stream()
                .filter(other -> other.operators().stream().anyMatch(list.head()::binds)
                        && other.validFrom().isBefore(list.validity().first()))
                .max(Comparator.comparing(ListContents::validFrom))
                .map(ListContents::id)
                .orElse("");
    }

    Answer shown() {
        TestResult result = tested.content();
        List<ResultTable> moved = result.movedAmounts();
        return Answer.json(Json.object(
                "unchecked",
                list.unchecked(),
                "unchecked_readings",
                list.readings().values().stream()
                        .filter(Reading::unchecked)
                        .map(reading -> Json.object("id", reading.id(), "text", reading.text()))
                        .toList(),
                "against",
                usualCounterpart(),
                "verdict",
                tested.overview().strip(),
                "acceptance",
                Json.object("count", countOf(moved), "seen", Draft.stampOf(amountsOf(moved)), "groups", moved),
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
                result.coverage().toString(),
                "uncovered",
                result.uncovered().size(),
                "scenarios",
                result.scenarios().stream().map(ListView::outcomeOf).toList(),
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
                                        .map(rule -> ruleOf(rule, result.scenarios()))
                                        .toList()))
                        .toList(),
                "readings",
                list.readings().values().stream()
                        .filter(reading -> rules.rules().stream()
                                .noneMatch(rule -> rule.readings().contains(reading)))
                        .map(Readings::textOf)
                        .toList(),
                "tables",
                Stream.concat(Stream.of(list.points().table()), list.tables().values().stream())
                        .collect(toMap(RuleTable::name, ListView::tableOf)),
                "form",
                formOf(list)));
    }

    private static Map<String, Object> outcomeOf(TestResult.ScenarioResult scenario) {
        return Json.object(
                "name",
                scenario.name(),
                "path",
                Folders.FIXTURES + scenario.place().file(),
                "line",
                scenario.place().row(),
                "faults",
                Answers.faultsOf(scenario.faults(), Folders.FIXTURES),
                "passed",
                scenario.passed(),
                "accepted",
                scenario.accepted(),
                "origins",
                scenario.origins(),
                "report",
                scenario.failure());
    }

    private Map<String, Object> ruleOf(Rule rule, List<TestResult.ScenarioResult> results) {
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
                rule.readings().stream().map(Readings::textOf).toList(),
                "tables",
                Stream.concat(
                                points,
                                model.patterns().stream()
                                        .flatMap(pattern -> pattern.tablesIn(rules.list()).stream())
                                        .map(RuleTable::name))
                        .distinct()
                        .toList(),
                "scenarios",
                IntStream.range(0, results.size())
                        .filter(i -> results.get(i).rules().contains(rule.name()))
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

    static Map<String, Object> formOf(PriceList list) {
        return Json.object(
                "operators",
                list.head().sellers().stream()
                        .map(seller -> Json.object("id", seller.id(), "name", seller.name()))
                        .toList(),
                "points",
                list.points().all().stream()
                        .map(point -> Json.object(
                                "id",
                                point.id(),
                                "label",
                                point.label(),
                                "direction",
                                point.direction(),
                                "operator",
                                point.operator()))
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
