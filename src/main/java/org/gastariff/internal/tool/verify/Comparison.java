package org.gastariff.internal.tool.verify;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;

import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gastariff.internal.base.Lazy;
import org.gastariff.internal.base.Text;
import org.gastariff.internal.lists.Point;
import org.gastariff.internal.runtime.engine.Line;

/** Judges each invoice line against its counterpart. */
final class Comparison {
    private static final BigDecimal CENT = BigDecimal.valueOf(1, Line.DECIMALS);

    private final Pairing pairing;
    private final Billed billed;
    private final BillingErrors slips;

    /** A part is one of several that a claim's lines were told apart into. */
    private record Judged(Match match, Finding.Status status, boolean isPart) {}

    Comparison(Billed billed, BigDecimal tolerance) {
        this.billed = billed;
        this.pairing = new Pairing(tolerance);
        this.slips = new BillingErrors(billed.engine);
    }

    /** In the invoice's order. Thread-safe. */
    List<Finding> of(PartyBill party) {
        var matching = new LineMatching(party.claims().keySet(), billed.coverage::has, false);
        List<Judged> judged = judged(party, matching);
        var causes = new Lazy<>(() -> new Causes(
                billed,
                slips,
                party,
                matching,
                judged.stream()
                        .filter(each -> each.status.isDisputed())
                        .map(Judged::match)
                        .toList()));
        List<Finding> findings = new ArrayList<>(judged.size());
        judged.forEach(each -> findings.add(findingOf(each, party, causes)));
        return findings;
    }

    Stream<Finding> matchingOf(PartyBill party) {
        return judged(party, new LineMatching(party.claims().keySet(), billed.coverage::has, false)).stream()
                .filter(each -> each.status == Finding.Status.MATCHING)
                .map(Comparison::agreed);
    }

    private List<Judged> judged(PartyBill party, LineMatching matching) {
        if (party.claims().isEmpty()) {
            return List.of();
        }
        var corrected = new Lazy<>(() -> monthsOnlyCorrected(party.claims()));
        List<Judged> judged = new ArrayList<>(party.claims().size());
        for (Match whole : Match.allOf(party.claims(), matching, party.ours(), true)) {
            boolean correctsOnly = (whole.items().isEmpty() || whole.hasCredit())
                    && statusOf(whole) != Finding.Status.MATCHING
                    && corrected.get().contains(whole.claim().month());
            if (!whole.items().isEmpty()
                    && Billed.whyNotPriced(party.operator(), whole.claim()).isPresent()) {
                judged.add(new Judged(whole, Finding.Status.NOT_CHECKED, false));
            } else if (!correctsOnly) {
                List<Match> parts = pairing.split(whole);
                for (Match part : parts.size() == 1 ? parts : inOrderOf(whole, parts)) {
                    judged.add(new Judged(part, statusOf(part), parts.size() > 1));
                }
            } else if (!whole.items().isEmpty()) {
                judged.add(new Judged(whole.with(whole.items(), List.of()), Finding.Status.CORRECTION, false));
            }
        }
        return judged;
    }

    private static List<Match> inOrderOf(Match whole, List<Match> parts) {
        IdentityHashMap<Item, Integer> places = new IdentityHashMap<>();
        whole.items().forEach(item -> places.put(item, places.size()));
        return parts.stream()
                .sorted(Comparator.comparingInt(part -> part.items().isEmpty()
                        ? places.size()
                        : requireNonNull(places.get(part.items().get(0)))))
                .toList();
    }

    private static Finding agreed(Judged judged) {
        return new Finding(
                subjectOf(judged.match, judged.isPart),
                judged.status,
                Item.linesOf(judged.match.items()),
                judged.match.lines(),
                "",
                List.of(),
                Discrepancy.NONE);
    }

    private static Finding findingOf(Judged judged, PartyBill party, Lazy<Causes> causes) {
        if (judged.status == Finding.Status.MATCHING) {
            return agreed(judged);
        }
        Match match = judged.match;
        List<BillLine> items = Item.linesOf(match.items());
        List<Cause> likely = causesOf(judged, causes);
        return new Finding(
                subjectOf(match, judged.isPart),
                judged.status,
                items,
                match.lines(),
                likely.isEmpty() ? inWords(judged, party) : Cause.inReports(likely),
                likely,
                judged.status.isDisputed() ? Discrepancy.between(items, match.lines()) : Discrepancy.NONE);
    }

    /** Where lines were told apart by our own, these say what each is for. */
    private static Claim subjectOf(Match match, boolean isPart) {
        List<Item> items = match.items();
        Claim claim = items.size() == 1
                        || (!items.isEmpty()
                                && items.stream()
                                        .allMatch(item -> item.stated()
                                                .equals(items.get(0).stated())))
                ? items.get(0).stated()
                : match.claim();
        if (!isPart || match.lines().isEmpty()) {
            return claim;
        }
        BiFunction<String, Function<Line, String>, String> common = (stated, cell) -> {
            String first = cell.apply(match.lines().get(0));
            return stated.isEmpty() && match.lines().stream().map(cell).allMatch(first::equals) ? first : stated;
        };
        return claim.covering(
                        claim.months(),
                        claim.charges().size() == 1
                                ? claim.charges()
                                : match.lines().stream()
                                        .map(Line::charge)
                                        .distinct()
                                        .sorted()
                                        .toList())
                .at(
                        common.apply(claim.reference(), Line::reference),
                        common.apply(claim.point(), Line::point),
                        common.apply(claim.direction(), Line::direction));
    }

