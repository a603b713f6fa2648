package org.gastariff.internal.tool.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.gastariff.generated.MadeUpList;
import org.gastariff.internal.app.cli.Cli;
import org.gastariff.support.Scratch;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What check says of one more rule, or one more table, in a list that is otherwise sound. */
class SlipsTest extends Scratch {
    @BeforeEach
    void copyTheToy() throws IOException {
        copy(TOY, "");
        edit(
                "rules/toy-2030/list.yaml",
                "on-every-booking: true",
                "on-every-booking: true\n    optional-terms: {share: ''}");
        edit(
                "rules/toy-2030/list.yaml",
                "parameters:",
                "parameters:\n  limit: {about: A limit., type: number, min: 0, max: 50}");
    }

    private void offers(String... whenAndFigures) throws IOException {
        var rules = new StringBuilder();
        for (int i = 0; i < whenAndFigures.length; i += 2) {
            String when = whenAndFigures[i].contains("Capacity(")
                    ? whenAndFigures[i]
                    : "$c : Capacity(" + whenAndFigures[i] + ")";
            String figure =
                    whenAndFigures[i + 1].contains("(") ? whenAndFigures[i + 1] : '"' + whenAndFigures[i + 1] + '"';
            rules.append(
                    MadeUpList.rule("Offer " + (i / 2 + 1), when, "price.of($c).factor(\"share\", " + figure + ");"));
        }
        file("rules/toy-2030/offers.drl", rules.toString());
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            daysInMonth($c).dividedBy("30")                 ; outside the range of the term 'share'
            parameter("usual")                              ; 90, from usual = 90
            figure("0").dividedBy(days($c).minus("17"))     ; it divides by zero
            figure("0").dividedBy(parameter("limit"))       ; it divides by zero
            """)
    void aFailureThatDependsOnTheFiguresIsFound(String figure, String finding) throws IOException {
        edit("rules/toy-2030/list.yaml", "{share: ''}", "{share: ''}\n    ranges: {share: 0% to 100%}");
        edit(
                "rules/toy-2030/list.yaml",
                "parameters:",
                "parameters:\n  usual: {about: A share., type: number, default: 90}");
        offers("type == \"firm\"", figure);

        assertThat(check().exiting(1)).contains("rule \"Offer 1\"", finding).doesNotContain("not proved");
    }

    @Test
    void aFailureThatIsNeitherShownNorRuledOutIsNotProved() throws IOException {
        offers("type == \"firm\"", "figure(\"1\").dividedBy(days($c).minus(\"40\"))");

        assertThat(check().exiting(1))
                .contains("rule \"Offer 1\": not proved whether for some input it divides by zero");
    }

    private Cli check() {
        return Cli.run("check", "--rules", rules(), "--require-proof");
    }

    /** These findings belong to check. */
    private String findingsOfAListThatSettles() {
        Cli.settle(folder, "--rules", rules()).done();
        return check().exiting(1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            days >= 28 || days <= 89                         ; days >= 28 || days <= 89 is always true
            point != "A" || point != "B"                     ; is always true
            capacity > 0                                     ; capacity > 0 is always true
            days < 5 || days > 9 && days < 8                 ; days > 9 && days < 8 is always false
            days in (3, 0)                                   ; the condition 0 is always false
            $c : Capacity() Parameter(name == "rebate")      ; Parameter(name == "rebate") is always true
            days > 5, days < 6                               ; meets days > 5 together with days < 6
            withinDay, days > 1                              ; can never fire
            hours == 26                                      ; can never fire
            hours == 25, month == "March"                    ; can never fire
            days == 2, first == false, month == "May", productFirstMonth == "March" ; can never fire
            $c : Capacity() Parameter(name == "limit", number > 50)                 ; can never fire
            capacity > 250.000B                              ; '250.000' is read as 250
            capacity > "12.345"                              ; Write 12345, or if the point is a decimal one, 12.3450
            capacity * 1.000 > 5                             ; thousands separator
            days ^ 2 > 9 ; is no power
            capacity in (1,000)                              ; thousands separator
            """)
    void aSlipInAConditionIsFound(String when, String finding) throws IOException {
        offers(when, "90%");

        assertThat(findingsOfAListThatSettles()).contains("offers.drl, line 1, column", "rule \"Offer 1\"", finding);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "hours == 25",
                "hours == 8759 + 24",
                "days == 18300",
                "days == 1000, !first, month == \"May\"",
                "capacity > 7, capacity < 7.0001",
                "capacity * hours > 5000, capacity * hours < 5001, days > 3",
                "capacity / days > 10, capacity < 21, days > 1",
                "capacity % 1000 == 0, capacity > 1500",
                "days % 7 == 3, days > 400",
                "capacity > 0.125, capacity * 1.125 < 9",
                "firstInMonth == true, booked == true",
                "trades > 2, yellowZoneTrades == 2",
                "Parameter(name == \"limit\", $limit : number) $c : Capacity(days > $limit, capacity < $limit / 3)",
                "Parameter(name == \"limit\", $limit : number) $c : Capacity(capacity * $limit > 1000)"
            })
    @Tag("slow")
    void aNarrowRuleIsShownToFire(String when) throws IOException {
        offers(when, "90%");

        assertThat(check().done()).containsPattern("toy-2030(  +none, proved){6}");
    }

    @Test
    void whatCannotBeProvedIsSaidSo() throws IOException {
        offers("capacity * capacity > 100", "90%", "capacity <= 10", "80%");

        assertThat(Cli.run("check", "--rules", rules()).done())
                .contains(
                        "not proved whether for some input it clashes with \"Offer 2\"",
                        "multiplies or divides two unknown numbers")
                .containsPattern("toy-2030 +none, proved +not proved");
        check().exiting(1);
    }

    @Test
    void rulesBeyondProofAreStillSampled() throws IOException {
        file("rules/toy-2030/points.csv", "id,direction,rate,d1\nA,entry,0.01,x\nB,exit,0.02,y\n");
        offers("days == 1, pointColumn(\"d\" + days) == \"x\"", "90%", "type == \"firm\"", "80%");

        assertThat(check().exiting(1))
                .contains("clashes with \"Offer 2\"", "300 samples showed 1 fault")
                .containsPattern("toy-2030 +not proved +\\w+ \\w+ +\\w+ \\w+ +none, proved +not proved");
    }

    @Test
    void oneOpaqueConditionLeavesTheRestProved() throws IOException {
        offers("1000 % capacity > 1", "90%");

        assertThat(check().exiting(1)).containsPattern("toy-2030 +none, proved +none, proved +not proved");
    }

    @Test
    @Timeout(60)
    void thresholdsDoNotMultiplyTheWork() throws IOException {
        List<String> tiers = new ArrayList<>();
        for (int i = 0; i < 144; i++) {
            tiers.add("capacity > %d, capacity <= %d, days > %d, days <= %d"
                    .formatted(
                            1 + i / 12 * 500,
                            1 + i / 12 * 500 + (i == 77 ? 501 : 500),
                            1 + i % 12 * 30,
                            31 + i % 12 * 30));
            tiers.add("90%");
        }
        offers(tiers.toArray(String[]::new));

        assertThat(check().exiting(1))
                .contains("\"Offer 78\": it clashes with \"Offer 90\"", "a capacity of 3502 kWh/h", "\n1 fault");
    }

    @ParameterizedTest
    @CsvSource({
        "90%, 90%, 89",
        "90%, 80%, 0.89%",
        "90%, 25%, 20",
        "2.64, 2.66, 26.5",
        "1.25, 1.4, 110",
        "90%, 89%, 8.9%",
        "2500, 2000, 2.500"
    })
    void aFigureFarFromTheOthersOfItsTermIsFound(String one, String another, String slip) throws IOException {
        offers("days == 1", one, "days == 2", another, "days == 3", slip);

        assertThat(findingsOfAListThatSettles())
                .contains("rule \"Offer 3\": '" + slip + "' is far from the other figures of the term 'share'");
    }

    @ParameterizedTest
    @CsvSource({"100%, 90%, 10%", "100%, 10.4%, 0.38%", "2.64, 2.66, 0", "1.250, 1.400, 1.100"})
    void figuresThatBelongTogetherPass(String one, String another, String third) throws IOException {
        offers("days == 1", one, "days == 2", another, "days == 3", third);

        check().done();
    }

    @Test
    void aRangeVouchesForFiguresFarApart() throws IOException {
        offers("days == 1", "1.4", "days == 365", "365");
        check().exiting(1);

        edit("rules/toy-2030/list.yaml", "{share: ''}", "{share: ''}\n    ranges: {share: 1 to 400}");
        check().done();
    }

    @ParameterizedTest
    @CsvSource({"storage, Storage", "end-consumer, end consumer", "storage, stroage", "lager-süd, lager-sud"})
    void twoSpellingsOfOneValueAreFound(String right, String wrong) throws IOException {
        file(
                "rules/toy-2030/points.csv",
                "id,direction,rate,type\nA,entry,0.01," + wrong + "\nB,exit,0.02," + right + "\n");
        offers("pointType == \"" + right + "\"", "90%");

        assertThat(findingsOfAListThatSettles())
                .contains("points.csv, row 2, column type: '" + wrong + "' looks like another spelling of '" + right
                        + "'");
    }

    @ParameterizedTest
    @CsvSource({"zone-a, zone-b", "Jemgum I, Jemgum II", "region1, region2", "RegionA, RegionB"})
    void valuesThatNumberThingsPass(String one, String another) throws IOException {
        file(
                "rules/toy-2030/points.csv",
                "id,direction,rate,type\nA,entry,0.01," + one + "\nB,exit,0.02," + another + "\n");
        offers("pointType == \"" + one + "\"", "90%");

        check().done();
    }

    @Test
    void tablesAreSearchedForUnusedRowsBadCellsAndDoubleMatches() throws IOException {
        file(
                "rules/toy-2030/shares.csv",
                "point,from,to,share\nA,1,10,90%\nA,10,20,80%\nb,1,9,70%\nB,30,29,60%\nB,40,49,\nB,50,59,0.6%\n");
        file("rules/toy-2030/notes.csv", "key\nx\n");
        offers(
                "$c : Capacity() $r : Row(table == \"shares\", key == $c.point, number(\"from\") <= $c.days, number(\"to\") >= $c.days)",
                "figure($r, \"share\")");

        assertThat(check().exiting(1))
                .contains("sets the term 'share' of 'capacity' twice", "(firm, 10 days) at A entry")
                .contains(
                        "shares.csv, row 4: no input within the list's validity can reach the row 'b'. Did you mean 'B'?")
                .contains("shares.csv, row 5: no input")
                .contains("shares.csv, row 6, column share: '' is not a figure")
                .contains("shares.csv, row 7, column share, rule \"Offer 1\": '0.6%' is far")
                .contains("notes.csv: no rule reads this table");
    }
}
