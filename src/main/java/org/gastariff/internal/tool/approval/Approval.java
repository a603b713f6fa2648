package org.gastariff.internal.tool.approval;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.gastariff.fault.RuleException;
import org.gastariff.fault.Wording;
import org.gastariff.internal.base.Text;
import org.gastariff.internal.input.RunOptions;
import org.gastariff.internal.input.Source;
import org.gastariff.internal.language.ListModel;
import org.gastariff.internal.lists.Catalog;
import org.gastariff.internal.lists.ListFiles;
import org.gastariff.internal.lists.Point;
import org.gastariff.internal.lists.PriceList;
import org.gastariff.internal.lists.Readings;
import org.gastariff.internal.report.Grid;
import org.gastariff.internal.report.Page;
import org.gastariff.internal.report.SettlementPage;
import org.gastariff.internal.runtime.engine.Engine;
import org.gastariff.internal.tool.check.Check;
import org.gastariff.internal.tool.compare.Comparison;
import org.gastariff.internal.tool.diff.Diff;
import org.gastariff.internal.tool.prices.PointPrices;
import org.gastariff.internal.tool.scenarios.Outcome;
import org.gastariff.internal.tool.scenarios.Provenance;
import org.gastariff.internal.tool.scenarios.Scenario;
import org.gastariff.internal.tool.scenarios.ScenarioFile;
import org.gastariff.internal.tool.scenarios.Suite;
import org.gastariff.internal.tool.scenarios.SuiteReports;
import org.gastariff.result.Reading;
import org.jspecify.annotations.Nullable;

/**
 * Everything on which a new or changed list is approved.
 *
 * @param points the prices at those that only one of the lists has
 * @param money null where no input was given
 */
public record Approval(
        Diff diff,
        Grid edits,
        List<Grid> points,
        Check check,
        Suite suite,
        @Nullable Comparison money,
        Grid inputs) {
    private static final int MOST_ROWS = 100;

    public List<String> objections() {
        return Objections.to(diff, check, suite);
    }

    /** Compared with itself, as an operator's first list is. */
    private boolean standsAlone() {
        return diff.before().files().equals(diff.after().files());
    }

    private String counterpart() {
        if (standsAlone()) {
            return "no other list or version";
        }
        return diff.before().id().equals(diff.after().id())
                ? "its earlier version"
                : diff.before().id();
    }

    private void addChanges(Page page) {
        String priced =
                "As the rules give them, with their clauses. None is shown for what they refuse, or cannot price without a parameter.";
        if (standsAlone()) {
            page.text("Prices", priced).tables(points.toArray(Grid[]::new));
            return;
        }
        diff.addTo(page, "What changes for shippers");
        if (!points.isEmpty()) {
            page.text("Prices at new and removed points", priced).tables(points.toArray(Grid[]::new));
        }
        page.text(
                        "Every edit",
                        edits.rows().isEmpty()
                                ? "The files of the two lists are the same."
                                : "Each entry, row, cell and rule in which the files differ, whether or not it moves an amount.")
                .tables(edits);
        addMoney(page);
    }

    public Page page() {
        PriceList list = diff.after();
        Page page = new Page("Approval of " + list)
                .text(
                        "",
                        list.title() + ". Valid from " + list.validity() + ", in " + list.currency()
                                + ", and compared with " + counterpart() + ".");
        List<String> objections = objections();
        if (objections.isEmpty()) {
            page.text(
                    "Nothing is open",
                    "The check finds no fault, every scenario passes, and every rule is covered. No expected amount was taken from the rules: "
                            + Provenance.counted(suite.origins()) + ".");
        } else {
            page.text("Still open").items(objections.stream().map(List::of).toList());
        }
        addChanges(page);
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
        return page.tables(
                fingerprints,
                Grid.of("Signatures", "role", "name", "date", "signature")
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
        Grid grid = Grid.of("", "scenario", "result", "where its amounts came from");
        for (Outcome outcome : suite.outcomes()) {
            grid.add(
                    outcome.scenario().name(),
                    outcome.passed() ? "passes" : "FAILS",
                    outcome.scenario().expected().amounts().isEmpty()
                            ? "it has none"
                            : Provenance.counted(outcome.scenario().expected().origins()));
        }
        return grid;
    }

    private static List<Point> pointsOnlyIn(PriceList having, PriceList other) {
        return having.points().all().stream()
                .filter(point -> (having.isShared() && !other.head().binds(point.operator()))
                        || other.pointsOf(point.operator()).withId(point.id()).stream()
                                .noneMatch(own -> own.direction().equals(point.direction())))
                .toList();
    }

    /** {@code state} stands before the word 'points'. */
    private static List<Grid> pricesAt(
            List<Point> points, Engine engine, PriceList having, String state, RunOptions options) {
        RunOptions known = RunOptions.DEFAULT;
        for (String name : options.settings().keySet().stream()
                .filter(having.parameters()::containsKey)
                .toList()) {
            known = known.setting(name, requireNonNull(options.settings().get(name)));
        }
        try {
            return new PointPrices(engine, having, known, points).tables(state);
        } catch (RuleException broken) {
            return List.of(Grid.of("The rules cannot price the " + state + "points", "fault")
                    .add(broken.faults().get(0).describe(Wording.NEUTRAL)));
        }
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
        Engine older = Engine.of(List.of(before), engine.backend());
        PriceList old = older.catalog().lists().get(0);
        return new Approval(
                Diff.of(before, after, engine.backend()),
                Edits.between(ListModel.of(old), engine.rulebook(list).model()),
                Stream.of(
                                before.equals(after)
                                        ? pricesAt(list.points().all(), engine, list, "", options)
                                        : pricesAt(pointsOnlyIn(list, old), engine, list, "new ", options),
                                pricesAt(pointsOnlyIn(old, list), older, old, "removed ", options))
                        .flatMap(List::stream)
                        .toList(),
                Check.of(engine, list),
                Suite.run(engine, List.of(list), scenarios, 1),
                sources.isEmpty()
                        ? null
                        : Comparison.between(engine.files(), before, after, engine.backend(), sources, options),
                SettlementPage.fingerprintsOf(sources));
    }
}
