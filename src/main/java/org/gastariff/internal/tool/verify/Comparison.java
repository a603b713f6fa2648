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
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.gastariff.internal.base.Lazy;
import org.gastariff.internal.base.Text;
import org.gastariff.internal.lists.Point;
import org.gastariff.internal.runtime.engine.Line;

/** Judges each invoice line against its counterpart. */
final class Comparison {
    private static final BigDecimal CENT = BigDecimal.valueOf(1, Line.DECIMALS);

    private final Pairing pairing;
    private final Function<Claim, Optional<String>> whyNotPriced;
    private final Lazy<Causes> causes;
    private final Lazy<Set<List<Object>>> corrected;

    Comparison(
            Map<Claim, List<Item>> claims,
            BigDecimal tolerance,
            Function<Claim, Optional<String>> whyNotPriced,
            Lazy<Causes> causes) {
        this.whyNotPriced = whyNotPriced;
        this.pairing = new Pairing(tolerance);
        this.causes = causes;
        this.corrected = new Lazy<>(() -> monthsOnlyCorrected(claims));
    }

    /** By status, and then in the invoice's order. */
    List<Finding> of(List<Match> matches) {
        List<Finding> findings = new ArrayList<>();
        for (Match whole : matches) {
            boolean correctsOnly = (whole.items().isEmpty() || whole.hasCredit())
                    && statusOf(whole) != Finding.Status.MATCHING
                    && corrected.get().contains(monthOf(whole.claim()));
            Optional<String> lacking = whole.items().isEmpty() ? Optional.empty() : whyNotPriced.apply(whole.claim());
            if (lacking.isPresent()) {
                findings.add(new Finding(
                        subjectOf(whole, false),
                        Finding.Status.NOT_CHECKED,
                        Item.linesOf(whole.items()),
                        whole.lines(),
                        lacking.get(),
                        List.of(),
                        Discrepancy.NONE));
            } else if (!correctsOnly) {
                List<Match> parts = pairing.split(whole);
                (parts.size() == 1 ? parts : inOrderOf(whole, parts))
                        .forEach(part -> findings.add(findingOf(part, parts.size() > 1)));
            } else if (!whole.items().isEmpty()) {
                findings.add(new Finding(
                        subjectOf(whole, false),
                        Finding.Status.CORRECTION,
                        Item.linesOf(whole.items()),
                        List.of(),
                        "it cannot be checked without the invoice that it corrects",
                        List.of(),
                        Discrepancy.NONE));
            }
        }
        linkMisplaced(findings);
        findings.sort(Comparator.comparing(Finding::status));
        return findings;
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

    private Finding findingOf(Match match, boolean isPart) {
        Finding.Status status = statusOf(match);
        List<BillLine> items = Item.linesOf(match.items());
        List<Cause> likely = causesOf(match, status, isPart);
        return new Finding(
                subjectOf(match, isPart),
                status,
                items,
                match.lines(),
                likely.isEmpty() ? inWords(status) : Cause.inReports(likely),
                likely,
                status.isDisputed() ? Discrepancy.between(items, match.lines()) : Discrepancy.NONE);
    }

    /** Where lines were told apart by our own, these say what each is for. */
    private static Claim subjectOf(Match match, boolean isPart) {
        List<Item> items = match.items();
        Claim claim = !items.isEmpty()
                        && items.stream()
                                .allMatch(item ->
                                        item.stated().equals(items.get(0).stated()))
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

    private static String inWords(Finding.Status status) {
        return switch (status) {
            case MATCHING, CORRECTION, NOT_CHECKED -> "";
            case DOUBLED -> "the same amount is billed more than once";
            case UNRESOLVED ->
                "the sum is right, but these lines do not say what each is for, and their amounts are not ours";
            case MISSING -> "the invoice has no such line";
            case DIFFERING -> "no single cause found";
            case UNEXPECTED -> "nothing in the input gives this charge";
        };
    }

    private List<Cause> causesOf(Match match, Finding.Status status, boolean isPart) {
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

    private static List<Object> monthOf(Claim claim) {
        return List.of(claim.shipper(), claim.operator(), claim.month());
    }

    /** Those in which every claim starts from a credit that is marked as one, or that is older than other lines. */
    private static Set<List<Object>> monthsOnlyCorrected(Map<Claim, List<Item>> claims) {
        Map<String, YearMonth> latest = new HashMap<>();
        claims.forEach((claim, items) -> items.forEach(item -> latest.merge(
                item.line().place().file(), claim.month(), BinaryOperator.maxBy(Comparator.naturalOrder()))));
        Map<List<Object>, Boolean> onlyCorrected = new HashMap<>();
        claims.forEach((claim, items) -> {
            Predicate<BillLine> isLate =
                    line -> claim.month().isBefore(latest.get(line.place().file()));
            boolean corrects = items.stream().anyMatch(item -> item.amount().signum() < 0)
                    && items.stream().map(Item::line).allMatch(line -> line.credit() || isLate.test(line));
            onlyCorrected.merge(monthOf(claim), corrects, Boolean::logicalAnd);
        });
        onlyCorrected.values().removeIf(only -> !only);
        return onlyCorrected.keySet();
    }

    /** An unexpected amount that is missing elsewhere in the month is most likely ours under another name. */
    private static void linkMisplaced(List<Finding> findings) {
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
