package org.gastariff.internal.table;

import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/** How files write numbers, dates and letters, where the user says so; what is null is decided from each file. */
public record Notation(
        @Nullable Character decimalMark,
        @Nullable DateOrder dateOrder,
        @Nullable Charset encoding) {
    public static final Notation DETECTED = new Notation(null, null, null);

    /** Which comes first in a date such as 01/02/2018. */
    public enum DateOrder {
        DAY_FIRST,
        MONTH_FIRST
    }
}
