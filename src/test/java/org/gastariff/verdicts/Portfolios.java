package org.gastariff.verdicts;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gastariff.internal.base.time.Product;

/** Draws input for a list. Each portfolio is small, as one refused row hides all the others. */
final class Portfolios {
    private static final Pattern NUMBER = Pattern.compile("(?<![\\w.-])\\d{1,8}(\\.\\d+)?(?![\\w:-])");

    /** The ends of months, the changes of the clock, and the ends of the drawn validities. */
    private static final List<String> DAYS = List.of(
            "01-01", "02-09", "02-27", "03-01", "03-12", "03-29", "03-30", "04-01", "04-29", "07-01", "10-01", "10-26",
            "11-14");

    private final Dice dice;
    private final DrawnList list;
    private final Tree declared;
    private final String aim;
    private final List<String> numbers;
    private final List<String> aimedNumbers;
    private final boolean readsTrades;

    /** It prefers the names and numbers that stand in {@code aim}, such as the lines that an edit has touched. */
    Portfolios(Dice dice, DrawnList list, String aim) {
        this.dice = dice;
        this.list = list;
        this.declared = list.descriptor();
        this.aim = aim;
        this.numbers = numbersIn(list.drl() + " 1 10 100 5000");
        this.aimedNumbers = numbersIn(aim + " 1");
        this.readsTrades = list.rules().stream().anyMatch(rule -> rule.says("[tT]rade|YellowZone"));
    }

    private static List<String> numbersIn(String text) {
        return NUMBER.matcher(text).results().map(MatchResult::group).distinct().toList();
    }

    Portfolio draw() {
        LocalDate day = day();
        var portfolio = new Portfolio(
                new TreeMap<>(), dice.percent(8) ? Portfolio.USUAL.month(YearMonth.from(day)) : Portfolio.USUAL);
        List<String> names = new ArrayList<>(declared.items("operator-aliases", String.class));
        names.add(declared.text("operator", ""));
        names.addAll(declared.has("operators") ? declared.at("operators").keys() : List.of());
        String operator =
                dice.percent(declared.has("operators") ? 30 : 85) ? declared.text("operator", "") : aimed(names);
        Tree point = point();
        List<String> tables = List.of(
                aimed(List.of("Capacity", "Flow", "Excess", "Event")), dice.of("", "", "Capacity", "Flow", "Event"));
        if (tables.contains("Capacity") || tables.contains("Excess")) {
            times(2, () -> portfolio.add("bookings", operator, booking(dice.percent(70) ? point : point(), day)));
        }
        if (tables.contains("Flow") || tables.contains("Excess")) {
            Stream.of(point, point())
                    .distinct()
                    .limit(1 + dice.below(2))
                    .forEach(at -> flows(at, day).forEach(row -> portfolio.add("flows", operator, row)));
        }
        if (tables.contains("Event")) {
            times(2, () -> addEvent(portfolio, operator, point, day));
        }
        return withMarket(portfolio, operator, day);
    }

    /** Adds the parameters and trades that the rules read around this day. */
    Portfolio withMarket(Portfolio portfolio, String operator, LocalDate day) {
        parameters(day).forEach(row -> portfolio.add("parameters", operator, row));
        if (readsTrades && dice.percent(75)) {
            trades(day).forEach(row -> portfolio.add("trades", operator, row));
        }
        return portfolio;
    }

    private LocalDate day() {
        LocalDate day = LocalDate.parse("2030-" + dice.any(DAYS)).plusDays(dice.of(0, 0, 0, 1, 2, dice.below(60)));
        return isValid(day) || dice.percent(10) ? day : day();
    }

    private boolean isValid(LocalDate day) {
        return !day.isBefore(LocalDate.parse(declared.text("valid-from", "")))
                && !day.isAfter(LocalDate.parse(declared.text("valid-to", "")));
    }

    /** Seldom beyond the list's last day. */
    private LocalDate endAfter(LocalDate day, int days) {
        return days == 0 || isValid(day.plusDays(days)) || dice.percent(10)
                ? day.plusDays(days)
                : endAfter(day, days / 2);
    }

