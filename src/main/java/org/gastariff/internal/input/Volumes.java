package org.gastariff.internal.input;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gastariff.fault.Setting;
import org.gastariff.internal.base.BadValue;
import org.gastariff.internal.base.Fraction;
import org.gastariff.internal.base.Text;
import org.gastariff.internal.io.notation.Measure;
import org.gastariff.internal.io.notation.Unit;
import org.gastariff.internal.io.table.Cue;
import org.gastariff.internal.io.table.Notation;
import org.gastariff.internal.io.table.Table;
import org.gastariff.internal.io.table.TableRow;
import org.jspecify.annotations.Nullable;

/** Turns a flow in cubic metres into energy, by its row's gross calorific value and volume factor. */
final class Volumes {
    static final String CALORIFIC = "calorific_value";

    /** From the meter's cubic metres to normal ones. */
    static final String STATE = "volume_factor";

    /** Files mean by it either of the two, or their product. */
    static final String CONVERSION = "conversion_factor";

    private static final Pattern PER_CUBIC_METRE =
            Pattern.compile("(?i)(kwh|mj) ?(?:/|per|pro|pr\\.?|je) ?\\(?([ns]?)m[³3](?:\\(?n)?\\)?");
    private static final Pattern NORMAL = Pattern.compile("(?i)[ns]m[³3]");
    private static final String MEGAJOULES = "MJ";
    private static final BigDecimal MJ_PER_KWH = new BigDecimal("3.6");

    /** In kWh/m³, from hydrogen to the richest natural gas; a figure in MJ lies above. */
    private static final BigDecimal LEAST = BigDecimal.valueOf(3);

    private static final BigDecimal MOST = BigDecimal.valueOf(15);

    private Volumes() {}

    static boolean hasFactors(Table table) {
        return table.has(STATE) || table.has(CONVERSION);
    }

    static void noteUnused(Table table) {
        if (table.has(CALORIFIC) && !table.has("unit") && table.units().leavesPlain("quantity")) {
            table.say(
                    "the quantities name no unit, so they are kWh and the calorific value is not used; if they are volumes, name their unit",
                    Setting.COLUMN.hint("Heading=quantity (m3)"));
        }
    }

    /** Dividing by 3.6 leaves no decimal, so such energy stays in MJ until it is stored. */
    static boolean isInMegajoules(Measure energy) {
        return energy.unit() != null && energy.unit().written().equals(MEGAJOULES);
    }

    /** What turns the result of {@link #asEnergy} into kWh. */
    static Fraction divisorOf(Measure energy) {
        return isInMegajoules(energy) ? Fraction.of(MJ_PER_KWH) : Fraction.ONE;
    }

    /** Any other quantity stays as it is. Null if the row is at fault. */
    static @Nullable Measure asEnergy(TableRow row, @Nullable Measure quantity) {
        Unit unit = quantity == null ? null : quantity.unit();
        if (quantity != null && unit == null && hasFactors(row.table())) {
            refuseUnusedFactors(row);
        }
        if (quantity == null || unit == null || !unit.isVolume()) {
            return quantity;
        }
        Table table = row.table();
        boolean converts = table.has(CONVERSION) && !table.has(CALORIFIC);
        String column = converts ? CONVERSION : CALORIFIC;
        Measure calorific = row.measure(column);
        BigDecimal factor = factorOf(row, unit, converts);
        return row.isFaulty() || factor == null
                ? null
                : row.attempt(table.has(column) ? column : table.has("unit") ? "unit" : "quantity", () -> {
                    String energy = unitOf(calorific, unit);
                    return new Measure(
                            quantity.scaled()
                                    .multiply(factor)
                                    .multiply(requireNonNull(calorific).number()),
                            new Unit(energy, Unit.Kind.ENERGY, 0, unit.per(), ""));
                });
    }

    private static void refuseUnusedFactors(TableRow row) {
        for (String column : List.of(STATE, CONVERSION)) {
            BigDecimal factor = row.numberIn(column);
            if (factor != null
                    && factor.compareTo(BigDecimal.ONE) != 0
                    && !row.table().units().nameKwh()) {
                row.refuse(
                        column,
                        new BadValue(
                                Text.quoted(row.table().headingOf(column))
                                        + " is a factor for volumes, but the quantities name no unit",
                                "Say whether they are m³ or kWh.",
                                row.table().mapping("quantity", "quantity (m3)"),
                                row.table().mapping("quantity", "quantity (kWh)")));
            }
        }
    }

