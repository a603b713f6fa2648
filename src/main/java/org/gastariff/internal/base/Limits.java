package org.gastariff.internal.base;

/** Bounds on input, far above real use, so that a damaged file is refused quickly. docs/input.md states them. */
public final class Limits {
    public static final int ROW_BYTES = 64 * 1024;
    public static final int COLUMNS = 1000;
    public static final int ROWS_ABOVE_HEADER = 50;
    public static final int WHOLE_DIGITS = 15;
    public static final int DECIMALS = 30;
    public static final int BOOKING_YEARS = 50;
    public static final int FIRST_YEAR = 1970;
    public static final int LAST_YEAR = 2199;
    public static final long ZIP_BYTES = 128L << 20;
    public static final long UNPACKED_BYTES = 1L << 30;
    public static final long UNPACKED_WORKBOOK_TEXT_BYTES = 128L << 20;
    public static final int PACKED_FILES = 1000;
    public static final int PACKED_LEVELS = 3;

    /** How many times its own size an archive may unpack to, once that is more than a MiB. */
    public static final int PACKING_RATIO = 300;

    public static final int INVOICE_BYTES = 32 << 20;
    public static final int FLOW_DAYS = 366;

    /** How often one rule may match one fact, with other rows or parameters each time. */
    public static final int MATCHES_PER_FACT = 2200;

    private Limits() {}
}