    private void times(int most, Runnable step) {
        for (int left = 1 + dice.below(most); left > 0; left--) {
            step.run();
        }
    }

    private String aimed(Collection<String> names) {
        List<String> touched = names.stream().filter(aim::contains).toList();
        return dice.any(touched.isEmpty() || dice.percent(30) ? names : touched);
    }

    /** On a threshold or beside it. */
    private BigDecimal number() {
        var number = new BigDecimal(dice.any(dice.percent(40) ? aimedNumbers : numbers));
        return number.add(new BigDecimal(dice.of("0", "0", "0", "1", "-1", "0.5", "-0.25", "37", "2000")))
                .abs();
    }

    private String positive() {
        BigDecimal number = number();
        return number.signum() > 0 ? number.toPlainString() : "1";
    }

    private Tree point() {
        String id = aimed(list.points().stream().map(row -> row.text("id", "")).toList());
        return dice.any(list.points().stream()
                .filter(row -> row.text("id", "").equals(id))
                .toList());
    }

    private Tree at(Tree point) {
        String id = point.text("id", "");
        List<String> names = new ArrayList<>(List.of(id, point.text("name", id)));
        list.tables().get(DrawnList.ALIASES).stream()
                .filter(row -> row.text("point", "").equals(id))
                .forEach(row -> names.add(row.text("alias", "")));
        return Tree.of("point", dice.percent(50) ? id : aimed(names), "direction", point.get("direction"));
    }

    private Tree booking(Tree point, LocalDate day) {
        Tree row = at(point).set("capacity", positive());
        row.set("unit", dice.percent(85) ? declared.get("capacity-unit") : "kWh/h");
        row.set("capacity_type", aimed(declared.items("capacity-types", String.class)));
        row.set("options", String.join(" ", dice.some(35, declared.at("options").keys())));
        row.set("premium", dice.percent(30) ? positive() : null);
        row.set(
                "booked_on",
                dice.percent(30)
                        ? dice.of("2024-12-31", "2029-12-01", day.minusDays(40).toString())
                        : null);
        List<String> products = declared.items("products", String.class);
        Product product = Product.named(products.isEmpty() ? dice.any(Product.WORDS) : aimed(products));
        if (product == Product.WITHIN_DAY) {
            String end = dice.of(day + "T16:00", day.plusDays(1) + "T" + declared.get("gas-day-start"));
            return row.set("start", day + dice.of("T07:00", "T14:00", "T15:00")).set("end", end);
        }
        LocalDate start = Stream.iterate(day, each -> each.minusDays(1))
                .filter(product::canStartOn)
                .findFirst()
                .orElseThrow();
        LocalDate end = product.startingOn(start).last();
        if (product == Product.DAY || dice.percent(isValid(start) && isValid(end) ? 35 : 90)) {
            return row.set("start", day).set("end", endAfter(day, dice.of(0, 0, 1, 2, 4, 9, 23, 40, 99)));
        }
        row.set("product", products.isEmpty() || dice.percent(50) ? null : product.word());
        return row.set("start", start).set("end", end);
    }

    private List<Tree> flows(Tree point, LocalDate day) {
        boolean hourly = dice.percent(50);
        int perUnit = declared.text("capacity-unit", "").startsWith("M") && dice.percent(70) ? 1000 : 1;
        List<Tree> rows = new ArrayList<>();
        for (int later : dice.of(List.of(0), List.of(0), List.of(0, 1), List.of(0, 1, 3))) {
            for (String time : hourly ? dice.of(List.of("T15:00"), List.of("T12:00", "T15:00")) : List.of("")) {
                BigDecimal kwh = number().multiply(BigDecimal.valueOf(perUnit * (hourly ? 1L : dice.of(1, 24))));
                rows.add(at(point).set("start", day.plusDays(later) + time).set("quantity", kwh.toPlainString()));
            }
        }
        return rows;
    }

