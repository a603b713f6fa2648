package org.gastariff.internal.tool.units;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.gastariff.Tariffs;
import org.gastariff.fault.Fault;
import org.gastariff.internal.app.cli.Cli;
import org.gastariff.internal.lists.ListFiles;
import org.gastariff.internal.tool.newlist.Recipe;
import org.gastariff.support.Scratch;
import org.gastariff.tools.ListProof;
import org.gastariff.tools.Tools;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UnitsTest extends Scratch {
    private static final String LIST = "rules/toy-2030/list.yaml";
    private static final String DECLARATIONS = """
            events:
              fee: {about: A fee., unit: meters, period: months}
            parameters:
              ct-price: {about: A price., type: number, unit: ct/kWh}
              percent: {about: A share., type: number, unit: "%"}
              yearly: {about: A fee., type: number, unit: EUR/a}
              any: {about: A number., type: number}
            """;
    private static final String WAIVERS = """
            rule "C" @clause("1") when $f : Capacity() then price.noCharge($f); end
            rule "F" @clause("1") when $f : Flow() then price.noCharge($f); end
            rule "X" @clause("1") when $f : Excess() then price.noCharge($f); end
            rule "E" @clause("1") when $f : Event() then price.noCharge($f); end
            """;

    /** A list whose charge 'fee' has terms a, b and so on in these units. */
    private void list(String units, String rules) throws IOException {
        List<String> terms = new ArrayList<>();
        for (String unit : units.split(",", -1)) {
            terms.add((char) ('a' + terms.size()) + ": '" + unit.strip() + "'");
        }
        String head = Files.readString(TOY.resolve(LIST)).replaceFirst("(?s)\nclauses:.*", "\n");
        file(
                LIST,
                head + "clauses: {'1': All}\n" + DECLARATIONS + "charges:\n  fee: {optional-terms: {"
                        + String.join(", ", terms) + "}}\n");
        file("rules/toy-2030/points.csv", "id,direction\nNorth,entry\n");
        file(TOY_DRL, WAIVERS + rules);
    }

    private static String rule(String name, String pattern, String terms) {
        return "rule \"" + name + "\" @clause(\"1\") @overrides(\"C\", \"F\", \"X\", \"E\") when $f : " + pattern
                + " then price.of($f, \"fee\")" + terms.replace('\'', '"') + "; end\n";
    }

    /** Figures that are not whole terms are factors. */
    private static String termsOf(String figures) {
        var terms = new StringBuilder();
        char name = 'a';
        for (String figure : figures.split(" & ", -1)) {
            String[] words = figure.split(" ", 2);
            terms.append("." + (words.length > 1 ? words[0] : "factor") + "('" + name++ + "', "
                    + words[words.length - 1] + ")");
        }
        return terms.toString();
    }

    private ListProof proof() {
        return Tools.of(Tariffs.load(rules())).prove("toy-2030").content();
    }

    private static String textOf(List<Fault> faults) {
        return faults.stream()
                .filter(fault -> fault.code().startsWith("unit-"))
                .map(fault -> fault.code() + " " + fault)
                .collect(Collectors.joining("\n"));
    }

    private String findings() {
        ListProof proof = proof();
        return textOf(proof.faults().stream().map(ListProof.ShownFault::fault).toList()) + textOf(proof.advice());
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
        Flow()     ; MWh, €/MWh                    ; quantity($f).times('0.001') & '0.12'
        Flow()     ; kWh, ct per kWh,              ; quantity($f) & parameter('ct-price') & '1/100'
        Flow()     ; EUR                           ; quantity($f).times('0.12').dividedBy('1000')
        Flow()     ; kWh, EUR/kWh, %               ; quantity($f) & parameter('any') & parameter('percent').dividedBy('100')
        Capacity() ; kWh/d, EUR/kWh/d/year, a      ; capacity($f).times('24') & '3' & billedDays($f).dividedBy('366')
        Capacity() ; kW, EUR/kWh, hours            ; capacity($f) & '0.001' & billedHours($f)
        Capacity() ; kWh/h, EUR/(kWh/h) p.a., , EUR/a ; capacity($f) & '3' & shareOfYear($f) & atMost figure('1000').times(shareOfYear($f))
        Capacity() ; EUR/month,                    ; '50' & billedDays($f).dividedBy(daysInMonth($f))
        Capacity(firstInMonth) ; EUR/a,            ; '600' & '1/12'
        Invoice()  ; EUR                           ; parameter('yearly').dividedBy('12')
        Flow()     ; kWh, EUR/kWh, %               ; quantity($f) & '1' & '90%'
        Invoice(month == "May") ; EUR/a            ; '600'
        Excess()   ; kWh, EUR/kWh                  ; totalExcess($f) & '0.1'
        Event()    ; meters, EUR/meter/month       ; quantity($f) & '20'
        """)
    void theUsualConversionsFit(String pattern, String units, String figures) throws IOException {
        list(units, rule("R", pattern, termsOf(figures)));

        assertThat(findings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
        Flow()     ; MWh, EUR/MWh               ; quantity($f) & '0.12'                    ; declared in MWh, but quantity($f) is in kWh
        Flow()     ; kWh, EUR/MWh               ; quantity($f) & '0.12'                    ; 1000 times too large
        Flow()     ; kWh, EUR/kWh               ; quantity($f).dividedBy('1000') & '0.12'  ; 1000 times too small
        Flow()     ; MWh, EUR/MWh               ; quantity($f).times('-0.9') & '0.12'      ; 1000 times too large
        Flow()     ; kWh, ct/kWh                ; quantity($f) & '1.2'                     ; come to ct, not EUR
        Flow()     ; kWh, DKK/kWh               ; quantity($f) & '1.2'                     ; exchange rate
        Flow()     ; kWh, EUR/kWh               ; quantity($f) & parameter('ct-price')     ; 100 times too large
        Flow()     ; kWh, EUR/kWh,              ; quantity($f) & '1' & parameter('percent') ; 100 times too large
        Flow()     ; EUR                        ; quantity($f).times(parameter('ct-price').plus(meanTradePrice())) ; ct/kWh and EUR/MWh
        Flow()     ; kWh, EUR/kWh, kWh          ; quantity($f) & '1' & add '5'             ; 'c' is in kWh, but 'fee' is in EUR
        Capacity() ; kWh/h, EUR/(kWh/h)/a       ; capacity($f) & '3'                       ; multiply it by shareOfYear
        Capacity() ; kWh/h, EUR/(kWh/h)/a,      ; capacity($f) & '3' & billedDays($f)      ; 365 times too large
        Capacity() ; kWh/h, EUR/(kWh/d)/a,      ; capacity($f) & '3' & shareOfYear($f)     ; 24 times too small
        Capacity() ; MWh/h, EUR/(MWh/h)/a,      ; capacity($f) & '3' & shareOfYear($f)     ; capacity($f) is in kWh/h
        Capacity() ; EUR/month                  ; '50'                                     ; shareOfMonth or require firstInMonth
        Capacity() ; EUR, EUR/a                 ; '50' & atMost '12000'                    ; 'b' is in EUR/a
        Capacity() ; EUR                        ; parameter('yearly').dividedBy('12')      ; is in EUR/month
        Capacity() ; EUR/a, ,                   ; '600' & shareOfProduct($f) & '1.25'      ; shareOfYear
        Flow()     ; kWh, EUR/kWh, %            ; quantity($f) & '1' & '90'                ; 100 times too large
        Invoice()  ; EUR/a                      ; '600'                                    ; shareOfYear
        Event()    ; meters, EUR/point          ; quantity($f) & '20'                      ; EUR·meter/point
        """)
    void aMisfitIsAFaultWithItsFix(String pattern, String units, String figures, String finding) throws IOException {
        list(units, rule("R", pattern, termsOf(figures)));

        assertThat(findings()).startsWith("unit-misfit").contains(finding);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
        kWh, EUR/furlong ; the unit 'EUR/furlong' of the term 'b' is not known
        kWh, EUR/(kWh    ; the unit 'EUR/(kWh' of the term 'b' is not known
        kWh,             ; no unit is declared for the term 'b'
        """)
    void whatCannotBeReadIsUncheckedAndFailsNothing(String units, String reason) throws IOException {
        list(units, rule("R", "Flow()", termsOf("quantity($f) & '0.12'")));

        assertThat(proof().answers()).containsEntry("unit misfits", "unchecked");
        assertThat(findings()).startsWith("unit-unchecked").contains(reason);
        assertThat(proof().doubts()).isEmpty();
    }

    @Test
    void onlyTermsThatAreSetTogetherMustFit() throws IOException {
        String energy = rule("Small", "Flow(quantity < 100)", ".factor('a', quantity($f)).factor('b', '0.1')");
        list("kWh, EUR/kWh, EUR", energy + rule("Large", "Flow(quantity >= 100)", ".factor('c', '10')"));
        assertThat(findings()).isEmpty();

        edit(TOY_DRL, ">= 100", ">= 99");
        assertThat(findings()).contains("come to EUR·EUR, not EUR");
    }

    @Test
    void aWorkingValueIsInWhatItsTermsGive() throws IOException {
        list(
                "kWh, EUR/kWh",
                rule(
                        "R",
                        "Flow()",
                        termsOf("quantity($f) & value('price')") + "; price.value($f, 'price').factor('p', '30')"));
        edit(LIST, "charges:", "values:\n  price: {terms: {p: EUR/MWh}}\ncharges:");

        assertThat(findings()).contains("value(\"price\") is in EUR/MWh");
    }

    @Test
    void aStoredPriceWithoutAUnitLeavesItsChargeUnchecked() {
        Path stored = Path.of("src/test/resources/second-release/recipes/within-day-capacity-in-a-daily-unit/rules");

        assertThat(Cli.run("check", "--rules", stored, "--require-proof").done())
                .contains("no unit is declared for the term 'price'", "capacity($c) is in kWh/d");
    }

    @Test
    void aDailyContractIsForADayAlsoWhereItsTermDoesNotSaySo() {
        Path stored = Path.of("src/test/resources/second-release/recipes/refund-after-an-interruption/rules");

        assertThat(Cli.run("check", "--rules", stored, "--require-proof").done())
                .contains("0 faults")
                .doesNotContain("units of 'interruption'");
    }

    @Test
    void aRecipeTakesTheListsUnits() {
        var list = new ListFiles(
                "a-2030", new TreeMap<>(Map.of(ListFiles.DESCRIPTOR, "currency: DKK\ncapacity-unit: MWh/d\n")));

        assertThat(Recipe.all().get(0).addedTo(list, "4").text(ListFiles.DESCRIPTOR))
                .contains("{capacity: MWh/d, premium: DKK/(MWh/d),");
    }

    @Test
    void aMisfitFailsTheCheckAndNoRun() throws IOException {
        copy(TOY.resolve("rules"), "rules");
        edit(LIST, "EUR/(kWh/h)/d", "EUR/(kWh/h)/a");

        assertThat(Cli.run("check", "--rules", rules()).exiting(1)).containsPattern("(  +none, proved){6} +1 found");
        Cli.run("test", "--rules", rules(), "--fixtures", TOY.resolve("fixtures"))
                .done();
    }

    @Test
    void aMissingUnitOfAnEventIsSuggestedAndWrittenIntoACopy() throws IOException {
        copy(Path.of("src/test/resources/second-release/rules/energinet-2022"), "rules/energinet-2022");
        Files.createDirectories(folder.resolve("fixtures"));

        assertThat(Cli.run("check", "--rules", rules(), "--require-proof").done())
                .contains("off-spec has no key 'unit', and kWh is guessed", "Add unit: kWh");
        Cli.run("new-list", "energinet-2024", "--rules", rules()).done();
        assertThat(Cli.run("check", "energinet-2024", "--rules", rules()).done())
                .doesNotContain("no key")
                .containsPattern("(  +none, proved){7}");
    }
}
