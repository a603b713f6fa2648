package org.gastariff.internal.runtime.pricing;

import org.gastariff.fault.Fault;
import org.gastariff.internal.base.BadValue;
import org.gastariff.internal.base.FaultKind;
import org.gastariff.internal.language.Rule;
import org.gastariff.internal.lists.CalculationSpec;
import org.gastariff.internal.lists.PriceList;
import org.jspecify.annotations.Nullable;

/**
 * A way in which the rules stop a run.
 *
 * @param rule null for a gap
 * @param calculation the one that has the gap, if one has
 */
public record Stop(Kind kind, @Nullable Rule rule, String cause, String fix, String calculation) {
    /** A failure is any stop that is neither of the others. */
    public enum Kind {
        GAP,
        CLASH,
        FAILURE
    }

    static Stop gap(String cause, String fix, String calculation) {
        return new Stop(Kind.GAP, null, cause, fix, calculation);
    }

    static Stop clash(Rule rule, Rule other, String about, String exception) {
        return new Stop(
                Kind.CLASH,
                rule,
                "it clashes with " + other + ": " + about,
                "Narrow one of them, or give " + exception + " an @overrides that names the other.",
                "");
    }

    /** One rule may match twice, as with two lapsed conditions, so long as it says the same. */
    public static Stop twice(Rule rule, CalculationSpec calculation, int term) {
        return new Stop(
                Kind.CLASH,
                rule,
                "it sets " + nameOf(calculation, term) + " twice, differently",
                "Check that it matches one table row only.",
                "");
    }

    public static Stop failure(Rule rule, String cause) {
        return new Stop(Kind.FAILURE, rule, cause, "", "");
    }

    public static BadValue circleThrough(CalculationSpec value) {
        return new BadValue("the value '" + value.name() + "' builds on itself");
    }

    static String nameOf(CalculationSpec calculation, int term) {
        return "the term '" + calculation.terms().get(term).name() + "' of '" + calculation.name() + "'";
    }

    Fault faultIn(PriceList list, String detail) {
        Fault fault = rule == null ? Fault.at(list.descriptor(), cause + detail, fix) : rule.fault(cause + detail, fix);
        return switch (kind) {
            case GAP -> FaultKind.RULE_GAP.of(fault);
            case CLASH -> FaultKind.RULE_CLASH.of(fault);
            case FAILURE -> fault;
        };
    }
}
