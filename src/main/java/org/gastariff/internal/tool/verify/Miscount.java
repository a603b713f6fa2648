package org.gastariff.internal.tool.verify;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.gastariff.internal.base.Fraction;
import org.gastariff.internal.language.Operation;
import org.gastariff.internal.language.Word;
import org.gastariff.internal.runtime.engine.Line;
import org.gastariff.internal.runtime.pricing.Figure;
import org.gastariff.internal.runtime.pricing.WhatIf;
import org.gastariff.internal.runtime.pricing.Worked;

/** What a line would come to with more or less of one thing that it counts, such as its days. */
final class Miscount {
    private final Line line;
    private final Line.Part part;
    private final List<Worked.Term> counting = new ArrayList<>();

    /** The count is changed in the line's first part. */
    Miscount(Line line, Predicate<Word> counts) {
        this.line = line;
        this.part = line.parts().get(0);
        Predicate<Worked.Term> reading = term -> reads(term, counts);
        List<Worked.Term> terms = part.worked().terms();
        terms.stream()
                .filter(term -> term.entry().operation() == Operation.FACTOR)
                .filter(reading)
                .limit(1)
                .forEach(counting::add);
        terms.stream()
                .filter(term -> term.entry().operation() == Operation.ADD)
                .filter(reading)
                .forEach(counting::add);
    }

    private static boolean reads(Worked.Term term, Predicate<Word> counts) {
        return term.entry().figure().calls().stream().map(Figure.Call::word).anyMatch(counts)
                || term.workings().stream()
                        .filter(working -> !working.calculation().isCharge())
                        .anyMatch(working -> working.terms().stream().anyMatch(inner -> reads(inner, counts)));
    }

    /** Fixed addends and bounds stay as they are. Nothing is added for a line that does not count the thing. */
    void addTo(Map<Cause, Fraction> amounts, Cause cause, Fraction counted, Fraction right) {
        if (!counting.isEmpty()) {
            WhatIf[] scaled = counting.stream()
                    .map(term -> new WhatIf(
                            line.charge(),
                            term.name(),
                            term.entry().operation(),
                            term.value().times(counted).dividedBy(right)))
                    .toArray(WhatIf[]::new);
            amounts.put(
                    cause,
                    line.exact()
                            .minus(part.value())
                            .plus(part.sheet().rework(part.charge(), scaled).value()));
        }
    }

    void addBothTo(Map<Cause, Fraction> amounts, Cause.Kind oneTooMany, Cause.Kind oneTooFew, int right) {
        addTo(amounts, oneTooMany.of(), Fraction.of(right + 1), Fraction.of(right));
        addTo(amounts, oneTooFew.of(), Fraction.of(right - 1), Fraction.of(right));
    }
}
