package org.gastariff.internal.tool.diff;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.gastariff.Input;
import org.gastariff.Tariffs;
import org.gastariff.internal.app.cli.Cli;
import org.gastariff.result.ChargeLine;
import org.gastariff.support.Scratch;
import org.gastariff.tools.ListDiff;
import org.gastariff.tools.Tools;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DiffTest extends Scratch {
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
        edit("austria-2026/9-products.drl", "billedHours($c).dividedBy(\"8760\")", "billedDays($c).dividedBy(\"365\")");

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
