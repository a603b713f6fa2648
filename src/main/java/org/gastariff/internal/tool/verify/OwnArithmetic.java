package org.gastariff.internal.tool.verify;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gastariff.fault.Place;
import org.gastariff.internal.base.Lazy;
import org.gastariff.internal.io.table.Cue;
import org.jspecify.annotations.Nullable;

/** Holds a table's sums, tax and gross amounts against its lines. A sum that is wrong is reported once, and then built on. */
final class OwnArithmetic {
    private static final BigDecimal CENT = new BigDecimal("0.01");
    private static final Pattern PERCENT = Pattern.compile("(?<![\\d.,])(\\d{1,2}(?:[.,]\\d+)?) ?%");
    private static final int MOST_SUMS_BACK = 400;
    private static final int HIGHEST_PERCENT = 27;

    /** A row that is no charge, below so many lines. {@code text} is all its cells. */
    record Stated(Place place, SumLabel kind, String label, String text, BigDecimal amount, int linesAbove) {
        @Nullable
        BigDecimal percent() {
            Matcher percent = PERCENT.matcher(text);
            return kind == SumLabel.VAT && percent.find()
                    ? new BigDecimal(percent.group(1).replace(',', '.')).stripTrailingZeros()
                    : null;
        }
    }

    final List<Bill.Slip> slips = new ArrayList<>();

    private final int count;
    private final boolean taxByLine;
    private final List<Stated> rows;
    /** At each index, the sum of the lines before it. */
    private final List<BigDecimal> running = new ArrayList<>(List.of(BigDecimal.ZERO));

    private final Lazy<Map<List<Object>, BigDecimal>> byName;
    private final BigDecimal credits;
    private final BigDecimal paidInAll;
    private final NavigableSet<Integer> edges = new TreeSet<>(Set.of(0));
    /** The tax that stands below each number of lines. */
    private final NavigableMap<Integer, BigDecimal> taxes = new TreeMap<>();

    private final boolean hasSeveralRates;
    private final List<Stated> rated = new ArrayList<>();
    private BigDecimal statedSums = BigDecimal.ZERO;
    private @Nullable BigDecimal lastSum;
    private @Nullable BigDecimal lastGross;
    private BigDecimal tax = BigDecimal.ZERO;
    private BigDecimal paid = BigDecimal.ZERO;
    private BigDecimal paidHere = BigDecimal.ZERO;
    private BigDecimal rounding = BigDecimal.ZERO;

    /** With {@code taxByLine}, the table has columns for tax. */
    OwnArithmetic(List<BillLine> lines, List<Stated> rows, boolean taxByLine) {
        this.taxByLine = taxByLine;
        this.count = lines.size();
        this.rows = rows;
        lines.forEach(line -> running.add(running.get(running.size() - 1).add(line.amount())));
        credits = BillLine.sumOf(lines.stream().filter(BillLine::credit).toList());
        paidInAll = rows.stream()
                .filter(row -> row.kind == SumLabel.PAID)
                .map(row -> row.amount.abs())
                .reduce(BigDecimal.ZERO, BigDecimal::add);
        byName = new Lazy<>(() -> sumsByName(lines));
        hasSeveralRates = rows.stream()
                        .map(Stated::percent)
                        .filter(Objects::nonNull)
                        .distinct()
                        .count()
                > 1;
        rows.stream()
                .filter(row -> row.kind == SumLabel.VAT)
                .forEach(row ->
                        taxes.merge(row.linesAbove, row.amount, (sum, more) -> sumsUp(row, sum) ? sum : sum.add(more)));
        IntStream.range(0, rows.size()).forEach(this::check);
    }

    static BigDecimal percentOf(BigDecimal base, BigDecimal percent) {
        return base.multiply(percent).movePointLeft(2).setScale(2, RoundingMode.HALF_UP);
    }

    /** Tax may have been rounded line by line. */
    static BigDecimal slackFor(int lines) {
        return BigDecimal.valueOf(1 + lines / 2, 2);
    }

    BigDecimal prepaid() {
        return paid;
    }

