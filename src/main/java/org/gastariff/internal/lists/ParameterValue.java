package org.gastariff.internal.lists;

import java.math.BigDecimal;
import org.gastariff.fault.Place;
import org.jspecify.annotations.Nullable;

/**
 * A value of a parameter, and who gave it.
 *
 * @param value {@code true}, {@code false}, a choice in small letters, or a number in the standard form
 */
public record ParameterValue(
        String name, String value, @Nullable BigDecimal number, Place source) {
    public ParameterValue named(String other) {
        return new ParameterValue(other, value, number, source);
    }

    @Override
    public String toString() {
        return name + " = " + value + " (" + source + ")";
    }
}
