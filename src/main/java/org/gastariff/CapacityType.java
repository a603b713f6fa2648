package org.gastariff;

import org.gastariff.internal.base.Text;

/** The usual capacity types. A list may have others, which are given by name. */
public enum CapacityType {
    /** Freely allocable, German FZK. */
    FIRM,
    INTERRUPTIBLE,
    /** Firm under stated conditions, German bFZK. */
    CONDITIONAL,
    /** Firm towards stated points, German DZK. */
    DYNAMIC,
    /** Dynamic capacity for a power plant. */
    DYNAMIC_POWER_PLANT,
    /** Against the physical flow; it is priced as {@link #INTERRUPTIBLE}. */
    REVERSE;

    /** As tables and rules write it. */
    public String word() {
        return Text.wordOf(this);
    }
}
