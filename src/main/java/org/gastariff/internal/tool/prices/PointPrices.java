package org.gastariff.internal.tool.prices;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gastariff.internal.base.Fraction;
import org.gastariff.internal.base.Notices;
import org.gastariff.internal.base.Text;
import org.gastariff.internal.base.time.Days;
import org.gastariff.internal.base.time.Product;
import org.gastariff.internal.input.RunOptions;
import org.gastariff.internal.language.FactType;
import org.gastariff.internal.language.ListModel;
import org.gastariff.internal.language.Word;
import org.gastariff.internal.lists.CalculationSpec;
import org.gastariff.internal.lists.ParameterSpec;
import org.gastariff.internal.lists.Point;
import org.gastariff.internal.lists.PriceList;
import org.gastariff.internal.lists.RuleTable;
import org.gastariff.internal.lists.WrittenFigure;
import org.gastariff.internal.report.Grid;
import org.gastariff.internal.runtime.engine.Engine;
import org.gastariff.internal.runtime.engine.Line;
import org.gastariff.internal.runtime.facts.Needs;
import org.jspecify.annotations.Nullable;

/** What one unit of a list's longest product costs at each of some points, of each type and with each option, as the rules price it. */
public final class PointPrices {
    /** A booking's main charge is the first that every booking has. */
    static final Comparator<CalculationSpec> MAIN_FIRST = Comparator.comparing(
                    (CalculationSpec charge) -> !charge.onEveryBooking())
            .thenComparingInt(CalculationSpec::index);

    private static final int MOST_DECIMALS = 6;
    private static final int FEWEST_DIGITS = 4;
    private static final int MOST_COLUMNS = 8;
    private static final int MOST_ROWS = 150;
    private static final String NONE = "–";
    private static final String BY_SIZE = "by size";
    private static final List<BigDecimal> SIZES =
            List.of(BigDecimal.ONE, BigDecimal.valueOf(1_000_000), BigDecimal.valueOf(1_000_000_000));

    /** The price is null where it depends on how much is booked. */
    private record Price(@Nullable Fraction price, Set<String> clauses) {}

    /** Its cells are by point. */
    private record Column(String heading, Map<Point, Object> cells) {}

    private final PriceList list;
    private final ListModel model;
    private final List<Point> points;
    private final PriceSheet.Period period;
    private final boolean lacksAFigure;
    private final List<UnitPricer.Order> orders = new ArrayList<>();
    private final Map<Point, Map<UnitPricer.Order, Map<String, Price>>> prices = new HashMap<>();

    public PointPrices(Engine engine, PriceList list, RunOptions options, List<Point> points) {
        this.list = list;
        this.model = engine.rulebook(list).model();
        this.points = points;
        this.period = longestIn(list);
        this.lacksAFigure = new Needs(model, FactType.CAPACITY)
                        .words().stream().anyMatch(word -> word.readsTrades() || word.readsParameters())
                && list.parameters().values().stream()
                        .anyMatch(each -> !each.name().equals(ParameterSpec.VAT)
                                && each.byDefault() == null
                                && !options.settings().containsKey(each.name()));
        list.capacityTypes().forEach(type -> orders.add(new UnitPricer.Order(type, "", period)));
        list.capacityTypes().stream()
                .limit(1)
                .forEach(type -> list.options()
                        .keySet()
                        .forEach(option -> orders.add(new UnitPricer.Order(type, option, period))));
        // A list may be valid for less than a year, and still has an annual price.
        var pricer = new UnitPricer(engine, list, options.billing(Days.ALL).assuming(List.of(list.id())));
        points.forEach(point -> prices.put(point, orders.isEmpty() ? Map.of() : pricesAt(point, pricer)));
    }

    private static PriceSheet.Period longestIn(PriceList list) {
        Product product = (list.products().isEmpty() ? PriceSheet.BY_LENGTH : list.products()).get(0);
        LocalDate day = list.validity().first();
        while (!product.canStartOn(day)) {
            day = day.plusDays(1);
        }
        return new PriceSheet.Period(product, product.startingOn(day));
    }

    private Map<UnitPricer.Order, Map<String, Price>> pricesAt(Point point, UnitPricer pricer) {
        Map<UnitPricer.Order, List<Map<String, Fraction>>> bySize = new HashMap<>();
        Map<String, Set<String>> clauses = new HashMap<>();
        for (BigDecimal size : SIZES) {
            pricer.linesOf(point, orders, size, new Notices()).forEach((order, lines) -> {
                bySize.computeIfAbsent(order, unused -> new ArrayList<>()).add(UnitPricer.pricesOf(lines, size));
                lines.forEach(line -> clauses.computeIfAbsent(order + line.charge(), unused -> new HashSet<>())
                        .addAll(line.clauses()));
            });
        }
        Map<UnitPricer.Order, Map<String, Price>> found = new HashMap<>();
        bySize.forEach((order, each) -> each.forEach(byCharge ->
                byCharge.forEach((charge, price) -> found.computeIfAbsent(order, unused -> new HashMap<>())
                        .put(
                                charge,
                                new Price(
                                        each.stream().allMatch(other -> price.equals(other.get(charge))) ? price : null,
                                        requireNonNull(clauses.get(order + charge)))))));
        return found;
    }

