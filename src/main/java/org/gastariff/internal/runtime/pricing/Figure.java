package org.gastariff.internal.runtime.pricing;

import java.util.List;
import java.util.stream.Stream;
import org.gastariff.fault.Place;
import org.gastariff.internal.base.Fraction;
import org.gastariff.internal.language.Arithmetic;
import org.gastariff.internal.language.FigureOperator;
import org.gastariff.internal.language.Word;
import org.jspecify.annotations.Nullable;

/**
 * A figure as a rule set it when it fired. It holds nothing of the fact, so alike facts can share it. It is worked out only
 * once its term has won, so the order of rules does not matter and an overridden term needs none of its parameters.
 */
public sealed interface Figure {
    <V> V read(Reader<V> reader);

    /** One way of working figures out. */
    interface Reader<V> extends Arithmetic<V> {
        default V written(Written figure) {
            return number(figure.value);
        }

        V call(Call word);

        V faulty(Faulty figure);
    }

    /** A number. The text is empty unless a rule or a table's cell has it written out. */
    record Written(Fraction value, String text, @Nullable Place cell) implements Figure {
        @Override
        public <V> V read(Reader<V> reader) {
            return reader.written(this);
        }
    }

    /** A word of the vocabulary, with the names that it is given. */
    record Call(Word word, List<String> names) implements Figure {
        @Override
        public <V> V read(Reader<V> reader) {
            return reader.call(this);
        }
    }

    /** Two figures and what is done with them. */
    record Step(Figure left, FigureOperator operator, Figure right) implements Figure {
        @Override
        public <V> V read(Reader<V> reader) {
            return reader.apply(operator, left.read(reader), right.read(reader));
        }
    }

    /** What stands for a figure and may be none. {@code source} is the cell, or else whatever it was made from. */
    record Faulty(String cause, String fix, Object source, Failing failing) implements Figure {
        @Override
        public <V> V read(Reader<V> reader) {
            return reader.faulty(this);
        }
    }

    /** When a faulty figure stops a run. */
    enum Failing {
        AS_ITS_RULE_FIRES,
        WHEN_USED,
        /** It is made from a number that a proof does not know. */
        PERHAPS
    }

    default Figure then(FigureOperator operator, Figure other) {
        return failsAtOnce() ? this : other.failsAtOnce() ? other : new Step(this, operator, other);
    }

    default boolean failsAtOnce() {
        return this instanceof Faulty faulty && faulty.failing == Failing.AS_ITS_RULE_FIRES;
    }

    /** All that it is made of and itself, in the order in which they are worked out. */
    default Stream<Figure> parts() {
        return this instanceof Step step
                ? Stream.of(step.left.parts(), step.right.parts(), Stream.of(this))
                        .flatMap(part -> part)
                : Stream.of(this);
    }

    default List<Call> calls() {
        return parts().filter(Call.class::isInstance).map(Call.class::cast).toList();
    }
}
