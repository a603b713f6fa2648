package org.gastariff.internal.base;

import java.util.Collection;
import org.gastariff.fault.Fault;
import org.gastariff.fault.Hint;
import org.gastariff.fault.Place;

/** A value that cannot be used, thrown where its place is not known. The catcher adds the place. */
public final class BadValue extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final Fault unplaced;

    public BadValue(String cause) {
        this(cause, "");
    }

    public BadValue(String cause, String fix, Hint... hints) {
        this(Fault.at(Place.of(""), cause, fix).withHints(hints));
    }

    BadValue(Fault unplaced) {
        super(unplaced.cause(), null, false, false);
        this.unplaced = unplaced;
    }

    /** A word that is not among the valid ones; {@code what} reads as "a direction". */
    public static BadValue unknown(String word, String what, Collection<String> valid) {
        return FaultKind.UNKNOWN_NAME.of(
                new BadValue(Text.quoted(word) + " is not " + what, Spelling.advice(word, valid)));
    }

    public String reason() {
        return unplaced.cause();
    }

    public String fix() {
        return unplaced.fix();
    }

    public Fault at(Place place) {
        return unplaced.withPlace(place);
    }
}
