package org.gastariff.internal.tool.verify;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.gastariff.Input;
import org.gastariff.SettleOptions;
import org.gastariff.Tariffs;
import org.gastariff.result.ChargeLine;
import org.gastariff.support.Scratch;
import org.gastariff.tools.InvoiceReview;
import org.gastariff.tools.Invoices;
import org.gastariff.tools.ResultTable;
import org.gastariff.tools.Tools;
import org.junit.jupiter.api.Test;

/** What stands behind the lines of a check. */
class ReviewTest extends Scratch {
    private static final String INVOICE = "shipper,operator,month,charge,point,amount\n";

    /** 1,000 kWh/h are booked for March, and 200 more for the last three hours of the day on which the clocks change. */
    private static InvoiceReview reviewOf(int lastHoursFlow, String billed) {
        String bookings = BOOKINGS + "B1,Ann,gascade,Mallnow,entry,2018-03-01,2018-03-31,1000\n"
                + "B2,Ann,gascade,Mallnow,entry,2018-03-25T03:00,2018-03-25T06:00,200\n";
        String flows = FLOWS
                + Stream.of("03-05T12:00,900", "03-25T01:00,1000", "03-25T03:00,1100", "03-25T05:00," + lastHoursFlow)
                        .map(hour -> "Ann,gascade,Mallnow,entry,2018-" + hour + "\n")
                        .collect(joining());
        return Tools.of(Tariffs.bundled())
                .review(
                        Input.empty()
                                .file("bookings.csv", bookings.getBytes(UTF_8))
                                .file("flows.csv", flows.getBytes(UTF_8)),
                        Invoices.files()
                                .file(
                                        "invoice.csv",
                                        (INVOICE + "Ann,gascade,2018-03," + billed + "\n").getBytes(UTF_8)),
                        SettleOptions.defaults())
                .content();
    }

    private static List<String> lastHoursOf(InvoiceReview.Case found) {
        assertThat(found.days()).singleElement().satisfies(day -> {
            assertThat(day.day()).isEqualTo("2018-03-24");
            assertThat(day.place()).isEqualTo("Mallnow entry");
            assertThat(day.hours().rows()).hasSize(23);
        });
        return found.days().get(0).hours().rows().stream()
                .skip(19)
                .map(row -> String.join("|", row))
                .toList();
    }

    @Test
    void anOverrunShowsItsHoursAgainstAllBookings() {
        InvoiceReview review = reviewOf(1565, "overrun-penalty,Mallnow,20.00");
        InvoiceReview.Case found = review.caseOf(0);
        assertThat(found.ours())
                .singleElement()
                .extracting(ChargeLine::amount)
                .hasToString("14.78"); // 365 × 2.64 / 365 × 1.4 × 4
        assertThat(found.billed().rows())
                .singleElement()
                .satisfies(
                        row -> assertThat(row).startsWith("invoice.csv, row 2").endsWith("20.00"));
        assertThat(lastHoursOf(found))
                .containsExactly("01:00|1000|1000|0", "03:00|1100|1200|0", "04:00||1200|0", "05:00|1565|1200|365");

        assertThat(review.caseOf(1).days()).as("a charge for capacity").isEmpty();
    }

    @Test
    void aLineThatNamesNoPointHasOurs() {
        ResultTable lines = reviewOf(1200, "capacity,,20.00").lines(1);
        assertThat(lines.rows().get(0).get(lines.columns().indexOf("point_name")))
                .isEqualTo("Mallnow");
    }

    @Test
    void anOverrunThatOnlyTheInvoiceHasShowsTheClosestDay() {
        InvoiceReview review = reviewOf(1200, "overrun-penalty,Mallnow,20.00");
        assertThat(review.check().lines().get(0).status()).isEqualTo("unexpected");
        assertThat(lastHoursOf(review.caseOf(0))).endsWith("05:00|1200|1200|0");
    }
}
