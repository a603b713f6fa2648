package org.gastariff.fault;

import static java.util.Objects.requireNonNullElse;

import java.io.Serializable;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One reason for a refusal. Immutable.
 *
 * @param place where the fault is
 * @param rule the name of the rule that is at fault or that refuses the input; empty when no rule is involved
 * @param cause what is wrong, in plain words
 * @param fix the likely remedy, or empty
 * @param code its kind, such as {@code no-price-list}. Unlike the words, it stays the same in later releases
 * @param hints the settings with which the remedy can be made, each an alternative
 */
public record Fault(Place place, String rule, String cause, String fix, String code, List<Hint> hints)
        implements Comparable<Fault>, Serializable {

    /** One that an earlier release has stored may have no code and no hints. */
    public Fault {
        code = requireNonNullElse(code, "");
        hints = List.copyOf(requireNonNullElse(hints, List.of()));
    }

    /** With no hints. */
    public Fault(Place place, String rule, String cause, String fix, String code) {
        this(place, rule, cause, fix, code, List.of());
    }

    /** With no code; an exception gives it its general one. */
    public Fault(Place place, String rule, String cause, String fix) {
        this(place, rule, cause, fix, "");
    }

    /** A fault that involves no rule. */
    public static Fault at(Place place, String cause, String fix) {
        return new Fault(place, "", cause, fix);
    }

    public Fault withPlace(Place other) {
        return new Fault(other, rule, cause, fix, code, hints);
    }

    public Fault withCause(String other) {
        return new Fault(place, rule, other, fix, code, hints);
    }

    public Fault withCode(String other) {
        return new Fault(place, rule, cause, fix, other, hints);
    }

    public Fault withHints(Hint... others) {
        return new Fault(place, rule, cause, fix, code, List.of(others));
    }

    /** The place, rule, cause and remedy as one text, with settings in the given words. */
    public String describe(Wording wording) {
        String at = wording.of(place);
        String where = at + (rule.isEmpty() ? "" : (at.isEmpty() ? "" : ", ") + "rule \"" + rule + "\"");
        String sentence = cause.endsWith(".") || cause.endsWith("?") ? cause : cause + ".";
        return (where.isEmpty() ? "" : where + ": ") + wording.of(sentence + (fix.isEmpty() ? "" : " " + fix), hints);
    }

    /** The code and the hints follow from the words, and do not count. */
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

    /** By place, and then by the words. */
    @Override
    public int compareTo(Fault other) {
        int byPlace = place.compareTo(other.place);
        return byPlace != 0 ? byPlace : describe(Wording.NEUTRAL).compareTo(other.describe(Wording.NEUTRAL));
    }

    /** As {@link #describe}, with each setting named by its Java method. */
    @Override
    public String toString() {
        return describe(Hint::toString);
    }
}
