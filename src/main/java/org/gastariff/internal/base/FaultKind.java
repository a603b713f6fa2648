package org.gastariff.internal.base;

import org.gastariff.fault.Fault;
import org.gastariff.fault.Place;

/** What has gone wrong. Its word is the fault's code, which programs rely on: add to these, and rename none. */
public enum FaultKind {
    UNREADABLE_FILE,
    UNKNOWN_NAME,
    REPEATED_ROW,
    NO_PRICE_LIST,
    NOT_OFFERED,
    MISSING_PARAMETER,
    REFUSED_BY_RULE,
    RULE_GAP,
    RULE_CLASH,
    RULE_UNUSED,
    RULE_SLIP,
    NOT_PROVED,
    UNIT_MISFIT,
    UNIT_UNCHECKED,
    UNIT_UNSTATED;

    public String code() {
        return Text.wordOf(this);
    }

    public Fault of(Fault fault) {
        return fault.withCode(code());
    }

    public BadValue of(BadValue problem) {
        return new BadValue(of(problem.at(Place.of(""))));
    }
}
