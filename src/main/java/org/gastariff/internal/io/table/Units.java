package org.gastariff.internal.io.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import org.gastariff.internal.base.BadValue;
import org.gastariff.internal.base.Lazy;
import org.gastariff.internal.io.notation.Unit;
import org.jspecify.annotations.Nullable;

/** The units that a table's headings and title give its numbers. A row's own unit comes before them. */
public final class Units {
    /** What stands before a unit in "10000 kWh/h", which states a quantity and not the table's unit. */
    private static final Pattern AFTER_A_NUMBER = Pattern.compile("(?s).*\\d ?");

    private static final Pattern AFTER_IN = Pattern.compile("(?is).*(?:\\bin?|[(\\[]) ?");

    /** That of a calorific value. */
    private static final Pattern PER_VOLUME = Pattern.compile("(?i)(?:kwh|mj)\\W.*m[³3].*");

    private final Table table;
    private final Lazy<List<Unit>> inTitle;
    private final Map<List<Object>, Boolean> said = new ConcurrentHashMap<>();

    Units(Table table) {
        this.table = table;
        this.inTitle = new Lazy<>(() -> declaredIn(table.header().title()));
    }

    static List<Unit> declaredIn(String text) {
        List<Unit> units = new ArrayList<>();
        for (Unit.Mention mention : text.isEmpty() ? List.<Unit.Mention>of() : Unit.mentionsIn(text)) {
            String before = text.substring(Math.max(0, mention.from() - 4), mention.from());
            Unit unit = mention.unit();
            boolean counted = Character.isDigit(unit.written().charAt(0)) || unit.kind() == Unit.Kind.SCALE;
            if ((counted
                            ? AFTER_IN.matcher(before).matches()
                            : !AFTER_A_NUMBER.matcher(before).matches())
                    && units.stream().noneMatch(unit::isLike)) {
                units.add(unit);
            }
        }
        return units;
    }

    /** Whether a row without a unit of its own has its number in the column's usual unit. */
    public boolean leavesPlain(String column) {
        return unitInHeading(column) == null
                && (table.header().title().isEmpty() || inTitleFor(column).isEmpty());
    }

    /** Whether nothing names the unit of the measured numbers. A parameter's is never converted. */
    boolean areOpen() {
        String measured = table.schema().measured();
        return !measured.equals("value") && !table.has("unit") && leavesPlain(measured);
    }

    /** Whether the measured numbers, for which nothing names a unit, would mean something else in this one. */
    boolean wouldChangeWith(Unit unit, boolean startsHaveTimes) {
        String measured = table.schema().measured();
        if (unit.per() == Unit.Per.OTHER || unit.kind() == Unit.Kind.MONEY || !areOpen()) {
            return false;
        }
        Unit.Per otherRate = measured.equals("capacity") || startsHaveTimes ? Unit.Per.DAY : Unit.Per.HOUR;
        return unit.kind() == Unit.Kind.OTHER
                || unit.exponent() != 0
                || (unit.per() == otherRate && (table.schema().isHourly() || measured.equals("capacity")));
    }

    /** Whether the title names plain kWh, which leaves the numbers without a unit. */
    public boolean nameKwh() {
        return inTitle.get().stream().anyMatch(Unit::isEnergyOrItsRate);
    }

    /** Whether the title or the column's heading has such a word. */
    public boolean speakOf(Cue cue, String column) {
        return said.computeIfAbsent(
                List.of(cue, column), unused -> cue.isAffirmedIn(table.title()) || cue.isIn(table.headingOf(column)));
    }

    /** Whether a bare number in this row is plain kWh. A doubt is reported when the number is read with its unit. */
    public boolean areKwh(TableRow row, String column) {
        try {
            Unit unit = of(column, null, row.unit());
            return unit == null
                    || (unit.kind() == Unit.Kind.ENERGY && unit.exponent() == 0 && unit.per() == Unit.Per.NOTHING);
        } catch (BadValue doubt) {
            return false;
        }
    }

    /** Null where nothing names one. Throws BadValue if two places disagree. */
    @Nullable
    Unit of(String column, @Nullable Unit inCell, @Nullable Unit inRow) {
        Unit inHeading = unitInHeading(column);
        Unit own = agreed(inCell, inRow, "the column 'unit'");
        Unit stated = agreed(own, inHeading, "the heading");
        if (stated != null || table.header().title().isEmpty()) {
            return stated;
        }
        List<Unit> titled = inTitleFor(column);
        if (titled.size() > 1) {
            throw new BadValue(
                    "the title names the units " + titled + ", and the column none",
                    "Say which it has.",
                    Header.mapping(
                            table.header().headingOf(column).text(),
                            column + " (" + titled.get(0).written() + ")"));
        }
        titled.forEach(
                unit -> table.say("the title names " + unit + ", which is taken as the unit of '" + column + "'"));
        return titled.isEmpty() ? null : titled.get(0);
    }

    private @Nullable Unit unitInHeading(String column) {
        int index = table.indexOf(column);
        Unit own = index < 0 ? null : table.header().headings().get(index).unit();
        String subject = table.header().subjectOf(column);
        return own != null || subject.equals(column) ? own : unitInHeading(subject);
    }

    private static @Nullable Unit agreed(@Nullable Unit own, @Nullable Unit other, String source) {
        if (own != null && other != null && !own.isLike(other)) {
            throw new BadValue("the unit " + own + " contradicts " + other + " in " + source, "Correct one of them.");
        }
        return own != null ? own : other;
    }

    /** Empty if the title names none that suits the column, or only what the column has anyway. */
    private List<Unit> inTitleFor(String column) {
        boolean measured =
                table.header().subjectOf(column).equals(table.schema().measured());
        boolean isPrice = column.equals("price");
        List<Unit> suiting = inTitle.get().stream()
                .filter(unit -> !table.schema().isHourly()
                        || (measured && !PER_VOLUME.matcher(unit.written()).matches()))
                .filter(unit -> unit.kind() == Unit.Kind.MONEY
                        ? !measured && (unit.per() == Unit.Per.KWH) == isPrice && unit.per() != Unit.Per.OTHER
                        : measured || (unit.kind() == Unit.Kind.SCALE && !isPrice))
                .toList();
        return suiting.stream().allMatch(unit -> isUsual(unit, column)) ? List.of() : suiting;
    }

    private static boolean isUsual(Unit unit, String column) {
        return column.equals("price")
                ? unit.isLike(Unit.named("EUR/MWh"))
                : unit.exponent() == 0
                        && unit.kind() != Unit.Kind.OTHER
                        && (unit.per() == Unit.Per.NOTHING
                                || (unit.per() == Unit.Per.HOUR && column.equals("capacity")));
    }
}
