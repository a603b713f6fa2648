package org.gastariff;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.gastariff.fault.InputException;
import org.gastariff.fault.RuleException;
import org.gastariff.internal.app.cli.Cli;
import org.gastariff.result.ChargeLine;
import org.gastariff.result.Format;
import org.gastariff.support.Scratch;
import org.gastariff.support.Workbooks;
import org.gastariff.tools.CostChange;
import org.gastariff.tools.ExplainedLines;
import org.gastariff.tools.FileInspection;
import org.gastariff.tools.Invoices;
import org.gastariff.tools.LineChoice;
import org.gastariff.tools.ListContents;
import org.gastariff.tools.NewListFiles;
import org.gastariff.tools.NewListWishes;
import org.gastariff.tools.Report;
import org.gastariff.tools.ScenarioFiles;
import org.gastariff.tools.TestResult;
import org.gastariff.tools.Tools;
import org.junit.jupiter.api.Test;

/** The tools' values, as a program sees them. Each tool's own test goes through its command. */
class ToolsTest extends Scratch {
    private static final String LIST = "toy-2030";
    private static final SettleOptions DEFAULTS = SettleOptions.defaults();
    private static final Tariffs SAVED = Tariffs.load(TOY.resolve("rules"));
    private static final ScenarioFiles SCENARIOS = ScenarioFiles.in(TOY.resolve("fixtures"));
    private static final Input INPUT = Input.files(TOY.resolve("bookings.csv"));

    private static Tariffs edited(String before, String after) throws IOException {
        Map<String, String> texts = new HashMap<>();
        try (Stream<Path> files = Files.list(TOY.resolve("rules").resolve(LIST))) {
            for (Path file : files.toList()) {
                texts.put(
                        LIST + "/" + file.getFileName(), Files.readString(file).replace(before, after));
            }
        }
        return Tariffs.ofTexts(texts);
    }

