package org.gastariff.internal.lists;

import org.gastariff.internal.base.Text;

/** The keys of list.yaml. {@link Descriptor} reads each, and the tool diff says what a change to each means. */
public enum ListKey {
    FORMAT,
    TITLE,
    OPERATOR,
    OPERATOR_NAME,
    OPERATOR_ALIASES,
    VALID_FROM,
    VALID_TO,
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
    OPTIONS,
    CLAUSES,
    CHARGES,
    VALUES,
    PARAMETERS,
    EVENTS,
    READINGS;

    /** As list.yaml writes it. */
    public String word() {
        return Text.wordOf(this);
    }
}
