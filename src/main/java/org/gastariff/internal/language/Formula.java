package org.gastariff.internal.language;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;

/** A figure under {@code then}. */
public sealed interface Formula {
    Excerpt at();

    List<Formula> operands();

    /** The texts and numbers that it is given, without those of its operands. */
    List<Value> arguments();

    <T> T translate(Translation<T> into);

    /** Makes something of each form of figure. */
    interface Translation<T> {
        T written(Value text);

        T named(Named word);

        T decimals(Value count);

        T step(T left, FigureOperator operator, T right);
    }

    /** A text such as "89%". */
    record Written(Excerpt at, Value text) implements Formula {
        @Override
        public <T> T translate(Translation<T> into) {
            return into.written(text);
        }

        @Override
        public List<Formula> operands() {
            return List.of();
        }

        @Override
        public List<Value> arguments() {
            return List.of(text);
        }
    }

    /** A word. {@code pattern} is the position of the pattern whose fact it takes, or -1. */
    record Named(Excerpt at, Word word, int pattern, List<Value> arguments) implements Formula {
        @Override
        public <T> T translate(Translation<T> into) {
            return into.named(this);
        }

        @Override
        public List<Formula> operands() {
            return List.of();
        }

        /** Those of {@code parameter} and {@code monthlyMean}, which are always written out. */
        public List<String> parameters() {
            return word.readsParameters()
                    ? arguments.stream()
                            .map(name -> requireNonNull(name.fixedText()))
                            .toList()
                    : List.of();
        }
    }

    /** Two figures and what is done with them. {@code byAShare}, the left is multiplied by one plus or minus the right. */
    record Step(Excerpt at, Formula left, FigureOperator operator, boolean byAShare, Formula right) implements Formula {
        @Override
        public <T> T translate(Translation<T> into) {
            T first = left.translate(into);
            T second = right.translate(into);
            return byAShare
                    ? into.step(
                            first,
                            FigureOperator.TIMES,
                            into.step(into.written(ValueTyper.text(at, "1")), operator, second))
                    : into.step(first, operator, second);
        }

        @Override
        public List<Formula> operands() {
            return List.of(left, right);
        }

        @Override
        public List<Value> arguments() {
            return List.of();
        }
    }

    /** {@code roundedTo}. */
    record Rounded(Excerpt at, Formula figure, Value decimals) implements Formula {
        @Override
        public <T> T translate(Translation<T> into) {
            return into.step(figure.translate(into), FigureOperator.ROUNDED_TO, into.decimals(decimals));
        }

        @Override
        public List<Formula> operands() {
            return List.of(figure);
        }

        @Override
        public List<Value> arguments() {
            return List.of(decimals);
        }
    }

    /** This and all that it is made of. */
    default List<Formula> parts() {
        List<Formula> parts = new ArrayList<>(List.of(this));
        for (int i = 0; i < parts.size(); i++) {
            parts.addAll(parts.get(i).operands());
        }
        return parts;
    }
}
