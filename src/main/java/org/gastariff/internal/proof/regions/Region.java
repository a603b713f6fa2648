package org.gastariff.internal.proof.regions;

import java.util.BitSet;
import org.gastariff.internal.runtime.pricing.InputSet;

/** A set of inputs. Only {@link Search} can tell for certain whether it has a member. */
public record Region(Diagrams diagrams, Diagram<Boolean> diagram) implements InputSet<Region> {
    /** Whether it is empty on the face of it. */
    @Override
    public boolean isNone() {
        return diagram.isAlways(false);
    }

    @Override
    public Region and(Region other) {
        return joined(other, false);
    }

    @Override
    public Region or(Region other) {
        return joined(other, true);
    }

    private Region joined(Region other, boolean decisive) {
        return new Region(diagrams, diagrams.merge(diagram, other.diagram, (a, b) -> {
            if (a.isConstant()) {
                return a.value() == decisive ? a : b;
            }
            return b.isConstant() ? (b.value() == decisive ? b : a) : a.id == b.id ? a : null;
        }));
    }

    @Override
    public Region minus(Region other) {
        Diagram<Boolean> none = diagrams.none().diagram;
        return new Region(diagrams, diagrams.merge(diagram, other.diagram, (a, b) -> {
            if (a.id == none.id || b.id == none.id) {
                return a;
            }
            return b.isConstant() || a.id == b.id ? none : null;
        }));
    }

    public Region outside() {
        return diagrams.all().minus(this);
    }

    /** Those that it has on the face of it, of the first of all choices. */
    public BitSet optionsOf(Dimension first) {
        var options = new BitSet();
        int[] cuts = first.equals(diagram.dimension) ? diagram.cuts : Diagram.NO_CUTS;
        for (int i = 0; i <= cuts.length; i++) {
            if (!(cuts.length == 0 ? diagram : diagram.branches.get(i)).isAlways(false)) {
                options.set(i == 0 ? 0 : cuts[i - 1], i == cuts.length ? first.options : cuts[i]);
            }
        }
        return options;
    }

    public boolean contains(Sample sample) {
        return diagram.at(sample);
    }
}
