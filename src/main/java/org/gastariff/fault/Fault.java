package org.gastariff.fault;

import java.io.Serializable;

/**
 * One reason for a refusal.
 *
 * @param place where the fault is
 * @param rule the name of the rule that is at fault or that refuses the input; empty when no rule is involved
 * @param cause what is wrong, in plain words
 * @param fix the likely remedy, or empty
 */
public record Fault(Place place, String rule, String cause, String fix) implements Comparable<Fault>, Serializable {
    /** A fault that involves no rule. */
    public static Fault at(Place place, String cause, String fix) {
        return new Fault(place, "", cause, fix);
    }

    @Override
    public int compareTo(Fault other) {
        int byPlace = place.compareTo(other.place);
        return byPlace != 0 ? byPlace : toString().compareTo(other.toString());
    }

    @Override
    public String toString() {
        String where =
                place + (rule.isEmpty() ? "" : (place.toString().isEmpty() ? "" : ", ") + "rule \"" + rule + "\"");
        String sentence = cause.endsWith(".") || cause.endsWith("?") ? cause : cause + ".";
        return (where.isEmpty() ? "" : where + ": ") + sentence + (fix.isEmpty() ? "" : " " + fix);
    }
}
