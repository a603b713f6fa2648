package org.gastariff.internal.app.workbench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import org.gastariff.internal.base.BadValue;
import org.gastariff.internal.report.Json;
import org.gastariff.support.Scratch;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the forms and grids do to the draft, without a browser or a second process. */
class GridsTest extends Scratch {
    private static final String POINTS = "rules/toy-2030/points.csv";

    private final Answers answers = new Answers();

    @BeforeEach
    void copyTheList() throws IOException {
        copy(TOY, "");
    }

    private Answer ask(String topic, List<Uploads.Upload> uploads, String... fields) throws IOException {
        Map<String, String> form = new HashMap<>(Map.of("list", "toy-2030"));
        for (int i = 0; i < fields.length; i += 2) {
            form.put(fields[i], fields[i + 1]);
        }
        SortedMap<String, String> texts =
                new Folders(rules(), folder.resolve("fixtures")).list().texts();
        return answers.to(new Question(Route.named(topic), form, texts, texts, uploads));
    }

    private Answer setTable(String rows) throws IOException {
        return ask(
                "set-table",
                List.of(),
                "table",
                "points.csv",
                "seen",
                Draft.stampOf(text(POINTS)),
                "rows",
                rows.replace('\'', '"'));
    }

    private Answer setFigure(String key, String was, String now) throws IOException {
        return ask("set-figures", List.of(), "edits", Json.text(List.of(List.of(key, was, now))));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2,70      | 2.64   | 2.70
            2.645     | 2.64   | 2.645
            2,645     | 2.64   | 2.645
            0.125     | 900    | 0.125
            1.500,5   | 2      | 1500.5
            1,500.5   | 2      | 1500.5
            1 500     | 2      | 1500
            1.000.000 | 2      | 1000000
            88,5 %    | 89%    | 88.5%
            1/12      | 2      | 1/12
            -0,5      | 2      | -0.5
            """)
    void aFigureIsReadWithEitherMark(String typed, String replaced, String read) {
        assertThat(FormNumber.figure("it", typed, replaced)).isEqualTo(read);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"100.000|''", "100,000|0", "1.600|1500", "1.2.3|1", "12 EUR|1", "85|90%", "''|1"})
    void aDoubtfulOneIsRefused(String typed, String replaced) {
        assertThatThrownBy(() -> FormNumber.figure("it", typed, replaced))
                .isInstanceOf(BadValue.class)
                .hasMessageContaining("it: ");
    }

    @Test
    void onlyTheFigureItselfChangesInItsFile() throws IOException {
        assertThat(setFigure("3 Short\nwhen days <=\n0", "9", "12").writes())
                .containsExactly(Map.entry(TOY_DRL, text(TOY_DRL).replace("<= 9", "<= 12")));
        assertThat(setFigure("2 Interruptible\ntype\n0", "90%", "91,5%").writes())
                .containsExactly(Map.entry(TOY_DRL, text(TOY_DRL).replace("90%", "91.5%")));
        assertThat(setFigure("2 Interruptible\ntype\n0", "85%", "91%").status()).isEqualTo(409);
    }

    @Test
    void pastedFiguresOfOtherLengthsEachFindTheirPlace() throws IOException {
        String edits = """
                [["2 Interruptible\\ntype\\n0", "90%", "91.125%"], ["3 Short\\nwhen days <=\\n0", "9", "12"],
                 ["1 Firm\\ntype\\n0", "100%", "1"]]""";

        assertThat(ask("set-figures", List.of(), "edits", edits).writes())
                .containsExactly(Map.entry(
                        TOY_DRL,
                        text(TOY_DRL)
                                .replace("90%", "91.125%")
                                .replace("<= 9", "<= 12")
                                .replace("\"type\", \"100%\"", "\"type\", \"1\"")));
    }

    @Test
    void aTableFromAGermanExcelKeepsItsTitleAndItsMeaning() throws IOException {
        file(POINTS, "Preise, vorläufig;;\nid;direction;rate\nA;entry;0,01\nB;exit;1,250\n");

        assertThat(setTable(
                                "[['id','direction','rate'],['A','entry','-0,02'],['B','exit','1.250'],['1,5','exit','1,300'],['','','']]")
                        .writes())
                .containsExactly(Map.entry(
                        POINTS,
                        "\"Preise, vorläufig\"\nid,direction,rate\nA,entry,-0.02\nB,exit,1.250\n\"1,5\",exit,1.300\n"));
        assertThat(new String(
                        setTable("[['id','direction','rate'],['A','entry','100.000']]")
                                .body(),
                        UTF_8))
                .contains("is ambiguous");
    }

    @Test
    void aListIsImportedFromAnExport() throws IOException {
        String export = """
                operatorKey,operator,operatorCurrency,pointKey,pointLabel,directionKey,tariffCapacityType,productType,periodFrom,periodTo,productPeriodFrom,productPeriodTo,applicableTariffPerLocalCurrencyKWhHValue
                DE-TSO-0099,Made up,EUR,ITP-1,Border,entry,Firm,Yearly,2031-01-01,2032-01-01,2031-01-01,2032-01-01,3.65
                """;
        Answer made = ask(
                "new-list",
                List.of(new Uploads.Upload(Uploads.Role.INPUT, "export.csv", export.getBytes(UTF_8))),
                "id",
                "made-2031",
                "title",
                "Mine: new");

        assertThat(made.writes()).as(new String(made.body(), UTF_8)).containsKey("fixtures/made-2031/tariffs.yaml");
        assertThat(made.writes().get("rules/made-2031/list.yaml")).contains("title: \"Mine: new\"", "unchecked: true");
        assertThat(String.join("", made.writes().values())).contains("3.65");
    }

    @Test
    void aNewFileReplacesNone() throws IOException {
        assertThat(new String(
                        ask("new-file", List.of(), "name", "TOY", "kind", "drl").body(), UTF_8))
                .contains("exists already");
        assertThat(ask("new-file", List.of(), "name", "../x", "kind", "drl").writes())
                .isEmpty();
        assertThat(ask("new-file", List.of(), "name", "more", "kind", "yaml").writes())
                .containsOnlyKeys("fixtures/toy-2030/more.yaml");
    }
}
