package org.gastariff.internal.io.table;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gastariff.fault.Hint;
import org.gastariff.fault.Setting;
import org.gastariff.internal.base.Limits;
import org.gastariff.internal.base.Text;
import org.gastariff.internal.io.notation.Unit;
import org.gastariff.internal.io.sheet.Sheet;
import org.jspecify.annotations.Nullable;

/** A row taken as the header of one kind of table: which heading is which column. */
public final class Header {
    private static final Set<String> GAS_DAY =
            Set.of("gasday", "gastag", "gasdag", "gasdoegn", "gaswirtschaftstag", "gasdate");
    static final List<String> SUPPLIABLE = List.of("shipper", "operator");

    private static final int SYNONYM_GROUPS = 4;

    private final Sheet sheet;
    private final Schema schema;
    private final long rowId;
    private final Notation notation;
    private final String title;
    private final List<Heading> headings;
    private final Map<String, List<List<String>>> synonyms;
    private final Map<String, Integer> columns = new HashMap<>();
    private final Map<String, List<Integer>> contested = new TreeMap<>();
    private final Set<Integer> ignored = new HashSet<>();
    private final Set<String> stated = new HashSet<>();
    private List<HourColumn> hourColumns = List.of();
    private boolean startIsGasDay;
    private boolean marksEnds;

    /** The title is all that stands above the header, with the name of a workbook's sheet. */
    Header(Sheet sheet, Schema schema, long rowId, List<Heading> headings, String title, Notation notation) {
        this.synonyms = sheet.isFile() ? schema.synonyms() : Map.of();
        this.sheet = sheet;
        this.schema = schema;
        this.rowId = rowId;
        this.headings = new ArrayList<>(headings);
        this.title = title;
        this.notation = notation;
        List<String> all = schema.allColumns();
        if (!notation.columns().isEmpty()) {
            assignStated(all);
        }
        for (String column : all) {
            String key = Schema.headingKey(column);
            assign(column, heading -> heading.key().equals(key));
        }
        if (columns.size() < headings.size()) {
            assignByMeaning(all);
        }
        if (schema.isHourly() && sheet.isFile() && known() > 1) {
            assignHours();
        }
        startIsGasDay |= has("start") && GAS_DAY.contains(headingOf("start").bare()) && !stated.contains("start");
    }

    private void assignStated(List<String> all) {
        for (int index = 0; index < headings.size(); index++) {
            String target = notation.columns().get(headings.get(index).key());
            Heading meant = target == null ? null : Heading.of(target);
            if (meant == null) {
                continue;
            }
            boolean asGasDay = meant.bare().equals("gasday") && all.contains("start");
            for (String column : all) {
                if (asGasDay
                        ? column.equals("start")
                        : Schema.headingKey(column).equals(meant.bare())) {
                    Integer before = columns.putIfAbsent(column, index);
                    if (before != null) {
                        contested.put(column, List.of(before, index));
                    }
                    stated.add(column);
                    startIsGasDay |= asGasDay;
                    headings.set(index, headings.get(index).with(meant));
                }
            }
            if (meant.bare().equals(Notation.IGNORE)) {
                ignored.add(index);
            }
        }
    }

    private void assignByMeaning(List<String> all) {
        for (String column : all) {
            String key = Schema.headingKey(column);
            assign(column, heading -> heading.bare().equals(key));
        }
        for (int group = 0; group < SYNONYM_GROUPS; group++) {
            for (String column : all) {
                List<List<String>> groups = synonyms.getOrDefault(column, List.of());
                List<String> keys = group < groups.size() ? groups.get(group) : List.of();
                assign(
                        column,
                        heading -> !heading.bare().isEmpty()
                                && (keys.contains(heading.bare()) || keys.contains(heading.key())));
            }
        }
        if (all.contains("start") && !has("start") && has("time")) {
            move("time", "start");
        }
        if (!schema.measured().isEmpty() && schema.required().contains(schema.measured())) {
            assign(schema.measured(), heading -> heading.bare().isEmpty() && isUnitOfMeasure(heading.unit()));
        }
    }

    private void assignHours() {
        hourColumns = HourColumn.among(headings, this::isFree);
        hourColumns.forEach(hour -> columns.put(hour.name(), hour.index()));
        marksEnds = !hourColumns.isEmpty()
                && Cue.HOUR_ENDING.isIn(hourColumns.get(0).name());
        assign(
                HourEnds.COLUMN,
                heading -> Cue.HOUR_ENDING.isIn(heading.text()) || Cue.STAMP_ENDING.isIn(heading.text()));
        assign(
                schema.measured(),
                heading -> hourColumns.isEmpty()
                        && heading.unit() != null
                        && heading.unit().isVolume());
        if (!has("start") && has("time")) {
            move("time", "start");
        }
        for (String column : List.of(HourEnds.COLUMN, "end", "end_time")) {
            if (!has("start") && has(column)) {
                takeAsEnds(column, "start");
            }
        }
    }

    /** The column holds all that the rows say of their hour, and that is its end. */
    void takeAsEnds(String from, String to) {
        move(from, to);
        marksEnds = true;
    }

    /** A heading that is only a unit stands for a capacity if it is a rate, and else for a quantity. */
    private boolean isUnitOfMeasure(@Nullable Unit unit) {
        return unit != null
                && unit.kind() == Unit.Kind.ENERGY
                && (unit.per() != Unit.Per.NOTHING || schema.measured().equals("quantity"));
    }

