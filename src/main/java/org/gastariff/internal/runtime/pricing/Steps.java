package org.gastariff.internal.runtime.pricing;

import java.math.BigDecimal;
import java.util.ArrayList;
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
        FormulaWriter writer = new Evaluation(worked.sheet(), List.of()).writer();
        Tally<FormulaWriter.Phrase> formula = Tally.empty();
        List<Explanation.Step> steps = new ArrayList<>();
        for (Worked.Term term : terms) {
            Operation operation = term.entry().operation();
            FormulaWriter.Phrase figure = term.entry().figure().read(writer);
            formula = formula.with(
                    writer,
                    operation,
                    operation.makesAnAmount() ? figure.within(FormulaWriter.Binding.PRODUCT) : figure);
            steps.add(stepOf(worked.sheet(), term, operation == Operation.LEFT_OUT ? "" : figure.text()));
        }
        String name = worked.sheet().fact() instanceof Capacity contract
                        && !contract.isBooked()
                        && worked.calculation().isCharge()
                ? "daily contract (" + contract.getType() + "), "
                        + worked.calculation().name()
                : worked.calculation().name();
        return new Explanation.Calculation(
                name, formula.result(writer).text(), exact(worked.value()), List.copyOf(steps));
    }

    private static Explanation.Step stepOf(Worksheet sheet, Worked.Term term, String formula) {
        Entry entry = term.entry();
        Rule rule = entry.rule();
        Set<String> inputs = new LinkedHashSet<>();
        term.matches()
                .forEach(match ->
                        match.matched().stream().map(Object::toString).sorted().forEach(inputs::add));
        List<String> overridden =
                sheet.statements().claimsOn(new Slot(entry.calculation().index(), entry.term())).stream()
                        .map(Statements.Claim::rule)
                        .filter(other -> !other.equals(rule))
                        .map(Rule::name)
                        .toList();
        term.notes().forEach(note -> inputs.add(note.get()));
        return new Explanation.Step(
                term.name(),
                Text.wordOf(entry.operation()),
                formula,
                exact(term.value()),
                entry.spec().unit(),
                rule.clause(),
                rule.name(),
                rule.source(),
                overridden,
                rule.readings(),
                List.copyOf(inputs),
                term.workings().stream().map(Steps::of).distinct().toList(),
                entry.spec().label());
    }
}
