package org.gastariff.internal.language;

import org.gastariff.internal.base.Fraction;
import org.jspecify.annotations.Nullable;

/** The ways to compare two values. Each stands beside its opposite. */
public enum Relation {
    EQUAL("=="),
    UNEQUAL("!="),
    BELOW("<"),
    AT_LEAST(">="),
    ABOVE(">"),
    AT_MOST("<="),
    CONTAINS("contains"),
    LACKS("excludes"),
    MATCHES("matches"),
    MISMATCHES("not matches");

    private final String sign;

    Relation(String sign) {
        this.sign = sign;
    }

    static @Nullable Relation written(String sign) {
        for (Relation relation : values()) {
            if (relation.sign.equals(sign)) {
                return relation;
            }
        }
        return null;
    }

    public String sign() {
        return sign;
    }

    public Relation negated() {
        return switch (this) {
            case EQUAL -> UNEQUAL;
            case UNEQUAL -> EQUAL;
            case BELOW -> AT_LEAST;
            case AT_LEAST -> BELOW;
            case ABOVE -> AT_MOST;
            case AT_MOST -> ABOVE;
            case CONTAINS -> LACKS;
            case LACKS -> CONTAINS;
            case MATCHES -> MISMATCHES;
            case MISMATCHES -> MATCHES;
        };
    }

    /** With its two sides changed over; for equality and order. */
    public Relation mirrored() {
        return switch (this) {
            case BELOW -> ABOVE;
            case ABOVE -> BELOW;
            case AT_LEAST -> AT_MOST;
            case AT_MOST -> AT_LEAST;
            case EQUAL, UNEQUAL, CONTAINS, LACKS, MATCHES, MISMATCHES -> this;
        };
    }

    public boolean isEquality() {
        return this == EQUAL || this == UNEQUAL;
    }

    public boolean isOrder() {
        return mirrored() != this;
    }

    /** Whether it holds where left minus right has this sign; for equality and order. */
    public boolean admits(int signum) {
        return switch (this) {
            case EQUAL -> signum == 0;
            case BELOW -> signum < 0;
            case ABOVE -> signum > 0;
            case UNEQUAL, AT_LEAST, AT_MOST -> !negated().admits(signum);
            case CONTAINS, LACKS, MATCHES, MISMATCHES -> throw new IllegalStateException(this + " compares no numbers");
        };
    }

    public Truth between(Exact left, Exact right) {
        if (left.problem() != null || right.problem() != null) {
            return Truth.UNSURE;
        }
        return switch (this) {
            case EQUAL -> Truth.of(areEqual(left, right));
            case CONTAINS -> Truth.of(left.holdsItem(right));
            case MATCHES -> TextPatterns.match(left.asText(), right.asText());
            case UNEQUAL, LACKS, MISMATCHES -> negated().between(left, right).negated();
            case BELOW, AT_LEAST, ABOVE, AT_MOST -> inOrder(left, right);
        };
    }

    /** A parameter's value is a number where the parameter is one, and then equals a text that says the same. */
    private static boolean areEqual(Exact left, Exact right) {
        return left.isText() == right.isText()
                ? left.equals(right) && !left.isAbsent()
                : left.asNumber().equals(right.asNumber()) && left.asNumber().fraction() != null;
    }

    /** Two texts that are not both numbers, such as times or dates, go by their letters. */
    private Truth inOrder(Exact left, Exact right) {
        Fraction a = left.asNumber().fraction();
        Fraction b = right.asNumber().fraction();
        if (a != null && b != null) {
            return Truth.of(admits(a.compareTo(b)));
        }
        if (left.isText() && right.isText()) {
            return Truth.of(admits(left.asText().compareTo(right.asText())));
        }
        return left.asNumber().isAbsent() || right.asNumber().isAbsent() ? Truth.NO : Truth.UNSURE;
    }

    /** For emitted DRL under 'not'. */
    public boolean holds(Exact left, Exact right) {
        return between(left, right) == Truth.YES;
    }

    /** For emitted DRL. The rule then matches, and the session stops the run if that rests on something undefined. */
    public boolean mayHold(Exact left, Exact right) {
        return between(left, right) != Truth.NO;
    }
}
