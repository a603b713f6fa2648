package org.gastariff.tools;

import java.math.BigDecimal;
import java.util.List;
import org.gastariff.Booking;

/** The cheapest new bookings that cover some flows. */
public record BookingPlan(List<PlannedBooking> bookings) {

    /** A booking with all the charges that it bears. */
    public record PlannedBooking(Booking booking, BigDecimal cost, String currency) {}
}
