package org.gastariff.internal.tool.approval;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.gastariff.Input;
import org.gastariff.SettleOptions;
import org.gastariff.Tariffs;
import org.gastariff.result.Format;
import org.gastariff.support.Scratch;
import org.gastariff.tools.ListApproval;
import org.gastariff.tools.Report;
import org.gastariff.tools.ScenarioFiles;
import org.gastariff.tools.Tools;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ApprovalTest extends Scratch {
    private static final String LIST = "toy-2030";
    private static final String FIXTURE = "fixtures/toy-2030/toy.yaml";
    private static final String UNUSED = "key,note,price\na,one,1\nb,one,2\n";

    @BeforeEach
    void copyTheToy() throws IOException {
        for (String root : List.of("old/", "")) {
            copy(TOY, root);
            file(root + "rules/toy-2030/extra.csv", UNUSED);
            file(root + "rules/toy-2030/aliases.csv", "alias,point\nAlpha,A\n");
            edit(root + "rules/toy-2030/list.yaml", "  \"3\": Multipliers", "  \"3\": Multipliers\n  \"4\": Fees");
            file(root + "rules/toy-2030/fee.drl", """
                    rule "4 A remark" @clause("4") when $c : Capacity(days == 9) then price.notice($c, "nine days"); end
                    """);
        }
    }

    private void dropTheUnusedTable() throws IOException {
        Files.delete(rules().resolve("toy-2030/extra.csv"));
        Files.delete(folder.resolve("old/rules/toy-2030/extra.csv"));
    }

    private Report<ListApproval> approval() {
        return Tools.of(Tariffs.load(rules()))
                .approval(
                        Tariffs.load(folder.resolve("old/rules")),
                        LIST,
                        LIST,
                        ScenarioFiles.in(folder.resolve("fixtures")),
                        Input.empty(),
                        SettleOptions.defaults());
    }

    /** With a bar between the cells. */
    private String page() throws IOException {
        var html = new ByteArrayOutputStream();
        approval().write(Format.HTML, html);
        return html.toString(UTF_8)
                .replace("</td>", "|")
                .replaceAll("<[^>]*>", "")
                .replace("&#34;", "\"");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            list.yaml   ; title: Toy       ; title: Game                  ; list.yaml|title|changed|Toy|Game|
            list.yaml   ; 2030-12-31       ; 2030-11-30                   ; valid-to|changed|2030-12-31|2030-11-30|
            list.yaml   ; Multipliers      ; Factors                      ; clauses › 3|changed|Multipliers|Factors|
            list.yaml   ; clauses:         ; options: {green: Biogas.}~clauses: ; options › green|added||Biogas.|
            list.yaml   ; default: false   ; default: true                ; parameters › rebate › default|changed|false|true|
            list.yaml   ; Halves the rate. ; Half.                        ; parameters › rebate › about|changed|Halves the rate.|Half.|
            list.yaml   ; on-every-booking: true ; ranges: {rate: 0 to 1} ; charges › capacity › ranges|added||{rate: 0 to 1}|
            list.yaml   ; clauses:         ; not-priced: {fuel: Unknown.}~clauses: ; not-priced › fuel|added||Unknown.|
            list.yaml   ; made-up          ; invented                     ; list.yaml|only comments, layout or order|changed|
            points.csv  ; 0.02             ; 0.03                         ; points.csv|rate of B, exit|changed|0.02|0.03|
            points.csv  ; B,exit,0.02      ; B,exit,0.02~C,exit,0.04      ; row C, exit|added||id: C, direction: exit, rate: 0.04|
            aliases.csv ; Alpha,A          ; Alpha,B                      ; aliases.csv|point of Alpha|changed|A|B|
            extra.csv   ; b,one,2          ; b,one,3                      ; extra.csv|price of b|changed|2|3|
            extra.csv   ; b,one,2          ; ''                           ; extra.csv|row b|removed|key: b, note: one, price: 2||
            extra.csv   ; b,one,2          ; b,one,2~b,two,5              ; row b, two|added|
            extra.csv   ; note             ; remark                       ; columns|changed|key, note, price|key, remark, price|
            toy.drl     ; 80%              ; 75%                          ; rule "2 Interruptible at B"|changed|
            toy.drl     ; "3 Long"         ; "3 Longer"                   ; rule "3 Long"|removed|
            toy.drl     ; "3 Long"         ; "3 Longer"                   ; rule "3 Longer"|added|
            fee.drl     ; days == 9        ; days == 8                    ; == 9) then
            fee.drl     ; @clause("4")     ; @clause("3")                 ; rule "4 A remark"|changed|@clause("4")
            fee.drl     ; rule             ; /* note */ rule              ; fee.drl|only comments, layout or order|changed|
            """)
    void eachKindOfEditIsListed(String file, String before, String after, String listed) throws IOException {
        edit("rules/toy-2030/" + file, before, after.replace('~', '\n'));

        assertThat(page()).contains(listed);
    }

    @Test
    void aRemovedClauseAndTableAreListed() throws IOException {
        edit("rules/toy-2030/list.yaml", "  \"4\": Fees", "");
        Files.delete(rules().resolve("toy-2030/fee.drl"));
        Files.delete(rules().resolve("toy-2030/extra.csv"));

        assertThat(page())
                .contains("clauses › 4|removed|Fees|", "rule \"4 A remark\"|removed|", "extra.csv|row a|removed|");
    }

    /** A year costs 365 times the rate, and interruptible capacity 90% of that. */
    @Test
    void theRulesPriceANewPointAndARemovedOne() throws IOException {
        edit("rules/toy-2030/points.csv", "B,exit,0.02", "B,exit,0.02\nC,exit,0.04");
        edit("old/rules/toy-2030/points.csv", "B,exit,0.02", "B,exit,0.02\nD,entry,0.10");

        assertThat(page())
                .containsSubsequence(
                        "New exit points, in EUR per kWh/h and year",
                        "C|14.60|13.14|",
                        "Removed entry points",
                        "D|36.50|32.85|");
    }

    @Test
    void nothingIsOpenWhereEveryAmountIsWorkedOut() throws IOException {
        dropTheUnusedTable();

        assertThat(page())
                .contains("Nothing is open", "3 worked out from the list", "compared with no other list or version");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            {amount: 90.00, accepted: 90.00}] ; 1 of 3 (1 accepted from the rules)
            {amount: 90.00, kept: 90.00}]     ; 1 of 3 (1 filled in from the rules by Keep)
            {amount: 90.00}]                  ; 1 of 3 (1 of unrecorded origin)
            ]~      other-lines: any~      fires: ["2"] ; No expected amount rests on the figures of "2 Interruptible".
            """)
    void anAmountThatShowsNothingLeavesItOpen(String written, String objection) throws IOException {
        dropTheUnusedTable();
        edit(FIXTURE, "{amount: 90.00}]  # 1000 × 0.01 × 10 × 90%", written.replace('~', '\n'));

        assertThat(approval().content().objections()).singleElement().asString().contains(objection);
        assertThat(page()).doesNotContain("Nothing is open");
    }
}
