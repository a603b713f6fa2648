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

    /** A text such as "89%". */
    record Written(Excerpt at, Value text) implements Formula {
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
        public List<Formula> operands() {
            return List.of();
        }

        /** Those of {@code parameter} and {@code monthlyMean}, which are always written out. */
        public List<String> parameters() {
            return word == Word.PARAMETER || word == Word.MONTHLY_MEAN
                    ? arguments.stream()
                            .map(name -> requireNonNull(name.fixedText()))
                            .toList()
                    : List.of();
        }
    }

    /** {@code method} is one of {@link #METHODS}. */
    record Step(Excerpt at, Formula left, String method, Formula right) implements Formula {
        public static final List<String> METHODS =
                List.of("times", "dividedBy", "plus", "minus", "min", "max", "reducedBy", "raisedBy");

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