    private void assign(String column, Predicate<Heading> fits) {
        List<Integer> found = new ArrayList<>(1);
        for (int index = 0; index < headings.size() && !has(column); index++) {
            if (isFree(index) && fits.test(headings.get(index))) {
                found.add(index);
            }
        }
        if (!found.isEmpty()) {
            columns.put(column, found.get(0));
        }
        if (found.size() > 1) {
            contested.put(column, found);
        }
    }

    boolean isFree(int index) {
        return !ignored.contains(index) && !columns.containsValue(index);
    }

    /** What the cells hold shows that the heading is this column. */
    void claim(String column, int index) {
        columns.put(column, index);
        contested.remove(column);
    }

    /** What the cells hold shows that the heading is another column. */
    void move(String from, String to) {
        columns.put(to, requireNonNull(columns.remove(from)));
    }

    /** What the cells hold shows that the heading is no such column, unless the user says that it is. */
    void drop(String column) {
        if (!stated.contains(column)) {
            columns.remove(column);
            contested.remove(column);
        }
    }

    /** Where the start holds only times, another heading may hold their dates. */
    void findDatesForTimes() {
        move("start", "time");
        synonyms.getOrDefault("start", List.of())
                .forEach(keys -> assign("start", heading -> keys.contains(heading.bare())));
        if (has("start")) {
            startIsGasDay |= GAS_DAY.contains(headingOf("start").bare());
        } else {
            move("time", "start");
        }
    }

    /** From a second line of the header. */
    void qualify(int index, Heading below) {
        headings.set(index, headings.get(index).with(below));
    }

    /** A table whose required columns are there, if only misspelt, beats one that merely shares more columns. */
    int fit() {
        boolean complete = missing().stream()
                .allMatch(column -> new HeaderCheck(this).misspelling(column).isPresent());
        return (complete ? Limits.COLUMNS : -missing().size()) + known();
    }

    /** A table of one fixed column is known by the others' being figures of energy, such as kWhToSweden. */
    boolean isRecognised() {
        if (schema.columns().size() > 1) {
            return known() >= 2;
        }
        return known() == 1
                && headings.size() > 1
                && extras().stream()
                        .map(headings::get)
                        .allMatch(heading ->
                                heading.key().isEmpty() || heading.key().matches("kwh(from|to).+"));
    }

    int known() {
        return (int) schema.columns().stream().filter(this::has).count();
    }

    public Sheet sheet() {
        return sheet;
    }

    public Schema schema() {
        return schema;
    }

    long rowId() {
        return rowId;
    }

    String title() {
        return title;
    }

    Notation notation() {
        return notation;
    }

    List<Heading> headings() {
        return headings;
    }

    boolean has(String column) {
        return columns.containsKey(column);
    }

    int indexOf(String column) {
        return columns.getOrDefault(column, -1);
    }

    /** Of the columns as they are now. */
    ColumnIndex index() {
        return new ColumnIndex(columns);
    }

    Heading headingOf(String column) {
        return has(column) ? headings.get(indexOf(column)) : Heading.plain("");
    }

    /** Whether the settings say which heading it is. */
    boolean isStated(String column) {
        return stated.contains(column);
    }

    boolean startIsGasDay() {
        return startIsGasDay;
    }

    boolean marksEnds() {
        return marksEnds;
    }

    List<HourColumn> hourColumns() {
        return hourColumns;
    }

    /** An hour's column holds the measured number. */
    String subjectOf(String column) {
        return hourColumns.isEmpty() || schema.numbers().contains(column) ? column : schema.measured();
    }

    /** The columns that hold numbers. */
    List<String> numbers() {
        return Stream.concat(schema.numbers().stream(), hourColumns.stream().map(HourColumn::name))
                .toList();
    }

    /** For a column that several headings fit, their positions. */
    Map<String, List<Integer>> contested() {
        return contested;
    }

    /** Whether a column is under a German, Danish or Dutch name. */
    boolean isContinental() {
        return columns.keySet().stream()
                .anyMatch(column -> synonyms.getOrDefault(column, List.of()).stream()
                        .anyMatch(keys -> keys.indexOf(headingOf(column).bare()) > keys.indexOf("/")));
    }

    /** The value that an option gives a required column which is not there; else null. */
    @Nullable
    String supplied(String column) {
        return notation.supplied().isEmpty() || has(column) || !schema.isRequired(column)
                ? null
                : notation.supplied().get(column);
    }

    public List<String> missing() {
        return schema.required().stream()
                .filter(column ->
                        !has(column) && supplied(column) == null && !(column.equals("end") && has("end_time")))
                .filter(column -> hourColumns.isEmpty() || !column.equals(schema.measured()))
                .toList();
    }

    /** Those that no option can supply. */
    int essentialsMissing() {
        return (int) missing().stream()
                .filter(column -> !SUPPLIABLE.contains(column))
                .count();
    }

    /** The positions of the headings that are no column. */
    List<Integer> extras() {
        return IntStream.range(0, headings.size())
                .filter(index -> !columns.containsValue(index))
                .boxed()
                .toList();
    }

    boolean isIgnoredOnPurpose(int index) {
        return ignored.contains(index);
    }

    /** The setting that reads a heading as a column. */
    static Hint mapping(String heading, String column) {
        return Setting.COLUMN.hint(Text.printable(heading) + "=" + column);
    }
}
