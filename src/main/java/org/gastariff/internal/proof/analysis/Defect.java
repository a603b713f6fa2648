package org.gastariff.internal.proof.analysis;

import org.gastariff.fault.Fault;
import org.gastariff.internal.base.FaultKind;
import org.gastariff.internal.runtime.pricing.Stop;

/** What a proof rules out. */
public enum Defect {
    /** No rule prices or refuses a case, or sets a term that it needs. */
    GAP("gaps"),
    /** Two rules, or one rule twice, say different things of a term or a charge. */
    CLASH("clashes"),
    /** A rule stops the run for another reason, such as a cell that holds no figure. */
    FAILURE("failures"),
    DEAD_RULE("dead rules"),
    IDLE_CONDITION("idle conditions"),
    UNUSED_ROW("unused rows");

    private final String heading;

    Defect(String heading) {
        this.heading = heading;
    }

    static Defect of(Stop.Kind stop) {
        return switch (stop) {
            case GAP -> GAP;
            case CLASH -> CLASH;
            case FAILURE -> FAILURE;
        };
    }

    /** Of a fault that has stopped a run. */
    static Defect of(Fault fault) {
        if (fault.code().equals(FaultKind.RULE_GAP.code())) {
            return GAP;
        }
        return fault.code().equals(FaultKind.RULE_CLASH.code()) ? CLASH : FAILURE;
    }

    public String heading() {
        return heading;
    }
}
