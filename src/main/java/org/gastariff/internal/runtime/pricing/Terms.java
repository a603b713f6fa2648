package org.gastariff.internal.runtime.pricing;

import java.util.List;
import org.gastariff.internal.language.Operation;
import org.gastariff.internal.language.Rule;
import org.gastariff.internal.lists.CalculationSpec;

/** One charge or working value of one fact, while a rule sets terms of it. */
public final class Terms {
    private final Worksheet sheet;
    private final CalculationSpec calculation;
    private final Rule rule;
    private final List<Object> matched;

    Terms(Worksheet sheet, CalculationSpec calculation, Rule rule, List<Object> matched) {
        this.sheet = sheet;
        this.calculation = calculation;
        this.rule = rule;
        this.matched = matched;
    }

    public Terms factor(String term, Figure figure) {
        return set(term, Operation.FACTOR, figure);
    }

    public Terms add(String term, Figure figure) {
        return set(term, Operation.ADD, figure);
    }

    public Terms atLeast(String term, Figure figure) {
        return set(term, Operation.AT_LEAST, figure);
    }

    public Terms atMost(String term, Figure figure) {
        return set(term, Operation.AT_MOST, figure);
    }

    /** Refuses the input if the result is not above the figure. */
    public Terms mustExceed(String term, Figure figure) {
        return set(term, Operation.MUST_EXCEED, figure);
    }

    /** With {@code @overrides}: the term does not apply. */
    public Terms leaveOut(String term) {
        return set(term, Operation.LEFT_OUT, Literal.of(0));
    }

    /** Given only if an amount turns out to rest on this calculation. */
    public Terms notice(String message) {
        sheet.add(new Remark(rule, Remark.Kind.NOTICE, message, calculation, matched));
        return this;
    }

    private Terms set(String term, Operation operation, Figure figure) {
        sheet.add(new Entry(rule, calculation, calculation.indexOfTerm(term), operation, figure, matched));
        return this;
    }
}
