package org.gastariff.internal.io.table;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.stream.Stream;
import org.gastariff.internal.app.cli.Cli;
import org.gastariff.internal.base.Text;
import org.gastariff.support.Scratch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each form of a file gives the result of the clean one, or a refusal that says what would settle it. */
class SavedFormsTest extends Scratch {
    private static final String CLEAN =
            BOOKINGS + "B,Søren Müller,gascade,Nüttermoor,entry,2018-01-31,2018-02-01,36500.5\n";
    private static final String GERMAN = CLEAN.replace(',', ';')
            .replace("36500.5", "36.500,5")
            .replace("2018-01-31", "31.01.2018")
            .replace("2018-02-01", "01.02.2018")
            .replace("\n", "\r\n");
    private static final String REORDERED = """
         CAPACITY ,Note,End,Start,Capacity Type,Direction,Point,Operator,Shipper,ID
        36500.5,"a, ""b""
        c",2018-02-01,2018-01-31,FZK, Entry ,NÜTTERMOOR,GASCADE,Søren Müller,B
        """;

    static Stream<Arguments> forms() {
        return Stream.of(
                arguments("clean", CLEAN, UTF_8),
                arguments("byte-order mark", "\ufeff" + CLEAN, UTF_8),
                arguments("German Excel", GERMAN, Text.WINDOWS_1252),
                arguments("Excel's sep line", "sep=;\r\n" + GERMAN, UTF_8),
                arguments(
                        "Danish dates",
                        GERMAN.replace("31.01.2018", "31-01-2018").replace("01.02.2018", "01-02-2018"),
                        UTF_8),
                arguments("Unicode text", "\ufeff" + GERMAN.replace(';', '\t'), UTF_16LE),
                arguments("big-endian without a mark", CLEAN, UTF_16BE),
                arguments(
                        "American",
                        CLEAN.replace("36500.5", "\"36,500.5\"")
                                .replace("2018-01-31", "1/31/2018")
                                .replace("2018-02-01", "2/1/2018"),
                        UTF_8),
                arguments("spaces in a number", GERMAN.replace("36.500", "36\u00a0500"), UTF_8),
                arguments(
                        "title and empty rows",
                        "Bookings, first quarter\n\n" + CLEAN.replace("\n", "\n,,,,,,,\n\n"),
                        UTF_8),
                arguments("old Mac line ends", CLEAN.replace('\n', '\r'), UTF_8),
                arguments("decomposed accents", Normalizer.normalize(CLEAN, Normalizer.Form.NFD), UTF_8),
                arguments("other order, case and spacing", REORDERED, UTF_8));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("forms")
    void givesTheResultOfTheCleanFile(String form, String text, Charset encoding) throws IOException {
        // 36500.5 × 1.32 / 365 × 1.4
        assertThat(Cli.settle(file("any.csv", text.getBytes(encoding))).rows("shipper", "start", "amount"))
                .containsExactly("Søren Müller 2018-01-31 184.80", "Søren Müller 2018-02-01 184.80");
    }

    @Test
    void anAmbiguousNumberNeedsAnOptionOrAnotherNumber() throws IOException {
        String ambiguous = GERMAN.replace("36.500,5", "36.500");
        Path file = file("a.csv", ambiguous);

        assertThat(Cli.settle(file).refusal()).contains("row 2, column capacity", "may be 36.5 or 36500", "--decimal");
        assertThat(Cli.settle(file, "--decimal", "comma").rows("amount")).containsOnly("184.80");
        assertThat(Cli.settle(file, "--decimal", "point").rows("amount")).containsOnly("0.18");
        assertThat(Cli.settle(file("b.csv", ambiguous + "C;Z;gascade;Bunde;entry;01.02.2018;01.02.2018;0,5"))
                        .rows("amount"))
                .startsWith("184.80");
    }

    @Test
    void anAmbiguousDateNeedsAnOption() throws IOException {
        Path file = file("a.csv", CLEAN.replace("2018-01-31", "01/02/2018").replace("2018-02-01", "01/02/2018"));

        assertThat(Cli.settle(file).refusal()).contains("column start", "--dates");
        assertThat(Cli.settle(file, "--dates", "day-first").rows("start")).containsExactly("2018-02-01");
        assertThat(Cli.settle(file, "--dates", "month-first").rows("start")).containsExactly("2018-01-02");
    }

    @Test
    void twoDecimalMarksInOneFileAreRefused() throws IOException {
        assertThat(Cli.settle(file("a.csv", GERMAN + "C;Z;gascade;Bunde;entry;01.02.2018;01.02.2018;0.5"))
                        .refusal())
                .contains("row 3", "does not fit the decimal mark");
    }

    @Test
    void anUnquotedDecimalCommaIsNotCutOff() throws IOException {
        assertThat(Cli.settle(file("a.csv", CLEAN.replace("36500.5", "36500,5")))
                        .refusal())
                .contains("9 cells");
    }

    @ParameterizedTest
    @ValueSource(strings = {"capacity_typ", "capcity type", "type", "anything"})
    void interruptibleCapacityNeverTurnsFirm(String heading) throws IOException {
        Path file = file(
                "a.csv",
                CLEAN.replace("capacity\n", "capacity," + heading + "\n").replace(".5\n", ".5,interruptible\n"));

        assertThat(Cli.settle(file).refusal()).contains(heading, "capacity_type");
    }

    @ParameterizedTest
    @ValueSource(strings = {"bookings", "flows", "events", "parameters"})
    void everyTableIsReadAsGermanExcelSavesIt(String table) throws IOException {
        copy(EXAMPLE, "");
        String german = text(table + ".csv")
                .replace(',', ';')
                .replace('.', ',')
                .replaceAll("(\\d{4})-(\\d\\d)-(\\d\\d)T?", "$3.$2.$1 ");
        file(table + ".csv", german.getBytes(Text.WINDOWS_1252));

        assertThat(Cli.settle(folder).done()).isEqualTo(Cli.settle(EXAMPLE).done());
    }
}
