package org.gastariff.internal.runtime.pricing;

import java.util.List;
import org.gastariff.internal.base.FaultKind;
import org.gastariff.internal.language.Rule;
import org.gastariff.internal.lists.CalculationSpec;
import org.jspecify.annotations.Nullable;

/**
 * What a rule said about a fact, other than a term.
 *
 * @param calculation for a notice, the calculation that must be used for it to be given; null if it is always given
 */
record Remark(
        Rule rule,
        Kind kind,
        String text,
        @Nullable CalculationSpec calculation,
        List<Object> matched,
        FaultKind refusal) {
    Remark(Rule rule, Kind kind, String text, @Nullable CalculationSpec calculation, List<Object> matched) {
        this(rule, kind, text, calculation, matched, FaultKind.REFUSED_BY_RULE);
    }

    enum Kind {
        REFUSAL,
        NOTICE,
        EXEMPTION,
        NO_CHARGE
    }
}
