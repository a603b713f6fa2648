package org.gastariff.internal.runtime.pricing;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.gastariff.internal.base.Fraction;
import org.gastariff.internal.lists.WrittenFigure;
import org.jspecify.annotations.Nullable;

/** A figure that is known at once. */
final class Literal extends Figure {

    private static final int MOST_REMEMBERED = 10_000;
    private static final Map<String, Literal> PARSED = new ConcurrentHashMap<>();

    private final Fraction value;
    private final @Nullable String written;

    private final boolean fixed;

    private Literal(Fraction value, @Nullable String written, boolean fixed) {
        this.value = value;
        this.written = written;
        this.fixed = fixed;
    }

    /** A count, such as of days. */
    static Literal of(long whole) {
        return of(Fraction.of(whole), true);
    }

    /** A number in the input. */
    static Literal of(Fraction value) {
        return of(value, false);
    }

    static Literal of(Fraction value, boolean fixed) {
        return new Literal(value, null, fixed);
    }

    static Literal of(String text) {
        Literal known = PARSED.get(text);
        if (known == null) {
            known = new Literal(WrittenFigure.parse(text), text, true);
            if (PARSED.size() < MOST_REMEMBERED) {
                PARSED.put(text, known);
            }
        }
        return known;
    }

    @Override
    boolean isFixed(Evaluation in) {
        return fixed;
    }

    @Override
    Fraction value(Evaluation in) {
        return value;
    }

    @Override
    String formula(Evaluation in) {
        return written != null ? written : value.toString();
    }

    @Override
    int precedence() {
        return written != null && written.contains("/") ? PRODUCT : ATOM;
    }
}
