package org.gastariff.internal.proof.analysis;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.gastariff.internal.base.Fraction;
import org.gastariff.internal.language.Arithmetic;
import org.gastariff.internal.language.FactType;
import org.gastariff.internal.language.FigureOperator;
import org.gastariff.internal.language.Word;
import org.gastariff.internal.proof.regions.Undecided;
import org.gastariff.internal.runtime.pricing.Figure;
import org.jspecify.annotations.Nullable;

/**
 * A figure in a normal form, so that two which are worked out in another order are equal. What is no sum or product
 * stands in it as one unknown.
 *
 * @param terms the multiple of each product, which gives each unknown's power
 */
record Polynomial(Map<Map<Object, Integer>, Fraction> terms) {
    static final Polynomial ZERO = new Polynomial(Map.of());
    static final Polynomial ONE = of(Fraction.ONE);
    static final Arithmetic<Polynomial> ARITHMETIC = new Arithmetic<>() {
        @Override
        public Polynomial number(Fraction number) {
            return of(number);
        }

        @Override
        public Polynomial apply(FigureOperator operator, Polynomial left, Polynomial right) {
            return left.with(operator, right);
        }
    };
    private static final int MOST_TERMS = 200;

    /** An unknown that follows from others. */
    private record Derived(FigureOperator how, Collection<Polynomial> from) {}

    static Polynomial of(Fraction number) {
        return number.signum() == 0 ? ZERO : new Polynomial(Map.of(Map.of(), number));
    }

    static Polynomial unknown(Object name) {
        return new Polynomial(Map.of(Map.of(name, 1), Fraction.ONE));
    }

    @Nullable
    Fraction constant() {
        return terms.isEmpty() ? Fraction.ZERO : terms.size() == 1 ? terms.get(Map.of()) : null;
    }

    Polynomial plus(Polynomial other) {
        Map<Map<Object, Integer>, Fraction> sum = new HashMap<>(terms);
        other.terms.forEach((product, multiple) -> sum.merge(product, multiple, Fraction::plus));
        sum.values().removeIf(multiple -> multiple.signum() == 0);
        if (sum.size() > MOST_TERMS) {
            throw new Undecided("a figure multiplies too many sums");
        }
        return new Polynomial(sum);
    }

    Polynomial minus(Polynomial other) {
        return plus(other.times(of(Fraction.of(-1))));
    }

    Polynomial times(Polynomial other) {
        Polynomial result = ZERO;
        for (Map.Entry<Map<Object, Integer>, Fraction> theirs : other.terms.entrySet()) {
            Map<Map<Object, Integer>, Fraction> part = new HashMap<>();
            terms.forEach((ours, multiple) -> {
                Map<Object, Integer> product = new HashMap<>(ours);
                theirs.getKey().forEach((unknown, power) -> product.merge(unknown, power, Integer::sum));
                product.values().removeIf(power -> power == 0);
                part.put(product, multiple.times(theirs.getValue()).shortened());
            });
            result = result.plus(new Polynomial(part));
        }
        return result;
    }

    private Polynomial inverse() {
        if (terms.size() != 1) {
            return unknown(new Derived(FigureOperator.DIVIDED_BY, List.of(this)));
        }
        Map.Entry<Map<Object, Integer>, Fraction> only =
                terms.entrySet().iterator().next();
        Map<Object, Integer> product = new HashMap<>(only.getKey());
        product.replaceAll((unknown, power) -> -power);
        return new Polynomial(Map.of(product, Fraction.ONE.dividedBy(only.getValue())));
    }

    Polynomial with(FigureOperator operator, Polynomial other) {
        return switch (operator) {
            case TIMES -> times(other);
            case DIVIDED_BY -> times(other.inverse());
            case PLUS -> plus(other);
            case MINUS -> minus(other);
            case MIN, MAX -> {
                Fraction lead = minus(other).constant();
                yield lead == null
                        ? unknown(new Derived(operator, Set.of(this, other)))
                        : (lead.signum() > 0) == (operator == FigureOperator.MAX) ? this : other;
            }
            case ROUNDED_TO -> {
                Fraction number = constant();
                Fraction decimals = other.constant();
                yield number != null && decimals != null
                        ? of(operator.apply(number, decimals))
                        : unknown(new Derived(operator, List.of(this, other)));
            }
        };
    }

    /** Whether the parts of a month of such facts add up to the whole, however it is cut. */
    boolean isSharedOut(FactType type) {
        return terms.keySet().stream().allMatch(product -> {
            List<Object> varying = product.keySet().stream()
                    .filter(unknown -> variesWithCuts(unknown, type))
                    .toList();
            return varying.size() == 1
                    && varying.get(0) instanceof Figure.Call call
                    && addsUp(call.word(), type)
                    && Objects.equals(product.get(call), 1);
        });
    }

    /** A flow's days run from its first to its last, so a cut loses those without gas. */
    private static boolean addsUp(Word word, FactType type) {
        return word.isSharedOut(type) && (type != FactType.FLOW || word.nature() == Word.Nature.QUANTITY);
    }

    /** Whether a part of a month of such facts can have another value than the whole. */
    boolean variesWithCuts(FactType type) {
        return terms.keySet().stream()
                .flatMap(product -> product.keySet().stream())
                .anyMatch(unknown -> variesWithCuts(unknown, type));
    }

    private static boolean variesWithCuts(Object unknown, FactType type) {
        if (unknown instanceof Derived derived) {
            return derived.from.stream().anyMatch(part -> part.variesWithCuts(type));
        }
        if (unknown instanceof Figure.Call call) {
            return call.word().isSharedOut(type) || call.word() == Word.LINKED_CAPACITY;
        }
        return unknown instanceof Figure.Faulty;
    }
}
