package org.gastariff.internal.language;

import java.util.function.LongBinaryOperator;
import org.gastariff.internal.base.Fraction;
import org.jspecify.annotations.Nullable;

/** The signs that compute in a condition. One of higher rank binds tighter, and equal ranks go from left to right. */
public enum Sign {
    BIT_OR("|", 1),
    BIT_XOR("^", 2),
    BIT_AND("&", 3),
    SHIFT_LEFT("<<", 4),
    SHIFT_RIGHT(">>", 4),
    PLUS("+", 5),
    MINUS("-", 5),
    TIMES("*", 6),
    DIVIDED_BY("/", 6),
    /** It has the sign of the left side. */
    REMAINDER("%", 6),
    /** A + between texts. */
    JOIN("+", 5);

    private final String written;
    private final int rank;

    Sign(String written, int rank) {
        this.written = written;
        this.rank = rank;
    }

    static @Nullable Sign written(String text) {
        for (Sign sign : values()) {
            if (sign.written.equals(text)) {
                return sign;
            }
        }
        return null;
    }

    int rank() {
        return rank;
    }

    boolean isAlwaysDefined() {
        return this == PLUS || this == MINUS || this == TIMES || this == JOIN;
    }

    public Exact apply(Exact left, Exact right) {
        if (left.problem() != null || right.problem() != null) {
            return left.problem() != null ? left : right;
        }
        if (this == JOIN) {
            return Exact.of(left.asText() + right.asText());
        }
        Fraction a = left.fraction();
        Fraction b = right.fraction();
        if (b != null && b.signum() == 0 && (this == DIVIDED_BY || this == REMAINDER)) {
            return Exact.undefined(
                    "it divides by zero", "Multiply the other side instead, or add a condition that rules out zero.");
        }
        if (a == null || b == null) {
            return Exact.ABSENT;
        }
        return switch (this) {
            case PLUS -> Exact.of(a.plus(b));
            case MINUS -> Exact.of(a.minus(b));
            case TIMES -> Exact.of(a.times(b));
            case DIVIDED_BY -> Exact.of(a.dividedBy(b));
            case REMAINDER -> Exact.of(a.minus(b.times(a.dividedBy(b).truncated())));
            case BIT_OR -> onBits(a, b, (x, y) -> x | y);
            case BIT_XOR -> onBits(a, b, (x, y) -> x ^ y);
            case BIT_AND -> onBits(a, b, (x, y) -> x & y);
            case SHIFT_LEFT -> onBits(a, b, (x, y) -> x << (y & (Integer.SIZE - 1)));
            case SHIFT_RIGHT -> onBits(a, b, (x, y) -> x >> (y & (Integer.SIZE - 1)));
            case JOIN -> throw new IllegalStateException("texts are joined above");
        };
    }

    private static boolean isSmallWhole(Fraction number) {
        return number.isWhole() && number.lowestNumerator().bitLength() < Integer.SIZE;
    }

    private Exact onBits(Fraction a, Fraction b, LongBinaryOperator bits) {
        return isSmallWhole(a) && isSmallWhole(b)
                ? Exact.of(
                        bits.applyAsLong(a.rounded(0).longValue(), b.rounded(0).longValue()))
                : Exact.undefined("the sign " + written + " needs small whole numbers", "Use +, -, *, / and %.");
    }
}
