package org.gastariff.internal.io.table;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.gastariff.fault.Fault;
import org.gastariff.fault.Place;
import org.gastariff.internal.base.Faults;
import org.gastariff.internal.io.sheet.Rows;
import org.jspecify.annotations.Nullable;

/**
 * Holds the totals in one column against its rows. A total may sum the rows back to any earlier total or the top, those
 * on to any later one or the end, or those that share its other cells.
 */
final class ColumnTotals {
    private static final Set<String> RATIOS = Set.of("price", "calorific_value", "volume_factor", "conversion_factor");
    private static final int MOST_SOUGHT_BY_THEIR_CELLS = 500;

    /** {@code above} is the sum of all rows above it, and {@code since} of those since the total before. */
    private record Total(long row, BigDecimal stated, BigDecimal above, BigDecimal since, List<String> cells) {}

    private final Table table;
    private final String column;
    private final SortedMap<Long, OtherRows.Kind> others;
    private final List<Total> totals = new ArrayList<>();
    private final TreeMap<BigDecimal, Long> rowsBySumAbove = new TreeMap<>(Map.of(BigDecimal.ZERO, 0L));
    private BigDecimal sum = BigDecimal.ZERO;
    private BigDecimal section = BigDecimal.ZERO;
    private long count;

    ColumnTotals(Table table, String column, SortedMap<Long, OtherRows.Kind> others) {
        this.table = table;
        this.column = column;
        this.others = others;
    }

    /** Prices and factors are not summed. */
    static List<String> summed(Table table) {
        return table.schema().numbers().stream()
                .filter(column -> table.has(column) && !RATIOS.contains(column))
                .toList();
    }

    void check(Faults faults) {
        table.scan(this::see);
        rowsBySumAbove.putIfAbsent(sum, Long.MAX_VALUE);
        List<Total> open = totals.stream().filter(total -> !sumsAStretch(total)).toList();
        List<BigDecimal> byCells = sumsByCells(open.subList(0, Math.min(open.size(), MOST_SOUGHT_BY_THEIR_CELLS)));
        for (int i = 0; i < open.size(); i++) {
            Total total = open.get(i);
            if (i >= byCells.size() || !agrees(total, byCells.get(i))) {
                BigDecimal rows = total.since.signum() != 0 ? total.since : sum;
                faults.add(
                        Fault.at(
                                new Place(table.name(), total.row, column),
                                "the total " + total.stated.toPlainString() + " is not the sum of its rows, which is "
                                        + rows.toPlainString(),
                                "Look for a row that is missing, hidden or misread. If the rows are right, correct or remove the total."));
            }
        }
    }

    private @Nullable Boolean see(Rows rows) {
        OtherRows.Kind kind = others.get(rows.rowId());
        if (kind == null) {
            BigDecimal number =
                    requireNonNullElse(table.numbers().numberAt(rows, table.indexOf(column)), BigDecimal.ZERO);
            sum = sum.add(number);
            section = section.add(number);
            count++;
        } else if (kind == OtherRows.Kind.TOTAL) {
            boolean isShort = rows.width() <= table.indexOf(column)
                    && summed(table).size() == 1
                    && table.sheet().delimiter() != 0;
            BigDecimal stated = table.numbers().numberAt(rows, isShort ? rows.width() - 1 : table.indexOf(column));
            if (stated != null) {
                totals.add(new Total(rows.rowId(), stated, sum, section, rows.looseTexts()));
            } else if (!rows.looseText(table.indexOf(column)).isEmpty()) {
                table.say("the total in row " + rows.rowId() + " holds no number, so it is not checked");
            }
            rowsBySumAbove.putIfAbsent(sum, rows.rowId());
            section = BigDecimal.ZERO;
        }
        return null;
    }

    private boolean sumsAStretch(Total total) {
        for (BigDecimal edge : List.of(total.above.subtract(total.stated), total.above.add(total.stated))) {
            for (BigDecimal near : Arrays.asList(rowsBySumAbove.floorKey(edge), rowsBySumAbove.ceilingKey(edge))) {
                if (near != null && (near.compareTo(total.above) != 0 || total.since.signum() == 0)) {
                    boolean earlier = requireNonNull(rowsBySumAbove.get(near)) <= total.row;
                    if (agrees(total, earlier ? total.above.subtract(near) : near.subtract(total.above))) {
                        return true;
                    }
                }
            }
        }
        return false;
    }

    /** Rows that were saved as rounded may miss their total by a little, which grows with the root of their number. */
    private boolean agrees(Total total, BigDecimal rows) {
        BigDecimal off = total.stated.subtract(rows).abs();
        BigDecimal allowed = BigDecimal.ONE
                .movePointLeft(Math.max(total.stated.scale(), rows.scale() > 2 ? 0 : rows.scale()))
                .multiply(new BigDecimal(BigInteger.valueOf(count / 2).sqrt()));
        boolean sameWhenRounded =
                rows.setScale(total.stated.scale(), RoundingMode.HALF_UP).compareTo(total.stated) == 0;
        if (off.signum() != 0 && !sameWhenRounded && off.compareTo(allowed) <= 0) {
            table.say("the total in row " + total.row + " is " + off.toPlainString()
                    + " off the sum of its rows, which rounding can explain");
        }
        return sameWhenRounded || off.compareTo(allowed) <= 0;
    }

    private List<BigDecimal> sumsByCells(List<Total> sought) {
        List<BigDecimal> sums = new ArrayList<>(Collections.nCopies(sought.size(), BigDecimal.ZERO));
        List<List<String>> keys = sought.stream().map(this::keysOf).toList();
        if (!sought.isEmpty()) {
            table.scan(rows -> {
                BigDecimal number = others.containsKey(rows.rowId())
                        ? null
                        : table.numbers().numberAt(rows, table.indexOf(column));
                List<String> cells = rows.looseTexts();
                for (int i = 0; i < keys.size() && number != null; i++) {
                    sums.set(i, cells.containsAll(keys.get(i)) ? sums.get(i).add(number) : sums.get(i));
                }
                return null;
            });
        }
        return sums;
    }

    private List<String> keysOf(Total total) {
        return IntStream.range(0, total.cells.size())
                .filter(index -> table.schema().numbers().stream().noneMatch(number -> table.indexOf(number) == index))
                .mapToObj(total.cells::get)
                .map(cell -> requireNonNullElse(OtherRows.restOfLabel(cell), cell))
                .filter(cell -> !cell.isEmpty())
                .toList();
    }
}
