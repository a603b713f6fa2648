package org.gastariff.result;

/** A form in which a result can be written. Not every report has every form. */
public enum Format {
    TEXT,
    CSV,
    JSON,
    /** Needs {@code org.dhatim:fastexcel} on the class path. */
    XLSX,
    /** Needs {@code gg.jte:jte-runtime} on the class path. */
    HTML,
    /** JUnit's report. */
    XML
}
