package org.gastariff.verdicts;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.gastariff.internal.base.time.Product;
import org.gastariff.internal.lists.EventSpec;
import org.gastariff.internal.lists.ListKey;

/** Draws list.yaml and the tables. The names that rules use are the same in every list. */
record Descriptors(Dice dice, boolean careless) {
    static final List<String> OPTIONAL_TERMS = List.of("extra", "fixed", "floor", "cap", "hurdle");

    Tree draw() {
        Tree descriptor = Tree.of();
        for (ListKey key : ListKey.values()) {
            descriptor.set(key.word(), valueOf(key, descriptor));
        }
        return descriptor;
    }

    /** One that suits the rest of the descriptor; null leaves the key out. */
    Object valueOf(ListKey key, Tree rest) {
        String unit = rest.text("capacity-unit", "");
        return switch (key) {
            case FORMAT -> "1";
            case TITLE -> dice.of("Drawn", "Drawn, prices in MWh");
            case OPERATOR -> dice.of("drawn", "drawn", "drawn-gas");
            case OPERATOR_NAME -> maybe(30, "Drawn Ltd");
            case OPERATOR_ALIASES -> maybe(50, dice.of(List.of("DR-1"), List.of("DR-1", "DR-2")));
            case OPERATORS ->
                maybe(
                        25,
                        Tree.of(
                                "second",
                                Tree.of("name", maybe(50, "Second Ltd"), "aliases", maybe(50, List.of("DR-9")))));
            case GIVES_WAY -> maybe(10, "true");
            case WHOLE_DAY_WITHIN_DAY -> rest.has("products") ? null : maybe(50, "true");
            case NOT_PRICED -> maybe(20, Tree.of("fuel", dice.of("Not known.", "Not published.")));
            case VALID_FROM -> dice.of("2030-01-01", "2030-01-01", "2030-02-10");
            case VALID_TO -> dice.of("2030-12-31", "2030-12-31", "2030-11-15", "2031-03-31");
            case CURRENCY -> dice.of("EUR", "EUR", "DKK");
            case TIME_ZONE -> dice.of("Europe/Berlin", "Europe/Berlin", "Europe/Helsinki", "UTC");
            case GAS_DAY_START -> dice.of("06:00", "06:00", "07:00");
            case CAPACITY_UNIT -> dice.of("kWh/h", "kWh/h", "kWh/h", "MWh/h", "kWh/d", "MWh/d");
            case EXCESS_PER -> maybe(40, dice.of("hour", "day"));
            case EXCESS_POOLED_AT -> maybe(20, "pool");
            case WITHIN_DAY_COVERS -> maybe(40, unit.endsWith("/d") ? dice.of("all", "its-hours") : "its-hours");
            case UNCHECKED -> maybe(20, dice.of("true", "false"));
            case CAPACITY_TYPES -> with(dice.some(30, List.of("conditional")), "firm", "interruptible");
            case PRODUCTS -> maybe(60, with(dice.some(60, Product.WORDS), "day"));
            case OPTIONS -> Tree.of("green", "Green.", "red", maybe(50, "Red."));
            case CLAUSES -> Tree.of("1", dice.of("Prices", "Fees"), "9", "Recipes");
            case CHARGES, VALUES -> redrawn(rest.at(key.word()), key == ListKey.CHARGES);
            case PARAMETERS -> parameters();
            case EVENTS -> Tree.of("service", event(unit), "imbalance", maybe(40, event(unit)));
            case READINGS -> Tree.of("plain", dice.of("As printed.", "As meant."), "general", maybe(40, reading()));
        };
    }

    private Object maybe(int chance, Object value) {
        return dice.percent(chance) ? value : null;
    }

    private static List<String> with(List<String> drawn, String... always) {
        return Stream.concat(Stream.of(always), drawn.stream()).distinct().toList();
    }

    private Tree reading() {
        return Tree.of(
                "text",
                "In general.",
                "unchecked",
                maybe(30, "true"),
                "shown-on",
                dice.of("every-line", "bookings", List.of("North")));
    }

    private Tree redrawn(Tree calculations, boolean areCharges) {
        Tree drawn = Tree.of();
        calculations.keys().forEach(name -> drawn.set(name, calculation(name, areCharges, calculations.at(name))));
        return drawn;
    }

    /** With the terms that the rules of {@link Rules} set. */
    Tree calculation(String name, boolean isCharge) {
        Tree optional = Tree.of();
        OPTIONAL_TERMS.forEach(term -> optional.set(term, ""));
        return calculation(
                name, isCharge, Tree.of("terms", Tree.of("base", "", "rate", ""), "optional-terms", optional));
    }

