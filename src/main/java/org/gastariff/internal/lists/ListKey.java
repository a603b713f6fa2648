package org.gastariff.internal.lists;

import org.gastariff.internal.base.Text;

/** The keys of list.yaml. {@link Descriptor} reads each, and the tool diff says what a change to each means. */
public enum ListKey {
    FORMAT,
    TITLE,
    OPERATOR,
    OPERATOR_NAME,
    OPERATOR_ALIASES,
    OPERATORS,
    VALID_FROM,
    VALID_TO,
    GIVES_WAY,
    CURRENCY,
    TIME_ZONE,
    GAS_DAY_START,
    CAPACITY_UNIT,
    EXCESS_PER,
    EXCESS_POOLED_AT,
    WITHIN_DAY_COVERS,
    UNCHECKED,
    CAPACITY_TYPES,
    PRODUCTS,
    WHOLE_DAY_WITHIN_DAY,
    OPTIONS,
    CLAUSES,
    CHARGES,
    NOT_PRICED,
    VALUES,
    PARAMETERS,
    EVENTS,
    READINGS;

    /** As list.yaml writes it. */
    public String word() {
        return Text.wordOf(this);
    }
}
