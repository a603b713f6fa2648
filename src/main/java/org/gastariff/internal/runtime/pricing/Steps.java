package org.gastariff.internal.runtime.pricing;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.gastariff.internal.base.Fraction;
import org.gastariff.internal.base.Text;
import org.gastariff.internal.language.Operation;
import org.gastariff.internal.language.Rule;
import org.gastariff.internal.runtime.facts.Capacity;
import org.gastariff.result.ExactNumber;
import org.gastariff.result.Explanation;

/** Puts a worked calculation into the public form of an explanation. */
public final class Steps {
    private Steps() {}

    public static ExactNumber exact(Fraction number) {
        return new ExactNumber(number.lowestNumerator(), number.lowestDenominator());
    }

    public static Fraction fraction(ExactNumber number) {
        return Fraction.of(new BigDecimal(number.numerator()))
                .dividedBy(Fraction.of(new BigDecimal(number.denominator())));
    }

    public static Explanation.Calculation of(Worked worked) {
        List<Worked.Term> terms = worked.terms().stream()
                .sorted(Comparator.comparing(term -> term.entry().operation()))
                .toList();
        var in = new Evaluation(worked.sheet(), List.of());
        String name = worked.sheet().fact() instanceof Capacity contract
                        && !contract.isBooked()
                        && worked.calculation().isCharge()
                ? "daily contract (" + contract.getType() + "), "
                        + worked.calculation().name()
                : worked.calculation().name();
        return new Explanation.Calculation(
                name,
                formulaOf(terms, in),
                exact(worked.value()),
                terms.stream().map(term -> stepOf(term, in)).toList());
    }

    private static String formulaOf(List<Worked.Term> terms, Evaluation in) {
        String formula = "";
        for (Worked.Term term : terms) {
            Figure figure = term.entry().figure();
            formula = switch (term.entry().operation()) {
                case FACTOR -> (formula.isEmpty() ? "" : formula + " × ") + figure.formula(in, Figure.PRODUCT);
                case ADD -> (formula.isEmpty() ? "" : formula + " + ") + figure.formula(in, Figure.PRODUCT);
                case AT_LEAST -> "max(" + formula + ", " + figure.formula(in) + ")";
                case AT_MOST -> "min(" + formula + ", " + figure.formula(in) + ")";
                case MUST_EXCEED, LEFT_OUT -> formula;
            };
        }
        return formula;
    }

    private static Explanation.Step stepOf(Worked.Term term, Evaluation in) {
        Entry entry = term.entry();
        Rule rule = entry.rule();
        Set<String> inputs = new LinkedHashSet<>();
        Set<String> overridden = new LinkedHashSet<>();
        entry.matched().stream().map(Object::toString).sorted().forEach(inputs::add);
        for (Entry other : term.others()) {
            if (other.rule().index() == rule.index()) {
                other.matched().stream().map(Object::toString).sorted().forEach(inputs::add);
            } else {
                overridden.add(other.rule().name());
            }
        }
        term.notes().forEach(note -> inputs.add(note.get()));
        return new Explanation.Step(
                term.name(),
                Text.wordOf(entry.operation()),
                entry.operation() == Operation.LEFT_OUT ? "" : entry.figure().formula(in),
                exact(term.value()),
                entry.calculation().terms().get(entry.term()).unit(),
                rule.clause(),
                rule.name(),
                rule.source(),
                List.copyOf(overridden),
                rule.readings(),
                List.copyOf(inputs),
                term.workings().stream().map(Steps::of).distinct().toList(),
                entry.calculation().terms().get(entry.term()).label());
    }
}
