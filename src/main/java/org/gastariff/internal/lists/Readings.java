package org.gastariff.internal.lists;

import org.gastariff.result.Reading;

/** How readings are shown. */
public final class Readings {
    private Readings() {}

    /** With its mark, if it has one. */
    public static String textOf(Reading reading) {
        return (reading.unchecked() ? "Unchecked figure. " : "") + reading.text();
    }
}
