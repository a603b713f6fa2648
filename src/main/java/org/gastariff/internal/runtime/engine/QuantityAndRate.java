package org.gastariff.internal.runtime.engine;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.gastariff.internal.base.Fraction;
import org.gastariff.internal.language.Operation;
import org.gastariff.internal.runtime.pricing.Worked;

/** A line as an invoice would put it: so much of something, at a rate that holds all else. */
public record QuantityAndRate(Fraction quantity, String unit, Fraction rate) {
    /** Of lines that count the same thing; empty for any others, and for a line without a quantity. */
    public static Optional<QuantityAndRate> of(List<Line> lines) {
        Set<String> units = new HashSet<>();
        Fraction quantity = Fraction.ZERO;
        Fraction amount = Fraction.ZERO;
        for (Line line : lines) {
            List<Worked.Term> counted = line.parts().stream()
                    .flatMap(part -> part.worked().terms().stream()
                            .filter(QuantityAndRate::counts)
                            .limit(1))
                    .toList();
            if (counted.size() < line.parts().size()) {
                return Optional.empty();
            }
            counted.forEach(term -> units.add(term.unit()));
            // A capacity holds on all of a line's days, where kWh add up over them.
            quantity = quantity.plus(
                    counted.get(0).unit().contains("/")
                            ? counted.get(0).value()
                            : counted.stream().map(Worked.Term::value).reduce(Fraction.ZERO, Fraction::plus));
            amount = amount.plus(line.exact());
        }
        return units.size() != 1 || quantity.signum() == 0
                ? Optional.empty()
                : Optional.of(new QuantityAndRate(quantity, units.iterator().next(), amount.dividedBy(quantity)));
    }

    public static boolean counts(Worked.Term term) {
        return term.entry().operation() == Operation.FACTOR && term.unit().matches("[kMG]Wh(/[hd])?");
    }
}
