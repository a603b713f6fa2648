package org.gastariff.result;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Optional;

/**
 * One charge for one booking, event or flow series in one gas month, or for one gas day's excess. Immutable. Two lines are
 * equal if all that they state is, whatever their explanations.
 *
 * <pre>{@code
 * for (ChargeLine line : settlement.lines()) {
 *     ledger.add(line.reference(), line.month(), line.charge(), line.amount(), line.currency());
 * }
 * String arithmetic = settlement.lines().get(0).explain().text();
 * }</pre>
 */
public interface ChargeLine {
    String shipper();

    /** The operator's id, whatever alias the input used. */
    String operator();

    /** The list's id; where lists change inside the month, both, with a space between. */
    String priceList();

    /** The gas month that it is billed for. */
    YearMonth month();

    /** The list's name for the charge, such as {@code capacity}. */
    String charge();

    /** The id of the booking or event; empty for charges on flows. */
    String reference();

    /** The point's id in the list; empty for an event without a point. */
    String point();

    /** {@code entry}, {@code exit}, or empty for an event without a direction. */
    String direction();

    /** The first gas day. */
    LocalDate start();

    /** The last gas day, included. */
    LocalDate end();

    /** Net of VAT, positive when the shipper pays, rounded once, half away from zero, to two decimals. */
    BigDecimal amount();

    /** The amount before rounding. */
    ExactNumber unrounded();

    /** A currency code; for a charge that is paid in gas, {@code kWh} or {@code MWh}. */
    String currency();

    /** The clauses that contributed, in the list's order. */
    List<String> clauses();

    /** The readings that the amount rests on. */
    List<Reading> readings();

    /** The VAT rate on the line's first day, if the parameter {@code vat-percent} gives one. */
    Optional<BigDecimal> vatPercent();

    /** Whether some of its days lie after the operator's last list, which a forecast has taken for them. */
    default boolean isEstimate() {
        return false;
    }

    /** The arithmetic behind the amount, put into words only when asked for. */
    Explanation explain();
}
