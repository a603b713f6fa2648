package org.gastariff.internal.authoring;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gastariff.internal.base.Fraction;
import org.gastariff.internal.base.Limits;
import org.gastariff.internal.drl.Condition;
import org.gastariff.internal.drl.RuleText;
import org.gastariff.internal.drl.Rulebook;
import org.gastariff.internal.drl.Snippet;
import org.gastariff.internal.facts.Capacity;
import org.gastariff.internal.facts.Excess;
import org.gastariff.internal.input.Schemas;
import org.gastariff.internal.input.Source;
import org.gastariff.internal.lists.EventSpec;
import org.gastariff.internal.lists.Point;
import org.gastariff.internal.lists.PriceList;
import org.gastariff.internal.time.Days;
import org.gastariff.internal.time.Product;

/** Made-up input that meets every distinction which a list's rules can make. */
final class Samples {
    private static final String SHIPPER = "sample";
    private static final String CAPACITY = "1000";
    private static final BigDecimal LARGE = BigDecimal.TEN.pow(12);
    private static final List<Integer> USUAL_LENGTHS = List.of(1, 2, 7, 27, 28, 31, 89, 90, 364, 365, 366, 367);
    private static final Pattern NUMBER = Pattern.compile("(?<![\\w$.])-?\\d+(\\.\\d+)?");

    private static final Pattern MONTH = Pattern.compile("\\b(month|getMonth|product(First|Last)Month)\\b");

    private final PriceList list;
    private final List<RuleText> rules;
    private final String drl;
    private final List<Point> points;
    private final List<LocalDate> monthStarts;

    Samples(Rulebook rulebook) {
        list = rulebook.list();
        rules = rulebook.rules().stream().map(rulebook::textOf).toList();
        drl = rules.stream()
                .flatMap(rule ->
                        Stream.concat(rule.conditions().stream().map(Condition::whole), Stream.of(rule.consequence())))
                .map(Snippet::oneLine)
                .collect(joining("\n"));
        points = distinctPoints();
        LocalDate first = list.validity().first();
        monthStarts = IntStream.range(0, !list.products().isEmpty() || namesAMonth() ? 12 : 1)
                .mapToObj(month -> month == 0 ? first : first.withDayOfMonth(1).plusMonths(month))
                .filter(list.validity()::contains)
                .toList();
    }

    private boolean mentions(Class<?> factType, String field) {
        return rules.stream()
                .map(RuleText::subject)
                .anyMatch(subject ->
                        subject.is(factType) && subject.whole().code().contains(field));
    }

    private boolean namesAMonth() {
        return rules.stream().anyMatch(rule -> rule.whole().matcher(MONTH).find());
    }

    /** The days of the sample bookings that are worth pricing: where no rule can tell months apart, the first stands for all. */
    Days telling() {
        boolean laterMonthsDiffer = monthStarts.size() > 1 || mentions(Capacity.class, "first");
        return laterMonthsDiffer
                ? list.validity()
                : list.validity().within(Days.of(YearMonth.from(list.validity().first())));
    }

    /** Points that no rule or table names, and whose rows agree, cannot be told apart; one stands for them all. */
    private List<Point> distinctPoints() {
        boolean byName = drl.contains("matches")
                || drl.contains("\"name\"")
                || drl.contains("\"id\"")
                || drl.contains(".point")
                || drl.contains(": point");
        Map<Object, Point> distinct = new LinkedHashMap<>();
        for (Point point : list.points().all()) {
            Map<String, String> cells = new HashMap<>(point.line().cells());
            if (!byName && !drl.contains('"' + point.id() + '"')) {
                cells.keySet().removeAll(List.of("id", "name"));
            }
            distinct.putIfAbsent(cells, point);
        }
        return List.copyOf(distinct.values());
    }

