package org.gastariff.internal.proof.analysis;

import java.util.List;
import java.util.Map;
import org.gastariff.fault.Place;
import org.gastariff.internal.base.Fraction;
import org.gastariff.internal.language.Word;
import org.jspecify.annotations.Nullable;

/**
 * What is known of a figure without the input.
 *
 * @param makeUp equal for two figures that are worked out alike: a Fraction, a Named, a Step or something opaque
 * @param needs what working it out calls on, in order
 * @param written for a lone text or cell, as it stands there; else empty
 */
record Worth(
        Object makeUp,
        List<Need> needs,
        String written,
        @Nullable Place cell) {
    /** One thing that a figure calls on, with the names that it is given. */
    record Need(Call call, List<String> names) {}

    /** A word with the names that it is given. */
    record Named(Word word, List<String> names) {}

    /** Two make-ups and the method that joins them. */
    record Step(Object left, String method, Object right) {}

    /** A make-up and the decimals that it is rounded to. */
    record Rounded(Object figure, Object decimals) {}

    /** A fixed multiple of something. */
    record Multiple(Object of, Fraction times) {}

    /** How it can end a calculation, or lead into another. */
    enum Call {
        PARAMETER,
        MONTHLY_MEAN,
        TRADE,
        YELLOW_ZONE_TRADE,
        COST,
        QUANTITY,
        VALUE,
        CONTRACT,
        /** It fails when it is worked out. */
        BROKEN,
        /** It fails as soon as its rule fires. */
        BROKEN_AT_ONCE,
        /** It fails for some numbers of the input, perhaps. */
        RISK
    }

    static Worth of(Object makeUp) {
        return new Worth(makeUp, List.of(), "", null);
    }

    static Worth calling(Object makeUp, Call call, List<String> names) {
        return new Worth(makeUp, List.of(new Need(call, names)), "", null);
    }

    /** Failures of one cause are one fault. */
    static Worth failing(Call call, String cause) {
        return calling(List.of(call, cause), call, List.of(cause));
    }

    static Fraction apply(Fraction left, String method, Fraction right) {
        return switch (method) {
            case "times" -> left.times(right);
            case "dividedBy" -> left.dividedBy(right);
            case "plus" -> left.plus(right);
            case "minus" -> left.minus(right);
            case "reducedBy" -> left.times(Fraction.ONE.minus(right));
            case "raisedBy" -> left.times(Fraction.ONE.plus(right));
            case "min" -> left.min(right);
            default -> left.max(right);
        };
    }

    /** As its author would know it. */
    String inWords() {
        return written.isEmpty() ? wordsOf(makeUp, false) : written;
    }

    private static String wordsOf(Object makeUp, boolean nested) {
        if (makeUp instanceof Step step) {
            String sign = Map.of(
                            "times",
                            "×",
                            "dividedBy",
                            "/",
                            "plus",
                            "+",
                            "minus",
                            "-",
                            "reducedBy",
                            "reduced by",
                            "raisedBy",
                            "raised by")
                    .get(step.method);
            String text = wordsOf(step.left, sign != null)
                    + (sign == null ? ", " : " " + sign + " ")
                    + wordsOf(step.right, sign != null);
            return sign == null ? step.method + "(" + text + ")" : nested ? "(" + text + ")" : text;
        }
        if (makeUp instanceof Named named) {
            return named.word.spellings().get(0)
                    + (named.names.isEmpty() ? "" : "(" + String.join(", ", named.names) + ")");
        }
        return makeUp instanceof Rounded rounded
                ? "round(" + wordsOf(rounded.figure, false) + ", " + rounded.decimals + ")"
                : makeUp instanceof Fraction ? makeUp.toString() : "a figure that depends on the input";
    }

    Multiple asMultiple() {
        if (makeUp instanceof Step step && step.method.equals("times")) {
            if (step.right instanceof Fraction factor) {
                return new Multiple(step.left, factor);
            }
            if (step.left instanceof Fraction factor) {
                return new Multiple(step.right, factor);
            }
        }
        return makeUp instanceof Fraction number
                ? new Multiple(Fraction.ONE, number)
                : new Multiple(makeUp, Fraction.ONE);
    }

    /** Whether it is above zero for every input. */
    static boolean isPositive(Object makeUp) {
        if (makeUp instanceof Step step) {
            return !step.method.equals("minus")
                    && !step.method.equals("reducedBy")
                    && isPositive(step.left)
                    && isPositive(step.right);
        }
        return makeUp instanceof Named named
                ? named.word.isPositive()
                : makeUp instanceof Fraction number && number.signum() > 0;
    }

    @Nullable
    Fraction fixed() {
        return makeUp instanceof Fraction number ? number : null;
    }
}
