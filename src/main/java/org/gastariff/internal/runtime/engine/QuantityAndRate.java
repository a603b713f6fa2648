package org.gastariff.internal.runtime.engine;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.gastariff.internal.base.Fraction;
import org.gastariff.internal.language.Operation;
import org.gastariff.internal.runtime.pricing.Worked;
import org.jspecify.annotations.Nullable;

/** A line as an invoice would put it: so much of something, at a rate that holds all else. */
public record QuantityAndRate(Fraction quantity, String unit, Fraction rate) {
    private static final Set<String> UNITS =
            Set.of("kWh", "kWh/h", "kWh/d", "MWh", "MWh/h", "MWh/d", "GWh", "GWh/h", "GWh/d");

    /** Of lines that count the same thing; empty for any others, and for a line without a quantity. */
    public static Optional<QuantityAndRate> of(List<Line> lines) {
        Set<String> units = new HashSet<>();
        Fraction quantity = Fraction.ZERO;
        Fraction amount = Fraction.ZERO;
        for (Line line : lines) {
            for (int i = 0; i < line.parts().size(); i++) {
                Worked.Term counted = countedIn(line.parts().get(i));
                if (counted == null) {
                    return Optional.empty();
                }
                units.add(counted.unit());
                // A capacity holds on all of a line's days, where kWh add up over them.
                quantity = i == 0 || !counted.unit().contains("/") ? quantity.plus(counted.value()) : quantity;
            }
            amount = amount.plus(line.exact());
        }
        return units.size() != 1 || quantity.signum() == 0
                ? Optional.empty()
                : Optional.of(new QuantityAndRate(quantity, units.iterator().next(), amount.dividedBy(quantity)));
    }

    private static Worked.@Nullable Term countedIn(Line.Part part) {
        for (Worked.Term term : part.worked().terms()) {
            if (counts(term)) {
                return term;
            }
        }
        return null;
    }

    public static boolean counts(Worked.Term term) {
        return term.entry().operation() == Operation.FACTOR && UNITS.contains(term.unit());
    }
}
