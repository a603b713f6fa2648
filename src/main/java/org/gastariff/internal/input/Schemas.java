package org.gastariff.internal.input;

import static org.gastariff.internal.io.table.Column.Kind.DATE;
import static org.gastariff.internal.io.table.Column.Kind.NUMBER;
import static org.gastariff.internal.io.table.Column.Kind.TEXT;
import static org.gastariff.internal.io.table.Column.addedLater;
import static org.gastariff.internal.io.table.Column.optional;
import static org.gastariff.internal.io.table.Column.qualifying;
import static org.gastariff.internal.io.table.Column.required;

import java.util.List;
import org.gastariff.internal.base.BadValue;
import org.gastariff.internal.io.table.Column;
import org.gastariff.internal.io.table.Schema;
import org.gastariff.internal.lists.Point;

/** The input tables' columns. Their other headings are in headings.txt. */
public final class Schemas {
    private static final Column STATUS = qualifying("status", TEXT);
    private static final Column VERSION = qualifying("version", TEXT);
    private static final Column CURRENCY = qualifying("currency", TEXT);

    /** Its columns that were added later make up a booking's {@link Deal}. */
    public static final Schema BOOKINGS = new Schema(
            "bookings",
            "Bold columns are required. A date is a gas day, and end is the last one. Capacity is in kWh/h unless unit says otherwise.",
            "capacity",
            List.of(
                    required("id", TEXT),
                    required("shipper", TEXT),
                    required("operator", TEXT).help("The operator's id or alias."),
                    required("point", TEXT).help("A point's id, name or alias."),
                    required("direction", TEXT).help("entry or exit."),
                    required("start", DATE).help("The first gas day, or a time such as 2018-03-25T14:00."),
                    required("end", DATE).help("The last gas day, or the time at which the booking stops."),
                    required("capacity", NUMBER).help("In kWh/h, unless a unit is given."),
                    optional("capacity_type", TEXT)
                            .help("Default: firm.")
                            .lookalikes("interruptible", "unterbrechbar", "afbrydelig")
                            .telltales(
                                    "conditional",
                                    "dynamic",
                                    "dynamic-power-plant",
                                    "interruptible",
                                    "interruptible-2",
                                    "reverse",
                                    "bfzk",
                                    "dzk",
                                    "unterbrechbar",
                                    "afbrydelig"),
                    optional("product", TEXT).help("Default: the longest that fits."),
                    optional("options", TEXT).help("Options that the list declares, with spaces between."),
                    optional("unit", TEXT).help("kWh/h, MWh/h, kWh/d or MWh/d."),
                    addedLater("premium", NUMBER).help("An auction's surcharge for each unit and the whole run."),
                    addedLater("booked_on", DATE).help("When the booking was made. Default: its first day."),
                    STATUS,
                    VERSION,
                    CURRENCY));

    public static final Schema FLOWS = new Schema(
            "flows",
            "The kWh allocated in the hour from start, such as 2018-03-01 14:00, or in the gas day if start is a date, or from start to end.",
            "quantity",
            List.of(
                    required("shipper", TEXT),
                    required("operator", TEXT),
                    required("point", TEXT),
                    required("direction", TEXT),
                    required("start", DATE),
                    required("quantity", NUMBER),
                    optional("unit", TEXT),
                    optional("end", DATE),
                    addedLater("calorific_value", NUMBER),
                    qualifying(Volumes.STATE, NUMBER),
                    qualifying(Volumes.CONVERSION, NUMBER),
                    qualifying("hour_ending", TEXT),
                    STATUS,
                    VERSION));

    public static final Schema EVENTS = new Schema(
            "events",
            "Each price list declares its kinds: its description says what they take. An empty end means one gas day.",
            "quantity",
            List.of(
                    required("id", TEXT),
                    required("shipper", TEXT),
                    required("operator", TEXT),
                    required("kind", TEXT),
                    required("start", DATE),
                    optional("end", DATE),
                    optional("quantity", NUMBER),
                    optional("point", TEXT),
                    optional("direction", TEXT),
                    optional("cost", NUMBER),
                    STATUS,
                    VERSION,
                    CURRENCY));

    public static final Schema PARAMETERS = new Schema(
            "parameters",
            "A row holds everywhere unless you narrow it. With a start and no end, it holds on that gas day.",
            "value",
            List.of(
                    required("operator", TEXT),
                    required("name", TEXT),
                    required("value", NUMBER),
                    optional("start", DATE),
                    optional("end", DATE),
                    optional("shipper", TEXT),
                    optional("point", TEXT),
                    optional("direction", TEXT).telltales(Point.ENTRY, Point.EXIT),
                    addedLater("reference", TEXT),
                    STATUS));

    public static final Schema TRADES = new Schema(
            "trades",
            "The price is in EUR/MWh. yellow_zone is true for the operator's own balancing trades.",
            "quantity",
            List.of(
                    required("operator", TEXT),
                    required("gas_day", DATE),
                    required("price", NUMBER),
                    required("quantity", NUMBER),
                    optional("yellow_zone", TEXT).lookalikes("yellow", "zone"),
                    STATUS,
                    CURRENCY));

    public static final List<Schema> ALL = List.of(BOOKINGS, FLOWS, EVENTS, PARAMETERS, TRADES);

    private Schemas() {}

    public static Schema named(String name) {
        return ALL.stream()
                .filter(schema -> schema.name().equals(name))
                .findFirst()
                .orElseThrow(() -> BadValue.unknown(
                        name, "an input table", ALL.stream().map(Schema::name).toList()));
    }
}
