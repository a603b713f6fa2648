package org.gastariff.internal.tool.verify;

import java.util.List;
import java.util.Map;
import org.gastariff.internal.input.Party;
import org.gastariff.internal.lists.Operator;
import org.gastariff.internal.runtime.engine.Line;
import org.jspecify.annotations.Nullable;

/**
 * What the invoices bill to one shipper at one operator, beside our own lines for it.
 *
 * @param party null if the input has nothing for it
 */
record PartyBill(
        String shipper, Operator operator, @Nullable Party party, Map<Claim, List<Item>> claims, List<Line> ours) {
    @Override
    public String toString() {
        return shipper + " at " + operator.id();
    }
}
