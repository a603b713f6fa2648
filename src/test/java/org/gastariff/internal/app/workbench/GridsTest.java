package org.gastariff.internal.app.workbench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.stream.Stream;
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

    private static String bodyOf(Answer answer) {
        return new String(answer.body(), UTF_8);
    }

    private Answer setCells(String edits, String... more) throws IOException {
        return ask(
                "set-table",
                List.of(),
                Stream.concat(
                                Stream.of(
                                        "table",
                                        "points.csv",
                                        "seen",
                                        Draft.stampOf(text(POINTS)),
                                        "edits",
                                        edits.replace('\'', '"')),
                                Stream.of(more))
                        .toArray(String[]::new));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            7.06    | 3,5   | nearest | ''  | 7.31
            7.06    | 3.5 % | down    | ''  | 7.30
            7.06    | 3.5   | nearest | all | 7.3071
            7.06    | 3.5   | up      | 0   | 8
            1.00    | 0.5   | nearest | ''  | 1.01
            1.00    | 0.5   | even    | ''  | 1.00
            1.10    | 15    | nearest | ''  | 1.27
            1.3268  | -10   | nearest | 5   | 1.19412
            -2.50   | 1     | nearest | ''  | -2.53
            90%     | 10    | nearest | ''  | 99%
            1.250   | 9900  | nearest | ''  | 125.000
            1/12    | 10    | nearest | ''  | 1/12
            """)
    void aFigureIsRaisedExactly(String was, String percent, String rounding, String decimals, String raised)
            throws IOException {
        String table = "id,direction,rate\n7,entry,%s\nB,exit,0.02\n";
        file(POINTS, table.formatted(was));

        Answer answer =
                setCells("[['0','0',''],['0','2','']]", "percent", percent, "rounding", rounding, "decimals", decimals);

        assertThat(answer.writes().getOrDefault(POINTS, text(POINTS))).isEqualTo(table.formatted(raised));
        assertThat(bodyOf(answer)).contains("\"said\":\"" + (was.equals(raised) ? "0 figures" : "1 figure"));
    }

    @ParameterizedTest
    @CsvSource({
        "2.64, 2.70, +2.27%",
        "90%, 45%, -50.00%",
        "1/12, 1/10, +20.00%",
        "1000000, 1000001, +0.0001%",
        "0, 1, ''",
        "2.5, 2.50, ''",
        "x, 1, ''"
    })
    void theChangeIsShownInPercent(String old, String now, String change) {
        assertThat(CellEdits.changeOf(old, now)).isEqualTo(change);
    }

    @Test
    void aRefusedCellHoldsUpNoOther() throws IOException {
        Answer answer = setCells("[['0','2','100.000'],['1','2','0,03'],['2','0','C']]");

        assertThat(answer.writes())
                .containsExactly(Map.entry(POINTS, "id,direction,rate\nA,entry,0.01\nB,exit,0.03\nC,,\n"));
        assertThat(bodyOf(answer)).containsPattern("\"refusals\":\\[\"[^\"]*is ambiguous[^\"]*\",\"\",\"\"]");
    }

    @Test
    void aNewPointTakesNoOthersOldFigures() throws IOException {
        file(POINTS, "operator,id,direction,rate\ntoy,A,entry,0.01\ntoy,B,entry,0.02\n");

        Answer answer = setTable(
                "[['operator','id','direction','rate'],['toy','N','entry','0.01'],['toy','B','entry','0.03']]");

        assertThat(bodyOf(answer).replace('"', '\''))
                .contains("'old':[[],['toy','B','entry','0.02']]", "'+50.00%'", "'dropped':['toy, A, entry, 0.01']");
    }

    @Test
    void theFiguresOfListYamlChangeInTheirPlaces() throws IOException {
        String path = "rules/toy-2030/list.yaml";
        String declared =
                "    ranges: {rate: \"0 to 1\", type: at least 10%}  # 0 to 1\n\nparameters:\n  fee: {about: A fee of 5., type: number, default: 5, min: 0, max: 50}\n";
        edit(path, "\nparameters:\n", declared);
        String edits = """
                [["fee\\ndefault\\n0", "5", "5,25"], ["capacity\\nrate, highest allowed\\n0", "1", "12"],
                 ["capacity\\ntype, lowest allowed\\n0", "10%", "5%"]]""";

        assertThat(ask("set-figures", List.of(), "table", "list.yaml", "edits", edits)
                        .writes())
                .containsExactly(Map.entry(
                        path,
                        text(path)
                                .replace("default: 5,", "default: 5.25,")
                                .replace("\"0 to 1\"", "\"0 to 12\"")
                                .replace("10%", "5%")));
        Answer beyond = ask(
                "set-figures", List.of(), "table", "list.yaml", "edits", "[[\"fee\\ndefault\\n0\", \"5\", \"51\"]]");
        assertThat(beyond.writes()).isEmpty();
        assertThat(bodyOf(beyond)).contains("fee must be from 0 to 50");
    }

    @Test
    void aDownloadedTableHoldsNoFormula() throws IOException {
        file(POINTS, "id,direction,rate,note\n007,entry,-0.010,=1+1\n");

        assertThat(bodyOf(ask("table", List.of(), "table", "points.csv", "format", "csv")))
                .isEqualTo("id,direction,rate,note\n007,entry,-0.010,'=1+1\n");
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
