package org.gastariff.verdicts;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.gastariff.Tariffs;
import org.gastariff.internal.tool.newlist.Recipe;

/**
 * A price list that was drawn at random, in a form that can be edited.
 *
 * @param tables the rows of each CSV file, by its name
 */
record DrawnList(Tree descriptor, Map<String, List<Tree>> tables, List<DrawnRule> rules) {
    static final String ID = "drawn-2030";
    static final String POINTS = "points.csv";
    static final String ALIASES = "aliases.csv";
    static final List<Recipe> RECIPES = Recipe.all();

    /** Most lists are free of faults by their make. One in three is written carelessly, and may have any. */
    static DrawnList of(Dice dice) {
        boolean careless = dice.percent(33);
        var list = new DrawnList(new Descriptors(dice, careless).draw(), Descriptors.tables(dice), new ArrayList<>());
        dice.some(6, RECIPES).forEach(list::add);
        new Rules(dice, list, careless).complete();
        return list;
    }

    /** Unless another recipe has brought a charge of the same name. */
    void add(Recipe recipe) {
        Tree declared = Tree.parse(recipe.declarations());
        if (declared.at("charges").keys().stream().anyMatch(descriptor.at("charges")::has)) {
            return;
        }
        declared.entries().forEach((key, value) -> {
            if (value instanceof Tree section) {
                descriptor.at(key).entries().putAll(section.entries());
            } else {
                descriptor.set(key, value);
            }
        });
        Tree events = descriptor.at("events");
        events.keys().stream()
                .map(events::at)
                .filter(event -> event.has("capacity") && event.has("unit"))
                .forEach(event -> event.set("unit", descriptor.get("capacity-unit")));
        recipe.tables().forEach((name, text) -> tables.putIfAbsent(name, Tree.rowsOf(text)));
        for (String rule : recipe.rules().split("(?m)^(?=rule )", -1)) {
            if (!rule.isBlank()) {
                rules.add(new DrawnRule(rule.strip()));
            }
        }
    }

    DrawnList copy() {
        Map<String, List<Tree>> copied = new TreeMap<>();
        tables.forEach(
                (name, rows) -> copied.put(name, rows.stream().map(Tree::copy).toList()));
        return new DrawnList(descriptor.copy(), copied, new ArrayList<>(rules));
    }

    DrawnList validFor(Object first, Object last) {
        DrawnList copy = copy();
        copy.descriptor.set("valid-from", first).set("valid-to", last);
        return copy;
    }

    List<Tree> points() {
        return tables.get(POINTS);
    }

    String drl() {
        return rules.stream().map(rule -> rule.text() + "\n").collect(joining());
    }

    /** By path in a rules folder. */
    Map<String, String> texts() {
        return textsAs(ID);
    }

    Map<String, String> textsAs(String id) {
        Map<String, String> texts = new TreeMap<>();
        texts.put(id + "/list.yaml", (descriptor.has("operators") ? sharedDescriptor() : descriptor).yaml());
        texts.put(id + "/rules.drl", drl());
        tables.forEach((name, rows) -> texts.put(id + "/" + name, Tree.csv(rows)));
        if (descriptor.has("operators")) {
            texts.put(id + "/" + POINTS, Tree.csv(sharedPoints()));
        }
        return texts;
    }

    /** In the drawn descriptor, 'operators' holds those that join the one under 'operator'. */
    private Tree sharedDescriptor() {
        Tree shared = descriptor.copy();
        shared.at("operators")
                .set(
                        descriptor.text("operator", ""),
                        Tree.of(
                                "name",
                                descriptor.text("operator-name", "First"),
                                "aliases",
                                descriptor.get("operator-aliases")));
        return shared.set("operator", null).set("operator-name", null).set("operator-aliases", null);
    }

    /** Each further operator has the same ids, with the types moved on by a row. */
    private List<Tree> sharedPoints() {
        List<Tree> rows = new ArrayList<>();
        points().forEach(row -> rows.add(row.copy().set("operator", descriptor.get("operator"))));
        for (String operator : descriptor.at("operators").keys()) {
            for (int i = 0; i < points().size(); i++) {
                rows.add(points().get(i)
                        .copy()
                        .set("operator", operator)
                        .set("type", points().get((i + 1) % points().size()).get("type")));
            }
        }
        return rows;
    }

    Tariffs tariffs() {
        return Tariffs.ofTexts(texts());
    }

    /** The lines of its files that the other's lack. */
    List<String> linesNotIn(DrawnList other) {
        List<String> theirs = other.toString().lines().toList();
        return toString().lines().filter(line -> !theirs.contains(line)).toList();
    }

    @Override
    public String toString() {
        return texts().entrySet().stream()
                .map(file -> "--- " + file.getKey() + "\n" + file.getValue())
                .collect(joining());
    }
}
