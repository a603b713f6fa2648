package org.gastariff.internal.language;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A number, text or truth that a rule works out from its facts. A $name has given way to what it names. */
public sealed interface Value {
    Excerpt at();

    Type type();

    List<Value> operands();

    /** As written. */
    record Constant(Excerpt at, Type type, Exact value) implements Value {
        @Override
        public List<Value> operands() {
            return List.of();
        }
    }

    /** A field of the fact that the rule's pattern at this position matches. */
    record Read(
            Excerpt at, int pattern, Field field, @Nullable Value column) implements Value {
        @Override
        public Type type() {
            return field.type();
        }

        @Override
        public List<Value> operands() {
            return column == null ? List.of() : List.of(column);
        }
    }

    /** Arithmetic, or two texts joined. */
    record Computed(Excerpt at, Type type, Value left, Sign sign, Value right) implements Value {
        @Override
        public List<Value> operands() {
            return List.of(left, right);
        }
    }

    /** A cell that meets a number. */
    record NumberIn(Excerpt at, Value cell) implements Value {
        @Override
        public Type type() {
            return Type.NUMBER;
        }

        @Override
        public List<Value> operands() {
            return List.of(cell);
        }
    }

    /** This and all that it is made of. */
    default List<Value> parts() {
        List<Value> parts = new ArrayList<>(List.of(this));
        for (int i = 0; i < parts.size(); i++) {
            parts.addAll(parts.get(i).operands());
        }
        return parts;
    }

    default List<Read> reads() {
        List<Read> reads = new ArrayList<>();
        for (Value part : parts()) {
            if (part instanceof Read read) {
                reads.add(read);
            }
        }
        return reads;
    }

    /** Its value if that depends on no fact. */
    default @Nullable Exact fixed() {
        return this instanceof Constant constant
                ? constant.value
                : reads().isEmpty() ? Interpreter.knowing(Map.of()).valueOf(this) : null;
    }

    default @Nullable String fixedText() {
        Exact fixed = fixed();
        return fixed != null && fixed.isText() ? fixed.asText() : null;
    }
}
