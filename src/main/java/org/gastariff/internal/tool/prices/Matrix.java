package org.gastariff.internal.tool.prices;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.gastariff.internal.base.time.MonthNames;
import org.gastariff.internal.language.Field;
import org.gastariff.internal.language.PlainWords;
import org.gastariff.internal.lists.Point;
import org.gastariff.internal.lists.PriceList;
import org.gastariff.internal.proof.analysis.Provision;
import org.gastariff.internal.report.Grid;
import org.gastariff.internal.runtime.pricing.Figure;
import org.jspecify.annotations.Nullable;

/** Figures that go by several fields, as a table. The field with the fewest values gives the columns, if they are few. */
final class Matrix {
    private static final int MOST_COLUMNS = 8;
    private static final int MOST_ROWS_BY_MONTH = 24;

    private final PriceList list;
    private final Provision.Tabled table;
    private final Function<Figure, String> words;
    private final @Nullable Field across;

    /** Months come last. */
    private final List<Field> down;

    Matrix(PriceList list, Provision.Tabled table, Function<Figure, String> words) {
        this.list = list;
        this.table = table;
        this.words = words;
        this.across = table.fields().stream()
                .filter(field -> table.fields().size() > 1 && valuesOf(field).size() <= MOST_COLUMNS)
                .min(Comparator.comparingInt(field -> valuesOf(field).size()))
                .orElse(null);
        this.down = table.fields().stream()
                .filter(field -> field != across)
                .sorted(Comparator.comparing(this::isAMonth))
                .toList();
    }

    private boolean isAMonth(Field field) {
        return MonthNames.ALL.equals(List.copyOf(requireNonNull(field.valuesIn(list))));
    }

    private String valueIn(List<String> key, Field field) {
        return key.get(table.fields().indexOf(field));
    }

    private Comparator<List<String>> orderBy(Field field) {
        List<String> values = List.copyOf(requireNonNull(field.valuesIn(list)));
        return Comparator.comparingInt(key -> values.indexOf(valueIn(key, field)));
    }

    private List<String> valuesOf(Field field) {
        return table.figures().keySet().stream()
                .sorted(orderBy(field))
                .map(key -> valueIn(key, field))
                .distinct()
                .toList();
    }

    /** The label heads a lone column of figures. */
    Grid titled(String title, String label) {
        List<String> columns = across == null ? List.of(label) : valuesOf(across);
        Map<List<String>, List<String>> rows = new LinkedHashMap<>();
        table.figures().keySet().stream()
                .sorted(down.stream()
                        .map(this::orderBy)
                        .reduce(Comparator::thenComparing)
                        .orElseThrow())
                .forEach(key -> rows.computeIfAbsent(
                                down.stream()
                                        .map(field -> shown(field, valueIn(key, field)))
                                        .toList(),
                                unused -> new ArrayList<>(Collections.nCopies(columns.size(), "–")))
                        .set(
                                across == null ? 0 : columns.indexOf(valueIn(key, across)),
                                words.apply(requireNonNull(table.figures().get(key)))));
        Grid grid = Grid.of(
                title,
                Stream.concat(down.stream().map(PlainWords::headingOf), columns.stream())
                        .map(Publication::capitalised)
                        .toArray(String[]::new));
        (rows.size() > MOST_ROWS_BY_MONTH && isAMonth(down.get(down.size() - 1)) ? withMonthsTogether(rows) : rows)
                .forEach((names, cells) ->
                        grid.add(Stream.concat(names.stream(), cells.stream()).toArray()));
        return grid;
    }

    private String shown(Field field, String value) {
        return list.points().all().stream()
                .filter(point -> field == Field.POINT && point.id().equals(value))
                .map(Point::label)
                .findFirst()
                .orElse(value);
    }

    private Map<List<String>, List<String>> withMonthsTogether(Map<List<String>, List<String>> rows) {
        int last = down.size() - 1;
        Map<List<List<String>>, List<String>> months = new LinkedHashMap<>();
        rows.forEach((names, cells) -> months.computeIfAbsent(
                        List.of(names.subList(0, last), cells), unused -> new ArrayList<>())
                .add(names.get(last)));
        Map<List<String>, List<String>> together = new LinkedHashMap<>();
        months.forEach((row, names) -> together.put(
                Stream.concat(row.get(0).stream(), Stream.of(inShort(names))).toList(), row.get(1)));
        return together;
    }

    private static String inShort(List<String> months) {
        return months.size() == MonthNames.ALL.size()
                ? "all"
                : months.stream().map(month -> month.substring(0, 3)).collect(joining(", "));
    }
}
