package org.gastariff.internal.proof.space;

import java.util.Map;
import org.gastariff.internal.language.FactType;
import org.gastariff.internal.language.Field;
import org.gastariff.internal.proof.regions.Diagram;
import org.gastariff.internal.proof.regions.Region;

/** The fields of a fact, as functions of the input. Values are Exact, Quotient, or the {@link Options} booked. */
public interface FieldValues {
    /** The regions in which each of the list's options is there. */
    record Options(Map<String, Region> byName) {}

    FactType type();

    /** For the type's fields that follow from the period or the input. */
    Diagram<Object> field(Field field);
}