    private void addEvent(Portfolio portfolio, String operator, Tree point, LocalDate day) {
        String kind = aimed(declared.at("events").keys());
        Tree spec = declared.at("events").at(kind);
        boolean covers = !spec.text("capacity", "none").equals("none");
        Tree row = at(point).set("kind", kind).set("start", day);
        LocalDate end = endAfter(day, dice.of(0, 2, 9, 35, 70));
        row.set(
                "end",
                switch (spec.text("period", "")) {
                    case "day" -> day;
                    case "within-month" ->
                        end.getMonth() == day.getMonth()
                                ? end
                                : YearMonth.from(day).atEndOfMonth();
                    default -> end;
                });
        row.set("quantity", quantity(spec.text("quantity", "")));
        row.set("cost", fills(spec.text("cost", "none")) ? number().toPlainString() : null);
        for (String column : List.of("point", "direction")) {
            row.set(column, fills(spec.text(column, covers ? "required" : "optional")) ? row.get(column) : null);
        }
        portfolio.add("events", operator, row);
        if (covers && dice.percent(70)) {
            String size = row.text("quantity", "1").replaceAll("[^\\d.]", "");
            Tree held = booking(point, day)
                    .set("start", day)
                    .set("end", row.get("end"))
                    .set("product", null);
            portfolio.add("bookings", operator, held.set("capacity", dice.of("9000", size)));
            if (portfolio.rows("flows").isEmpty()) {
                flows(point, day).forEach(flow -> portfolio.add("flows", operator, flow));
            }
        }
    }

    private String quantity(String form) {
        if (form.equals("optional") && dice.percent(40)) {
            return null;
        }
        String size = form.equals("whole") ? number().toBigInteger().toString() : number().toPlainString();
        return (form.equals("signed") && dice.percent(40) ? "-" : "")
                + size
                + (dice.percent(8) ? dice.of(" kWh", " MWh") : "");
    }

    private boolean fills(String need) {
        return need.equals("required") || (need.equals("optional") && dice.percent(60));
    }

    /** Most have a value throughout, and some another on a few days, which cuts the month. */
    private List<Tree> parameters(LocalDate day) {
        List<Tree> rows = new ArrayList<>();
        String drl = list.drl();
        Tree specs = declared.at("parameters");
        for (String name : specs.keys()) {
            Tree spec = specs.at(name);
            boolean read = drl.contains('"' + name + '"') || aim.contains(name) || drl.contains("\"agreed");
            if (spec.has("when-booked") || !(read || dice.percent(5))) {
                continue;
            }
            if (dice.percent(spec.has("default") ? 40 : 85)) {
                rows.add(Tree.of("name", name, "value", valueOf(spec)));
            }
            if (dice.percent(40)) {
                LocalDate from = day.plusDays(dice.of(0, 1, 1, 2, 6));
                rows.add(Tree.of(
                        "name", name, "value", valueOf(spec), "start", from, "end", from.plusDays(dice.of(0, 1, 45))));
            } else if (dice.percent(10)) {
                rows.add(Tree.of("name", name, "value", valueOf(spec)).set("reference", dice.of("B1", "E1")));
            }
        }
        return rows;
    }

    private String valueOf(Tree spec) {
        return switch (spec.text("type", "")) {
            case "boolean" -> dice.of("true", "false");
            case "choice" -> aimed(spec.items("choices", String.class));
            default ->
                (dice.percent(15) ? number().negate() : number())
                        .max(new BigDecimal(
                                spec.text("min", spec.text("about", "").equals("VAT.") ? "0" : "-99999")))
                        .min(new BigDecimal(
                                spec.text("max", spec.text("about", "").equals("VAT.") ? "100" : "99999")))
                        .toPlainString();
        };
    }

    private List<Tree> trades(LocalDate day) {
        List<Tree> rows = new ArrayList<>();
        int chance = dice.of(100, 100, 60);
        for (LocalDate each : dice.some(
                chance, day.datesUntil(day.plusDays(dice.of(4, 12, 42))).toList())) {
            times(
                    2,
                    () -> rows.add(Tree.of(
                            "gas_day",
                            each,
                            "price",
                            number().toPlainString(),
                            "quantity",
                            positive(),
                            "yellow_zone",
                            dice.percent(90))));
        }
        return rows;
    }
}
