package org.gastariff.internal.tool.verify;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.gastariff.fault.Fault;
import org.gastariff.fault.Setting;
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
    private final Billed billed;
    private final boolean inFull;
    private final boolean ours;
    private final boolean anyClaims;
    private final Predicate<Line> counts;
    private final FullCredits fullCredits;
    private final List<ChargeLine> lines = new ArrayList<>();
    private final Set<String> partiesLeftOut = new TreeSet<>();
    private final Set<String> unknown = new HashSet<>();

    private Correction(Billed billed, boolean inFull) {
        this.billed = billed;
        this.inFull = inFull;
        this.ours = billed.bills.stream().allMatch(Bill::ours);
        this.fullCredits = new FullCredits(billed);
        Set<YearMonth> months = billed.coverage.months();
        this.anyClaims = !months.isEmpty();
        this.counts = !ours && anyClaims
                ? billed.coverage::has
                : billed.options.billed().equals(billed.asked) ? line -> true : line -> months.contains(line.month());
    }

    /** With {@code inFull}, each changed line is credited whole and billed anew. */
    public static Settlement of(
            Engine engine,
            List<Source> sources,
            RunOptions given,
            List<BillSource> files,
            @Nullable NamedFile mapping,
            boolean inFull) {
        var correction = new Correction(new Billed(engine, sources, given, files, mapping, true), inFull);
        return correction.settlement(correction.billed.judgeEach(correction::changedOf, correction::add));
    }

    /** Our own lines stand for all parties, and an operator's invoice for those that it names. */
    private boolean isLeftOut(PartyBill party) {
        return !ours && anyClaims && party.claims().isEmpty();
    }

    private List<Match> changedOf(PartyBill party) {
        if (isLeftOut(party)) {
            return List.of();
        }
        var matching = new LineMatching(party.claims().keySet(), counts, ours || !anyClaims);
        // Our own lines are exact, so none of them joins another.
        List<Match> changed = new ArrayList<>(Match.allOf(party.claims(), matching, party.ours(), !ours));
        changed.removeIf(match -> match.excess().signum() == 0);
        return changed;
    }

    private void add(PartyBill party, List<Match> changed) {
        if (isLeftOut(party) && !party.ours().isEmpty()) {
            partiesLeftOut.add(party.toString());
        }
        if (!ours) {
            refuseUnknown(party);
        }
        List<Match> corrected = new ArrayList<>();
        for (Match match : changed) {
            Optional<String> lacking =
                    match.items().isEmpty() ? Optional.empty() : Billed.whyNotPriced(party.operator(), match.claim());
            if (lacking.isPresent()) {
                billed.notices.add(
                        NoticeKind.INVOICE_PART_UNCHECKED,
                        match.items().get(0).line().place(),
                        "the line is not corrected, as " + lacking.get());
            } else {
                corrected.add(match);
                add(match);
            }
        }
        fullCredits.see(party, corrected);
    }

    private void add(Match match) {
        List<BillLine> before = Item.linesOf(match.items());
        if (!before.isEmpty() && (!inFull || Item.sumOf(match.items()).signum() != 0)) {
            lines.add(new CorrectionLine(match.claim(), before, match.lines(), !inFull, billed.portfolio));
        }
        lines.addAll(before.isEmpty() || inFull ? match.lines() : List.of());
    }

    /** Of our own lines, a charge that the rules no longer have is simply credited. */
    private void refuseUnknown(PartyBill party) {
        party.claims().forEach((claim, items) -> {
            if (billed.isUnknown(party.operator(), claim) && unknown.add(claim.charge())) {
                billed.faults.add(Fault.at(
                                items.get(0).line().place(),
                                Text.quoted(claim.charge()) + " is no charge of " + claim.operator(),
                                "Checking the invoice proposes a mapping, which translates it.")
                        .withHints(Setting.MAPPING.hint()));
            }
        });
    }

    private Settlement settlement(Summary due) {
        lines.sort(Comparator.comparing(ChargeLine::shipper)
                .thenComparing(ChargeLine::operator)
                .thenComparing(ChargeLine::month));
        if (!partiesLeftOut.isEmpty()) {
            billed.notices.add(
                    NoticeKind.INVOICE_PART_UNCHECKED,
                    "not on the invoice, and so not corrected: " + String.join(", ", partiesLeftOut));
        }
        billed.bills.forEach(bill ->
                bill.slips().forEach(slip -> billed.notices.add(NoticeKind.INVOICE_ARITHMETIC, slip.toString())));
        fullCredits.note();
        var totals = new Totals();
        lines.forEach(totals::add);
        return new Settlement(
                List.copyOf(lines),
                new Summary(
                        lines.size(),
                        totals.toList(),
                        billed.noticesWith(due.notices()),
                        due.rulesFingerprint(),
                        due.listFingerprints()));
    }
}
