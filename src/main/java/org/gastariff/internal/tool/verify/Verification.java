package org.gastariff.internal.tool.verify;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.gastariff.fault.InputException;
import org.gastariff.fault.Place;
import org.gastariff.fault.Setting;
import org.gastariff.internal.base.NoticeKind;
import org.gastariff.internal.base.Notices;
import org.gastariff.internal.base.Text;
import org.gastariff.internal.input.RunOptions;
import org.gastariff.internal.input.Source;
import org.gastariff.internal.io.sheet.NamedFile;
import org.gastariff.internal.lists.Catalog;
import org.gastariff.internal.lists.Point;
import org.gastariff.internal.report.Grid;
import org.gastariff.internal.runtime.engine.Engine;
import org.gastariff.result.Notice;
import org.gastariff.result.Summary;
import org.jspecify.annotations.Nullable;

/**
 * Invoices held against our own settlement of the months that they cover.
 *
 * @param proposal the mapping that was guessed and used; it has no rows if none was
 */
public record Verification(
        List<Bill> bills,
        Findings found,
        List<Bill.Slip> slips,
        Grid proposal,
        List<Notice> notices,
        BigDecimal tolerance,
        Catalog catalog,
        String rulesFingerprint,
        boolean hasBookings) {
    private static final int MOST_PARTIES_NAMED = 10;

    /** What is to be checked. The tolerance is for each line of an invoice. */
    public record Request(
            List<BillSource> invoices, @Nullable NamedFile mapping, BigDecimal tolerance) {}

    public static Verification of(Engine engine, List<Source> sources, RunOptions given, Request request) {
        if (request.tolerance.signum() < 0) {
            throw new InputException(Place.of(Setting.TOLERANCE.hint()), "the tolerance cannot be negative", "");
        }
        var billed = new Billed(engine, sources, given, request.invoices, request.mapping, false);

        Grid proposal = request.mapping == null ? Proposal.of(billed) : Grid.of("", "");
        var comparison = new Comparison(billed, request.tolerance);
        var found = new Findings(billed, comparison);
        List<Bill.Slip> slips = new ArrayList<>();
        List<String> leftOut = new ArrayList<>();
        Summary ours = billed.judgeEach(comparison::of, (party, findings) -> {
            noteUnknown(billed, party);
            found.add(findings);
            findings.forEach(finding -> slips.addAll(LineProduct.slipsIn(finding.items(), finding.lines())));
            if (party.claims().isEmpty() && !party.ours().isEmpty()) {
                leftOut.add(party.toString());
            }
        });
        found.finish();
        billed.bills.forEach(bill -> slips.addAll(bill.slips()));
        if (!leftOut.isEmpty()) {
            billed.notices.add(
                    NoticeKind.INVOICE_PART_UNCHECKED,
                    "not on the invoice, and so not checked: "
                            + leftOut.stream().limit(MOST_PARTIES_NAMED).collect(joining(", "))
                            + (leftOut.size() > MOST_PARTIES_NAMED ? " and more" : ""));
        }
        return new Verification(
                billed.bills,
                found,
                slips,
                proposal,
                once(billed.noticesWith(ours.notices())),
                request.tolerance,
                engine.catalog(),
                engine.fingerprint(),
                billed.portfolio.parties().stream()
                        .anyMatch(party -> !party.bookings().isEmpty()));
    }

    private static void noteUnknown(Billed billed, PartyBill party) {
        party.claims().forEach((claim, items) -> {
            if (billed.isUnknown(party.operator(), claim)) {
                List<String> rivals = billed.mapping.namesIn(party.operator(), claim.charge());
                String lasting = items.get(0).mentions().lastingName();
                billed.notices.add(
                        NoticeKind.INVOICE_CHARGE_UNKNOWN,
                        items.get(0).line().place(),
                        Text.quoted(lasting.isEmpty() ? claim.charge() : lasting)
                                + (rivals.size() > 1
                                        ? " fits "
                                                + rivals.stream()
                                                        .map(Text::quoted)
                                                        .collect(joining(" and "))
                                                + ", which are different charges; give it a row of its own in the mapping"
                                        : " is no charge of " + claim.operator()
                                                + "; a mapping translates an operator's own names"),
                        Setting.MAPPING.hint());
            }
        });
    }

    /** The invoices and the input are read apart, and may give rise to the same notice. */
    private static List<Notice> once(List<Notice> notices) {
        Map<String, Notice> byMessage = new LinkedHashMap<>();
        // Flows are spread when they are read and when they are held against bookings, each time with other words.
        notices.forEach(notice -> byMessage.merge(
                NoticeKind.SPREAD_EVENLY.is(notice) ? notice.code() : notice.message(),
                notice,
                (first, other) ->
                        first.place().equals(other.place()) || !first.message().equals(other.message())
                                ? first
                                : Notices.at(first.place(), first.times() + other.times(), first)));
        return List.copyOf(byMessage.values());
    }

    /** Going through them prices the input again. */
    public List<Finding> findings() {
        return found.all(finding -> finding);
    }

    public List<Finding> disputed() {
        return found.noteworthy().stream().filter(Finding::isDisputed).toList();
    }

    /** Those that are right in sum, of which nothing is known line by line. */
    public List<Finding> rightAsGroups() {
        return found.noteworthy().stream()
                .filter(finding -> finding.isGroup() && !finding.isDisputed())
                .toList();
    }

    /** Those of which nothing can be said. */
    public List<Finding> unchecked() {
        return found.noteworthy().stream()
                .filter(finding -> !finding.status().isChecked())
                .toList();
    }

    /** As the list has it, or else as the invoice does. */
    public String pointNameOf(Claim claim) {
        return Claims.pointsNamed(catalog.operator(claim.operator()), claim.months(), claim.point(), claim.direction())
                .map(Point::name)
                .findFirst()
                .orElse(claim.point());
    }

    public boolean restsOnAGuess() {
        return !proposal.rows().isEmpty();
    }

    /** Whether a line that cannot be checked also holds charges that we do price, in which an error could hide. */
    boolean hidesPricedCharges() {
        return unchecked().stream().anyMatch(finding -> !finding.lines().isEmpty());
    }

    public boolean agrees() {
        return disputed().isEmpty() && slips().isEmpty() && !restsOnAGuess() && !hidesPricedCharges();
    }
}
