package org.gastariff.internal.language;

/** What a field or a value is. */
public enum Type {
    /** A whole number that is small enough for Drools to compare. */
    COUNT,
    NUMBER,
    TRUTH,
    /** A word of the list, such as a month or a capacity type. */
    TEXT,
    /** Text that counts as a number where it meets one. */
    CELL,
    /** A time of day, as text. */
    TIME,
    /** A day, as text that sorts as it should. */
    DATE,
    OPTIONS;

    public boolean isNumeric() {
        return this == COUNT || this == NUMBER;
    }

    public boolean isTextual() {
        return this == TEXT || this == CELL || this == TIME || this == DATE;
    }
}