    public boolean isAnnual() {
        return period.product() == Product.YEAR;
    }

    public String unit() {
        return list.currency() + " per " + list.unit().word() + " and "
                + period.product().word();
    }

    public String about() {
        List<Object> cells = tables("").stream()
                .flatMap(grid -> grid.rows().stream())
                .flatMap(List::stream)
                .toList();
        return "In " + unit() + ", for a booking from " + period.days() + ". Each column names its clauses."
                + (isRounded() ? " Prices are rounded here, and not on an invoice." : "")
                + (cells.contains(NONE)
                        ? " A dash means that it is not offered or not charged"
                                + (lacksAFigure ? ", or needs a figure that is not fixed." : ".")
                        : "")
                + (cells.contains(BY_SIZE)
                        ? " ‘By size’ means that the price of a unit depends on how much is booked."
                        : "");
    }

    private boolean isRounded() {
        return prices.values().stream()
                .flatMap(byOrder -> byOrder.values().stream())
                .flatMap(byCharge -> byCharge.values().stream())
                .flatMap(price -> Stream.ofNullable(price.price))
                .anyMatch(
                        price -> !Fraction.of(price.rounded(decimalsOf(price))).equals(price));
    }

    /** For each direction, in several where the columns are many. */
    public List<Grid> tables(String before) {
        List<Grid> tables = new ArrayList<>();
        for (String direction : Point.DIRECTIONS) {
            List<Point> own = points.stream()
                    .filter(point -> point.direction().equals(direction))
                    .toList();
            List<Column> columns = columnsFor(own);
            String title = Publication.capitalised(before + direction + " points, in " + unit());
            for (int from = 0; !own.isEmpty() && from < Math.max(1, columns.size()); from += MOST_COLUMNS) {
                tables.add(tableOf(title, own, columns.subList(from, Math.min(columns.size(), from + MOST_COLUMNS))));
            }
        }
        return tables;
    }

