package org.gastariff.internal.tool.verify;

import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.gastariff.internal.base.NoticeKind;
import org.gastariff.internal.base.Text;
import org.gastariff.internal.input.Party;
import org.gastariff.internal.runtime.engine.Line;

/** Says where a correction takes back all that was billed, which more often means a missing file than a cancellation. */
final class FullCredits {
    private static final int MOST_NAMED = 10;

    private record ShippersMonth(String shipper, String operator, YearMonth month) {
        @Override
        public String toString() {
            return Text.printable(shipper) + " at " + operator + " in " + month;
        }
    }

    private final Billed billed;
    private final Map<ShippersMonth, Map<String, BigDecimal>> gone = new LinkedHashMap<>();
    private boolean flowsAreDue;
    private boolean flowsWereBilled;

    FullCredits(Billed billed) {
        this.billed = billed;
    }

    /** Of one party, with those of its claims that change. */
    void see(PartyBill party, List<Match> changed) {
        Set<YearMonth> due = new HashSet<>();
        for (int i = 0; i < party.ours().size() && !(changed.isEmpty() && flowsAreDue); i++) {
            Line line = party.ours().get(i);
            flowsAreDue |= isForFlows(line.reference(), line.point());
            if (line.amount().signum() != 0) {
                due.add(line.month());
            }
        }
        for (Match match : changed) {
            Claim claim = match.claim();
            BigDecimal sum = Item.sumOf(match.items());
            flowsWereBilled |= isForFlows(claim.reference(), claim.point()) && sum.signum() != 0;
            if (Collections.disjoint(claim.months().months(), due)) {
                gone.computeIfAbsent(
                                new ShippersMonth(claim.shipper(), claim.operator(), claim.month()),
                                unused -> new TreeMap<>())
                        .merge(claim.currency(), sum, BigDecimal::add);
            }
        }
    }

    void note() {
        noteMissingFlows();
        List<String> named = new ArrayList<>();
        gone.forEach((month, sums) -> sums.forEach((currency, sum) -> {
            if (sum.signum() != 0) {
                named.add(month + " (" + sum.toPlainString() + " " + Text.printable(currency) + ")");
            }
        }));
        if (!named.isEmpty()) {
            billed.notices.add(
                    NoticeKind.CREDITED_IN_FULL,
                    (billed.portfolio.parties().isEmpty()
                                    ? "the input is empty"
                                    : "the input gives no charge for these any more")
                            + ", so all that was billed is credited: "
                            + String.join(", ", named.subList(0, Math.min(named.size(), MOST_NAMED)))
                            + (named.size() > MOST_NAMED ? " and " + (named.size() - MOST_NAMED) + " more" : "")
                            + ". Check that no file is missing, and that no shipper's name has changed");
        }
    }

    /** Of our own lines, those at a point and without a reference are for flows. */
    private void noteMissingFlows() {
        List<Party> parties = billed.portfolio.parties();
        if (!parties.isEmpty()
                && parties.stream().allMatch(party -> party.series().isEmpty())
                && billed.bills.stream().allMatch(Bill::ours)
                && !flowsAreDue
                && flowsWereBilled) {
            billed.notices.add(
                    NoticeKind.CREDITED_IN_FULL,
                    "the input has no flows in these months, so all that was billed for flows is credited. Check that no file is missing");
        }
    }

    private static boolean isForFlows(String reference, String point) {
        return reference.isEmpty() && !point.isEmpty();
    }
}