    /** Each number that a condition on one of these fields holds, and its two neighbours. */
    SortedSet<BigDecimal> around(String fields) {
        Pattern field = Pattern.compile("\\b(" + fields + ")\\b");
        var numbers = new TreeSet<BigDecimal>();
        rules.stream()
                .flatMap(rule -> rule.conditions().stream())
                .flatMap(condition -> condition.constraints().stream())
                .filter(constraint -> constraint.matcher(field).find())
                .flatMap(constraint -> constraint.all(NUMBER).stream())
                .map(number -> new BigDecimal(number.text()))
                .filter(number -> number.abs().compareTo(LARGE) < 0)
                .forEach(number ->
                        numbers.addAll(List.of(number.subtract(number.ulp()), number, number.add(number.ulp()))));
        return numbers;
    }

    private List<String> positive(String fields, String usual) {
        return Stream.concat(
                        Stream.of(usual),
                        around(fields).stream()
                                .filter(number -> number.signum() > 0)
                                .map(BigDecimal::toPlainString))
                .toList();
    }

    private List<List<String>> periods() {
        Set<List<String>> periods = new LinkedHashSet<>();
        LocalDate first = list.validity().first();
        Stream.concat(USUAL_LENGTHS.stream(), around("days").stream().map(BigDecimal::intValue))
                .filter(days -> days > 0 && days < Limits.BOOKING_YEARS * 365)
                .forEach(days -> periods.add(
                        List.of(first.toString(), first.plusDays(days - 1L).toString())));
        for (LocalDate start : monthStarts) {
            periods.add(List.of(start.toString(), start.toString()));
            for (Product product : list.products()) {
                for (LocalDate day :
                        product == Product.WEEK ? List.of(start, Days.endOfMonth(start)) : List.of(start)) {
                    if (product.canStartOn(day)) {
                        periods.add(List.of(
                                day.toString(), product.startingOn(day).last().toString()));
                    }
                }
            }
        }
        int hours = list.calendar().hoursIn(first);
        boolean hourMatters =
                Pattern.compile("startTime|hours\\b(?!\\()").matcher(drl).find();
        for (int hour = 1; hour < hours; hour += hourMatters ? 1 : hours) {
            periods.add(List.of(timeOf(first, hour), timeOf(first, hours)));
        }
        periods.add(List.of(timeOf(first, 0), timeOf(first, 1)));
        return List.copyOf(periods);
    }

    private String timeOf(LocalDate day, int hour) {
        return list.calendar().timeOf(day, hour).toOffsetDateTime().toString();
    }

    private List<String> optionSets() {
        var sets = new LinkedHashSet<>(List.of(""));
        sets.addAll(list.options().keySet());
        sets.add(String.join(" ", list.options().keySet()));
        return List.copyOf(sets);
    }

    List<List<String>> bookings() {
        List<List<String>> rows = new ArrayList<>();
        List<List<String>> periods = periods();
        for (String options : optionSets()) {
            for (String capacity : positive("capacity", CAPACITY)) {
                for (String type : list.capacityTypes()) {
                    points.forEach(point -> periods.forEach(
                            period -> rows.add(booking(rows.size(), SHIPPER, point, period, capacity, type, options))));
                }
            }
        }
        return rows;
    }

    private List<String> booking(
            int number,
            String shipper,
            Point point,
            List<String> period,
            String capacity,
            String type,
            String options) {
        return List.of(
                idOf(number),
                shipper,
                list.operator(),
                point.id(),
                point.direction(),
                period.get(0),
                period.get(1),
                capacity,
                type,
                "",
                options,
                list.unit().word());
    }

    /** Of one length, so that the plainest sample comes first. */
    private static String idOf(int number) {
        return "S" + (1_000_000 + number);
    }

    /** Flows with and without an excess, and the bookings that give the excess its options. */
    List<Source> flows() {
        List<List<String>> flows = new ArrayList<>();
        List<List<String>> bookings = new ArrayList<>();
        int shippers = 0;
        for (String options : optionSets()) {
            for (String kwh : Stream.concat(
                            positive("quantity|highest|total|monthTotal", LARGE.toPlainString()).stream(),
                            Stream.of("0"))
                    .toList()) {
                String shipper = idOf(shippers++);
                for (Point point : points) {
                    for (LocalDate day : monthStarts) {
                        flows.add(
                                List.of(shipper, list.operator(), point.id(), point.direction(), timeOf(day, 0), kwh));
                        if (!options.isEmpty()) {
                            bookings.add(booking(
                                    bookings.size(),
                                    shipper,
                                    point,
                                    List.of(day.toString(), day.toString()),
                                    "1",
                                    list.capacityTypes().get(0),
                                    options));
                        }
                    }
                }
            }
        }
        for (BigDecimal share : sharesOfCapacity()) {
            addExcess(idOf(shippers++), share, bookings, flows);
        }
        return List.of(
                Source.rows(Schemas.FLOWS, "sample flows", flows),
                Source.rows(Schemas.BOOKINGS, "sample bookings", bookings));
    }

