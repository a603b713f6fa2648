package org.gastariff.internal.input;

import java.math.BigDecimal;
import java.util.regex.Pattern;
import org.gastariff.internal.base.BadValue;
import org.gastariff.internal.io.notation.Measure;
import org.gastariff.internal.io.notation.Unit;
import org.gastariff.internal.io.table.TableRow;
import org.jspecify.annotations.Nullable;

/** Turns a flow in cubic metres into energy, by its row's gross calorific value. */
final class Volumes {
    static final String COLUMN = "calorific_value";

    private static final Pattern CUBIC_METRES = Pattern.compile("(?i).*?[ns]?m[³3].*");
    private static final Pattern KWH_PER_CUBIC_METRE = Pattern.compile("(?i)kwh ?(?:/|per|pro|je) ?\\(?[ns]?m[³3]\\)?");

    /** From hydrogen to the richest natural gas; a figure in MJ lies above. */
    private static final BigDecimal LEAST = BigDecimal.valueOf(3);

    private static final BigDecimal MOST = BigDecimal.valueOf(15);

    private Volumes() {}

    /** Any other quantity stays as it is. Null if the row is at fault. */
    static @Nullable Measure inKwh(TableRow row, @Nullable Measure quantity) {
        Unit unit = quantity == null ? null : quantity.unit();
        if (quantity == null
                || unit == null
                || unit.kind() != Unit.Kind.OTHER
                || unit.per() == Unit.Per.OTHER
                || !CUBIC_METRES.matcher(unit.written()).matches()) {
            return quantity;
        }
        Measure calorific = row.measure(COLUMN);
        return row.isFaulty()
                ? null
                : row.attempt(
                        row.table().has(COLUMN) ? COLUMN : row.table().has("unit") ? "unit" : "quantity",
                        () -> new Measure(
                                quantity.scaled().multiply(checked(calorific, unit)),
                                new Unit(unit.written(), Unit.Kind.ENERGY, 0, unit.per(), "")));
    }

    private static BigDecimal checked(@Nullable Measure calorific, Unit volume) {
        if (calorific == null) {
            throw new BadValue(
                    "a flow in " + volume + " needs its calorific value",
                    "Give it in kWh/m³ in a column " + COLUMN + ", or give the flow in kWh.");
        }
        Unit unit = calorific.unit();
        BigDecimal number = calorific.number();
        if ((unit != null && !KWH_PER_CUBIC_METRE.matcher(unit.written()).matches())
                || number.compareTo(LEAST) < 0
                || number.compareTo(MOST) > 0) {
            throw new BadValue(
                    number.toPlainString() + (unit == null ? "" : " " + unit.written())
                            + " is no calorific value in kWh/m³",
                    "That lies between " + LEAST + " and " + MOST + "; divide MJ by 3.6.");
        }
        return number;
    }
}
