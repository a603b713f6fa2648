package org.gastariff;

import org.gastariff.internal.lists.CapacityUnit;

/** The units in which capacity is booked. It is converted to its list's unit, with 24 hours to the day. */
public enum BookingUnit {
    KWH_PER_HOUR,
    MWH_PER_HOUR,
    KWH_PER_DAY,
    MWH_PER_DAY;

    /** As tables write it. */
    public String word() {
        return CapacityUnit.valueOf(name()).word();
    }
}
