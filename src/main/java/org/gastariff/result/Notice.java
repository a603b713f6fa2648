package org.gastariff.result;

import static java.util.Objects.requireNonNullElse;

import java.io.Serializable;
import java.util.List;
import java.util.Objects;
import org.gastariff.fault.Hint;
import org.gastariff.fault.Place;
import org.gastariff.fault.Wording;
import org.jspecify.annotations.Nullable;

/**
 * Something that a user should know about a run that was not refused. Immutable.
 *
 * @param place the first place that it concerns; its file is empty when it concerns the whole run
 * @param message what happened, in plain words
 * @param times how often it came up
 * @param code what it is about, such as {@code missing-hours}. Unlike the message, it stays the same in later releases
 * @param hints the settings that it speaks of
 */
public record Notice(Place place, String message, long times, String code, List<Hint> hints) implements Serializable {

    /** One that an earlier release has stored has no hints. */
    public Notice {
        hints = List.copyOf(requireNonNullElse(hints, List.of()));
    }

    /** With no hints. */
    public Notice(Place place, String message, long times, String code) {
        this(place, message, times, code, List.of());
    }

    /** With no code. */
    public Notice(Place place, String message, long times) {
        this(place, message, times, "");
    }

    /** The place and the message as one text, with settings in the given words. */
    public String describe(Wording wording) {
        String where = wording.of(place);
        return (where.isEmpty() ? "" : where + (times > 1 ? " and " + (times - 1) + " more" : "") + ": ")
                + wording.of(message, hints);
    }

    /** The code and the hints follow from the message, and do not count. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Notice that
                && place.equals(that.place)
                && message.equals(that.message)
                && times == that.times;
    }

    @Override
    public int hashCode() {
        return Objects.hash(place, message, times);
    }

    /** As {@link #describe}, with each setting named by its Java method. */
    @Override
    public String toString() {
        return describe(Hint::toString);
    }
}
