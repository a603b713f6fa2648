package org.gastariff.internal.api;

import java.util.List;
import java.util.function.Supplier;
import org.gastariff.fault.InputException;
import org.gastariff.fault.Place;
import org.gastariff.internal.base.BadValue;
import org.gastariff.internal.base.Cancellation;

/** What the packages of the public API share, and their callers do not see. */
public final class Internals {
    private Internals() {}

    public static <T> T of(Wrapper<T> value) {
        return value.wrapped;
    }

    /** Runs a call of the API, so that an interrupt or a bad argument ends it with the documented exception. */
    public static <T> T guarded(Supplier<T> call) {
        try {
            return Cancellation.guarded(call);
        } catch (BadValue problem) {
            throw new InputException(List.of(problem.at(Place.of(""))), false);
        }
    }
}
