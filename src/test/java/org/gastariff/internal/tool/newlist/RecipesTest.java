package org.gastariff.internal.tool.newlist;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.gastariff.Booking;
import org.gastariff.Direction;
import org.gastariff.Flow;
import org.gastariff.GasPeriod;
import org.gastariff.Input;
import org.gastariff.SettleOptions;
import org.gastariff.Tariffs;
import org.gastariff.internal.app.cli.Cli;
import org.gastariff.internal.language.FactType;
import org.gastariff.internal.language.ListModel;
import org.gastariff.internal.lists.Descriptor;
import org.gastariff.internal.lists.RuleFolders;
import org.gastariff.result.ChargeLine;
import org.gastariff.result.Total;
import org.gastariff.support.RecipeLists;
import org.gastariff.support.Scratch;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class RecipesTest extends Scratch {
    private static final String COOK =
            "id,shipper,operator,point,direction,start,end,capacity\nB,Ann,cook,North,entry,2030-01-01,2030-01-10,1000\n";

    static Stream<Named<Recipe>> recipes() {
        return Recipe.all().stream().map(recipe -> Named.of(recipe.title(), recipe));
    }

    private Path listWith(String title) throws IOException {
        return RecipeLists.write(
                Recipe.all().stream()
                        .filter(recipe -> recipe.title().startsWith(title))
                        .findFirst()
                        .orElseThrow(),
                folder);
    }

    @ParameterizedTest
    @MethodSource("recipes")
    void eachIsPricedProvedAndMutated(Recipe recipe) throws IOException {
        Path rules = RecipeLists.write(recipe, folder);

        assertThat(Cli.run("check", "--rules", rules, "--require-proof").done()).containsPattern("( +none, proved){7}");
        assertThat(Cli.run("test", "--rules", rules, "--mutate").done()).containsPattern("Changes noticed: [1-9]");
        String setting = recipe.declarations().contains("annual-price:") ? "annual-price=1" : "vat-percent=0";
        assertThat(Cli.run(
                                "prices",
                                RecipeLists.ID,
                                "--rules",
                                rules,
                                "--set",
                                setting,
                                "--from",
                                "2030-06",
                                "--to",
                                "2030-06")
                        .done())
                .containsPattern("(?m) 9$")
                .doesNotContain("This sheet");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            Minimum           ; amount < 500            ; amount < 500, amount > 600            ; can never fire
            Prices by weekday ; "Saturday", "Sunday")   ; "Sunday"), productLastMonth == "Mai"  ; Did you mean 'May'
            Only the month    ; Excess(!highestOfMonth) ; Excess(!highestOfMonth, weekday != "Friday") ; 2030-01-04
            Only the month    ; Excess(!highestOfMonth) ; Excess()                              ; one exempts from 'overrun'
            Old contracts     ; "2025-01-01"            ; "2025-01-01", bookedOn > "2024-12-31" ; can never fire
            Old contracts     ; < "2025-01-01"          ; == "01.01.2025"                       ; Write it as 2026-01-31
            """)
    void checkFindsFaultsInTheNewWords(String title, String before, String after, String finding) throws IOException {
        Path rules = listWith(title);
        try (Stream<Path> files = Files.list(rules.resolve(RecipeLists.ID))) {
            edit(
                    folder.relativize(files.filter(file ->
                                            file.getFileName().toString().startsWith("9-"))
                                    .findFirst()
                                    .orElseThrow())
                            .toString(),
                    before,
                    after);
        }

        assertThat(Cli.run("check", "--rules", rules).exiting(1)).contains(finding);
    }

    @Test
    void whyNotAndVerifySeeTheInvoiceAndAQuoteDoesNot() throws IOException {
        Path rules = listWith("Minimum");
        Path small = file("small.csv", COOK);
        Path invoice = file(
                "invoice.csv",
                "shipper,operator,month,charge,amount,currency\nAnn,cook,2030-01,capacity,100,EUR\nAnn,cook,2030-01,minimum,400,EUR\n");
        Booking booking =
                Booking.of("cook", "North", Direction.ENTRY, GasPeriod.day(LocalDate.of(2030, 1, 1)), BigDecimal.TEN);

        assertThat(Cli.run(
                                "explain",
                                file("large.csv", COOK.replace("1000", "9000")),
                                "--rules",
                                rules,
                                "--why-not",
                                "9")
                        .done())
                .contains("amount < 500 (line 2) fails: amount is 900");
        assertThat(Cli.run("verify", small, "--rules", rules, "--invoice", invoice)
                        .done())
                .contains("agrees");
        assertThat(Tariffs.load(rules).quote(booking).lines())
                .extracting(ChargeLine::charge)
                .containsExactly("capacity");
        assertThat(Tariffs.load(rules)
                        .settle(Input.empty().bookings(List.of(booking)))
                        .lines())
                .extracting(ChargeLine::charge)
                .containsExactly("capacity", "minimum");
    }

    @Test
    void fuelHasATotalOfItsOwnWithoutVat() throws IOException {
        Flow flow = Flow.daily(
                        "Ann", "cook", "North", Direction.ENTRY, LocalDate.of(2030, 1, 1), new BigDecimal("10000"))
                .inCubicMetres(BigDecimal.TEN);

        assertThat(Tariffs.load(listWith("Fuel"))
                        .settle(
                                Input.empty().flows(List.of(flow)),
                                SettleOptions.defaults().set("vat-percent", "19"))
                        .summary()
                        .totals())
                .containsExactly(new Total("kWh", new BigDecimal("500.00"), Optional.empty()));
    }

    @Test
    void linkedBookingsShareTheMatch() throws IOException {
        Path rules = listWith("Prices by weekday");
        file(
                "rules/cook-2030/9-prices-by-weekday.drl",
                "rule \"Link\" @clause(\"9\") when $c : Booking(point == \"South\") then"
                        + " price.of($c, \"weekend-rebate\").factor(\"capacity\", linkedCapacity($c, \"North\")).factor(\"rate\", \"-0.01\").factor(\"days\", billedDays($c)); end");
        Path bookings = file(
                "b.csv",
                COOK
                        + "S1,Ann,cook,South,exit,2030-01-06,2030-01-15,3000\nS2,Ann,cook,South,exit,2030-01-06,2030-01-15,1000\n");

        // 1000 is matched on five days, and shared three to one.
        assertThat(Cli.settle(bookings, "--rules", rules).rows("reference", "charge", "amount"))
                .contains("S1 weekend-rebate -37.50", "S2 weekend-rebate -12.50");
    }

    @Test
    void aPremiumOrReferenceThatNothingUsesIsSaid() throws IOException {
        file(
                "bookings.csv",
                BOOKINGS.strip() + ",premium\nB,Ann,gascade,Mallnow,entry,2018-03-01,2018-03-01,1000,0.1\n");
        file("parameters.csv", "operator,name,value,reference\ngascade,beate-proven,false,b\n");

        assertThat(Cli.settle(folder).err()).contains("premium is not charged", "'b', which is the id of no booking");
    }

    @Test
    void aPremiumsUnitCounts() throws IOException {
        String rows = BOOKINGS.strip()
                + ",Auktionsaufschlag (ct/kWh/h)\nB,Ann,austria,Baumgarten,entry,2026-03-01,2026-03-01,1000,5\n";

        assertThat(Cli.settle(file("a.csv", rows)).rows("charge", "amount")).contains("premium 50.00");
        assertThat(Cli.settle(file("a.csv", rows.replace("ct/kWh/h", "EUR/kWh/h/a")))
                        .refusal())
                .contains("whole run");
    }

    @Test
    void aReadingShowsWhereItLeavesAnAmountOut() throws IOException {
        Path bookings = file("a.csv", BOOKINGS + "B,Ann,gascade,Zone OGE,exit,2018-03-01,2018-03-01,1000\n");

        assertThat(Cli.run("explain", bookings).done())
                .contains("Not due: biogas-levy, by [III]", "Reading biogas-points", "Reading validity");
        assertThat(Cli.run("explain", bookings, "--charge", "biogas-levy").done())
                .contains("Reading biogas-points");
    }

    @Test
    void checkFindsAReadingThatCannotShow() throws IOException {
        copy(TOY, "");
        file(
                "rules/toy-2030/list.yaml",
                text("rules/toy-2030/list.yaml") + "readings:\n  lost: A choice.\n  validity: A year.\n");

        assertThat(Cli.run("check", "--rules", rules()).exiting(1))
                .contains("the reading lost is attached to no rule", "1 fault");
    }

    /** Each of those rules is proved to fire, so a fact that the engine never makes fails the build. */
    @Test
    void everyFactHasARuleInAShippedListOrARecipe() {
        assertThat(Stream.concat(
                                RuleFolders.bundled().stream(),
                                Recipe.all().stream().map(RecipeLists::filesOf))
                        .flatMap(files -> ListModel.of(Descriptor.read(files)).models().stream())
                        .map(rule -> rule.subject().type()))
                .containsAll(FactType.PRICED);
    }
}
