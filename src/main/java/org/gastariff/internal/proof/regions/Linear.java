package org.gastariff.internal.proof.regions;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import org.gastariff.internal.base.Fraction;

/** A constant plus multiples of unknowns. No multiple is zero, and the map is never changed. */
public record Linear(SortedMap<Unknown, Fraction> terms, Fraction constant) {
    private static final int MOST_TERMS = 200;

    public static Linear of(Fraction constant) {
        return new Linear(Collections.emptySortedMap(), constant);
    }

    public static Linear of(Unknown unknown) {
        return new Linear(new TreeMap<>(Map.of(unknown, Fraction.ONE)), Fraction.ZERO);
    }

    public boolean isConstant() {
        return terms.isEmpty();
    }

    Unknown last() {
        return terms.lastKey();
    }

    Fraction multipleOf(Unknown unknown) {
        return terms.getOrDefault(unknown, Fraction.ZERO);
    }

    public Linear plus(Linear other) {
        var sum = new TreeMap<>(terms);
        other.terms.forEach((unknown, multiple) -> sum.merge(unknown, multiple, Fraction::plus));
        sum.values().removeIf(multiple -> multiple.signum() == 0);
        if (sum.size() > MOST_TERMS) {
            throw new Undecided("a condition multiplies too many unknown numbers");
        }
        return new Linear(sum, constant.plus(other.constant));
    }

    public Linear minus(Linear other) {
        return plus(other.times(Fraction.of(-1)));
    }

    public Linear times(Fraction factor) {
        if (factor.equals(Fraction.ONE)) {
            return this;
        }
        var scaled = new TreeMap<Unknown, Fraction>();
        if (factor.signum() != 0) {
            terms.forEach((unknown, multiple) ->
                    scaled.put(unknown, multiple.times(factor).shortened()));
        }
        return new Linear(scaled, constant.times(factor).shortened());
    }

    /** Each product of two unknowns becomes an unknown of its own. */
    public Linear times(Linear other) {
        Linear product = times(other.constant);
        for (Map.Entry<Unknown, Fraction> theirs : other.terms.entrySet()) {
            product = product.plus(of(theirs.getKey()).times(constant.times(theirs.getValue())));
            for (Map.Entry<Unknown, Fraction> ours : terms.entrySet()) {
                product = product.plus(of(Unknown.product(List.of(ours.getKey(), theirs.getKey())))
                        .times(ours.getValue().times(theirs.getValue())));
            }
        }
        return product;
    }

    public Linear floor() {
        return isConstant() ? of(constant.floor()) : of(Unknown.floor(this));
    }

    public boolean mentions(Unknown unknown) {
        return terms.keySet().stream().anyMatch(term -> term.asFactors().contains(unknown));
    }

    public boolean multiplies(Unknown unknown) {
        return terms.keySet().stream().anyMatch(term -> term.factors.contains(unknown));
    }

    /** With a value in the place of an unknown, also in products. */
    public Linear with(Unknown known, Fraction value) {
        Linear result = of(constant);
        for (Map.Entry<Unknown, Fraction> term : terms.entrySet()) {
            List<Unknown> others = new ArrayList<>(term.getKey().asFactors());
            Fraction multiple = term.getValue();
            while (others.remove(known)) {
                multiple = multiple.times(value);
            }
            result = result.plus(
                    others.isEmpty()
                            ? of(multiple)
                            : of(others.size() == 1 ? others.get(0) : Unknown.product(others))
                                    .times(multiple));
        }
        return result;
    }

    Fraction valueBy(Function<Unknown, Fraction> values) {
        Fraction sum = constant;
        for (Map.Entry<Unknown, Fraction> term : terms.entrySet()) {
            sum = sum.plus(term.getValue().times(values.apply(term.getKey())));
        }
        return sum;
    }

    @Override
    public String toString() {
        return terms.entrySet().stream()
                .map(term -> term.getValue().exactText() + "·" + term.getKey() + " + ")
                .collect(joining("", "(", constant.exactText() + ")"));
    }
}
