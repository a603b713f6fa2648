package org.gastariff.internal.tool.diff;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.gastariff.Input;
import org.gastariff.JsonForm;
import org.gastariff.Tariffs;
import org.gastariff.internal.app.cli.Cli;
import org.gastariff.result.ChargeLine;
import org.gastariff.result.Format;
import org.gastariff.support.Scratch;
import org.gastariff.tools.ListDiff;
import org.gastariff.tools.Report;
import org.gastariff.tools.Tools;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DiffTest extends Scratch {
    private static final String YAML = "rules/toy-2030/list.yaml";

    @BeforeEach
    void copies() throws IOException {
        copy(TOY, "");
        copy(TOY, "old");
    }

    private Cli diff() {
        return Cli.run("diff", folder.resolve("old/rules/toy-2030"), rules().resolve("toy-2030"));
    }

    private void add(String when, String then) throws IOException {
        file("rules/toy-2030/more.drl", "rule \"3 More\" @clause(\"3\") " + when + " then " + then + "; end");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            days <= 9                | !(bookedDays > 9)
            days >= 10               | 9 < days
            rule "3 Long"            | rule "3 Renamed"
            "90%"                    | "9/10"
            .times("1/2")            | .reducedBy("50%")
            type == "firm"           | type not in ("interruptible")
            """)
    void aRespeltListIsProvedTheSame(String before, String after) throws IOException {
        edit(TOY_DRL, before, after);

        assertThat(diff().done()).startsWith("Proved the same");
    }

    @Test
    void anOverrideWithTheSameFigureIsNoChange() throws IOException {
        add("@overrides(\"3 Long\") when $c : Capacity(days > 40)", "price.of($c).factor(\"multiplier\", \"100%\")");

        assertThat(diff().done()).startsWith("Proved the same");
    }

    @Test
    void anExampleThatOutlastsItsMonthNamesTheMonthToBill() throws IOException {
        add("@overrides(\"3 Long\") when $c : Capacity(days > 40)", "price.of($c).factor(\"multiplier\", \"90%\")");
        Tariffs old = Tariffs.load(folder.resolve("old/rules"));
        ListDiff diff = Tools.of(Tariffs.load(rules()))
                .diff(old, "toy-2030", "toy-2030")
                .content();

        assertThat(diff.changes().get(0).exampleInput()).containsPattern("from: (2030-\\d\\d)\nto: \\1");
    }

    private Cli backwards() {
        return Cli.run("diff", rules().resolve("toy-2030"), folder.resolve("old/rules/toy-2030"));
    }

    private void editBoth(String file, String before, String after) throws IOException {
        edit(file, before, after);
        edit("old/" + file, before, after);
    }

    private void addToBoth(String declarations, String when, String then) throws IOException {
        editBoth(YAML, "\nparameters:", declarations + "\nparameters:");
        editBoth(
                TOY_DRL,
                "rule \"1 Rebate\"",
                "rule \"3 Both\" @clause(\"3\") " + when + " then " + then + "; end rule \"1 Rebate\"");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
        on-every-booking: true ; ranges: {capacity: at most 500000}  ; capacity above 500000            ; 500001 kWh/h
        on-every-booking: true ; ranges: {days: at most 30}          ; its range is at most 30          ; 31 is outside
        on-every-booking: true ; paid-in: kWh                        ; capacity is paid in              ; money
        parameters:            ; parameters:~  x: {about: X., type: number, min: 5} ; the parameter x   ; x=5
        parameters:            ; parameters:~  vat-percent: {about: VAT., type: number, default: 19} ; default of vat-percent ; 19
        type: boolean,         ; type: choice, choices: ["true", "false", half], ; the parameter rebate ; rebate=half
        currency: EUR          ; currency: EUR~operator-aliases: [Toy Ltd] ; the name 'Toy Ltd'         ; the operator
        """)
    void aDeclarationIsAChangeInBothDirections(String before, String after, String said, String shown)
            throws IOException {
        edit(YAML, before, after.replace('~', '\n'));

        assertThat(List.of(diff().exiting(1), backwards().exiting(1)))
                .allSatisfy(report -> assertThat(report).contains(said, shown, "proved the same in all else"));
    }

    @Test
    void aFurtherNameIsAChangeInBothDirections() throws IOException {
        file("rules/toy-2030/aliases.csv", "alias,point\nAlpha,A\nLinepack,none\n");

        assertThat(diff().exiting(1))
                .contains("'Alpha': unknown, and so refused → the point A", "→ a series without a tariff");
        assertThat(backwards().exiting(1)).contains("'Alpha': the point A → unknown", "differ in 2 ways");
    }

    @Test
    void aRangeThatNoInputCanLeaveIsNoChange() throws IOException {
        edit(YAML, "on-every-booking: true", "ranges: {capacity: at least 0, days: 1 to 31, rate: 0 to 1}");

        assertThat(diff().done()).startsWith("Proved the same");
    }

    @Test
    void aLimitOnAWorkingValueIsShownJustBeyondIt() throws IOException {
        addToBoth(
                "  fee: {terms: {size: \"\"}}\nvalues:\n  size: {terms: {booked: \"\", least: \"\"}}",
                "when $c : Booking()",
                "price.value($c, \"size\").factor(\"booked\", capacity($c)).mustExceed(\"least\", \"10\");"
                        + " price.of($c, \"fee\").factor(\"size\", value(\"size\"))");
        edit(TOY_DRL, "\"least\", \"10\"", "\"least\", \"20\"");

        assertThat(diff().exiting(1))
                .contains("capacity above 10 and at most 20: priced → refused", "Example: 20 kWh/h", "differ in 1 way");
    }

    @Test
    void aLineOfZeroIsALine() throws IOException {
        edit(YAML, "\nparameters:", "  fee: {terms: {fee: EUR}}\nparameters:");
        add("when $c : Booking()", "price.of($c, \"fee\").factor(\"fee\", \"0\")");

        assertThat(diff().exiting(1)).contains("not charged → charged", "no charge → 0.00 EUR");
    }

    @Test
    void aRefusalThatBecomesAGapIsAChange() throws IOException {
        editBoth(TOY_DRL, "days >= 10", "days >= 11");
        file(
                "old/rules/toy-2030/more.drl",
                "rule \"3 No\" @clause(\"3\") when $c : Capacity(days == 10) then price.refuse($c, \"no\"); end");

        assertThat(diff().exiting(1)).contains("bookedDays 10: refused → the run stops", "differ in 1 way");
    }

    @Test
    void aNewProductChangesWhatIsInferred() throws IOException {
        editBoth(YAML, "clauses:", "products: [day]\nclauses:");
        addToBoth(
                "",
                "@overrides(\"3 Long\") when $c : Capacity(days >= 10, product != \"day\")",
                "price.of($c).factor(\"multiplier\", \"1/2\")");
        edit(YAML, "[day]", "[month, day]");

        // 100,000 × 0.01 × 28, and half of it
        assertThat(diff().exiting(1)).contains("name no product, and fit a month", "28,000.00 EUR → 14,000.00 EUR");
    }

    @Test
    void aChangedChargeIsFollowedToTheInvoiceAndTheOverrun() throws IOException {
        addToBoth(
                "  levy: {terms: {sum: EUR, share: \"\"}}\n  overrun: {terms: {excess: kWh/h, price: EUR/(kWh/h)}}",
                "when $i : Invoice()",
                "price.of($i, \"levy\").factor(\"sum\", amountOf($i, \"capacity\")).factor(\"share\", \"1%\")");
        editBoth(
                TOY_DRL,
                "price.noCharge($x)",
                "price.of($x, \"overrun\").factor(\"excess\", highestExcess($x)).factor(\"price\", dailyContract($x, \"firm\", \"capacity\"))");
        edit(TOY_DRL, "\"1.5\"", "\"2\"");

        // 1,000 × 0.01 × 1.5 and 2; 1% of 100,000 × 0.01 × 1.5 and 2
        assertThat(diff().exiting(1))
                .contains(
                        "all overruns: 1.5 → 2",
                        "multiplier of capacity in the daily contract",
                        "15.00 EUR → 20.00 EUR")
                .containsPattern(
                        "invoices whose lines of capacity change: .*\n +levy, clause 3\n.*15.00 EUR → 20.00 EUR")
                .contains("differ in 3 ways, and are proved the same in all else");
    }

    @Test
    void wordingIsReportedApartAndLeavesTheVerdict() throws IOException {
        addToBoth(
                "\nreadings:\n  days: A day is a gas day.",
                "when $c : Booking(days > 99)",
                "price.notice($c, \"long\")");
        edit(YAML, "a gas day", "24 hours");
        edit(TOY_DRL, "\"long\"", "\"very long\"");
        edit(TOY_DRL, "@clause(\"2\")", "@clause(\"1\")");

        assertThat(diff().done())
                .startsWith("Proved the same")
                .contains(
                        "\"A day is a gas day.\" → \"A day is 24 hours.\"",
                        "\"long\" → \"very long\"",
                        "clause 2 → clause 1");
        Report<ListDiff> report =
                Tools.of(Tariffs.load(rules())).diff(Tariffs.load(folder.resolve("old/rules")), "toy-2030", "toy-2030");
        assertThat(report.content().rewordings()).hasSize(3);
        assertThat(JsonForm.read(JsonForm.write(report.content()), ListDiff.class))
                .isEqualTo(report.content());
        for (Format format : List.of(Format.JSON, Format.HTML)) {
            var out = new ByteArrayOutputStream();
            report.write(format, out);
            assertThat(out.toString(UTF_8)).contains("very long");
        }
    }

    @Test
    void aValueWithoutRewordingsIsStoredAsBefore() {
        var same = new ListDiff(true, List.of(), List.of());

        assertThat(JsonForm.write(same)).doesNotContain("rewordings");
        assertThat(JsonForm.read(JsonForm.write(same), ListDiff.class)).isEqualTo(same);
    }

    @Test
    void aFigureIsSaidWithItsCasesAndAnExample() throws IOException {
        edit(TOY_DRL, "80%", "79%");

        // 100,000 × 0.02 × 1.5 × 80% and 79%
        assertThat(diff().exiting(1))
                .contains("interruptible exit: 80% → 79%", "2,400.00 EUR → 2,370.00 EUR", "differ in 1 way");
    }

    @Test
    void aDiscountOnANarrowBandIsAChange() throws IOException {
        add(
                "@overrides(\"3 Long\") when $c : Capacity(days == 217, capacity > 70001, capacity < 70002)",
                "price.of($c).factor(\"multiplier\", \"0.99\")");

        assertThat(diff().exiting(1)).contains("217", "70001", "1 → 0.99", "proved the same in all else");
    }

    @Test
    void billingByDaysForHoursIsShownOnPartOfADay() throws IOException {
        copy(Path.of("rules/austria-2026"), "austria-2026");
        edit(
                "austria-2026/9-products.drl",
                "billedHours($c).dividedBy(hoursOfAYear)",
                "billedDays($c).dividedBy(\"365\")");

        assertThat(Cli.run("diff", "austria-2026", folder.resolve("austria-2026"))
                        .exiting(1))
                .contains("hours from")
                .doesNotContain("Not proved");
    }

    @Test
    void aCopyIsOfTheYearBeforeAndWarnsOfALeapDay() {
        assertThat(Cli.run("new-list", "toy-2032", "--rules", rules()).err())
                .contains("only toy-2032 has a 29 February");
        assertThat(Cli.run("new-list", "toy-2031", "--rules", rules()).err())
                .contains("is a copy of toy-2030")
                .doesNotContain("February");
    }

    @Test
    void newRefusalsAndLostPointsAreChanges() throws IOException {
        add("when $c : Capacity(days > 300)", "price.refuse($c, \"too long\")");
        file("rules/toy-2030/points.csv", "id,direction,rate\nB,exit,0.02\n");

        assertThat(diff().exiting(1)).contains("priced → refused", "too long", "entry at A: offered → refused");
    }

    @Test
    void anUneditedCopyForNextYearIsTheSameAndSaysThatItIsUnchecked() throws IOException {
        Cli.run("new-list", "toy-2031", "--rules", rules()).done();
        assertThat(Cli.run("diff", "toy-2030", "toy-2031", "--rules", rules()).done())
                .contains("Proved the same");

        Path bookings = file("bookings.csv", BOOKINGS + "1,Ann,toy,A,entry,2031-01-01,2031-01-10,1000\n");
        assertThat(Cli.settle(bookings, "--rules", rules()).err()).contains("toy-2031", "unchecked");

        edit("rules/toy-2031/points.csv", "0.01", "0.013");
        // 1000 × 0.003 × 10
        assertThat(Cli.run("compare", bookings, "--against", "toy-2030", "--rules", rules())
                        .out())
                .contains("30.00");
        Path pack = folder.resolve("pack.html");
        assertThat(Cli.run("approval", "toy-2030", "toy-2031", bookings, "--rules", rules(), "--out", pack)
                        .exiting(1))
                .contains("Scenarios that fail", "unchecked");
        assertThat(pack).content().contains("0.01 → 0.013", "30.00", "Ann", "none, proved", "Fingerprints");
    }

    /** Every booking of up to 30 days is priced by both lists, so the proof is held against brute force. */
    @Test
    void theVerdictAgreesWithPricingEveryCase() throws IOException {
        var random = new Random(15);
        var bookings = new StringBuilder("capacity_type," + BOOKINGS);
        for (int i = 0; i < 120; i++) {
            bookings.append(i % 2 == 0 ? "firm," : "interruptible,")
                    .append(i)
                    .append(",Ann,toy,")
                    .append(i % 4 < 2 ? "A,entry" : "B,exit")
                    .append(",2030-01-01,")
                    .append(LocalDate.of(2030, 1, 1 + i / 4))
                    .append(",1000\n");
        }
        Input input = Input.files(file("bookings.csv", bookings.toString()));
        Tariffs old = Tariffs.load(folder.resolve("old/rules"));
        List<BigDecimal> before =
                old.settle(input).lines().stream().map(ChargeLine::amount).toList();
        Set<Boolean> verdicts = new HashSet<>();
        for (int round = 0; round < 25; round++) {
            int from = 1 + random.nextInt(20);
            add(
                    "@overrides(\"3 Short\", \"3 Long\") when $c : Capacity(days >= " + from + ", days < "
                            + (from + random.nextInt(5))
                            + (random.nextBoolean() ? ", point == \"B\"" : ", type == \"firm\"") + ")",
                    "price.of($c).factor(\"multiplier\", \"" + (random.nextBoolean() ? "1" : "3/2") + "\")");
            Tariffs now = Tariffs.load(rules());
            boolean same = now.settle(input).lines().stream()
                    .map(ChargeLine::amount)
                    .toList()
                    .equals(before);
            ListDiff diff = Tools.of(now).diff(old, "toy-2030", "toy-2030").content();

            assertThat(diff.provedSame()).as(text("rules/toy-2030/more.drl")).isEqualTo(same);
            assertThat(diff.changes()).allMatch(ListDiff.ListChange::certain);
            verdicts.add(same);
        }
        assertThat(verdicts).hasSize(2);
    }
}
