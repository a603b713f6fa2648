package org.gastariff.internal.tool.prices;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.gastariff.internal.app.cli.Cli;
import org.gastariff.internal.language.Field;
import org.gastariff.internal.language.PlainWords;
import org.gastariff.internal.language.Type;
import org.gastariff.internal.language.Word;
import org.gastariff.support.Scratch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PricesTest extends Scratch {
    private static final String VOCABULARY = "\\b[a-z]{2,}[A-Z][a-z]|\\{\\d}";

    @Test
    void everyProductIsPricedForOneUnitInTheOrderOfTheCalendar() throws IOException {
        copy(TOY, "");
        file("rules/toy-2030/more.drl", """
                rule "2 None at A" @clause("2") when $c : Capacity(type == "interruptible", point == "A")
                then price.refuse($c, "A sells firm capacity alone"); end""");
        Cli sheet = Cli.run("prices", "toy-2030", "--rules", rules(), "--format", "csv");

        List<String> rows = sheet.done().lines().toList();
        assertThat(rows)
                .hasSize(1 + 3 * (1 + 4 + 12 + 365))
                .startsWith(
                        "point,direction,capacity_type,product,start,end,charge,price",
                        "A,entry,firm,year,2030-01-01,2030-12-31,capacity,3.65000000",
                        "A,entry,firm,quarter,2030-01-01,2030-03-31,capacity,0.90000000",
                        "A,entry,firm,quarter,2030-04-01,2030-06-30,capacity,0.91000000")
                .contains("B,exit,interruptible,day,2030-07-04,2030-07-04,capacity,0.02400000"); // 0.02 × 80% × 1.5
        assertThat(sheet.err()).contains("A sells firm capacity alone");
        // 365 × 0.01, and 365 × 0.02 with 80% of it
        assertThat(sheetOf("toy-2030", "--rules", rules()))
                .contains("A|3.65|0.01\n", "B|7.30|5.84|0.02\n", "interruptible entry|A sells firm capacity alone|2\n");
    }

    /** With a bar between the cells. */
    private static String sheetOf(Object... arguments) {
        return Cli.run(Stream.concat(Stream.of("prices"), Stream.of(arguments)).toArray())
                .done()
                .replaceAll(" {2,}", "|");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '"', textBlock = """
            austria-2025   ; 2025-03 ; Baumgarten|1.37|1.233|1.37|–
            austria-2026   ; 2026-03 ; Überackern|2.77|2.49|2.44|0.14 & short-haul|0.14|EUR/(kWh/h)/a|(8) & within-day|hours / 8760|factor|(9a) & rate 0.11963 EUR/MWh|(3a)
            energinet-2007 ; 2008-03 ; Ellund|8.58|8.151|6.006 & January|24.5%|6.9%|1.75% & rate 0.00096 DKK/kWh|1.3
            energinet-2017 ; 2017-03 ; Ellund|10.00|9.00 & 07:00|95.8% & ‘commodity-price’ in DKK/kWh|1.5 & step 3%|3.4
            energinet-2022 ; 2022-11 ; 35.65|32.0850|8.46 & of the product day or within-day|1.4|factor|1.2
            gascade-2018   ; 2018-03 ; Mallnow|6800|2.64|2.3496 & bookings of 28 to 89 days|1.25|factor|I.6 & × penalty 4|I.7
            germany-2026   ; 2026-03 ; bookings that are within-day|2|factor|2 & Not checked against & Metering|Each operator
            grtgaz-de-2016 ; 2016-03 ; firm entry|printed fee 0.00542205 EUR/(kWh/h)/d|1
            gts-2026       ; 2026-03 ; January|1.482|1.715|1.773 & highest excess above 2% of the capacity & wheeling|6%|factor|3d
            """)
    void theSheetHasAShippedListsFiguresInPlainWords(String list, String month, String pieces) {
        List<Object> arguments = new ArrayList<>(List.of(list, "--from", month, "--to", month));
        if (list.equals("energinet-2017")) {
            arguments.addAll(List.of("--set", "annual-capacity-price=10"));
        }

        assertThat(sheetOf(arguments.toArray()))
                .contains(pieces.split(" & "))
                .doesNotContain("This sheet does not", "This sheet is incomplete")
                .doesNotContainPattern(VOCABULARY);
    }

    @Test
    void aPriceThatDependsOnTheSizeIsNotPrintedAsOneFigureAndNamesStayText() throws IOException {
        copy(TOY, "");
        edit("rules/toy-2030/list.yaml", "multiplier: \"\"}", "multiplier: \"\"}\n    optional-terms: {minimum: EUR}");
        edit("rules/toy-2030/points.csv", "A,entry", "<i>A,entry");
        file("rules/toy-2030/more.drl", """
                rule "1 Minimum" @clause("1") when $c : Booking(point == "B")
                then price.of($c).atLeast("minimum", "500"); end""");

        assertThat(sheetOf("toy-2030", "--rules", rules()))
                .contains("A|3.65|3.285", "B|by size|by size", "exit bookings|at least 500|EUR|1");
        assertThat(sheetOf("toy-2030", "--rules", rules(), "--format", "html"))
                .contains("&lt;i&gt;A")
                .doesNotContain("<i>");
    }

    @Test
    void allOfTheVocabularyHasPlainWords() {
        assertThat(Word.values())
                .allSatisfy(word ->
                        assertThat(PlainWords.of(word, List.of("a", "b"))).doesNotContainPattern(VOCABULARY));
        assertThat(Stream.of(Field.values())
                        .filter(field -> field.basis() == Field.Basis.PERIOD || field.basis() == Field.Basis.INPUT))
                .allSatisfy(field -> assertThat(PlainWords.of(field, field.type() == Type.TRUTH ? "true" : "3"))
                        .doesNotContainPattern(VOCABULARY));
    }

    @Test
    void aPriceKeepsEightDecimals() {
        // 2.64 × 89% × 31 / 365 × 1.25
        assertThat(Cli.run("prices", "gascade-2018", "--from", "2018-03", "--to", "2018-03", "--format", "csv")
                        .done())
                .contains("6800,entry,interruptible,month,2018-03-01,2018-03-31,capacity,0.24944384");
    }
}
