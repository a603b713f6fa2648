package org.gastariff;

import org.gastariff.internal.base.Text;

/** The usual capacity types. A list may have others, which are given by name. */
public enum CapacityType {
    FIRM,
    INTERRUPTIBLE,
    CONDITIONAL,
    DYNAMIC,
    DYNAMIC_POWER_PLANT,
    REVERSE;

    /** As tables and rules write it. */
    public String word() {
        return Text.wordOf(this);
    }
}
