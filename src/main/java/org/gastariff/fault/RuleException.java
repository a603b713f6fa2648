package org.gastariff.fault;

import java.util.List;

/** The rules are at fault: they do not load, clash, leave a fact unpriced, or keep firing. */
public final class RuleException extends TariffException {
    private static final long serialVersionUID = 1;

    /**
     * @param faults those without a code get {@code invalid-rules}
     * @param truncated whether more were found
     */
    public RuleException(List<Fault> faults, boolean truncated) {
        super(faults, truncated, "invalid-rules");
    }

    public RuleException(Fault fault) {
        this(List.of(fault), false);
    }

    /** One fault that involves no single rule. */
    public RuleException(Place place, String cause, String fix) {
        this(Fault.at(place, cause, fix));
    }
}