    /** Null without a row of tax. */
    @Nullable
    BigDecimal gross() {
        return taxes.isEmpty() ? null : running.get(count).add(tax);
    }

    private static boolean sumsUp(Stated row, BigDecimal taxSoFar) {
        return row.percent() == null && row.amount.compareTo(taxSoFar) == 0;
    }

    private void check(int index) {
        Stated row = rows.get(index);
        if (index > 0 && rows.get(index - 1).linesAbove != row.linesAbove) {
            lastGross = null;
            paidHere = BigDecimal.ZERO;
            rounding = BigDecimal.ZERO;
            rated.clear();
        }
        switch (row.kind) {
            case SUM -> {
                require(
                        row,
                        () -> Stream.concat(
                                netsFor(index),
                                Stream.concat(
                                        withStated(index).map(net -> net.subtract(paidHere)),
                                        grossesFor(index).flatMap(this::beforeAndAfterPayment))),
                        CENT);
                statedSums = statedSums.add(row.amount);
                lastSum = row.amount;
            }
            case VAT -> checkTax(index);
            case PAID -> {
                BigDecimal more = row.amount.abs().compareTo(paidHere) == 0 && Cue.SUM.isIn(row.label)
                        ? BigDecimal.ZERO
                        : row.amount.abs();
                paid = paid.add(more);
                paidHere = paidHere.add(more);
            }
            case ROUNDING -> {
                require(row, () -> Stream.of(BigDecimal.ZERO), BigDecimal.ONE.subtract(CENT));
                rounding = rounding.add(row.amount);
            }
            case GROSS -> {
                checkGross(index);
                lastGross = row.amount;
            }
            case DUE -> checkDue(index);
        }
        edges.add(row.linesAbove);
    }

    /** Where nothing states the tax, it may be at any whole rate. */
    private void checkGross(int index) {
        if (!taxes.isEmpty()) {
            require(rows.get(index), () -> grossesFor(index).flatMap(this::beforeAndAfterPayment), CENT);
        } else if (!taxByLine && rows.get(index).linesAbove > 0) {
            require(
                    rows.get(index),
                    () -> withStated(index)
                            .flatMap(net -> IntStream.rangeClosed(0, HIGHEST_PERCENT)
                                    .mapToObj(percent -> net.add(percentOf(net, BigDecimal.valueOf(percent)))))
                            .flatMap(this::beforeAndAfterPayment),
                    slackFor(count));
        }
    }

    private Stream<BigDecimal> beforeAndAfterPayment(BigDecimal gross) {
        return Stream.of(gross, gross.subtract(paidHere), gross.subtract(paid))
                .flatMap(each -> Stream.of(each.add(rounding), each));
    }

    /** A row below the lines has what is paid above it deducted. One above the lines may have either. */
    private void checkDue(int index) {
        Stated row = rows.get(index);
        if (paidHere.signum() == 0 && row.linesAbove > 0) {
            if (lastGross == null || lastGross.add(rounding).compareTo(row.amount) != 0) {
                checkGross(index);
            }
        } else if (!taxes.isEmpty() || (row.linesAbove > 0 && (lastGross != null || !taxByLine))) {

            require(
                    row,
                    () -> Stream.concat(
                                    Stream.ofNullable(lastGross),
                                    taxes.isEmpty() ? withStated(index) : grossesFor(index))
                            .flatMap(gross -> Stream.of(gross.subtract(paidHere), gross.subtract(paidInAll)))
                            .map(rounding::add),
                    CENT);
        }
    }

