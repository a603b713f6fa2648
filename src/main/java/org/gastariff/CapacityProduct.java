package org.gastariff;

import org.gastariff.internal.base.Text;

/** The standard products. */
public enum CapacityProduct {
    YEAR,
    HALF_YEAR,
    SEASON,
    QUARTER,
    MONTH,
    WEEK,
    WEEKEND,
    DAY,
    WITHIN_DAY;

    /** As tables and rules write it. */
    public String word() {
        return Text.wordOf(this);
    }
}
