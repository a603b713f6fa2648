package org.gastariff.result;

import java.util.Objects;
import org.gastariff.fault.Place;
import org.jspecify.annotations.Nullable;

/**
 * Something that a user should know about a run that was not refused.
 *
 * @param place the first place that it concerns; its file is empty when it concerns the whole run
 * @param times how often it came up
 * @param code what it is about, such as {@code missing-hours}. Unlike the message, it stays the same in later releases
 */
public record Notice(Place place, String message, long times, String code) {

    /** With no code. */
    public Notice(Place place, String message, long times) {
        this(place, message, times, "");
    }

    /** The code follows from the message, and does not count. */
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

    @Override
    public String toString() {
        String where = place.toString();
        return (where.isEmpty() ? "" : where + (times > 1 ? " and " + (times - 1) + " more" : "") + ": ") + message;
    }
}
