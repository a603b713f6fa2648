package org.gastariff.fault;

import java.util.List;

/** The input or the options are at fault: malformed, incomplete, or not offered by the price list. */
public final class InputException extends TariffException {
    private static final long serialVersionUID = 1;

    public InputException(List<Fault> faults, boolean truncated) {
        super(faults, truncated, code -> code.isEmpty() ? "invalid-input" : code);
    }

    public InputException(Place place, String cause, String fix) {
        this(List.of(Fault.at(place, cause, fix)), false);
    }
}
