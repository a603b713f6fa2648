package org.gastariff.fault;

/** Something that the caller of a run or tool chooses, and that a {@link Hint} points to. Later releases may add more. */
public enum Setting {
    /** The first gas month to bill. */
    FIRST_MONTH,
    /** The last gas month to bill. */
    LAST_MONTH,
    /** The only gas month to bill. */
    MONTH,
    /** A list that prices every day of its operator. */
    ASSUMED_LIST,
    /** A parameter for the whole run. The value is its name, or {@code name=value}. */
    PARAMETER,
    /** The shipper of files that name none. */
    SHIPPER,
    /** The operator of files that name none. */
    OPERATOR,
    /** The column that a heading stands for. The value is the heading, or {@code heading=column}. */
    COLUMN,
    /** The zone of times that name none. */
    ZONE,
    /** Whether exported rows without a price list are passed over. */
    SKIP_UNKNOWN,
    /** The value is {@code point} or {@code comma}. */
    DECIMAL_MARK,
    /** The value is {@code day-first} or {@code month-first}. */
    DATE_ORDER,
    /** The encoding of text files. */
    ENCODING,
    /** The table that translates the names on an invoice. */
    MAPPING,
    /** The difference that a line of an invoice may have. */
    TOLERANCE,
    /** The price list to describe. The value is its id. */
    DESCRIBED_LIST,
    /** The export of tariffs from which a new list is made. */
    TARIFF_EXPORT,
    /** The operator to take from an export of tariffs that holds several. */
    EXPORT_OPERATOR,
    /** The first gas day of a new list. */
    VALID_FROM,
    /** Whether days after an operator's last list are estimated with that list. */
    FORECAST;

    /** This setting, with no value in mind. */
    public Hint hint() {
        return hint("");
    }

    /** This setting with a value. */
    public Hint hint(String value) {
        return new Hint(this, value);
    }
}
