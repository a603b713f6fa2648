package org.gastariff.internal.tool.verify;

import static java.util.stream.Collectors.toSet;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.gastariff.fault.Fault;
import org.gastariff.fault.Setting;
import org.gastariff.internal.base.Faults;
import org.gastariff.internal.base.NoticeKind;
import org.gastariff.internal.base.Text;
import org.gastariff.internal.input.RunOptions;
import org.gastariff.internal.input.Source;
import org.gastariff.internal.io.sheet.NamedFile;
import org.gastariff.internal.runtime.engine.Engine;
import org.gastariff.internal.runtime.engine.Line;
import org.gastariff.internal.runtime.engine.Totals;
import org.gastariff.result.ChargeLine;
import org.gastariff.result.Settlement;
import org.gastariff.result.Summary;
import org.jspecify.annotations.Nullable;

/** What must be billed or credited, so that what was billed before becomes what is due now. */
public final class Correction {
    private Correction() {}

    /** With {@code inFull}, each changed line is credited whole and billed anew. */
    public static Settlement of(
            Engine engine,
            List<Source> sources,
            RunOptions given,
            List<NamedFile> files,
            @Nullable NamedFile mapping,
            boolean inFull) {
        var billed = new Billed(engine, sources, given, files, mapping, true);
        Map<Claim, List<Item>> items = billed.claims(given.billed());
        Map<Claim, List<BillLine>> claims = Item.linesOf(items);
        boolean ours = billed.bills.stream().allMatch(Bill::ours);
        refuseUnknown(billed, claims, ours);
        Set<YearMonth> months = claims.keySet().stream().map(Claim::month).collect(toSet());
        boolean asked = billed.options.billed().equals(given.billed());
        var matching = new LineMatching(
                claims.keySet(),
                billed.ours.lines().stream()
                        .filter(line -> !ours || asked || months.contains(line.month()))
                        .toList(),
                ours || claims.isEmpty());
        List<ChargeLine> lines = new ArrayList<>();
        // Our own lines are exact, so none of them joins another.
        Match.allOf(items, matching, ours ? List.of() : billed.ours.lines()).forEach(match -> {
            List<BillLine> before = Item.linesOf(match.items());
            List<Line> now = match.lines();
            Optional<String> lacking = before.isEmpty() ? Optional.empty() : billed.whyNotPriced(match.claim());
            if (lacking.isPresent()) {
                billed.notices.add(
                        NoticeKind.INVOICE_PART_UNCHECKED,
                        before.get(0).place(),
                        "the line is not corrected, as " + lacking.get());
            } else if (LineMatching.sumOfBilled(before).compareTo(LineMatching.sumOf(now)) != 0) {
                if (!before.isEmpty()
                        && (!inFull || LineMatching.sumOfBilled(before).signum() != 0)) {
                    lines.add(new CorrectionLine(match.claim(), before, now, !inFull, billed.portfolio));
                }
                lines.addAll(before.isEmpty() || inFull ? now : List.of());
            }
        });
        lines.sort(Comparator.comparing(ChargeLine::shipper)
                .thenComparing(ChargeLine::operator)
                .thenComparing(ChargeLine::month));
        if (!matching.partiesLeftOut.isEmpty()) {
            billed.notices.add(
                    NoticeKind.INVOICE_PART_UNCHECKED,
                    "not on the invoice, and so not corrected: " + String.join(", ", matching.partiesLeftOut));
        }
        billed.bills.forEach(bill ->
                bill.slips().forEach(slip -> billed.notices.add(NoticeKind.INVOICE_ARITHMETIC, slip.toString())));
        FullCredits.note(billed, claims);
        var totals = new Totals();
        lines.forEach(totals::add);
        return new Settlement(
                List.copyOf(lines),
                new Summary(lines.size(), totals.toList(), billed.allNotices(), engine.fingerprint()));
    }

    /** Of our own lines, a charge that the rules no longer have is simply credited. */
    private static void refuseUnknown(Billed billed, Map<Claim, List<BillLine>> claims, boolean ours) {
        var faults = new Faults();
        Set<String> named = new HashSet<>();
        claims.forEach((claim, items) -> {
            if (!ours && billed.isUnknown(claim) && named.add(claim.charge())) {
                faults.add(Fault.at(
                                items.get(0).place(),
                                Text.quoted(claim.charge()) + " is no charge of " + claim.operator(),
                                "Checking the invoice proposes a mapping, which translates it.")
                        .withHints(Setting.MAPPING.hint()));
            }
        });
        faults.throwIfAny();
    }
}
