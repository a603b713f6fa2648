package org.gastariff.internal.runtime.engine;

import java.util.List;
import java.util.Objects;
import org.gastariff.result.ChargeLine;
import org.jspecify.annotations.Nullable;

/** Makes all kinds of charge line equal by what they state. Explanations follow from that and the rules. */
public abstract class LineValue implements ChargeLine {
    private static List<Object> statedBy(ChargeLine line) {
        return List.of(
                line.shipper(),
                line.operator(),
                line.priceList(),
                line.month(),
                line.charge(),
                line.reference(),
                line.point(),
                line.direction(),
                line.start(),
                line.end(),
                line.amount(),
                line.unrounded(),
                line.currency(),
                line.clauses(),
                line.readings(),
                line.vatPercent(),
                line.isEstimate());
    }

    public static boolean areEqual(ChargeLine line, @Nullable Object other) {
        return other instanceof ChargeLine that && statedBy(line).equals(statedBy(that));
    }

    public static int hashOf(ChargeLine line) {
        return Objects.hash(line.shipper(), line.reference(), line.point(), line.charge(), line.start(), line.amount());
    }

    @Override
    public final boolean equals(@Nullable Object other) {
        return this == other || areEqual(this, other);
    }

    @Override
    public final int hashCode() {
        return hashOf(this);
    }
}
