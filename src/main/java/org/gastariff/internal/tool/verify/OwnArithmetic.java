package org.gastariff.internal.tool.verify;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gastariff.fault.Place;

/** Holds an invoice's sums, tax and gross amounts against its lines. A sum that is wrong is reported once, and then built on. */
final class OwnArithmetic {
    private static final BigDecimal CENT = new BigDecimal("0.01");
    private static final Pattern PERCENT = Pattern.compile("(\\d{1,2}(?:[.,]\\d+)?) ?%");

    /** A row that is no charge, below so many lines. {@code text} is all its cells. */
    record Stated(Place place, SumLabel kind, String label, String text, BigDecimal amount, int linesAbove) {}

    private final List<BillLine> lines;
    private final List<Stated> rows;
    private final List<Bill.Slip> slips = new ArrayList<>();
    private final NavigableSet<Integer> edges = new TreeSet<>(Set.of(0));
    private final List<BigDecimal> statedSums = new ArrayList<>();
    private BigDecimal tax = BigDecimal.ZERO;
    private BigDecimal paid = BigDecimal.ZERO;

    private OwnArithmetic(List<BillLine> lines, List<Stated> rows) {
        this.lines = lines;
        this.rows = rows;
    }

    static List<Bill.Slip> slipsIn(List<BillLine> lines, List<Stated> rows) {
        var arithmetic = new OwnArithmetic(lines, rows);
        rows.forEach(arithmetic::check);
        return arithmetic.slips;
    }

    private void check(Stated row) {
        List<BigDecimal> nets = netsFor(row);
        switch (row.kind) {
            case SUM -> {
                require(
                        row,
                        Stream.concat(nets.stream(), grossesOf(nets).stream()).toList(),
                        CENT);
                statedSums.add(row.amount);
            }
            case VAT -> checkTax(row, nets);
            case PAID -> paid = paid.add(row.amount.abs());
            case GROSS -> {
                // Without a row of tax, it may have been added line by line.
                if (rows.stream().anyMatch(other -> other.kind == SumLabel.VAT)) {
                    require(row, grossesOf(withStated(nets)), CENT);
                }
            }
        }
        edges.add(row.linesAbove);
    }

    private void checkTax(Stated row, List<BigDecimal> nets) {
        Matcher percent = PERCENT.matcher(row.text);
        boolean hasRate = percent.find();
        boolean severalRates = rows.stream()
                        .filter(other -> other.kind == SumLabel.VAT
                                && PERCENT.matcher(other.text).find())
                        .count()
                > 1;
        if (hasRate && !severalRates) {
            BigDecimal share = new BigDecimal(percent.group(1).replace(',', '.')).movePointLeft(2);
            require(
                    row,
                    withStated(nets).stream()
                            .map(net -> net.multiply(share).setScale(2, RoundingMode.HALF_UP))
                            .toList(),
                    CENT.multiply(BigDecimal.valueOf(1 + lines.size() / 2)));
        }
        boolean sumsTheOthers = !hasRate && row.amount.compareTo(tax) == 0;
        tax = sumsTheOthers ? tax : tax.add(row.amount);
    }

    private List<BigDecimal> withStated(List<BigDecimal> nets) {
        return Stream.concat(statedSums.stream().skip(Math.max(0, statedSums.size() - 1)), nets.stream())
                .toList();
    }

    /** A file may hold several invoices, each with its own tax, and may state its gross amount first. */
    private List<BigDecimal> grossesOf(List<BigDecimal> nets) {
        List<BigDecimal> taxes = Stream.concat(
                        Stream.of(tax),
                        rows.stream().filter(row -> row.kind == SumLabel.VAT).map(Stated::amount))
                .toList();
        return nets.stream()
                .flatMap(net -> taxes.stream().map(net::add))
                .flatMap(gross -> Stream.of(gross, gross.subtract(paid)))
                .toList();
    }

    /** What the row may sum, the likeliest first: the lines back to an earlier sum, on to a later one, or those that it names. */
    private List<BigDecimal> netsFor(Stated row) {
        List<BigDecimal> nets = new ArrayList<>();
        edges.headSet(row.linesAbove, false)
                .descendingSet()
                .forEach(edge -> nets.add(sumOf(lines.subList(edge, row.linesAbove).stream())));
        if (row.linesAbove == lines.size() && edges.contains(row.linesAbove)) {
            Collections.reverse(nets);
        }
        nets.add(sumOf(lines.stream()));
        rows.stream()
                .mapToInt(Stated::linesAbove)
                .filter(edge -> edge > row.linesAbove)
                .limit(1)
                .forEach(edge -> nets.add(sumOf(lines.subList(row.linesAbove, edge).stream())));
        for (Function<BillLine, String> name : List.<Function<BillLine, String>>of(
                BillLine::charge,
                BillLine::currency,
                BillLine::shipper,
                line -> line.detail().reference(),
                line -> line.detail().point())) {
            List<BillLine> named = lines.stream()
                    .filter(line -> !name.apply(line).isEmpty() && row.text.contains(name.apply(line)))
                    .toList();
            if (!named.isEmpty()) {
                nets.add(sumOf(named.stream()));
            }
        }
        nets.add(sumOf(lines.stream().filter(line -> !line.credit())));
        nets.add(sumOf(lines.stream().filter(BillLine::credit)).negate());
        nets.add(statedSums.stream().reduce(BigDecimal.ZERO, BigDecimal::add));
        return nets;
    }

    private static BigDecimal sumOf(Stream<BillLine> some) {
        return some.map(BillLine::amount).reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    private void require(Stated row, List<BigDecimal> candidates, BigDecimal slack) {
        if (candidates.stream()
                .noneMatch(candidate -> candidate.subtract(row.amount).abs().compareTo(slack) <= 0)) {
            slips.add(new Bill.Slip(row.place, row.label, row.amount, candidates.get(0)));
        }
    }
}
