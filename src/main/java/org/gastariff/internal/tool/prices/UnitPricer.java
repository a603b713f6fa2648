package org.gastariff.internal.tool.prices;

import static java.util.stream.Collectors.groupingBy;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.gastariff.internal.base.Fraction;
import org.gastariff.internal.base.Notices;
import org.gastariff.internal.base.time.Days;
import org.gastariff.internal.input.RunOptions;
import org.gastariff.internal.input.Schemas;
import org.gastariff.internal.input.Source;
import org.gastariff.internal.lists.Point;
import org.gastariff.internal.lists.PriceList;
import org.gastariff.internal.runtime.engine.Engine;
import org.gastariff.internal.runtime.engine.FinishedRun;
import org.gastariff.internal.runtime.engine.Line;
import org.gastariff.internal.runtime.engine.Run;

/** Has the rules price made-up bookings at one point, apart from any other input. */
record UnitPricer(Engine engine, PriceList list, RunOptions options) {
    /** The option may be empty. */
    record Order(String type, String option, PriceSheet.Period period) {}

    Run run(Point point, List<Order> orders, BigDecimal capacity) {
        List<Map<String, Object>> rows = new ArrayList<>();
        for (Order order : orders) {
            Days days = order.period.days();
            Map<String, Object> row = new HashMap<>(Map.of(
                    "shipper",
                    "Any shipper",
                    "operator",
                    point.operator(),
                    "point",
                    point.id(),
                    "direction",
                    point.direction()));
            row.putAll(Map.of(
                    "id",
                    rows.size(),
                    "start",
                    days.first(),
                    "end",
                    days.last(),
                    "product",
                    order.period.product().word()));
            row.putAll(Map.of(
                    "capacity",
                    capacity,
                    "unit",
                    list.unit().word(),
                    "capacity_type",
                    order.type,
                    "options",
                    order.option));
            rows.add(row);
        }
        return engine.start(List.of(Source.rows(Schemas.BOOKINGS, "", rows)), options)
                .withoutInvoices();
    }

    /** Of the orders that are not refused, in their order. */
    Map<Order, List<Line>> linesOf(Point point, List<Order> orders, BigDecimal capacity, Notices notices) {
        FinishedRun priced = run(point, orders, capacity).ignoringRefusals().collect();
        priced.summary().notices().forEach(notices::repeat);
        return priced.lines().stream()
                .sorted(Comparator.comparingInt(line -> Integer.parseInt(line.reference())))
                .collect(groupingBy(
                        line -> orders.get(Integer.parseInt(line.reference())),
                        LinkedHashMap::new,
                        Collectors.toList()));
    }

    /** For one unit, by charge. */
    static Map<String, Fraction> pricesOf(List<Line> lines, BigDecimal capacity) {
        Map<String, Fraction> prices = new LinkedHashMap<>();
        lines.forEach(
                line -> prices.merge(line.charge(), line.exact().dividedBy(Fraction.of(capacity)), Fraction::plus));
        return prices;
    }
}
