package org.gastariff.internal.input;

import java.util.List;
import java.util.Map;
import org.gastariff.internal.lists.Point;
import org.gastariff.internal.table.Schema;

/** The input tables' columns. */
public final class Schemas {
    private static final List<String> STARTS =
            List.of("from", "validfrom", "startdate", "begin", "date", "day", "gasday", "von", "beginn", "fra");
    private static final List<String> ENDS = List.of("to", "validto", "enddate", "until", "stop", "bis", "til", "slut");
    private static final List<String> UNITS = List.of("einheit", "enhed", "uom", "capacityunit", "quantityunit");

    public static final Schema BOOKINGS = new Schema(
            "bookings",
            List.of("id", "shipper", "operator", "point", "direction", "start", "end", "capacity"),
            List.of("capacity_type", "product", "options", "unit"),
            List.of("capacity"),
            List.of("start", "end"),
            Map.of(
                    "capacity_type",
                    List.of("captype", "firmness", "interruptible", "kapazitätsart", "kapazitätstyp", "unterbrechbar"),
                    "product",
                    List.of("producttype"),
                    "unit",
                    UNITS),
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
                    List.of("mwh/h", "kwh/d", "mwh/d", "kwh/day", "mwh/day")));

    public static final Schema FLOWS = new Schema(
            "flows",
            List.of("shipper", "operator", "point", "direction", "start", "quantity"),
            List.of("unit"),
            List.of("quantity"),
            List.of("start"),
            Map.of("unit", UNITS),
            Map.of("unit", List.of("mwh", "gwh")));

    public static final Schema EVENTS = new Schema(
            "events",
            List.of("id", "shipper", "operator", "kind", "start"),
            List.of("end", "quantity", "point", "direction", "cost"),
            List.of("quantity", "cost"),
            List.of("start", "end"),
            Map.of("end", ENDS, "quantity", List.of("qty", "menge"), "cost", List.of("kosten", "omkostning")),
            Map.of());

    public static final Schema PARAMETERS = new Schema(
            "parameters",
            List.of("operator", "name", "value"),
            List.of("start", "end", "shipper", "point", "direction"),
            List.of("value"),
            List.of("start", "end"),
            Map.of("start", STARTS, "end", ENDS, "point", List.of("pointid", "pointname", "punkt")),
            Map.of("direction", Point.DIRECTIONS));

    public static final Schema TRADES = new Schema(
            "trades",
            List.of("operator", "gas_day", "price", "quantity"),
            List.of("yellow_zone"),
            List.of("price", "quantity"),
            List.of("gas_day"),
            Map.of("yellow_zone", List.of("yellow", "zone")),
            Map.of());

    public static final List<Schema> ALL = List.of(BOOKINGS, FLOWS, EVENTS, PARAMETERS, TRADES);

    private Schemas() {}
}
