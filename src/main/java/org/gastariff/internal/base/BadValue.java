package org.gastariff.internal.base;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import org.gastariff.fault.Fault;
import org.gastariff.fault.Place;

/** A value that cannot be used, thrown where its place is not known. The catcher adds the place. */
public final class BadValue extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final String fix;

    private final String code;

    public BadValue(String cause) {
        this(cause, "");
    }

    public BadValue(String cause, String fix) {
        this(cause, fix, "");
    }

    BadValue(String cause, String fix, String code) {
        super(cause, null, false, false);
        this.fix = fix;
        this.code = code;
    }

    /** A word that is not among the valid ones; {@code what} reads as "a direction". */
    public static BadValue unknown(String word, String what, Collection<String> valid) {
        return new BadValue(
                Text.quoted(word) + " is not " + what, Spelling.advice(word, valid), FaultKind.UNKNOWN_NAME.code());
    }

    public String reason() {
        return requireNonNull(getMessage());
    }

    public String fix() {
        return fix;
    }

    public Fault at(Place place) {
        return new Fault(place, "", reason(), fix, code);
    }
}
