package org.gastariff.internal.io.table;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.gastariff.fault.Fault;
import org.gastariff.fault.Hint;
import org.gastariff.fault.Place;
import org.gastariff.fault.Setting;
import org.gastariff.internal.base.BadValue;
import org.gastariff.internal.base.Faults;
import org.gastariff.internal.base.Limits;
import org.gastariff.internal.base.Spelling;
import org.gastariff.internal.base.Text;
import org.gastariff.internal.io.notation.Unit;
import org.gastariff.internal.io.sheet.Sheet;
import org.jspecify.annotations.Nullable;

/** A row taken as the header of one kind of table: which heading is which column. */
public final class Header {
    private static final Set<String> GAS_DAY = Set.of("gasday", "gastag", "gasdag", "gasdoegn", "gaswirtschaftstag");
    private static final List<String> SUPPLIABLE = List.of("shipper", "operator");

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
    private boolean startIsGasDay;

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

    /** A heading that is only a unit stands for a capacity if it is a rate, and else for a quantity. */
    private boolean isUnitOfMeasure(@Nullable Unit unit) {
        return unit != null
                && unit.kind() == Unit.Kind.ENERGY
                && (unit.per() != Unit.Per.NOTHING || schema.measured().equals("quantity"));
    }

    private void assign(String column, Predicate<Heading> fits) {
        List<Integer> found = new ArrayList<>(1);
        for (int index = 0; index < headings.size() && !has(column); index++) {
            if (fits.test(headings.get(index)) && isFree(index)) {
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

    private boolean isFree(int index) {
        return !ignored.contains(index) && !columns.containsValue(index);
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
        boolean complete =
                missing().stream().allMatch(column -> misspelling(column).isPresent());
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

    /** Whether a column is under a German or Danish name. */
    boolean isContinental() {
        return columns.keySet().stream()
                .anyMatch(column -> synonyms.getOrDefault(column, List.of()).stream()
                        .anyMatch(keys -> keys.indexOf(headingOf(column).bare()) > keys.indexOf("/")));
    }

    /** The value that an option gives a required column which is not there; else null. */
    @Nullable
    String supplied(String column) {
        return has(column) || !schema.isRequired(column)
                ? null
                : notation.supplied().get(column);
    }

    public List<String> missing() {
        return schema.required().stream()
                .filter(column ->
                        !has(column) && supplied(column) == null && !(column.equals("end") && has("end_time")))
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

    /** The extra heading that was probably meant to be this absent column. */
    private Optional<String> misspelling(String column) {
        String wanted = Schema.headingKey(column);
        List<String> lookalikes = schema.column(column).lookalikes();
        int tolerated = wanted.length() < 3 ? 0 : wanted.length() < 8 ? 1 : 2;
        return extras().stream()
                .filter(this::isFree)
                .map(headings::get)
                .filter(heading ->
                        lookalikes.contains(heading.bare()) || Spelling.distance(wanted, heading.bare()) <= tolerated)
                .map(Heading::text)
                .findFirst();
    }

    /** Refuses a header with a column missing, repeated or misspelt. */
    void check() {
        var faults = new Faults();
        Place place = Place.of(sheet.name(), sheet.rowNumber(rowId));
        schema.declared().stream()
                .filter(column -> column.need() == Column.Need.INCIDENTAL)
                .forEach(column -> contested.remove(column.name()));
        contested.forEach((column, indexes) -> faults.add(Fault.at(
                        place,
                        "the column '" + column + "' is there twice, as "
                                + indexes.stream()
                                        .map(index ->
                                                Text.quoted(headings.get(index).text()))
                                        .collect(joining(" and ")),
                        "Remove one, or say which counts.")
                .withHints(mapping(headings.get(indexes.get(0)).text(), column))));
        List<String> missing = missing();
        for (Column declared : schema.declared()) {
            String column = declared.name();
            Optional<String> meant = has(column) || !declared.mayBeMisspelt() ? Optional.empty() : misspelling(column);
            if (meant.isPresent()) {
                faults.add(Fault.at(
                                place,
                                "the " + schema.name() + " table has no column " + Text.quoted(meant.get()),
                                "Did you mean '" + column + "'? Then name it so, and if not, have it ignored.")
                        .withHints(mapping(meant.get(), column), mapping(meant.get(), Notation.IGNORE)));
            } else if (missing.contains(column)) {
                faults.add(lacking(column).at(place));
            }
        }
        faults.throwIfAny();
    }

    /** The setting that reads a heading as a column. */
    static Hint mapping(String heading, String column) {
        return Setting.COLUMN.hint(Text.printable(heading) + "=" + column);
    }

    private BadValue lacking(String column) {
        String unused = extras().stream()
                .map(index -> headings.get(index).text())
                .filter(text -> !text.isEmpty())
                .limit(12)
                .map(Text::quoted)
                .collect(joining(", "));
        String cause = "the " + schema.name() + " table lacks the column '" + column + "'";
        String others = unused.isEmpty() ? "" : "Not used are " + unused + ". ";
        Hint named = mapping("Heading", column);
        return SUPPLIABLE.contains(column)
                ? new BadValue(
                        cause,
                        others + "Give it for all rows, or name its heading.",
                        Notation.supplierOf(column).hint("NAME"),
                        named)
                : new BadValue(cause, others + "Name its heading.", named);
    }
}
