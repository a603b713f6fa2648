package org.gastariff.internal.language;

/** What a pattern can match: a fact, a parameter or a table's row. */
public interface Matchable {
    Exact read(Field field);

    /** Of a field that takes a column. */
    Exact cell(Field field, Exact column);
}
