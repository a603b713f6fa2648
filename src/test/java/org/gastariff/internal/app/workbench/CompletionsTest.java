package org.gastariff.internal.app.workbench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.SortedMap;
import org.gastariff.internal.language.Suggestion;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CompletionsTest {
    private static final String HEADING =
            "rule 'x' @clause('1') when $c : Capacity() $r : Row(table == 'discounts') then ";

    private static SortedMap<String, String> shipped;

    public record Offered(String prefix, List<Suggestion> offers) {}

    @BeforeAll
    static void read() throws IOException {
        shipped = new Folders(Path.of("rules"), Path.of("none")).list().texts();
    }

    private static Offered at(String path, String text) {
        Answer answer = Completions.offered(
                shipped, path, text.replace("…", HEADING).replace('\'', '"').replace('¶', '\n'));
        return Answer.BINDING.read(new String(answer.body(), UTF_8), Offered.class);
    }

    private static void offers(Offered offered, String fitting, String unfitting) {
        assertThat(offered.offers().stream().map(offer -> offer.value().replace('"', '\'')))
                .contains(fitting.split(", ", -1))
                .doesNotContain(unfitting.split(", ", -1));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            ru                                                         | rule                 | Capacity
            rule 'x' @                                                 | clause, overrides    | when
            rule 'x' @reading('l                                       | levies               | 1, firm
            rule '4 Storage discount' @overrides('                     | 2 The multiplier of days | 4 Storage discount
            rule 'x' when $c :                                         | Capacity, Booking    | point, then
            rule 'x' when Flow() not                                   | Row, Parameter       | Capacity
            rule 'x' when Capacity(book                                | bookedDays, premium  | quantity, factor
            rule 'x' when Flow(direction == 'exit', q                  | quantity             | bookedDays
            rule 'x' when Capacity(type == '                           | firm, dynamic        | entry, storage
            rule 'x' when Capacity(type ==                             | 'firm'               | firm, point
            rule 'x' when Capacity(type == 'firm', pointType in ('border', ' | storage        | firm
            rule 'x' when Capacity(point != 'Über                      | 21Z000000000002E     | firm
            rule 'x' when Capacity(options not contains '              | non-discounted       | firm
            rule 'x' when Capacity(pointColumn('                       | interruptible        | multiplier
            rule 'x' when Capacity(pointColumn('operator') == '        | nowega               | entry
            rule 'x' when Capacity(point n                             | not, in              | point
            rule 'x' when Row(table == 'multipliers', key == '         | within-day           | storage
            rule 'x' when Row(table == 'multipliers', number('         | most days            | share paid
            rule 'x' when $f : Flow() Row(key == $f.                   | quantity             | key
            …p                                                         | price                | factor
            …price.                                                    | of, refuse           | factor, times
            …price.of($c, '                                            | biogas-levy          | multiplier
            …price.of($c, 'biogas-levy')¶.f                            | factor, atLeast      | times, refuse
            …price.of($c, 'biogas-levy').factor('                      | annual rate          | multiplier
            …price.of($c).factor('capacity', cap                       | capacity($c), shareOfYear($c) | quantity($f), quantity($c), Capacity
            …price.of($c).factor('a', capacity($c).                    | times                | factor
            …price.of($c).factor('a', figure($r, '                     | share paid           | multiplier
            …price.of($c).factor('a', figure(                          | $r                   | $c
            """)
    void aRuleIsOfferedWhatFitsThePlace(String text, String fitting, String unfitting) {
        offers(at("rules/germany-2026/x.drl", text.endsWith("not") ? text + " " : text), fitting, unfitting);
    }

    @Test
    void aScenariosNameIsOfferedNothing() {
        assertThat(at("fixtures/gts-2026/x.yaml", "scenarios:¶  - name: Entry, ex")
                        .offers())
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "rule 'x' when Capacity( // po",
                "/* ru",
                "rule 'A na",
                "…price.refuse($c, 'no ",
                "…price.of($c).factor('a', '2."
            })
    void proseAndFiguresAreOfferedNothing(String text) {
        assertThat(at("rules/germany-2026/x.drl", text).offers()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            scenarios:¶  - name: x¶    book                                | book | bookings, expect | amount
            scenarios:¶  - name: x¶    bookings:¶      - {point: A, cap    | cap  | capacity_type    | amount
            scenarios:¶  - name: x¶    bookings:¶      - {point: Hilv      | Hilv | 300131           | entry
            scenarios:¶  - name: x¶    set: {en                            | en   | entry-price      | expect
            scenarios:¶  - expect:¶      lines:¶        - {amount: 1}¶      fi | fi | fires          | amount, bookings
            scenarios:¶  - expect:¶      lines:¶        - {charge: ov      | ov   | overrun          | entry
            scenarios:¶  - expect:¶      fires: [3a, 3                     | 3    | 3b               | overrun
            """)
    void soIsAScenario(String text, String prefix, String fitting, String unfitting) {
        Offered offered = at("fixtures/gts-2026/x.yaml", text);

        assertThat(offered.prefix()).isEqualTo(prefix);
        offers(offered, fitting, unfitting);
    }
}