    private Finding.Status statusOf(Match match) {
        List<Item> items = match.items();
        BigDecimal excess = match.excess();
        if (pairing.isWithinTolerance(excess, items.size())) {
            // Charges and credits that the invoice lacks may cancel, too.
            boolean lacking = items.isEmpty()
                    && match.lines().stream().anyMatch(line -> !pairing.isWithinTolerance(line.amount(), 1));
            return match.isManyToMany() && !match.isOneLineCorrected()
                    ? Finding.Status.UNRESOLVED
                    : lacking ? Finding.Status.MISSING : Finding.Status.MATCHING;
        }
        if (items.isEmpty() || match.lines().isEmpty()) {
            return items.isEmpty() ? Finding.Status.MISSING : Finding.Status.UNEXPECTED;
        }
        Map<BigDecimal, Long> copies =
                items.stream().collect(groupingBy(item -> item.amount().stripTrailingZeros(), Collectors.counting()));
        boolean oneTooMany = copies.entrySet().stream()
                .anyMatch(amount -> amount.getValue() > 1
                        && pairing.isWithinTolerance(excess.subtract(amount.getKey()), items.size()));
        BigDecimal once = copies.keySet().stream().reduce(BigDecimal.ZERO, BigDecimal::add);
        boolean rightOnce = copies.size() < items.size()
                && pairing.isWithinTolerance(once.subtract(LineMatching.sumOf(match.lines())), items.size());
        return oneTooMany || rightOnce ? Finding.Status.DOUBLED : Finding.Status.DIFFERING;
    }

    private static String inWords(Judged judged, PartyBill party) {
        return switch (judged.status) {
            case MATCHING -> "";
            case CORRECTION -> "it cannot be checked without the invoice that it corrects";
            case NOT_CHECKED ->
                Billed.whyNotPriced(party.operator(), judged.match.claim()).orElseThrow();
            case DOUBLED -> "the same amount is billed more than once";
            case UNRESOLVED ->
                "the sum is right, but these lines do not say what each is for, and their amounts are not ours";
            case MISSING -> "the invoice has no such line";
            case DIFFERING -> "no single cause found";
            case UNEXPECTED -> "nothing in the input gives this charge";
        };
    }

    private static List<Cause> causesOf(Judged judged, Lazy<Causes> causes) {
        Match match = judged.match;
        Finding.Status status = judged.status;
        boolean isPart = judged.isPart;
        if (status == Finding.Status.UNEXPECTED && match.items().get(0).wrongReference()) {
            String reference = match.claim().reference();
            return List.of(Cause.Kind.UNKNOWN_BOOKING.of(reference, Text.quoted(reference)));
        }
        return switch (status) {
            case MATCHING, CORRECTION, NOT_CHECKED, DOUBLED, UNRESOLVED -> List.of();
            // A wide tolerance must not make every guess fit.
            case MISSING, DIFFERING, UNEXPECTED ->
                causes.get()
                        .of(
                                match,
                                isPart,
                                CENT.multiply(BigDecimal.valueOf(match.items().size())));
        };
    }

    /** Those in which every claim starts from a credit that is marked as one, or that is older than other lines. */
    private Set<YearMonth> monthsOnlyCorrected(Map<Claim, List<Item>> claims) {
        Map<YearMonth, Boolean> onlyCorrected = new HashMap<>();
        claims.forEach((claim, items) -> {
            boolean corrects = items.stream().anyMatch(item -> item.amount().signum() < 0)
                    && items.stream()
                            .map(Item::line)
                            .allMatch(line -> line.credit() || billed.coverage.isLate(line, claim.month()));
            onlyCorrected.merge(claim.month(), corrects, Boolean::logicalAnd);
        });
        onlyCorrected.values().removeIf(only -> !only);
        return onlyCorrected.keySet();
    }

    /** An unexpected amount that is missing elsewhere in the month is most likely ours under another name. */
    static void linkMisplaced(List<Finding> findings) {
        Map<List<Object>, Finding> missing = new HashMap<>();
        findings.stream()
                .filter(finding -> finding.status() == Finding.Status.MISSING)
                .forEach(finding -> missing.putIfAbsent(keyOf(finding, finding.expected()), finding));
        findings.replaceAll(finding -> {
            Finding twin = finding.status() == Finding.Status.UNEXPECTED
                    ? missing.get(keyOf(finding, finding.billed()))
                    : null;
            return twin == null ? finding : finding.alsoBecause(missingAs(twin));
        });
    }

    private static Cause missingAs(Finding twin) {
        Line line = twin.lines().get(0);
        String point = line.fact().situation().points().stream()
                .map(Point::name)
                .findFirst()
                .orElse("");
        return Cause.Kind.MISSING_ELSEWHERE.of(
                twin.claim().subject(point),
                new Cause.Name(line.charge()),
                (twin.claim().reference() + " " + point).strip());
    }

    private static List<Object> keyOf(Finding finding, BigDecimal amount) {
        return List.of(
                finding.claim().shipper(),
                finding.claim().month(),
                finding.claim().currency(),
                amount.stripTrailingZeros());
    }
}