    /** Null if the row is at fault. */
    private static @Nullable BigDecimal factorOf(TableRow row, Unit volume, boolean converts) {
        Table table = row.table();
        String column = table.has(STATE) || converts ? STATE : CONVERSION;
        boolean metered = table.units().speakOf(Cue.OPERATING_VOLUME, "quantity");
        if (!metered
                && (NORMAL.matcher(volume.written()).find() || table.units().speakOf(Cue.NORMAL_VOLUME, "quantity"))) {
            if (table.has(column)) {
                table.say("the volumes are normal cubic metres, so " + Text.quoted(table.headingOf(column))
                        + " is not applied to them");
            }
            return BigDecimal.ONE;
        }
        if (!table.has(column)) {
            return converts || (!metered && !table.units().speakOf(Cue.VOLUME_FACTOR, "quantity"))
                    ? BigDecimal.ONE
                    : row.attempt("quantity", () -> {
                        throw new BadValue(
                                "the title or heading speaks of volumes that need a factor, and no column has it",
                                "Give it in a column " + STATE + ", or give the volumes in Nm³.");
                    });
        }
        BigDecimal factor = row.number(column);
        return row.attempt(column, () -> checked(factor, column, converts, table));
    }

    private static BigDecimal checked(@Nullable BigDecimal factor, String column, boolean converts, Table table) {
        String heading = Text.quoted(table.headingOf(column));
        if (factor == null || factor.signum() <= 0) {
            throw new BadValue(
                    "the volume lacks its " + heading, "Give a factor above zero, or 1 if the volume is corrected.");
        }
        if (converts || (column.equals(CONVERSION) && factor.compareTo(LEAST) >= 0)) {
            throw new BadValue(
                    Text.quoted(table.headingOf(CONVERSION)) + " may already hold the row's other factor",
                    "Have the column ignored that does not count.",
                    table.mapping(converts ? STATE : CALORIFIC, Notation.IGNORE),
                    table.mapping(CONVERSION, Notation.IGNORE));
        }
        table.say(
                "the volumes are multiplied by " + heading + "; if they are corrected already, have it ignored",
                table.mapping(column, Notation.IGNORE));
        return factor;
    }

    /** That of the energy which the volume and the calorific value give. */
    private static String unitOf(@Nullable Measure calorific, Unit volume) {
        if (calorific == null) {
            throw new BadValue(
                    "a flow in " + volume + " needs its calorific value",
                    "Give the gross one in kWh/m³ in a column " + CALORIFIC + ", or give the flow in kWh.");
        }
        String written = calorific.unit() == null ? "kWh/m³" : calorific.unit().written();
        Matcher unit = PER_CUBIC_METRE.matcher(written);
        boolean joules = unit.matches() && unit.group(1).equalsIgnoreCase(MEGAJOULES);
        BigDecimal scale = joules ? MJ_PER_KWH : BigDecimal.ONE;
        BigDecimal number = calorific.number();
        if (!unit.matches()
                || number.compareTo(LEAST.multiply(scale)) < 0
                || number.compareTo(MOST.multiply(scale)) > 0) {
            throw new BadValue(
                    number.toPlainString() + (calorific.unit() == null ? "" : " " + written)
                            + " is no calorific value in " + (joules ? "MJ/m³" : "kWh/m³"),
                    "In kWh/m³ that lies between " + LEAST + " and " + MOST
                            + "; for MJ/m³, name that unit in the heading.");
        }
        String basis = Text.folded(unit.group(2));
        if (!basis.isEmpty() && Text.folded(volume.written()).contains(basis.equals("n") ? "sm" : "nm")) {
            throw new BadValue(
                    "the volume is in " + volume + ", but its calorific value in " + Text.quoted(written),
                    "Normal and standard cubic metres differ by about 5%; convert one to the other.");
        }
        return joules ? MEGAJOULES : "kWh";
    }
}
