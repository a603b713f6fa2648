package org.gastariff.internal.runtime.pricing;

import java.util.List;
import org.gastariff.internal.language.Action;
import org.gastariff.internal.language.Rule;

/**
 * What a rule said about a fact, other than a term.
 *
 * @param text a reason, a notice, or the name of a charge or parameter
 * @param calculation for a notice, the position of the calculation that must be used for it to be given; else {@link #ALWAYS}
 * @param matched the parameters and table rows that the rule matched
 */
public record Remark(Rule rule, Action.Kind kind, String text, int calculation, List<Object> matched) {
    public static final int ALWAYS = -1;
}
