package org.gastariff.internal.report;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/** Amounts added up under keys of text, in the keys' order. */
public final class Sums {
    private final Map<List<String>, BigDecimal> sums = new HashMap<>();

    public void add(BigDecimal amount, String... key) {
        sums.merge(Arrays.asList(key), amount, BigDecimal::add);
    }

    public void addAll(Sums other, UnaryOperator<List<String>> coarser) {
        other.sums.forEach((key, amount) -> sums.merge(coarser.apply(key), amount, BigDecimal::add));
    }

    /** The last part of each key is the currency, and is put after the amount. */
    public Grid toGrid(String title, String... columns) {
        Grid grid = Grid.of(title, columns);
        sums.entrySet().stream()
                .sorted(Comparator.comparing(sum -> String.join("\0", sum.getKey())))
                .forEach(sum -> {
                    List<Object> cells = new ArrayList<>(sum.getKey());
                    cells.add(cells.size() - 1, sum.getValue());
                    grid.rows().add(cells);
                });
        return grid;
    }
}
