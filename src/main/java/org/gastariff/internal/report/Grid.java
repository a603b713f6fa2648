package org.gastariff.internal.report;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.gastariff.internal.base.Fraction;
import org.gastariff.internal.base.Limits;
import org.gastariff.internal.base.Text;

/**
 * A table of results, before it has a format.
 *
 * @param rows cells are BigDecimal for money, other Numbers, LocalDate, or anything else as text
 */
public record Grid(String title, List<String> columns, List<List<Object>> rows) {
    private static final MathContext FIGURES = new MathContext(Limits.WHOLE_DIGITS);

    public static Grid of(String title, String... columns) {
        return new Grid(title, List.of(columns), new ArrayList<>());
    }

    public Grid add(Object... cells) {
        rows.add(List.of(cells));
        return this;
    }

    /** A quantity or rate as a cell, to fifteen digits. */
    public static BigDecimal figure(Fraction number) {
        BigDecimal shortest = number.approximately().round(FIGURES).stripTrailingZeros();
        return shortest.scale() < 0 ? shortest.setScale(0, RoundingMode.UNNECESSARY) : shortest;
    }

    public boolean isNumeric(int column) {
        return rows.stream().anyMatch(row -> row.get(column) instanceof Number);
    }

    public Grid without(String column) {
        int[] kept = IntStream.range(0, columns.size())
                .filter(index -> !columns.get(index).equals(column))
                .toArray();
        return new Grid(
                title,
                IntStream.of(kept).mapToObj(columns::get).toList(),
                rows.stream()
                        .map(row -> IntStream.of(kept).mapToObj(row::get).toList())
                        .toList());
    }

    /** The first rows, with a title that says so if there are more. */
    public Grid limited(int most) {
        return rows.size() <= most
                ? this
                : new Grid(title + " (the first " + most + " of " + rows.size() + ")", columns, rows.subList(0, most));
    }

    /** For people: numbers with their thousands set apart. */
    public static String shown(Object cell) {
        if (!(cell instanceof Number)) {
            return Text.printable(cell.toString());
        }
        var text = new StringBuilder(cell instanceof BigDecimal number ? number.toPlainString() : cell.toString());
        int firstDigit = text.charAt(0) == '-' ? 1 : 0;
        for (int at = (text.indexOf(".") < 0 ? text.length() : text.indexOf(".")) - 3; at > firstDigit; at -= 3) {
            text.insert(at, ',');
        }
        return text.toString();
    }

    /** Aligned for a terminal. Columns that are wholly empty are left out. */
    public String toText() {
        List<List<String>> cells = new ArrayList<>(List.of(columns));
        rows.forEach(row -> cells.add(row.stream().map(Grid::shown).toList()));
        List<StringBuilder> lines =
                cells.stream().map(row -> new StringBuilder()).toList();
        for (int column = 0; column < columns.size(); column++) {
            int at = column;
            if (rows.isEmpty()
                    || cells.stream().skip(1).anyMatch(row -> !row.get(at).isEmpty())) {
                int width = cells.stream()
                        .mapToInt(row -> row.get(at).length())
                        .max()
                        .orElse(0);
                boolean right = isNumeric(column);
                for (int row = 0; row < cells.size(); row++) {
                    String cell = cells.get(row).get(column);
                    String padding = " ".repeat(width - cell.length());
                    lines.get(row).append("  ").append(right ? padding + cell : cell + padding);
                }
            }
        }
        return (title.isEmpty() ? "" : Text.printable(title) + "\n")
                + lines.stream()
                        .map(line -> line.toString().stripTrailing() + "\n")
                        .collect(joining());
    }
}
