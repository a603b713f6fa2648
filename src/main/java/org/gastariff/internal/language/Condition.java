package org.gastariff.internal.language;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Something that holds or not, in a pattern's brackets. */
public sealed interface Condition {
    Excerpt at();

    List<Condition> operands();

    /** Gives the logic this condition, or its negation, with every negation moved down into a comparison. */
    <T> T fold(Logic<T> logic, boolean negated);

    /** A reading of conditions. It never meets a negation, so none can matter to it. */
    interface Logic<T> {
        T all(List<T> parts);

        T any(List<T> parts);

        T compare(Value left, Relation relation, Value right);
    }

    /** The sign is null where none is written, as for a truth that stands alone or a member of a list. */
    record Comparison(Excerpt at, Value left, @Nullable Excerpt sign, Relation relation, Value right)
            implements Condition {
        @Override
        public List<Condition> operands() {
            return List.of();
        }

        @Override
        public <T> T fold(Logic<T> logic, boolean negated) {
            return logic.compare(left, negated ? relation.negated() : relation, right);
        }
    }

    /** All of its parts, or any. Without parts it is {@code true} or {@code false}. */
    record Junction(Excerpt at, boolean all, List<Condition> operands) implements Condition {
        @Override
        public <T> T fold(Logic<T> logic, boolean negated) {
            List<T> parts = new ArrayList<>(operands.size());
            for (Condition operand : operands) {
                parts.add(operand.fold(logic, negated));
            }
            return all != negated ? logic.all(parts) : logic.any(parts);
        }
    }

    /** {@code in (...)} or {@code not in (...)}, with an equality for each member. */
    record Listing(Excerpt at, Excerpt sign, boolean excluding, List<Condition> operands) implements Condition {
        @Override
        public <T> T fold(Logic<T> logic, boolean negated) {
            return new Junction(at, false, operands).fold(logic, negated != excluding);
        }
    }

    /** {@code !}. */
    record Negation(Excerpt at, Condition operand) implements Condition {
        @Override
        public List<Condition> operands() {
            return List.of(operand);
        }

        @Override
        public <T> T fold(Logic<T> logic, boolean negated) {
            return operand.fold(logic, !negated);
        }
    }

    /** {@code ==} between two conditions. */
    record Agreement(Excerpt at, Condition left, Condition right) implements Condition {
        @Override
        public List<Condition> operands() {
            return List.of(left, right);
        }

        @Override
        public <T> T fold(Logic<T> logic, boolean negated) {
            return logic.any(List.of(
                    logic.all(List.of(left.fold(logic, false), right.fold(logic, negated))),
                    logic.all(List.of(left.fold(logic, true), right.fold(logic, !negated)))));
        }
    }

    /** This and all that it is made of. */
    default List<Condition> parts() {
        List<Condition> parts = new ArrayList<>(List.of(this));
        for (int i = 0; i < parts.size(); i++) {
            parts.addAll(parts.get(i).operands());
        }
        return parts;
    }

    default List<Comparison> comparisons() {
        List<Comparison> comparisons = new ArrayList<>();
        for (Condition part : parts()) {
            if (part instanceof Comparison comparison) {
                comparisons.add(comparison);
            }
        }
        return comparisons;
    }

    /** The values that it compares, and all that they are made of. */
    default List<Value> values() {
        List<Value> values = new ArrayList<>();
        for (Comparison comparison : comparisons()) {
            values.addAll(comparison.left.parts());
            values.addAll(comparison.right.parts());
        }
        return values;
    }

    default List<Value.Read> reads() {
        List<Value.Read> reads = new ArrayList<>();
        for (Value value : values()) {
            if (value instanceof Value.Read read) {
                reads.add(read);
            }
        }
        return reads;
    }
}