    @Test
    void listsFromTextsAreThoseOfTheirFolder() throws IOException {
        assertThat(edited("\n", "\r\n").fingerprint()).isEqualTo(SAVED.fingerprint());
        assertThat(Tariffs.bundled().with(SAVED).only(LIST).fingerprint()).isEqualTo(SAVED.fingerprint());
        assertThatThrownBy(() -> SAVED.only("toy-2031"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(LIST);
        assertThatThrownBy(() -> Tariffs.ofTexts(Map.of("toy.drl", "")))
                .isInstanceOf(RuleException.class)
                .hasMessageContaining("toy.drl");
    }

    @Test
    void whatRestsOnADraftIsStampedInEveryFormatThatHasAPlaceForIt() throws IOException {
        var billed = new ByteArrayOutputStream();
        Tools.of(SAVED).settle(INPUT, DEFAULTS, Format.CSV, billed);
        Invoices invoices = Invoices.files()
                .file("billed.csv", billed.toByteArray())
                .letter(new Invoices.Letter("en", List.of(), List.of(), "", LocalDate.of(2030, 6, 3)));
        for (boolean draft : List.of(false, true)) {
            Tools tools = (draft ? Tools.of(SAVED).onDraft() : Tools.of(SAVED)).threads(1);
            for (Report<?> report : List.of(
                    tools.prices(LIST, DEFAULTS),
                    tools.verify(INPUT, invoices, DEFAULTS),
                    tools.correct(INPUT, invoices, true, DEFAULTS),
                    tools.diff(SAVED, LIST, LIST),
                    tools.approval(SAVED, LIST, LIST, SCENARIOS, INPUT, DEFAULTS))) {
                for (Format format : report.formats()) {
                    var out = new ByteArrayOutputStream();
                    report.write(format, out);
                    assertThat(isStamped(format, out)).as("%s", format).isEqualTo(draft && format != Format.CSV);
                }
            }
            for (Format format : List.of(Format.TEXT, Format.JSON, Format.XLSX, Format.HTML)) {
                var out = new ByteArrayOutputStream();
                tools.settle(INPUT, DEFAULTS, format, out);
                assertThat(isStamped(format, out)).as("%s", format).isEqualTo(draft);
            }
        }
    }

    private static boolean isStamped(Format format, ByteArrayOutputStream out) throws IOException {
        var text = new StringBuilder(out.toString(UTF_8));
        if (format == Format.XLSX) {
            Workbooks.changed(out.toByteArray(), xml -> {
                text.append(xml);
                return xml;
            });
        }
        return text.indexOf(format == Format.JSON ? "\"draft_rules\":true" : "have not been saved") >= 0;
    }

    @Test
    void aListenerHearsOfTheRun() {
        List<String> heard = new ArrayList<>();
        SAVED.reportingTo((stage, done, total) -> heard.add(stage)).settle(INPUT);

        assertThat(heard).contains("priced");
    }

    @Test
    void aComparisonHasBothTotals() throws IOException {
        CostChange change = Tools.of(edited("\"100%\"", "\"50%\""))
                .compare(SAVED, INPUT, DEFAULTS)
                .content();

        assertThat(change.changedLines()).isEqualTo(1);
        assertThat(change.totals())
                .containsExactly(new CostChange.CostTotal("EUR", new BigDecimal("320.00"), new BigDecimal("220.00")));
        assertThat(change.tables().get("shipper").rows())
                .containsExactly(List.of("Bob", "200.00", "100.00", "-100.00", "EUR"));
    }

    @Test
    void movedAmountsStandInTheWayUntilTheyAreAccepted() throws IOException {
        Tools tools = Tools.of(edited("\"100%\"", "\"50%\""));
        TestResult failing = tools.test(SCENARIOS, BigDecimal.ZERO).content();
        ScenarioFiles accepted =
                ScenarioFiles.of(tools.accept(SCENARIOS).content()).borrowing(SCENARIOS);

        assertThat(failing.passed()).isFalse();
        assertThat(failing.movedAmounts()).isNotEmpty();
        assertThat(tools.approval(SAVED, LIST, LIST, SCENARIOS, Input.empty(), DEFAULTS)
                        .content()
                        .objections())
                .singleElement()
                .asString()
                .startsWith("Scenarios that fail");
        assertThatThrownBy(() -> tools.mutate(SCENARIOS)).isInstanceOf(InputException.class);
        assertThatThrownBy(() -> tools.accept(ScenarioFiles.of(Map.of()).borrowing(SCENARIOS)))
                .isInstanceOf(InputException.class);
        assertThat(tools.test(accepted, BigDecimal.ZERO).content().scenarios())
                .allMatch(TestResult.ScenarioResult::passed)
                .anyMatch(TestResult.ScenarioResult::accepted);
    }

    @Test
    void aNewListPassesTheScenariosThatComeWithIt() {
        NewListFiles made = Tools.of(SAVED)
                .newList(NewListWishes.of("toy-2031").title("Next: year"), SCENARIOS, DEFAULTS)
                .content();
        Tools next = Tools.of(Tariffs.ofTexts(made.rules()));

        assertThat(next.lists().content())
                .extracting(ListContents::id, ListContents::title)
                .containsExactly(tuple("toy-2031", "Next: year"));
        assertThat(next.test(ScenarioFiles.of(made.scenarios()), BigDecimal.ZERO)
                        .content()
                        .passed())
                .isTrue();
    }

    @Test
    void aGapComesWithAnInputThatFallsIntoIt() throws IOException {
        assertThat(Tools.of(edited("days >= 10", "days >= 11"))
                        .prove(LIST)
                        .content()
                        .faults())
                .filteredOn(shown -> shown.fault().code().equals("rule-gap"))
                .singleElement()
                .satisfies(gap -> assertThat(gap.exampleInput()).contains("bookings:"));
    }

    @Test
    void onlyTheChosenLinesAreExplained() {
        ExplainedLines bob = Tools.of(SAVED)
                .explain(INPUT, LineChoice.all().shipper("Bob"), "2", DEFAULTS)
                .content();

        assertThat(bob.lines()).extracting(ChargeLine::reference).containsExactly("long");
        assertThat(bob.whyNot()).singleElement().asString().contains("interruptible");
    }

    @Test
    void aFaultyFileIsStillDescribed() throws IOException {
        Path bookings = file("bookings.csv", BOOKINGS + "B1,Ann,toy,A,sideways,2030-01-01,2030-01-02,5\n");
        FileInspection found =
                Tools.of(SAVED).inspect(List.of(bookings), "", DEFAULTS).content();

        assertThat(found.tables())
                .extracting(FileInspection.InspectedTable::kind)
                .containsExactly("bookings");
        assertThatThrownBy(found::requireNoFaults)
                .isInstanceOf(InputException.class)
                .hasMessageContaining("sideways");
    }

    @Test
    void theDrlNamesEachRuleAndHasItsTextsAsWritten() {
        assertThat(Cli.run("drl", TOY.resolve("rules").resolve(LIST)).done())
                .isEqualTo(Tools.of(SAVED).drl(LIST).content())
                .contains("// toy-2030/toy.drl:9\nrule \"1 Rebate\"", "Capacity(type == \"firm\")", "\"1/2\"");
        assertThat(Cli.run("drl", "toy-2031").refusal()).contains("is not a price list");
    }
}
