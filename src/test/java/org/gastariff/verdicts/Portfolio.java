package org.gastariff.verdicts;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.gastariff.Input;
import org.gastariff.SettleOptions;

/** The input of one run, with the rows of each table by its name. */
record Portfolio(Map<String, List<Tree>> tables, SettleOptions options) {
    static final SettleOptions USUAL = SettleOptions.defaults().threads(1).decimalComma(false);

    /** The example that a tool gives, in the form of a scenario's input. */
    static Portfolio ofExample(String yaml, String operator) {
        Tree scenario = Tree.parse(yaml);
        SettleOptions options = scenario.has("from")
                ? USUAL.from(YearMonth.parse(scenario.text("from", ""))).to(YearMonth.parse(scenario.text("to", "")))
                : USUAL;
        for (String list : scenario.items("assume", String.class)) {
            options = options.assuming(list);
        }
        for (String name : scenario.at("set").keys()) {
            options = options.set(name, scenario.at("set").text(name, ""));
        }
        var portfolio = new Portfolio(new TreeMap<>(), options);
        for (String table : scenario.keys()) {
            if (!List.of("assume", "operator").contains(table)) {
                scenario.items(table, Tree.class)
                        .forEach(row -> portfolio.add(table, scenario.text("operator", operator), row));
            }
        }
        return portfolio;
    }

    /** Supplies the cells that a scenario may leave out. */
    void add(String table, String operator, Tree row) {
        List<Tree> rows = tables.computeIfAbsent(table, unused -> new ArrayList<>());
        row.entries().putIfAbsent("operator", operator);
        if (List.of("bookings", "events", "flows").contains(table)) {
            row.entries().putIfAbsent("shipper", "Shipper");
        }
        if (List.of("bookings", "events").contains(table)) {
            row.entries().putIfAbsent("id", (table.equals("events") ? "E" : "B") + (rows.size() + 1));
        }
        rows.add(row);
    }

    List<Tree> rows(String table) {
        return tables.getOrDefault(table, List.of());
    }

    Portfolio with(String table, List<Tree> rows) {
        Map<String, List<Tree>> changed = new TreeMap<>(tables);
        changed.put(table, rows);
        changed.values().removeIf(List::isEmpty);
        return new Portfolio(changed, options);
    }

    Input input() {
        Input input = Input.empty();
        for (String table : tables.keySet()) {
            input = input.file(table + ".csv", Tree.csv(rows(table)).getBytes(UTF_8));
        }
        return input;
    }

    @Override
    public String toString() {
        return tables.keySet().stream()
                        .map(table -> "--- " + table + ".csv\n" + Tree.csv(rows(table)))
                        .collect(joining())
                + "--- set " + options.settings()
                + options.firstMonth().map(month -> ", from " + month).orElse("") + "\n";
    }
}
