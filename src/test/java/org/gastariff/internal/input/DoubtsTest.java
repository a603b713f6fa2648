package org.gastariff.internal.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.gastariff.internal.app.cli.Cli;
import org.gastariff.support.Scratch;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Input that is valid, and more likely a slip than meant. */
class DoubtsTest extends Scratch {
    @Test
    void aShipperInFullWidthLettersIsALookalike() throws IOException {
        String booking = ",gascade,Mallnow,entry,2018-03-01,2018-03-01,100\n";

        assertThat(Cli.settle(file("bookings.csv", BOOKINGS + "1,Ann" + booking + "2,Ａｎｎ" + booking))
                        .err())
                .contains("are billed as two shippers");
    }

    private String notices() {
        Cli run = Cli.settle(folder);
        run.done();
        return run.err();
    }

    @BeforeEach
    void book() throws IOException {
        file("bookings.csv", BOOKINGS + "B1,Nordgas,gascade,Mallnow,entry,2018-03-01,2018-03-03,1000\n");
    }

    @Test
    void plainInputGivesNoNotice() {
        assertThat(notices()).isEmpty();
    }

    @Test
    void aShipperSpeltInTwoWays() throws IOException {
        file("flows.csv", FLOWS + "NORDGAS,gascade,Mallnow,entry,2018-03-01T10:00,1000\n");
        assertThat(notices()).contains("'NORDGAS' and 'Nordgas' are billed as two shippers");
    }

    @Test
    void dailyQuantitiesStampedAtMidnight() throws IOException {
        file(
                "flows.csv",
                FLOWS
                        + "Nordgas,gascade,Mallnow,entry,02.03.2018 00:00,24000\nNordgas,gascade,Mallnow,entry,03.03.2018 00:00,24000\n");
        assertThat(notices()).contains("dates with the time 00:00, as a database writes them, are read as gas days");
    }

    @Test
    void aPastedRateAndAShareForAPercentage() throws IOException {
        file("parameters.csv", "operator;name;value\nenerginet;balance-margin;7.436\ngascade;vat-percent;0,19\n");
        assertThat(notices()).contains("row 2, column value: '7.436' is read as 7436", "so this is 0.19%");
    }

    @Test
    void aNumberThatASpreadsheetShortened() throws IOException {
        edit("bookings.csv", ",1000", ",1.23457E+06");
        assertThat(notices()).contains("may have dropped digits");
    }

    @Test
    void aQuoteInAnotherUnitThanTheListSells() {
        assertThat(Cli.run(
                                "quote",
                                "--rules",
                                "src/test/resources/made-up-operator/rules",
                                "--operator",
                                "aurora",
                                "--point",
                                "N",
                                "--direction",
                                "entry",
                                "--capacity",
                                "100.000",
                                "--start",
                                "2030-02-01",
                                "--end",
                                "2030-02-01")
                        .err())
                .contains(
                        "a booking without a unit is in kWh/h, although aurora-2030 sells MWh/d", "is a decimal point");
    }
}
