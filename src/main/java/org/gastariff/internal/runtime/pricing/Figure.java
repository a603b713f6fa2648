package org.gastariff.internal.runtime.pricing;

import org.gastariff.internal.base.Fraction;

/**
 * An exact number in a rule. It is worked out only once all rules have fired and its term has won, so that the order
 * of rules does not matter and an overridden term needs none of its parameters.
 */
public abstract class Figure {
    static final int SUM = 0;
    static final int PRODUCT = 1;
    static final int ATOM = 2;

    Figure() {}

    abstract Fraction value(Evaluation in);

    String formula(Evaluation in) {
        return value(in).toString();
    }

    /** Whether it comes from the rules, their tables and defaults and the calendar, and from no number in the input. */
    boolean isFixed(Evaluation in) {
        return false;
    }

    /** Whether it can differ between facts, the working values that it names apart. */
    boolean readsInput() {
        return false;
    }

    int precedence() {
        return ATOM;
    }

    /** The formula as an operand that binds at least so tightly. */
    final String formula(Evaluation in, int needed) {
        String text = formula(in);
        return precedence() < needed || (needed > SUM && text.startsWith("-")) ? "(" + text + ")" : text;
    }

    public final Figure times(Figure other) {
        return new Arithmetic(this, Arithmetic.Sign.TIMES, other);
    }

    public final Figure dividedBy(Figure other) {
        return new Arithmetic(this, Arithmetic.Sign.DIVIDED_BY, other);
    }

    public final Figure plus(Figure other) {
        return new Arithmetic(this, Arithmetic.Sign.PLUS, other);
    }

    public final Figure minus(Figure other) {
        return new Arithmetic(this, Arithmetic.Sign.MINUS, other);
    }

    /** By a share, such as 3%. */
    public final Figure reducedBy(Figure share) {
        return times(Literal.of(1).minus(share));
    }

    public final Figure raisedBy(Figure share) {
        return times(Literal.of(1).plus(share));
    }

    public final Figure min(Figure other) {
        return new Arithmetic(this, Arithmetic.Sign.MIN, other);
    }

    public final Figure max(Figure other) {
        return new Arithmetic(this, Arithmetic.Sign.MAX, other);
    }

    /** Half away from zero. */
    public final Figure roundedTo(int decimals) {

        return new Arithmetic(this, Arithmetic.Sign.ROUND, Literal.of(decimals));
    }
}
