package org.gastariff.internal.tool.entsog;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.gastariff.internal.base.Text;
import org.gastariff.internal.report.Grid;

/** Writes the rules over the imported tables. A condition that could not tell two cases apart is left out. */
final class ImportedRules {
    private final ImportedTables tables;
    private final StringBuilder drl = new StringBuilder();

    private ImportedRules(ImportedTables tables) {
        this.tables = tables;
    }

    static String of(ImportedTables tables) {
        var rules = new ImportedRules(tables);
        rules.drl.append(
                "// Made from ENTSOG's tariff export. The tables have a column for each month; an empty cell is no price.\n");
        rules.capacity();
        rules.flows();
        return rules.drl.toString();
    }

    private void rule(String clause, String title, String reading, List<String> when, String... then) {
        drl.append("\nrule \"" + clause + " " + title + "\"\n    @clause(\"" + clause + "\")")
                .append(reading.isEmpty() ? "" : " @reading(\"" + reading + "\")")
                .append("\nwhen\n" + String.join("\n", when).indent(4))
                .append("then\n" + String.join("\n", then).indent(4))
                .append("end\n");
    }

    private static String row(String opening, String table, List<String> conditions, String... more) {
        return opening + "Row(table == \"" + table + "\""
                + Stream.concat(conditions.stream(), Stream.of(more))
                        .filter(condition -> !condition.isEmpty())
                        .map(condition -> ",\n    " + condition)
                        .collect(joining())
                + ")";
    }

    private static String where(boolean needed, String condition) {
        return needed ? condition : "";
    }

    private List<String> atThePoint(String fact) {
        return List.of(
                where(
                        tables.sites.stream()
                                        .map(PriceCalendar.Where::point)
                                        .distinct()
                                        .count()
                                > 1,
                        "key == " + fact + ".point"),
                where(
                        tables.sites.stream()
                                        .map(PriceCalendar.Where::direction)
                                        .distinct()
                                        .count()
                                > 1,
                        "column(\"direction\") == " + fact + ".direction"));
    }

    private static boolean hasEmptyCell(Grid table) {
        return table.rows().stream().anyMatch(cells -> cells.contains(""));
    }

    private void capacity() {
        List<String> offer = new ArrayList<>(atThePoint("$c"));
        offer.add(where(tables.types.size() > 1, "column(\"type\") == $c.type"));
        offer.add(where(tables.products.size() > 1, "column(\"product\") == $c.product"));
        List<PriceCalendar.Price> all = tables.allPrices();
        boolean anyFree = all.stream().anyMatch(price -> price.amount().signum() == 0);
        boolean anyEmpty = hasEmptyCell(tables.prices());
        boolean severalBases =
                all.stream().map(PriceCalendar.Price::basis).distinct().count() > 1;
        String booking = "$c : Capacity($month : month)";
        all.stream()
                .filter(price -> price.amount().signum() > 0)
                .map(PriceCalendar.Price::basis)
                .distinct()
                .sorted()
                .forEach(basis -> rule(
                        "1",
                        "A price for " + basis.time,
                        "by-days",
                        List.of(
                                booking,
                                row(
                                        "$price : ",
                                        "prices",
                                        offer,
                                        where(severalBases, "column(\"per\") == \"" + Text.wordOf(basis) + "\""),
                                        where(anyFree || anyEmpty, "column($month) > 0"))),
                        "price.of($c, \"capacity\")",
                        "    .factor(\"capacity\", capacity($c))",
                        "    .factor(\"price\", figure($price, $month))",
                        "    .factor(\"time\", " + basis.figure + ");"));
        if (anyFree) {
            rule(
                    "1",
                    "A price of zero",
                    "",
                    List.of(booking, row("exists ", "prices", offer, "column($month) == 0")),
                    "price.noCharge($c);");
        }
        if (all.size() < tables.combinations().size() * tables.months.size()) {
            rule(
                    "1",
                    "What has no price is not sold",
                    "",
                    List.of(booking, row("not ", "prices", offer, where(anyEmpty, "column($month) >= 0"))),
                    "price.refuse($c, \"the export has no price for this type and product at this point in \" + $month);");
        }
        Grid doubts = tables.doubts();
        if (!doubts.rows().isEmpty()) {
            boolean someMonths = doubts.rows().stream()
                    .anyMatch(cells -> cells.get(4).toString().split(" ", -1).length < tables.months.size());
            rule(
                    "1",
                    "A price that contradicts another",
                    "",
                    List.of(
                            "$c : Capacity($product : product)",
                            row(
                                    "",
                                    "doubts",
                                    offer,
                                    where(someMonths, "column(\"months\") contains $c.month"),
                                    "$doubt : column(\"doubt\")")),
                    "price.notice($c, \"the export's \" + $product + \" price is in doubt, as \" + $doubt);");
        }
    }

    private void flows() {
        String flow = "$f : Flow($month : month)";
        String given = where(hasEmptyCell(tables.commodity()), "column($month) > 0");
        List<PriceCalendar.Price> all = tables.allCommodityPrices();
        if (!all.isEmpty()) {
            rule(
                    "2",
                    "Commodity charge",
                    "commodity",
                    List.of(flow, row("$rate : ", "commodity", atThePoint("$f"), given)),
                    "price.of($f, \"commodity\").factor(\"quantity\", quantity($f)).factor(\"rate\", figure($rate, $month));",
                    where(
                            all.stream().anyMatch(price -> !price.doubt().isEmpty()),
                            "price.notice($f, \"the export gives several commodity charges for one point and day\");"));
        }
        if (all.size() < tables.sites.size() * tables.months.size()) {
            rule(
                    "2",
                    "The export gives no commodity charge",
                    "",
                    all.isEmpty()
                            ? List.of("$f : Flow()")
                            : List.of(flow, row("not ", "commodity", atThePoint("$f"), given)),
                    "price.noCharge($f);");
        }
        rule(
                "3",
                "The export does not tell what an overrun costs",
                "",
                List.of("$x : Excess()"),
                "price.noCharge($x);");
    }
}
