package org.gastariff.internal.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import org.gastariff.internal.app.cli.Cli;
import org.gastariff.support.Scratch;
import org.junit.jupiter.api.Test;

/** An unbooked 36500 kWh/h at Bunde costs 36500 × 2.64 / 365 × 1.4 × 4 = 1478.40. */
class FlowsTest extends Scratch {
    private static final String AT = "S,gascade,Bunde,entry,";

    @Test
    void theFirstOfTwoAutumnRowsIsTheEarlierHour() throws IOException {
        file("bookings.csv", BOOKINGS + "B," + AT + "2018-10-28T02:00+02:00,2018-10-28T02:00+01:00,36500");
        Path flows = file("flows.csv", FLOWS + AT + "2018-10-28T02:00,36500\n" + AT + "2018-10-28T02:00,0");
        assertThat(Cli.settle(folder).rows("charge")).containsExactly("capacity");

        Files.writeString(flows, FLOWS + AT + "2018-10-28T02:00,0\n" + AT + "2018-10-28T02:00,36500");
        assertThat(Cli.settle(folder).rows("start", "amount"))
                .containsExactly("2018-10-27 369.60", "2018-10-27 1478.40");
    }

    @Test
    void missingHoursGiveANotice() throws IOException {
        Cli run = Cli.settle(file("flows.csv", FLOWS + AT + "2018-03-01T06:00,0\n" + AT + "2018-03-02T08:00,0"));

        assertThat(run.err()).contains("lack 25 hours, first 2018-03-01T07:00+01:00");
    }

    @Test
    void unitsAndLongDecimalsAreRead() throws IOException {
        Path flows = file(
                "flows.csv",
                FLOWS.strip() + ",unit\n" + AT + "2018-03-01T06:00,36.5,MWh\n" + AT + "2018-03-02T06:00,0.0365,GWh\n"
                        + AT + "2018-03-03T06:00,36500.00000000000000000001,");

        assertThat(Cli.settle(flows).rows("amount")).containsExactly("1478.40", "1478.40", "1478.40");
    }

    @Test
    void aFileReadInChunksGivesTheSerialResultAndTheRightRowNumbers() throws IOException {
        var rows = new StringBuilder(FLOWS);
        for (int hour = 0; hour < 8000; hour++) {
            for (int shipper = 0; shipper < 15; shipper++) {
                rows.append(shipper)
                        .append(AT)
                        .append(Instant.parse("2018-01-01T05:00:00Z").plusSeconds(3600L * hour))
                        .append(hour % 997 == shipper ? ",36500\n" : ",0\n");
            }
        }
        Path flows = file("flows.csv", rows.toString());

        Cli parallel = Cli.settle(flows, "--threads", 4);
        assertThat(parallel.rows("amount")).hasSize(9 * 15).containsOnly("1478.40");
        assertThat(parallel).isEqualTo(Cli.settle(flows, "--threads", 1));
        assertThat(Cli.settle(file("flows.csv", rows + "0" + AT + "2018-01-01T06:00,1"), "--threads", 4)
                        .refusal())
                .contains("row 120002,", "repeated");
    }

    @Test
    void otherTablesInAFolderAreLeftAloneWithANotice() throws IOException {
        file("flows.csv", FLOWS);
        file("old flows.csv", FLOWS + AT + "2018-03-01,1000");

        Cli run = Cli.settle(folder);

        assertThat(run.rows("amount")).isEmpty();
        assertThat(run.err()).contains("left alone", "old flows.csv");
    }
}
