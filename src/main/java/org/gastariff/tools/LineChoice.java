package org.gastariff.tools;

import java.time.LocalDate;
import org.gastariff.internal.tool.explain.Explainer;
import org.jspecify.annotations.Nullable;

/**
 * The lines to explain. Immutable; each method gives a narrower choice.
 *
 * <pre>{@code
 * LineChoice.all().reference("B-17").day(LocalDate.of(2026, 3, 5))
 * }</pre>
 */
public final class LineChoice {
    final Explainer.Choice of;

    private LineChoice(
            @Nullable String shipper,
            @Nullable String reference,
            @Nullable String point,
            @Nullable String charge,
            @Nullable LocalDate day) {
        of = new Explainer.Choice(shipper, reference, point, charge, day);
    }

    /** Every line of the input. */
    public static LineChoice all() {
        return new LineChoice(null, null, null, null, null);
    }

    /** The lines of this shipper. */
    public LineChoice shipper(String name) {
        return new LineChoice(name, of.reference(), of.point(), of.charge(), of.day());
    }

    /** The lines of this booking or event. */
    public LineChoice reference(String id) {
        return new LineChoice(of.shipper(), id, of.point(), of.charge(), of.day());
    }

    /** The lines at the point with this id, name or alias. */
    public LineChoice point(String name) {
        return new LineChoice(of.shipper(), of.reference(), name, of.charge(), of.day());
    }

    /** The lines of this charge. */
    public LineChoice charge(String name) {
        return new LineChoice(of.shipper(), of.reference(), of.point(), name, of.day());
    }

    /** The lines that hold this gas day. */
    public LineChoice day(LocalDate gasDay) {
        return new LineChoice(of.shipper(), of.reference(), of.point(), of.charge(), gasDay);
    }
}
