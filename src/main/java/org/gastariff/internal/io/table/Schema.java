package org.gastariff.internal.io.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.gastariff.internal.base.BadValue;
import org.gastariff.internal.base.Lazy;
import org.gastariff.internal.base.Text;
import org.gastariff.internal.io.sheet.MemorySheet;
import org.jspecify.annotations.Nullable;

/** The columns of one kind of table, the required ones first. */
public final class Schema {
    /** Columns that only qualify another, and so are in no clean table. */
    private static final List<String> OF_A_START = List.of("time", "end_time", "gas_hour", "zone", "end_zone");

    private final String name;
    private final String help;
    private final String measured;
    private final List<Column> declared;
    private final List<Column> guarded;
    private final List<String> columns;
    private final List<String> qualifying;
    private final List<String> required;
    private final List<String> numbers;
    private final List<String> dates;
    private final Map<String, Integer> positions = new HashMap<>();

    private final Lazy<Map<String, List<List<String>>>> synonyms;
    private final Lazy<Table> blank =
            new Lazy<>(() -> Table.headed(this, new MemorySheet("", columns(), List.of()), columns()));

    /**
     * @param help a line for people who fill the table in
     * @param measured the column that a column 'unit' or an energy unit in the title is about; may be empty
     */
    public Schema(String name, String help, String measured, List<Column> declared) {
        this.name = name;
        this.help = help;
        this.measured = measured;
        this.declared = declared.stream()
                .filter(column -> column.need() != Column.Need.QUALIFYING)
                .toList();
        this.guarded = declared.stream()
                .filter(column -> !column.telltales().isEmpty())
                .toList();
        this.columns = namesOf(this.declared, column -> true);
        this.qualifying = namesOf(declared, column -> column.need() == Column.Need.QUALIFYING);
        this.required = namesOf(declared, Column::isRequired);
        this.numbers = namesOf(declared, column -> column.kind() == Column.Kind.NUMBER);
        this.dates = namesOf(declared, column -> column.kind() == Column.Kind.DATE);
        this.synonyms = new Lazy<>(() -> Synonyms.of(name));
        columns.forEach(column -> positions.put(column, positions.size()));
    }

    private static List<String> namesOf(List<Column> columns, Predicate<Column> which) {
        return columns.stream().filter(which).map(Column::name).toList();
    }

    /** Of a table that others write, whose columns have only names. */
    public static Schema of(
            String name, List<String> required, List<String> optional, List<String> numbers, List<String> dates) {
        Function<String, Column.Kind> kindOf = column -> numbers.contains(column)
                ? Column.Kind.NUMBER
                : dates.contains(column) ? Column.Kind.DATE : Column.Kind.TEXT;
        return new Schema(
                name,
                "",
                "",
                Stream.concat(
                                required.stream().map(column -> Column.required(column, kindOf.apply(column))),
                                optional.stream().map(column -> Column.optional(column, kindOf.apply(column))))
                        .toList());
    }

    public String name() {
        return name;
    }

    public String help() {
        return help;
    }

    String measured() {
        return measured;
    }

    public List<Column> declared() {
        return declared;
    }

    /** Those with telltales. */
    List<Column> guarded() {
        return guarded;
    }

    /** Whether the columns that it does not use, and its title, are held to {@link OtherColumns}' rule. */
    boolean isGuarded() {
        return qualifying.contains("status");
    }

    /** Whether a row may be one hour, which files name in many ways. */
    boolean isHourly() {
        return qualifying.contains(HourEnds.COLUMN);
    }

    public List<String> columns() {
        return columns;
    }

    public List<String> required() {
        return required;
    }

    public List<String> numbers() {
        return numbers;
    }

    List<String> dates() {
        return dates;
    }

    /** For a column, its other headings as keys, in groups from the surest to the least sure. */
    Map<String, List<List<String>>> synonyms() {
        return synonyms.get();
    }

    /** A table without rows, whose header serves all rows that programs supply. */
    Table blank() {
        return blank.get();
    }

    /** Throws BadValue if there is no such column. */
    int positionOf(String column) {
        Integer position = positions.get(column);
        if (position == null) {
            throw BadValue.unknown(column, "a column of " + name, columns);
        }
        return position;
    }

    Column column(String column) {
        return declared.get(positionOf(column));
    }

    boolean isRequired(String column) {
        return positions.getOrDefault(column, Integer.MAX_VALUE) < required.size();
    }

    /** The cells in the order of the columns, empty where none is given. Throws BadValue for an unknown column. */
    public List<Object> rowOf(Map<String, ?> byColumn) {
        List<Object> row = new ArrayList<>(Collections.nCopies(columns.size(), ""));
        byColumn.forEach((column, cell) -> row.set(positionOf(column), cell == null ? "" : cell));
        return row;
    }

    /** With those that qualify another. */
    public List<String> allColumns() {
        List<String> all = new ArrayList<>(columns);
        all.addAll(qualifying);
        if (!measured.isEmpty() && !all.contains("unit")) {
            all.add("unit");
        }
        all.addAll(dates.contains("start") ? OF_A_START : List.of());
        return all;
    }

    /** The form in which headings are compared: "Capacity Type" is "capacity_type", and "Kapazität" is "Kapazitaet". */
    public static String headingKey(String heading) {
        var key = new StringBuilder();
        Text.folded(heading).codePoints().filter(Character::isLetterOrDigit).forEach(letter -> {
            int special = "äæöøüåß".indexOf(letter);
            key.append(
                    special < 0
                            ? Character.toString(letter)
                            : List.of("ae", "ae", "oe", "oe", "ue", "aa", "ss").get(special));
        });
        return key.toString();
    }

    /** A table is known by its name. */
    @Override
    public int hashCode() {
        return name.hashCode();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Schema that && name.equals(that.name);
    }
}