    private Grid tableOf(String title, List<Point> own, List<Column> columns) {
        List<String> headings = new ArrayList<>(List.of(Publication.GROUP, "Point", "Id", "Type"));
        columns.forEach(column -> headings.add(column.heading));
        Grid grid = Grid.of(title, headings.toArray(String[]::new));
        Function<Point, List<Object>> cells = point -> columns.stream()
                .map(column -> column.cells.getOrDefault(point, NONE))
                .toList();
        boolean together = own.size() > MOST_ROWS;
        own.stream().collect(groupingBy(this::groupOf, LinkedHashMap::new, Collectors.toList())).values().stream()
                .flatMap(List::stream)
                .collect(groupingBy(
                        point -> together ? List.of(point.operator(), point.type(), cells.apply(point)) : point,
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values()
                .forEach(alike -> grid.add(Stream.concat(
                                Stream.of(
                                        groupOf(alike.get(0)),
                                        alike.stream()
                                                .map(together ? Point::label : Point::name)
                                                .collect(joining(", ")),
                                        alike.get(0).id(),
                                        alike.get(0).type()),
                                cells.apply(alike.get(0)).stream())
                        .toArray()));
        Grid named =
                together || own.stream().allMatch(point -> point.name().equals(point.id())) ? grid.without("Id") : grid;
        boolean untyped = own.stream().allMatch(point -> point.type().isEmpty());
        Grid typed = untyped || !list.isShared() ? named.without("Type") : named;
        return untyped && !list.isShared() ? typed.without(Publication.GROUP) : typed;
    }

    private String groupOf(Point point) {
        return list.isShared()
                ? list.seller(point.operator()).name()
                : Publication.capitalised((point.type().isEmpty() ? "other" : point.type()) + " points");
    }

    private Map<Point, Price> pricesOf(List<Point> own, UnitPricer.Order order, String charge) {
        Map<Point, Price> found = new HashMap<>();
        own.forEach(point -> Stream.ofNullable(requireNonNull(prices.get(point))
                        .getOrDefault(order, Map.of())
                        .get(charge))
                .forEach(price -> found.put(point, price)));
        return found;
    }

    /** The first charge has a column for each type. Any other has one for all, unless they differ. */
    private List<Column> columnsFor(List<Point> own) {
        List<Column> columns = new ArrayList<>();
        for (String charge : list.calculations().values().stream()
                .filter(CalculationSpec::isCharge)
                .sorted(MAIN_FIRST)
                .map(CalculationSpec::name)
                .toList()) {
            boolean first = columns.isEmpty();
            Map<String, Map<Point, Price>> variants = new LinkedHashMap<>();
            Map<Point, Price> usual = new HashMap<>();
            for (UnitPricer.Order order : orders) {
                Map<Point, Price> each = pricesOf(own, order, charge);
                boolean differs = each.keySet().stream().anyMatch(point -> !isAlike(each.get(point), usual.get(point)));
                if (!each.isEmpty() && (order.option().isEmpty() || differs)) {
                    variants.put(order.type() + (order.option().isEmpty() ? "" : ", " + order.option()), each);
                    each.forEach(usual::putIfAbsent);
                }
            }
            String paidIn = list.calculation(charge, true).paidIn();
            String name = Publication.named(charge) + (paidIn.isEmpty() ? "" : " in " + paidIn);
            if (first || !isTheSameForAll(own, charge, usual)) {
                variants.forEach(
                        (variant, each) -> columns.add(columnOf(first ? variant : name + ", " + variant, each)));
            } else if (!usual.isEmpty()) {
                columns.add(columnOf(name, usual));
            }
        }
        addFigures(own, columns);
        return columns;
    }

    private boolean isTheSameForAll(List<Point> own, String charge, Map<Point, Price> usual) {
        return own.stream()
                .allMatch(point -> requireNonNull(prices.get(point)).values().stream()
                        .allMatch(byCharge -> isAlike(byCharge.get(charge), usual.get(point))));
    }

    private static boolean isAlike(@Nullable Price one, @Nullable Price other) {
        if (one == null || other == null) {
            return one == null && other == null;
        }
        return Objects.equals(one.price, other.price);
    }

    /** With as many decimals as its prices need. Those that never end are rounded. */
    private Column columnOf(String name, Map<Point, Price> each) {
        int decimals = each.values().stream()
                .flatMap(price -> Stream.ofNullable(price.price))
                .mapToInt(PointPrices::decimalsOf)
                .max()
                .orElse(0);
        Map<Point, Object> cells = new HashMap<>();
        each.forEach((point, price) -> cells.put(
                point, price.price == null ? BY_SIZE : price.price.rounded(Math.max(Line.DECIMALS, decimals))));
        String clauses = list.clauses().keySet().stream()
                .filter(clause -> each.values().stream().anyMatch(price -> price.clauses.contains(clause)))
                .collect(joining(", "));
        return new Column(Publication.capitalised(name) + Publication.REMARK + clauses, cells);
    }

    private static int decimalsOf(Fraction price) {
        BigDecimal near = price.approximately();
        int most = Math.max(MOST_DECIMALS, price.signum() == 0 ? 0 : near.scale() - near.precision() + FEWEST_DIGITS);
        return IntStream.range(0, most)
                .filter(decimals -> Fraction.of(price.rounded(decimals)).equals(price))
                .findFirst()
                .orElse(most);
    }

    /** The cells that terms read, unless a column of prices shows the same, or what a type pays by them. */
    private void addFigures(List<Point> own, List<Column> columns) {
        Set<String> read = new HashSet<>();
        model.models().stream()
                .flatMap(rule -> rule.words().stream())
                .filter(word -> word.word() == Word.POINT_FIGURE)
                .forEach(word -> read.add(
                        Text.folded(requireNonNullElse(word.arguments().get(0).fixedText(), ""))));
        for (String name : list.points().table().columns()) {
            Map<Point, Object> cells = new HashMap<>();
            own.stream()
                    .filter(point -> WrittenFigure.isOne(point.line().cell(name)))
                    .forEach(point -> cells.put(point, point.line().cell(name)));
            boolean isRead = read.contains(Text.folded(name))
                    || (read.contains("")
                            && !RuleTable.holdsNames(name)
                            && !list.capacityTypes().contains(name));
            if (isRead && !cells.isEmpty() && columns.stream().noneMatch(column -> shows(column, cells))) {
                columns.add(new Column(Publication.named(name) + Publication.REMARK + "the point's own", cells));
            }
        }
    }

    private static boolean shows(Column column, Map<Point, Object> figures) {
        return figures.entrySet().stream()
                .allMatch(figure -> column.cells.get(figure.getKey()) instanceof BigDecimal price
                        && Fraction.of(price)
                                .equals(WrittenFigure.parse(figure.getValue().toString())));
    }
}
