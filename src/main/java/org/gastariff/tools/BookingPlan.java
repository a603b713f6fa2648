package org.gastariff.tools;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.gastariff.Booking;
import org.gastariff.internal.report.Grid;
import org.gastariff.internal.report.Json;
import org.gastariff.internal.tool.optimise.Plan;

/** The cheapest new bookings that cover some flows. */
public record BookingPlan(List<PlannedBooking> bookings) {

    /** A booking with all the charges that it bears. */
    public record PlannedBooking(Booking booking, BigDecimal cost, String currency) {}

    static Report<BookingPlan> report(Plan plan, boolean withExisting) {
        return new Report<>(() -> bookingsIn(plan), plan.notices())
                .asText(plan::text)
                .asCsv(() -> plan.bookings(withExisting))
                .asJson(() -> plan.json(withExisting))
                .asXlsx(() -> List.of(plan.bookings(withExisting), plan.costs()))
                .asHtml(() -> plan.page().html());
    }

    private static BookingPlan bookingsIn(Plan plan) {
        Grid bookings = plan.bookings(false);
        Grid costs = plan.costs();
        return new BookingPlan(IntStream.range(0, bookings.rows().size())
                .mapToObj(row -> {
                    Map<String, String> cells = new HashMap<>();
                    Json.row(bookings.columns(), bookings.rows().get(row))
                            .forEach((column, cell) -> cells.put(column, cell.toString()));
                    Map<String, Object> cost =
                            Json.row(costs.columns(), costs.rows().get(row));
                    return new PlannedBooking(
                            Booking.of(cells),
                            (BigDecimal) requireNonNull(cost.get("cost")),
                            String.valueOf(cost.get("currency")));
                })
                .toList());
    }
}
