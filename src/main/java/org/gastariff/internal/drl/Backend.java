package org.gastariff.internal.drl;

import java.util.List;
import org.gastariff.internal.lists.PriceList;
import org.kie.api.KieBase;

/** A way of turning checked rules into a KieBase. */
public interface Backend {
    /** {@code lint} throws if the rules are not fit to compile; it may be skipped for rules that passed before. */
    KieBase build(PriceList list, List<RuleText> rules, Runnable lint);
}
