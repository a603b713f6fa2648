package org.gastariff.internal.language;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.gastariff.internal.base.BadValue;
import org.gastariff.internal.base.Fraction;
import org.jspecify.annotations.Nullable;

/** What can be done with two figures. Every figure and every charge is made of these. */
public enum FigureOperator {
    TIMES("times"),
    DIVIDED_BY("dividedBy"),
    PLUS("plus"),
    MINUS("minus"),
    MIN("min"),
    MAX("max"),
    /** Half away from zero. */
    ROUNDED_TO("roundedTo");

    /** Each multiplies by one with a share taken off or added. */
    static final Map<String, FigureOperator> BY_A_SHARE = Map.of("reducedBy", MINUS, "raisedBy", PLUS);

    private final String word;

    FigureOperator(String word) {
        this.word = word;
    }

    /** As rules write them. */
    public static List<String> words() {
        return Stream.concat(
                        Stream.of(values()).map(operator -> operator.word),
                        BY_A_SHARE.keySet().stream().sorted())
                .toList();
    }

    static @Nullable FigureOperator written(String word) {
        return Stream.of(values())
                .filter(operator -> operator.word.equals(word))
                .findFirst()
                .orElse(BY_A_SHARE.get(word));
    }

    public static BadValue divisionByZero() {
        return new BadValue("it divides by zero");
    }

    public Fraction apply(Fraction left, Fraction right) {
        if (this == DIVIDED_BY && right.signum() == 0) {
            throw divisionByZero();
        }
        return switch (this) {
            case TIMES -> left.times(right);
            case DIVIDED_BY -> left.dividedBy(right);
            case PLUS -> left.plus(right);
            case MINUS -> left.minus(right);
            case MIN -> left.min(right);
            case MAX -> left.max(right);
            case ROUNDED_TO -> Fraction.of(left.rounded(right.rounded(0).intValueExact()));
        };
    }
}
