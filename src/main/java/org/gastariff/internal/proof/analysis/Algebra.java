package org.gastariff.internal.proof.analysis;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.gastariff.internal.base.Fraction;
import org.gastariff.internal.language.Exact;
import org.gastariff.internal.language.Relation;
import org.gastariff.internal.language.Sign;
import org.gastariff.internal.language.Truth;
import org.gastariff.internal.proof.regions.Diagram;
import org.gastariff.internal.proof.regions.Diagrams;
import org.gastariff.internal.proof.regions.Dimension;
import org.gastariff.internal.proof.regions.Linear;
import org.gastariff.internal.proof.regions.Region;
import org.gastariff.internal.proof.regions.Undecided;
import org.gastariff.internal.proof.regions.Unknown;
import org.gastariff.internal.proof.space.FieldValues;
import org.gastariff.internal.proof.space.Quotient;
import org.gastariff.internal.proof.space.Space;
import org.jspecify.annotations.Nullable;

/** Exact's arithmetic and Relation's comparisons, for values that depend on the input. */
final class Algebra {
    private static final Linear ONE = Linear.of(Fraction.ONE);

    /** A value beyond this algebra, such as a text that holds an unknown number. Only its make-up is known. */
    record Opaque(List<Object> makeUp) {}

    private final Diagrams diagrams;
    private final @Nullable Unknown days;
    private final Map<List<Object>, Dimension> guesses = new HashMap<>();

    Algebra(Space space) {
        this.diagrams = space.diagrams();
        this.days = space.days();
    }

    Diagram<Object> apply(Object left, Sign sign, Object right) {
        if (left instanceof Exact a && right instanceof Exact b) {
            return diagrams.constant(sign.apply(a, b));
        }
        if (sign == Sign.JOIN || left instanceof Opaque || right instanceof Opaque) {
            return diagrams.constant(
                    isUndefined(left) ? left : isUndefined(right) ? right : new Opaque(List.of(left, sign, right)));
        }
        return computed(left, sign, right);
    }

    private Diagram<Object> computed(Object left, Sign sign, Object right) {
        Quotient b = numberOf(right);
        if (sign == Sign.DIVIDED_BY && right instanceof Quotient && b != null) {
            return bySign(b.top(), side -> side == 0 ? constantly(left, sign, Exact.of(0)) : divided(left, b, side));
        }
        Quotient a = numberOf(left);
        if (a == null
                || b == null
                || (sign == Sign.DIVIDED_BY && b.top().constant().signum() == 0)) {
            return constantly(left, sign, right);
        }
        return switch (sign) {
            case PLUS ->
                quotient(
                        a.top().times(b.bottom()).plus(b.top().times(a.bottom())),
                        a.bottom().times(b.bottom()));
            case MINUS ->
                quotient(
                        a.top().times(b.bottom()).minus(b.top().times(a.bottom())),
                        a.bottom().times(b.bottom()));
            case TIMES -> quotient(a.top().times(b.top()), a.bottom().times(b.bottom()));
            case DIVIDED_BY -> divided(left, b, b.top().constant().signum());
            case REMAINDER, BIT_OR, BIT_XOR, BIT_AND, SHIFT_LEFT, SHIFT_RIGHT, JOIN -> notLinear(a, sign, b);
        };
    }

    /** For a result that the unknown side has no say in. */
    private Diagram<Object> constantly(Object left, Sign sign, Object right) {
        return diagrams.constant(sign.apply(standIn(left), standIn(right)));
    }

    private Diagram<Object> divided(Object left, Quotient divisor, int sign) {
        Quotient a = numberOf(left);
        return a == null
                ? diagrams.constant(left)
                : quotient(
                        a.top().times(divisor.bottom()).times(Fraction.of(sign)),
                        a.bottom().times(divisor.top()).times(Fraction.of(sign)));
    }

