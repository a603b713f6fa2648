package org.gastariff.fault;

import static java.util.Objects.requireNonNullElse;

import java.io.Serializable;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One reason for a refusal.
 *
 * @param place where the fault is
 * @param rule the name of the rule that is at fault or that refuses the input; empty when no rule is involved
 * @param cause what is wrong, in plain words
 * @param fix the likely remedy, or empty
 * @param code its kind, such as {@code no-price-list}. Unlike the words, it stays the same in later releases
 */
public record Fault(Place place, String rule, String cause, String fix, String code)
        implements Comparable<Fault>, Serializable {

    /** One that an earlier release has serialised has no code. */
    public Fault {
        code = requireNonNullElse(code, "");
    }

    /** With no code; an exception gives it its general one. */
    public Fault(Place place, String rule, String cause, String fix) {
        this(place, rule, cause, fix, "");
    }

    /** The code follows from the cause, and does not count. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Fault that
                && place.equals(that.place)
                && rule.equals(that.rule)
                && cause.equals(that.cause)
                && fix.equals(that.fix);
    }

    @Override
    public int hashCode() {
        return Objects.hash(place, rule, cause, fix);
    }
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
