package org.gastariff.internal.input;

import java.math.BigDecimal;
import org.gastariff.fault.Fault;
import org.gastariff.internal.base.time.Days;
import org.gastariff.internal.lists.ParameterValue;

/**
 * A parameter's value and where it holds; an empty shipper, point, direction or reference stands for all.
 *
 * @param rank the row with the higher rank wins
 */
public record ParameterRow(
        ParameterValue setting, Days days, String shipper, String point, String direction, String reference, int rank) {
    boolean agreesWith(ParameterRow other) {
        BigDecimal number = setting.number();
        BigDecimal others = other.setting.number();
        return (number != null && others != null)
                ? number.compareTo(others) == 0
                : setting.value().equals(other.setting.value());
    }

    Fault tieWith(ParameterRow other) {
        return Fault.at(
                setting.source(),
                setting.name() + " = " + setting.value() + " ties with " + other.setting
                        + ": both apply and neither is more specific",
                "Remove one, or narrow one by shipper, point, direction or start.");
    }
}