    private Tree calculation(String name, boolean isCharge, Tree old) {
        Tree terms = old.at("terms").copy();
        Tree optional = old.at("optional-terms").copy();
        String term = dice.any(terms.keys());
        String range = careless
                ? dice.of("at least 0", "at most 1000", "0 to 100", "1 to 50", "at most 20")
                : "-1000 to 100000";
        String ranged = careless ? term : "rate";
        if (careless && dice.percent(10) && optional.has("extra")) {
            terms.set("extra", "");
            optional.set("extra", null);
        }
        terms.set(term, dice.percent(15) ? dice.of("EUR", "kWh", "EUR/MWh") : terms.get(term));
        boolean owed = name.equals("capacity") || (careless && dice.percent(8));
        return Tree.of(
                "terms",
                terms,
                "optional-terms",
                optional,
                "ranges",
                terms.has(ranged) ? maybe(careless ? 35 : 15, Tree.of(ranged, range)) : null,
                "labels",
                maybe(20, Tree.of(term, dice.of("amount due", "figure"))),
                "on-every-booking",
                isCharge && owed ? maybe(70, "true") : null,
                "paid-in",
                isCharge && !owed ? maybe(8, dice.of("kWh", "MWh")) : null);
    }

    private Tree parameters() {
        Tree vat = Tree.of("about", "VAT.", "type", "number", "default", maybe(70, dice.of("19", "25")));
        return Tree.of(
                "rebate", flag(),
                "tier", choice(),
                "index", number(),
                "fuel-price", number(),
                "agreed",
                        Tree.of("when-booked", dice.of("index", "index", "fuel-price"), "about", maybe(50, "Agreed.")),
                "spare", maybe(40, dice.of(flag(), choice(), number())),
                "vat-percent", maybe(25, vat));
    }

    private Tree flag() {
        return Tree.of("about", "A switch.", "type", "boolean", "default", maybe(60, dice.of("true", "false")));
    }

    private Tree choice() {
        List<String> choices = with(dice.some(40, List.of("middle")), "low", "high");
        return Tree.of(
                "about",
                "A class.",
                "type",
                "choice",
                "choices",
                choices,
                "default",
                maybe(60, dice.of("low", "high")));
    }

    private Tree number() {
        return Tree.of(
                "about", dice.of("A price.", "A price in EUR/MWh."),
                "type", "number",
                "unit", maybe(30, dice.of("EUR/MWh", "%")),
                "min", maybe(60, dice.of("0", "1", "-5")),
                "max", maybe(40, dice.of("10", "100")),
                "default", maybe(50, dice.of("2", "5", "10")));
    }

    private Tree event(String capacityUnit) {
        String about = dice.of("A service.", "Gas in kWh.", "Gas in MWh.", "For each meter, up to 5 MWh.");
        Tree event = Tree.of("about", about, "quantity", maybe(60, wordOf(EventSpec.Quantity.values())));
        event.set("cost", maybe(60, wordOf(EventSpec.Need.values())));
        if (dice.percent(15)) {
            return event.set("period", dice.of("day", "days"))
                    .set("capacity", wordOf(EventSpec.Cover.values()))
                    .set("unit", maybe(60, capacityUnit));
        }
        return event.set("period", dice.percent(30) ? "days" : wordOf(EventSpec.Period.values()))
                .set("unit", maybe(60, dice.of("kWh", "MWh", "meters", "")))
                .set("point", maybe(40, wordOf(EventSpec.Need.values())))
                .set("direction", maybe(30, wordOf(EventSpec.Need.values())));
    }

    private String wordOf(Enum<?>[] constants) {
        return dice.of(constants).name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Every cell that a rule reads holds a figure, and the classes leave no hole. */
    static Map<String, List<Tree>> tables(Dice dice) {
        List<Tree> points = new ArrayList<>();
        for (String site :
                with(dice.some(30, List.of("North exit", "West entry")), "North entry", "South exit", "East exit")) {
            String id = site.split(" ", -1)[0];
            points.add(Tree.of(
                    "id",
                    id,
                    "name",
                    id + " Gate",
                    "direction",
                    site.split(" ", -1)[1],
                    "type",
                    id.equals("South") ? "storage" : "border",
                    "size",
                    dice.of("5", "10", "50"),
                    "pool",
                    id.equals("East") ? "South" : ""));
        }
        List<Tree> rates = Stream.of("North", "South", "East", "West")
                .map(id -> Tree.of("point", id, "rate", dice.of("0.5", "2", "3"), "zone", dice.of("inner", "outer")))
                .toList();
        return new TreeMap<>(Map.of(
                DrawnList.POINTS,
                points,
                DrawnList.ALIASES,
                Tree.rowsOf("alias,point\nN-1,North\nS-1,South\nX-1,none"),
                "rates.csv",
                rates,
                "classes.csv",
                Tree.rowsOf("class,from,to,rate\nsmall,0,10,3\nmedium,10,100,2\nlarge,100,5000,1.5")));
    }
}
