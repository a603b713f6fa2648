package org.gastariff.result;

/** A form in which a result can be written. */
public enum Format {
    TEXT,
    CSV,
    JSON,
    XLSX,
    HTML,
    /** JUnit's report. */
    XML
}
