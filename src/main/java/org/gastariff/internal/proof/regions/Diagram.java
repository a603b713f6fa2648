package org.gastariff.internal.proof.regions;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.gastariff.internal.base.Fraction;
import org.jspecify.annotations.Nullable;

/**
 * A function from inputs to values that is constant on regions: a value, or branches along one dimension. Equal
 * diagrams of one {@link Diagrams} are the same object.
 */
public final class Diagram<T> {
    static final int[] NO_CUTS = {};

    final int id;
    final @Nullable Dimension dimension;
    final int[] cuts;
    final List<Diagram<T>> branches;
    private final @Nullable T value;

    Diagram(int id, @Nullable Dimension dimension, int[] cuts, List<Diagram<T>> branches, @Nullable T value) {
        this.id = id;
        this.dimension = dimension;
        this.cuts = cuts;
        this.branches = branches;
        this.value = value;
    }

    public boolean isConstant() {
        return dimension == null;
    }

    public boolean isAlways(T constant) {
        return constant.equals(value);
    }

    /** Of a constant. */
    public T value() {
        return requireNonNull(value);
    }

    long level() {
        return dimension == null ? Long.MAX_VALUE : dimension.level;
    }

    /** The position of the branch that starts at this cut, or goes across it. */
    int branchAbove(int cut) {
        int low = 0;
        int high = cuts.length;
        while (low < high) {
            int middle = (low + high) / 2;
            if (requireNonNull(dimension).compare(cuts[middle], cut) <= 0) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** Each that it takes anywhere, once. */
    public List<T> values() {
        List<T> values = new ArrayList<>();
        collect(new HashSet<>(), values);
        return values;
    }

    private void collect(Set<Integer> seen, List<T> values) {
        if (seen.add(id)) {
            if (value != null) {
                values.add(value);
            }
            branches.forEach(branch -> branch.collect(seen, values));
        }
    }

    void visitNodes(Set<Integer> seen, Consumer<Diagram<T>> visitor) {
        if (seen.add(id)) {
            visitor.accept(this);
            branches.forEach(branch -> branch.visitNodes(seen, visitor));
        }
    }

    public T at(Sample sample) {
        if (dimension == null) {
            return value();
        }
        Linear measure = dimension.measure;
        Fraction measured = measure == null ? null : sample.valueOf(measure);
        int branch = 0;
        while (branch < cuts.length
                && (measured == null
                        ? cuts[branch] <= sample.optionOf(dimension)
                        : dimension.cut(cuts[branch]).isBelow(measured))) {
            branch++;
        }
        return branches.get(branch).at(sample);
    }
}
