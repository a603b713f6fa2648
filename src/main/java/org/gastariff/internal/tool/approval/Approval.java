package org.gastariff.internal.tool.approval;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.gastariff.fault.Wording;
import org.gastariff.internal.base.Text;
import org.gastariff.internal.input.RunOptions;
import org.gastariff.internal.input.Source;
import org.gastariff.internal.lists.Catalog;
import org.gastariff.internal.lists.ListFiles;
import org.gastariff.internal.lists.PriceList;
import org.gastariff.internal.lists.Readings;
import org.gastariff.internal.report.Grid;
import org.gastariff.internal.report.Page;
import org.gastariff.internal.report.SettlementPage;
import org.gastariff.internal.runtime.engine.Engine;
import org.gastariff.internal.tool.check.Check;
import org.gastariff.internal.tool.compare.Comparison;
import org.gastariff.internal.tool.diff.Diff;
import org.gastariff.internal.tool.scenarios.Origin;
import org.gastariff.internal.tool.scenarios.Outcome;
import org.gastariff.internal.tool.scenarios.Scenario;
import org.gastariff.internal.tool.scenarios.ScenarioFile;
import org.gastariff.internal.tool.scenarios.Suite;
import org.gastariff.internal.tool.scenarios.SuiteReports;
import org.gastariff.result.Reading;
import org.jspecify.annotations.Nullable;

/** Everything on which a new or changed list is approved. The money is null where no input was given. */
public record Approval(
        Diff diff, Check check, Suite suite, @Nullable Comparison money, Grid inputs) {
    private static final int MOST_ROWS = 100;

    /** What speaks against approving it. */
    public List<String> objections() {
        List<String> objections = new ArrayList<>();
        if (!check.faults().isEmpty()) {
            objections.add("The check finds " + Text.count(check.faults().size(), "fault") + ".");
        }
        if (!suite.passed()) {
            objections.add(
                    suite.outcomes().isEmpty()
                            ? "The list has no scenario."
                            : "Scenarios that fail: " + suite.failed().size() + ".");
        }
        if (suite.passed() && !suite.uncovered().isEmpty()) {
            objections.add("No scenario covers "
                    + suite.uncovered().stream()
                            .map(rule -> '"' + rule.name() + '"')
                            .collect(joining(", ")) + ".");
        }
        if (diff.after().unchecked()) {
            objections.add(
                    "The list is still marked as unchecked: nobody has checked its figures against the printed list.");
        }
        return objections;
    }

    public Page page() {
        PriceList list = diff.after();
        Page page = new Page("Approval of " + list)
                .text(
                        "",
                        list.title() + ". Valid from " + list.validity() + ", in " + list.currency()
                                + ", and compared with "
                                + (diff.before().id().equals(list.id()) ? "its earlier version" : diff.before()) + ".")
                .text(
                        objections().isEmpty() ? "Nothing is open" : "Still open",
                        objections().isEmpty()
                                ? new String[] {
                                    "The check finds no fault, every scenario passes, and every rule is covered."
                                }
                                : objections().toArray(String[]::new));
        diff.addTo(page, "Changes");
        addMoney(page);
        page.text("Readings", "The choices that the rules make where the printed list is silent or unclear.")
                .tables(readings());
        Grid proofs = Grid.of("", "question", "answer");
        check.answers().forEach(proofs::add);
        page.text(
                        "Proofs",
                        Stream.of(check.faults(), check.doubts(), check.advice())
                                .flatMap(List::stream)
                                .map(fault -> fault.describe(Wording.NEUTRAL))
                                .toArray(String[]::new))
                .tables(proofs);
        page.text("Scenarios", SuiteReports.verdict(suite)).tables(scenarios());
        Grid fingerprints = Grid.of("Fingerprints", "of", "SHA-256")
                .add("the rules of " + list, Catalog.fingerprintOf(List.of(list.files())))
                .add(
                        "those compared with",
                        Catalog.fingerprintOf(List.of(diff.before().files())));
        fingerprints.rows().addAll(inputs.rows());
        String blank = "_".repeat(28);
        return page.tables(fingerprints)
                .tables(Grid.of("Signatures", "role", "name", "date", "signature")
                        .add("Author", blank, blank, blank)
                        .add("Approver", blank, blank, blank));
    }

    private void addMoney(Page page) {
        if (money == null) {
            page.text("Money", "No input was given, so this is not worked out.");
            return;
        }
        Map<String, Grid> views = money.views();
        page.text(
                        "Money",
                        "The same input by both lists: " + Text.count(money.changedLines(), "line")
                                + " changed. A negative difference means that shippers pay less.")
                .tables(Stream.of("total", "clause", "shipper")
                        .map(view -> requireNonNull(views.get(view)).limited(MOST_ROWS))
                        .toArray(Grid[]::new));
    }

    private Grid readings() {
        Map<String, Reading> old = diff.before().readings();
        Grid grid = Grid.of("", "reading", "state", "choice");
        diff.after()
                .readings()
                .forEach((id, reading) -> grid.add(
                        id,
                        Optional.ofNullable(old.get(id))
                                .map(was -> was.text().equals(reading.text()) ? "as before" : "changed")
                                .orElse("new"),
                        Readings.textOf(reading)));
        old.values().stream()
                .filter(was -> !diff.after().readings().containsKey(was.id()))
                .forEach(was -> grid.add(was.id(), "dropped", was.text()));
        return grid;
    }

    private Grid scenarios() {
        Grid grid = Grid.of("", "scenario", "result", "expected amounts");
        for (Outcome outcome : suite.outcomes()) {
            grid.add(
                    outcome.scenario().name(),
                    outcome.passed() ? "passes" : "FAILS",
                    Origin.counted(outcome.scenario().expected().origins()));
        }
        return grid;
    }

    /** {@code after} is one of the engine's lists, and {@code fixtures} the text of every scenario file. */
    public static Approval of(
            Engine engine,
            ListFiles before,
            ListFiles after,
            Map<String, String> fixtures,
            List<Source> sources,
            RunOptions options) {
        PriceList list = engine.catalog().list(after.id());
        List<Scenario> scenarios = ScenarioFile.readAll(fixtures, engine.catalog()).stream()
                .filter(scenario -> scenario.list().equals(list.id()))
                .toList();
        return new Approval(
                Diff.of(before, after, engine.backend()),
                Check.of(engine, list),
                Suite.run(engine, List.of(list), scenarios, 1),
                sources.isEmpty()
                        ? null
                        : Comparison.between(engine.files(), before, after, engine.backend(), sources, options),
                SettlementPage.fingerprintsOf(sources));
    }
}
