package org.gastariff.fault;

import java.util.List;

/** The input or the options are at fault: malformed, incomplete, or not offered by the price list. */
public final class InputException extends TariffException {
    private static final long serialVersionUID = 1;

    /**
     * @param faults those without a code get {@code invalid-input}
     * @param truncated whether more were found
     */
    public InputException(List<Fault> faults, boolean truncated) {
        super(faults, truncated, "invalid-input");
    }

    public InputException(Fault fault) {
        this(List.of(fault), false);
    }

    /** One fault that involves no rule. */
    public InputException(Place place, String cause, String fix) {
        this(Fault.at(place, cause, fix));
    }
}
