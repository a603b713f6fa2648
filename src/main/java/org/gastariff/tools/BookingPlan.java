package org.gastariff.tools;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.gastariff.Booking;
import org.gastariff.internal.api.AddedLater;
import org.gastariff.internal.report.Grid;
import org.gastariff.internal.report.Json;
import org.gastariff.internal.report.LineWriter;
import org.gastariff.internal.tool.optimise.Plan;
import org.gastariff.internal.tool.optimise.PlanReport;
import org.gastariff.result.Notice;

/**
 * New bookings that cover some flows.
 *
 * <pre>{@code
 * BookingPlan plan = tools.optimise(flows, PlanWishes.defaults(), SettleOptions.defaults()).content();
 * if (!plan.isCheapest()) {
 *     plan.doubts().forEach(System.err::println);
 * }
 * }</pre>
 *
 * @param bookings without the existing ones
 * @param doubts why another plan may be cheaper, each with the code {@code maybe-not-cheapest} and the place of its rule
 * @param alternatives the fewest bookings first, and the plan without a limit last; empty unless the wishes have a limit or ask for them
 */
public record BookingPlan(
        List<PlannedBooking> bookings,
        @AddedLater List<Notice> doubts,
        @AddedLater List<Alternative> alternatives) {
    /** With no doubts, as is a plan that a release without them has stored. */
    public BookingPlan(List<PlannedBooking> bookings) {
        this(bookings, List.of());
    }

    /** With no alternatives. */
    public BookingPlan(List<PlannedBooking> bookings, List<Notice> doubts) {
        this(bookings, doubts, List.of());
    }

    /**
     * What the plan within a limit costs in one currency. {@link PlanWishes#atMost} gives its bookings.
     *
     * @param maxBookings at each point and direction; 0 for any number
     * @param bookings how many new ones it has at all points
     * @param cost the net total that settling gives, and what the new bookings cost outside the billed months
     * @param extraCost above that of the plan without a limit
     * @param extraPercent the same as a share of that, to one decimal; empty if that costs nothing
     * @param cheapest as {@link BookingPlan#isCheapest()}; if not, it is only the best that was found within its limit
     */
    public record Alternative(
            int maxBookings,
            int bookings,
            BigDecimal cost,
            BigDecimal extraCost,
            Optional<BigDecimal> extraPercent,
            String currency,
            boolean cheapest) {}

    /**
     * A new booking.
     *
     * @param cost the sum of its lines in money over all its days, billed or not, net of VAT
     * @param estimate whether a forecast has priced some of its days
     */
    public record PlannedBooking(
            Booking booking,
            BigDecimal cost,
            String currency,
            @AddedLater boolean estimate) {
        /** One that is no estimate. */
        public PlannedBooking(Booking booking, BigDecimal cost, String currency) {
            this(booking, cost, currency, false);
        }
    }

    /**
     * Whether no other plan of firm bookings without options, in whole gas days and kWh/h, costs less before lines are
     * rounded. If not, {@link #doubts()} says what was not reasoned about; the plan still covers the flows.
     */
    public boolean isCheapest() {
        return doubts.isEmpty();
    }

    static Report<BookingPlan> report(Plan plan, boolean withExisting) {
        var report = new PlanReport(plan);
        return new Report<>(
                        () -> new BookingPlan(bookingsIn(report), plan.doubts(), alternativesIn(report)),
                        plan.notices())
                .asText(report::text)
                .asCsv(() -> report.bookings(withExisting))
                .asJson(() -> report.json(withExisting))
                .asXlsx(() -> Stream.concat(
                                Stream.of(report.bookings(withExisting), report.costs()), report.choices().stream())
                        .toList())
                .asPage(report::page);
    }

    private static List<Alternative> alternativesIn(PlanReport report) {
        return report.alternatives().stream()
                .map(each -> new Alternative(
                        each.limit(),
                        each.bookings(),
                        each.cost(),
                        each.extra(),
                        each.percent(),
                        each.currency(),
                        each.cheapest()))
                .toList();
    }

    private static List<PlannedBooking> bookingsIn(PlanReport report) {
        Grid bookings = report.bookings(false);
        Grid costs = report.costs();
        List<PlannedBooking> planned = new ArrayList<>();
        for (int row = 0; row < bookings.rows().size(); row++) {
            Map<String, String> cells = new HashMap<>();
            Json.row(bookings.columns(), bookings.rows().get(row))
                    .forEach((column, cell) -> cells.put(column, cell.toString()));
            Map<String, Object> cost = Json.row(costs.columns(), costs.rows().get(row));
            planned.add(new PlannedBooking(
                    Booking.of(cells),
                    (BigDecimal) requireNonNull(cost.get("cost")),
                    String.valueOf(cost.get("currency")),
                    Boolean.TRUE.equals(cost.get(LineWriter.ESTIMATE))));
        }
        return List.copyOf(planned);
    }
}