    /** For tolerances: each number that a condition holds against an excess's capacity, as a share and as a percentage. */
    private List<BigDecimal> sharesOfCapacity() {
        return !mentions(Excess.class, "capacity")
                ? List.of()
                : Stream.concat(Stream.of(new BigDecimal("0.001")), around("capacity").stream())
                        .flatMap(number -> Stream.of(number, number.movePointLeft(2)))
                        .filter(share -> share.signum() > 0)
                        .distinct()
                        .toList();
    }

    private void addExcess(String shipper, BigDecimal share, List<List<String>> bookings, List<List<String>> flows) {
        String day = list.validity().first().toString();
        int hours = list.calendar().hoursIn(list.validity().first());
        BigDecimal kwh = list.unit()
                .kwhPerHour(hours)
                .times(Fraction.of(hours))
                .approximately()
                .multiply(new BigDecimal(CAPACITY))
                .multiply(share.add(BigDecimal.ONE));
        for (Point point : kwh.compareTo(LARGE) < 0 ? points : List.<Point>of()) {
            bookings.add(booking(
                    bookings.size(),
                    shipper,
                    point,
                    List.of(day, day),
                    CAPACITY,
                    list.capacityTypes().get(0),
                    ""));
            flows.add(List.of(shipper, list.operator(), point.id(), point.direction(), day, kwh.toPlainString()));
        }
    }

    /** Each has a shipper of its own, so that its month's total is its own quantity. */
    List<List<String>> events() {
        SortedSet<BigDecimal> quantities = around("quantity|monthTotal");
        quantities.addAll(List.of(LARGE.negate(), BigDecimal.ONE.negate(), BigDecimal.ZERO, BigDecimal.ONE, LARGE));
        List<LocalDate> starts = new ArrayList<>(
                drl.matches("(?s).*Event\\([^\\n]*\\bmonth\\b.*") ? monthStarts : monthStarts.subList(0, 1));
        starts.addAll(List.of(starts.get(0).plusDays(1), starts.get(0).plusDays(2)));
        List<List<String>> wheres = new ArrayList<>(List.of(List.of("", "")));
        points.forEach(point -> wheres.add(List.of(point.id(), point.direction())));
        List<List<String>> rows = new ArrayList<>();
        for (EventSpec kind : list.events().values()) {
            boolean spansMonths = kind.period() == EventSpec.Period.DAYS || kind.period() == EventSpec.Period.MONTHS;
            for (String cost : kind.cost() == EventSpec.Need.NONE ? List.of("") : List.of("", "1")) {
                for (BigDecimal quantity : kind.quantity() == EventSpec.Quantity.SIGNED
                        ? quantities
                        : quantities.tailSet(BigDecimal.ZERO)) {
                    wheres.forEach(where -> starts.forEach(day -> rows.add(List.of(
                            idOf(rows.size()),
                            idOf(rows.size()),
                            list.operator(),
                            kind.kind(),
                            day.toString(),
                            (spansMonths ? day.plusMonths(1) : day).toString(),
                            quantity.toPlainString(),
                            where.get(0),
                            where.get(1),
                            cost))));
                }
            }
        }
        return rows;
    }

    /** None on the first day, an ordinary one on the second, and the operator's own on the third. */
    Source trades() {
        LocalDate first = list.validity().first();
        return Source.rows(
                Schemas.TRADES,
                "sample trades",
                List.of(
                        List.of(list.operator(), first.plusDays(1).toString(), "1", "1", "false"),
                        List.of(list.operator(), first.plusDays(2).toString(), "1", "1", "true")));
    }
}
