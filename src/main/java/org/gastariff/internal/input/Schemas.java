package org.gastariff.internal.input;

import java.util.List;
import java.util.Map;
import org.gastariff.internal.base.BadValue;
import org.gastariff.internal.io.table.Schema;
import org.gastariff.internal.lists.Point;

/** The input tables' columns. Their other headings are in headings.txt. */
public final class Schemas {
    public static final Schema BOOKINGS = Schema.of(
                    "bookings",
                    List.of("id", "shipper", "operator", "point", "direction", "start", "end", "capacity"),
                    List.of("capacity_type", "product", "options", "unit", "premium", "booked_on"),
                    List.of("capacity", "premium"),
                    List.of("start", "end", "booked_on"))
            .measuring("capacity")
            .guarded(
                    Map.of("capacity_type", List.of("interruptible", "unterbrechbar", "afbrydelig")),
                    Map.of(
                            "capacity_type",
                            List.of(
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
                            "unit",
                            List.of("mwh/h", "kwh/d", "mwh/d", "kwh/day", "mwh/day", "gwh/h", "gwh/d", "mw")));

    public static final Schema FLOWS = Schema.of(
                    "flows",
                    List.of("shipper", "operator", "point", "direction", "start", "quantity"),
                    List.of("unit", "end", "calorific_value"),
                    List.of("quantity", "calorific_value"),
                    List.of("start", "end"))
            .measuring("quantity")
            .guarded(Map.of(), Map.of("unit", List.of("mwh", "gwh", "mwh/h", "mwh/d", "m3", "nm3", "m³", "nm³")));

    public static final Schema EVENTS = Schema.of(
                    "events",
                    List.of("id", "shipper", "operator", "kind", "start"),
                    List.of("end", "quantity", "point", "direction", "cost"),
                    List.of("quantity", "cost"),
                    List.of("start", "end"))
            .measuring("quantity")
            .guarded(Map.of(), Map.of("unit", List.of("mwh", "gwh", "mwh/h")));

    public static final Schema PARAMETERS = Schema.of(
                    "parameters",
                    List.of("operator", "name", "value"),
                    List.of("start", "end", "shipper", "point", "direction", "reference"),
                    List.of("value"),
                    List.of("start", "end"))
            .measuring("value")
            .guarded(Map.of(), Map.of("direction", Point.DIRECTIONS));

    public static final Schema TRADES = Schema.of(
                    "trades",
                    List.of("operator", "gas_day", "price", "quantity"),
                    List.of("yellow_zone"),
                    List.of("price", "quantity"),
                    List.of("gas_day"))
            .measuring("quantity")
            .guarded(Map.of("yellow_zone", List.of("yellow", "zone")), Map.of());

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
