package org.gastariff.internal.tool.verify;

import java.math.BigDecimal;
import java.time.Period;
import java.time.YearMonth;
import java.util.ArrayList;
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

    private FullCredits() {}

    static void note(Billed billed, Map<Claim, List<BillLine>> claims) {
        Set<ShippersMonth> due = new HashSet<>();
        for (Line line : billed.ours.lines()) {
            if (line.amount().signum() != 0) {
                due.add(new ShippersMonth(line.shipper(), line.operator(), line.month()));
            }
        }
        Map<ShippersMonth, Map<String, BigDecimal>> gone = new LinkedHashMap<>();
        claims.forEach((claim, lines) -> {
            if (claim.months()
                    .first()
                    .datesUntil(claim.months().last(), Period.ofMonths(1))
                    .noneMatch(day ->
                            due.contains(new ShippersMonth(claim.shipper(), claim.operator(), YearMonth.from(day))))) {
                gone.computeIfAbsent(
                                new ShippersMonth(claim.shipper(), claim.operator(), claim.month()),
                                unused -> new TreeMap<>())
                        .merge(claim.currency(), LineMatching.sumOfBilled(lines), BigDecimal::add);
            }
        });
        noteMissingFlows(billed, claims);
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
    private static void noteMissingFlows(Billed billed, Map<Claim, List<BillLine>> claims) {
        List<Party> parties = billed.portfolio.parties();
        if (!parties.isEmpty()
                && parties.stream().allMatch(party -> party.series().isEmpty())
                && billed.bills.stream().allMatch(Bill::ours)
                && billed.ours.lines().stream().noneMatch(line -> isForFlows(line.reference(), line.point()))
                && claims.entrySet().stream()
                        .anyMatch(claim -> isForFlows(
                                        claim.getKey().reference(),
                                        claim.getKey().point())
                                && LineMatching.sumOfBilled(claim.getValue()).signum() != 0)) {
            billed.notices.add(
                    NoticeKind.CREDITED_IN_FULL,
                    "the input has no flows in these months, so all that was billed for flows is credited. Check that no file is missing");
        }
    }

    private static boolean isForFlows(String reference, String point) {
        return reference.isEmpty() && !point.isEmpty();
    }
}
