package org.gastariff.internal.lists;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.gastariff.Input;
import org.gastariff.SettleOptions;
import org.gastariff.Tariffs;
import org.gastariff.internal.app.cli.Cli;
import org.gastariff.support.Scratch;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every key of list.yaml counts or is refused, and no description decides anything. */
class KeysTest extends Scratch {
    private static final String LIST = "rules/toy-2030/list.yaml";

    @BeforeEach
    void copyTheToy() throws IOException {
        copy(TOY, "");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        parameters: | parameters:~  x: {about: X., type: boolean, min: 0}                   | 'min' has no effect
        parameters: | parameters:~  x: {about: X., type: number, choices: [a]}              | 'choices' has no effect
        parameters: | parameters:~  vat-percent: {about: X., type: boolean}                 | vat-percent is a number
        parameters: | parameters:~  vat-percent: {about: X., type: number, default: 190}    | must be from 0 to 100
        charges:    | values:~  x: {terms: {a: ""}, paid-in: kWh}~charges:                   | 'paid-in' has no effect
        charges:    | within-day-covers: all~charges:                                        | kWh/h is no daily unit
        charges:    | events:~  x: {about: X., period: day, capacity: adds, point: none}~charges: | needs a point
        charges:    | events:~  x: {about: X., period: day, capacity: adds, unit: MWh/h}~charges: | is in the list's unit
        """, quoteCharacter = '`')
    void aKeyWithoutEffectIsRefusedAtItsLine(String before, String after, String cause) throws IOException {
        edit(LIST, before, after.replace('~', '\n'));
        assertThat(Cli.settle(folder.resolve("bookings.csv"), "--rules", rules())
                        .refusal())
                .contains("toy-2030/list.yaml, line", cause);
    }

    @Test
    void aDefaultForVatCountsUntilARunSetsAnother() throws IOException {
        edit(LIST, "parameters:", "parameters:\n  vat-percent: {about: VAT., type: number, default: 19}");
        Tariffs tariffs = Tariffs.load(rules());
        Input input = Input.files(folder.resolve("bookings.csv"));
        // 120 for Ann and 200 for Bob
        assertThat(tariffs.settle(input).summary().totals().get(0).gross()).isEqualByComparingTo("380.80");
        assertThat(tariffs.settle(input, SettleOptions.defaults().set("vat-percent", "0"))
                        .summary()
                        .totals()
                        .get(0)
                        .gross())
                .isEqualByComparingTo("320");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "about: Meters show MWh., unit: kWh|2000.00",
                "about: Gas in kWh., unit: MWh|2.00",
                "about: Gas in MWh.|2.00"
            })
    void anEventsUnitIsItsKeyAndOnlyWithoutOneItsDescription(String keys, String amount) throws IOException {
        edit(LIST, "charges:", "events:\n  gas: {" + keys + ", period: day}\ncharges:\n  gas: {terms: {a: ''}}");
        file(
                "rules/toy-2030/gas.drl",
                "rule \"Gas\" @clause(\"1\") when $e : Event() then price.of($e).factor(\"a\", quantity($e)); end");
        Path events =
                file("events.csv", "id,shipper,operator,kind,start,quantity (kWh)\nE,Ann,toy,gas,2030-01-01,2000\n");
        assertThat(Cli.settle(events, "--rules", rules()).rows("amount")).containsExactly(amount);
    }
}