    private Diagram<Object> notLinear(Quotient a, Sign sign, Quotient b) {
        Unknown length = days;
        if (length != null
                && Stream.of(a.top(), a.bottom(), b.top(), b.bottom()).anyMatch(part -> part.mentions(length))) {
            return diagrams.byValue(length, value -> apply(with(a, length, value), sign, with(b, length, value)));
        }
        if (sign != Sign.REMAINDER
                || !a.bottom().isConstant()
                || !b.top().isConstant()
                || !b.bottom().isConstant()) {
            return diagrams.constant(new Opaque(List.of(a, sign, b)));
        }
        Fraction divisor = b.top().constant().abs();
        if (divisor.signum() == 0) {
            return constantly(a, sign, Exact.of(0));
        }
        return bySign(a.top(), side -> {
            Fraction step = divisor.times(Fraction.of(side < 0 ? -1 : 1));
            return quotient(
                    a.top()
                            .minus(a.top()
                                    .times(Fraction.ONE.dividedBy(step))
                                    .floor()
                                    .times(step)),
                    ONE);
        });
    }

    /** Where the bottom would be zero, the quotient is not in use. */
    private static Object with(Quotient number, Unknown known, int value) {
        Linear bottom = number.bottom().with(known, Fraction.of(value));
        return simplest(
                number.top().with(known, Fraction.of(value)), bottom.equals(Linear.of(Fraction.ZERO)) ? ONE : bottom);
    }

    private Diagram<Object> bySign(Linear number, IntFunction<Diagram<Object>> result) {
        return diagrams.choose(
                signed(number, sign -> sign > 0),
                result.apply(1),
                diagrams.choose(signed(number, sign -> sign < 0), result.apply(-1), result.apply(0)));
    }

    /** A product with the booking's length is linear for each length. */
    private Region signed(Linear number, IntPredicate wanted) {
        Unknown length = days;
        return length == null || !number.multiplies(length)
                ? diagrams.signed(number, wanted)
                : new Region(
                        diagrams,
                        diagrams.byValue(
                                length,
                                value -> diagrams.signed(number.with(length, Fraction.of(value)), wanted)
                                        .diagram()));
    }

    private Diagram<Object> quotient(Linear top, Linear bottom) {
        return diagrams.constant(simplest(top, bottom));
    }

    private static Object simplest(Linear top, Linear bottom) {
        if (!bottom.isConstant()) {
            return new Quotient(top, bottom);
        }
        Linear number = top.times(Fraction.ONE.dividedBy(bottom.constant()));
        return number.isConstant() ? Exact.of(number.constant()) : Quotient.of(number);
    }

    Diagram<Truth> compare(Object left, Relation relation, Object right) {
        if (left instanceof Exact a && right instanceof Exact b) {
            return diagrams.constant(relation.between(a, b));
        }
        if (isUndefined(left) || isUndefined(right)) {
            return diagrams.constant(Truth.UNSURE);
        }
        if (left instanceof FieldValues.Options options && right instanceof Exact name) {
            Region there = options.byName().getOrDefault(name.asText(), diagrams.none());
            return truthOf(relation == Relation.CONTAINS ? there : there.outside());
        }
        if (left instanceof Opaque || right instanceof Opaque || (!relation.isEquality() && !relation.isOrder())) {
            return guess(left, relation, right);
        }
        Quotient a = numberOf(left);
        Quotient b = numberOf(right);
        return a == null || b == null
                ? diagrams.constant(relation.between(standIn(left), standIn(right)))
                : truthOf(signed(a.top().times(b.bottom()).minus(b.top().times(a.bottom())), relation::admits));
    }

    /** It may come out any way. That leaves every proof sound, and a witness must survive Drools anyway. */
    private Diagram<Truth> guess(Object left, Relation relation, Object right) {
        Dimension guess = guesses.computeIfAbsent(
                List.of(left, relation, right), unused -> diagrams.choice(Truth.values().length));
        return diagrams.byOption(
                guess, option -> diagrams.constant(List.of(Truth.values()).get(option)));
    }

    Diagram<Truth> truthOf(Region region) {
        return diagrams.map(region.diagram(), Truth::of);
    }

    static Object asNumber(Object cell) {

        return cell instanceof Exact known ? known.asNumber() : cell;
    }

    /** Null if it is no number. */
    private static @Nullable Quotient numberOf(Object value) {
        if (asNumber(value) instanceof Exact known) {
            Fraction number = known.fraction();
            return number == null ? null : Quotient.of(Linear.of(number));
        }
        return (Quotient) value;
    }

    private static Exact standIn(Object value) {
        return value instanceof Exact known ? known : Exact.of(1);
    }

    static boolean isUndefined(Object value) {
        return value instanceof Exact known && known.problem() != null;
    }

    static Undecided opaque() {
        return new Undecided("a rule makes the name of a column, charge or term from a number");
    }
}
