package org.gastariff.internal.runtime.pricing;

import org.gastariff.internal.base.BadValue;
import org.gastariff.internal.base.Fraction;
import org.gastariff.internal.base.Text;

/** Two figures and what is done with them. */
final class Arithmetic extends Figure {
    enum Sign {
        TIMES,
        DIVIDED_BY,
        PLUS,
        MINUS,
        MIN,
        MAX,
        ROUND
    }

    private final Figure left;
    private final Sign sign;
    private final Figure right;

    Arithmetic(Figure left, Sign sign, Figure right) {
        this.left = left;
        this.sign = sign;
        this.right = right;
    }

    @Override
    Fraction value(Evaluation in) {
        Fraction a = left.value(in);
        Fraction b = right.value(in);
        if (sign == Sign.DIVIDED_BY && b.signum() == 0) {
            throw new BadValue("it divides by zero");
        }
        return switch (sign) {
            case TIMES -> a.times(b);
            case DIVIDED_BY -> a.dividedBy(b);
            case PLUS -> a.plus(b);
            case MINUS -> a.minus(b);
            case MIN -> a.min(b);
            case MAX -> a.max(b);
            case ROUND -> Fraction.of(a.rounded(b.rounded(0).intValueExact()));
        };
    }

    @Override
    String formula(Evaluation in) {
        return switch (sign) {
            case TIMES -> left.formula(in, PRODUCT) + " × " + right.formula(in, PRODUCT);
            case DIVIDED_BY -> left.formula(in, PRODUCT) + " / " + right.formula(in, ATOM);
            case PLUS -> left.formula(in) + " + " + right.formula(in, PRODUCT);
            case MINUS -> left.formula(in) + " - " + right.formula(in, PRODUCT);
            case MIN, MAX, ROUND -> Text.wordOf(sign) + "(" + left.formula(in) + ", " + right.formula(in) + ")";
        };
    }

    @Override
    boolean isFixed(Evaluation in) {
        return left.isFixed(in) && right.isFixed(in);
    }

    @Override
    boolean readsInput() {
        return left.readsInput() || right.readsInput();
    }

    @Override
    int precedence() {
        return switch (sign) {
            case PLUS, MINUS -> SUM;
            case TIMES, DIVIDED_BY -> PRODUCT;
            default -> ATOM;
        };
    }
}
