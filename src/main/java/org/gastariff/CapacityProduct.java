package org.gastariff;

import org.gastariff.internal.base.Text;

/** The standard products, longest first. Each list says which it sells. */
public enum CapacityProduct {
    /** Twelve months from the first of any month. */
    YEAR,
    /** From January or July. */
    HALF_YEAR,
    /** Six months from April or October. */
    SEASON,
    /** From January, April, July or October. */
    QUARTER,
    MONTH,
    /** Seven days from any day. */
    WEEK,
    /** Saturday and Sunday. */
    WEEKEND,
    DAY,
    /** Whole hours of one gas day. */
    WITHIN_DAY;

    /** As tables and rules write it. */
    public String word() {
        return Text.wordOf(this);
    }
}
