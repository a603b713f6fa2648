package org.gastariff.result;

import org.gastariff.fault.Place;

/**
 * Something that a user should know about a run that was not refused.
 *
 * @param place the first place that it concerns; its file is empty when it concerns the whole run
 * @param times how often it came up
 */
public record Notice(Place place, String message, long times) {
    @Override
    public String toString() {
        String where = place.toString();
        return (where.isEmpty() ? "" : where + (times > 1 ? " and " + (times - 1) + " more" : "") + ": ") + message;
    }
}
