package org.gastariff.internal.proof.analysis;

import org.gastariff.fault.Fault;
import org.gastariff.fault.Place;
import org.gastariff.internal.base.FaultKind;
import org.gastariff.internal.proof.regions.Undecided;
import org.gastariff.internal.proof.space.Example;
import org.jspecify.annotations.Nullable;

/**
 * An answer other than "proved that there is none".
 *
 * @param example the input of a witness
 */
public record Finding(
        Defect defect,
        Certainty certainty,
        Fault fault,
        @Nullable Example example) {
    /** How much is known. */
    public enum Certainty {
        /** The fault holds for every input. */
        PROVED,
        /** An input was run through Drools, and showed the fault. */
        WITNESS,
        /** There may be a fault or not, and the cause says why that is open. */
        NOT_PROVED
    }

    static Finding proved(Defect defect, Fault fault) {
        return new Finding(defect, Certainty.PROVED, FaultKind.RULE_UNUSED.of(fault), null);
    }

    static Finding open(Defect defect, Place place, String rule, String what, Undecided reason) {
        return new Finding(
                defect,
                Certainty.NOT_PROVED,
                new Fault(
                        place,
                        rule,
                        "not proved whether " + what + ": " + reason.reason(),
                        "",
                        FaultKind.NOT_PROVED.code()),
                null);
    }

    public boolean isFault() {
        return certainty != Certainty.NOT_PROVED;
    }
}