    /** Of several rates, the last is held against what the others leave of the net amount. */
    private void checkTax(int index) {
        Stated row = rows.get(index);
        BigDecimal percent = row.percent();
        boolean isLast = index + 1 == rows.size() || rows.get(index + 1).percent() == null;
        if (percent != null
                && isLast
                && rated.stream().allMatch(other -> other.amount.signum() != 0)
                && (percent.signum() != 0 || !hasSeveralRates)) {
            BigDecimal taxedBefore = BigDecimal.ZERO;
            BigDecimal slack = slackFor(count);
            for (Stated other : rated) {
                BigDecimal rate = requireNonNull(other.percent()).max(CENT);
                taxedBefore = taxedBefore.add(other.amount.movePointRight(2).divide(rate, MathContext.DECIMAL64));
                slack = slack.add(slackFor(count).multiply(percent).divide(rate, MathContext.DECIMAL64));
            }
            BigDecimal others = taxedBefore;
            require(
                    row,
                    () -> withStated(index)
                            .flatMap(net -> Stream.of(net, net.subtract(paidHere)))
                            .map(net -> percentOf(net.subtract(others), percent)),
                    slack);
        }
        if (percent != null) {
            rated.add(row);
        }
        if (isLast) {
            rated.clear();
        }
        tax = sumsUp(row, tax) ? tax : tax.add(row.amount);
    }

    private Stream<BigDecimal> withStated(int index) {
        return Stream.concat(
                Stream.ofNullable(lastSum).filter(sum -> !slips.isEmpty() || taxes.isEmpty() || tax.signum() == 0),
                netsFor(index));
    }

    /** A file may hold several invoices, each with its own tax, and may state its gross amount first. */
    private Stream<BigDecimal> grossesFor(int index) {
        int above = rows.get(index).linesAbove;
        List<BigDecimal> amounts = Stream.concat(
                        Stream.of(taxes.floorEntry(above), taxes.ceilingEntry(above))
                                .filter(Objects::nonNull)
                                .map(Map.Entry::getValue),
                        Stream.of(tax))
                .toList();
        return withStated(index).flatMap(net -> amounts.stream().map(net::add));
    }

    /** What the row may sum, the likeliest first: the lines back to an earlier sum, on to a later one, or those that it names. */
    private Stream<BigDecimal> netsFor(int index) {
        Stated row = rows.get(index);
        BigDecimal above = running.get(row.linesAbove);
        BigDecimal all = running.get(count);
        return Stream.<Supplier<Stream<BigDecimal>>>of(
                        () -> Stream.of(all).filter(sum -> row.linesAbove == count && edges.contains(count)),
                        () -> edges.headSet(row.linesAbove, false).descendingSet().stream()
                                .limit(MOST_SUMS_BACK)
                                .map(edge -> above.subtract(running.get(edge))),
                        () -> Stream.of(all),
                        () -> Stream.of(above).filter(sum -> row.linesAbove > 0),
                        () -> rows.subList(index, rows.size()).stream()
                                .filter(later -> later.linesAbove > row.linesAbove)
                                .limit(1)
                                .map(later -> running.get(later.linesAbove).subtract(above)),
                        () -> byName.get().entrySet().stream()
                                .filter(named ->
                                        row.text.contains(named.getKey().get(1).toString()))
                                .map(Map.Entry::getValue),
                        () -> credits.signum() == 0
                                ? Stream.of()
                                : Stream.of(all.subtract(credits), credits.negate(), credits),
                        () -> Stream.of(statedSums).filter(sum -> !slips.isEmpty()))
                .flatMap(Supplier::get);
    }

    /** By the number of a column, and a name in it. */
    private static Map<List<Object>, BigDecimal> sumsByName(List<BillLine> lines) {
        Map<List<Object>, BigDecimal> sums = new LinkedHashMap<>();
        for (BillLine line : lines) {
            List<String> names = List.of(
                    line.charge(),
                    line.currency(),
                    line.shipper(),
                    line.reference(),
                    line.subject().point());
            IntStream.range(0, names.size())
                    .filter(column -> !names.get(column).isEmpty())
                    .forEach(column -> sums.merge(List.of(column, names.get(column)), line.amount(), BigDecimal::add));
        }
        return sums;
    }

    private void require(Stated row, Supplier<Stream<BigDecimal>> candidates, BigDecimal slack) {
        if (candidates
                .get()
                .noneMatch(candidate -> candidate.subtract(row.amount).abs().compareTo(slack) <= 0)) {
            slips.add(new Bill.Slip(
                    row.place,
                    row.label,
                    "",
                    row.amount,
                    candidates.get().findFirst().orElseThrow()));
        }
    }
}
