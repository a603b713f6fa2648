package org.gastariff.internal.tool.prices;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gastariff.internal.base.Fraction;
import org.gastariff.internal.base.Text;
import org.gastariff.internal.input.RunOptions;
import org.gastariff.internal.language.FactType;
import org.gastariff.internal.language.Field;
import org.gastariff.internal.language.ListModel;
import org.gastariff.internal.language.Operation;
import org.gastariff.internal.language.RuleModel;
import org.gastariff.internal.language.Value;
import org.gastariff.internal.language.Word;
import org.gastariff.internal.lists.CalculationSpec;
import org.gastariff.internal.lists.EventSpec;
import org.gastariff.internal.lists.ParameterSpec;
import org.gastariff.internal.lists.Point;
import org.gastariff.internal.lists.PriceList;
import org.gastariff.internal.proof.analysis.Provision;
import org.gastariff.internal.proof.analysis.Provisions;
import org.gastariff.internal.proof.regions.Undecided;
import org.gastariff.internal.proof.space.Cases;
import org.gastariff.internal.proof.space.Diction;
import org.gastariff.internal.proof.space.Space;
import org.gastariff.internal.report.Grid;
import org.gastariff.internal.runtime.engine.Engine;
import org.gastariff.internal.runtime.pricing.Figure;

/** Sorts a list's provisions into the sections of its price sheet, by what their rules read and never by their names. */
final class Sections {
    /** This one says something even without a table. */
    static final String FORMULA = "How a booking is priced";

    private static final int LONGEST_CASES = 400;

    /** What the sheet lacks. */
    final List<String> gaps = new ArrayList<>();

    private final PriceList list;
    private final ListModel model;
    private final PointPrices prices;
    private final FigureWords words;
    private final TermTables tables;
    private final List<Provision> provisions = new ArrayList<>();
    private final List<Provision.Exclusion> exclusions = new ArrayList<>();

    Sections(Engine engine, PriceList list, RunOptions options) {
        this.list = list;
        this.model = engine.rulebook(list).model();
        this.prices = new PointPrices(engine, list, options, list.points().all());
        this.words = new FigureWords(list, options.settings());
        this.tables = new TermTables(list, words);
        for (FactType type : FactType.PRICED) {
            try {
                if (Space.exists(model, type)) {
                    var found = new Provisions(model, engine.catalog().operatorsOf(list), type);
                    provisions.addAll(found.all);
                    exclusions.addAll(found.exclusions);
                }
            } catch (Undecided tooLarge) {
                gaps.add("This sheet is incomplete. The rules about each " + Text.wordOf(type)
                        + " cannot be set out, as " + tooLarge.reason() + ".");
            }
        }
        provisions.sort(Comparator.comparingInt(
                        (Provision each) -> each.calculation().index())
                .thenComparingInt(
                        each -> each.calculation().indexOfTerm(each.term().name()))
                .thenComparingInt(Provision::rank)
                .thenComparingInt(each -> each.rules().get(0).index())
                .thenComparing(each -> each.worth() instanceof Provision.Single single
                                && single.figure() instanceof Figure.Written number
                        ? number.value()
                        : Fraction.ZERO));
        provisions.stream()
                .filter(each ->
                        each.cases().contains(Diction.UNTOLD) || each.cases().endsWith(Cases.FURTHER))
                .map(each -> "This sheet does not state all the conditions of clause " + each.clause() + ".")
                .distinct()
                .forEach(gaps::add);
    }

    List<Publication.Section> all() {
        CalculationSpec main = provisions.stream()
                .filter(each -> each.type() == FactType.CAPACITY)
                .map(Provision::calculation)
                .filter(CalculationSpec::isCharge)
                .min(PointPrices.MAIN_FIRST)
                .orElse(null);
        List<Provision> own = those(
                each -> each.type() == FactType.CAPACITY && each.calculation().equals(main));
        Set<CalculationSpec.TermSpec> timed =
                own.stream().filter(this::goesByTime).map(Provision::term).collect(toSet());
        Predicate<Provision> isRate = each -> !each.term().unit().isEmpty()
                && each.operation() == Operation.FACTOR
                && (goesByTime(each)
                        || each.rules().stream()
                                .allMatch(rule -> rule.overrides().isEmpty()));
        Predicate<Provision> isMultiplier = isRate.negate().and(each -> timed.contains(each.term()));
        List<Provision> shown =
                own.stream().filter(each -> !isTheCapacity(each)).toList();
        List<Provision> behind = valuesBehind(own);
        List<Provision> others = those(each -> !own.contains(each) && !behind.contains(each));
        return List.of(
                new Publication.Section(
                        prices.isAnnual() ? "Annual prices by point" : "Prices by point",
                        prices.about(),
                        prices.tables("")),
                new Publication.Section(
                        FORMULA,
                        formulaOf(own),
                        both(
                                tables.byTerm("", shown.stream().filter(isRate).toList()),
                                tables.byCalculation("", "Figure", behind))),
                new Publication.Section(
                        "Multipliers and shorter products",
                        countsDays() ? "A within-day booking counts as booked for one day." : "",
                        tables.byTerm("", shown.stream().filter(isMultiplier).toList())),
                new Publication.Section(
                        "Discounts and special terms",
                        "A percentage is the share of the price that is paid.",
                        tables.byTerm(
                                "",
                                shown.stream()
                                        .filter(isRate.or(isMultiplier).negate())
                                        .toList())),
                otherCharges(others),
                limits());
    }

    private Publication.Section otherCharges(List<Provision> others) {
        Map<Boolean, List<Provision>> isCharge = others.stream()
                .collect(Collectors.partitioningBy(each -> each.calculation().isCharge()));
        boolean signed = list.events().values().stream().anyMatch(kind -> kind.quantity() == EventSpec.Quantity.SIGNED);
        return new Publication.Section(
                "Other charges",
                "Where several rows of a charge apply, its factors are multiplied. An overrun is a gas day's flow above the bookings. A negative amount is a credit."
                        + (signed ? " A quantity of gas is above 0 if it goes from the shipper to the operator." : ""),
                both(
                        tables.byCalculation("", "Charge", requireNonNull(isCharge.get(true))),
                        tables.byCalculation(
                                "Figures that the charges build on", "Figure", requireNonNull(isCharge.get(false)))));
    }

    private Publication.Section limits() {
        return new Publication.Section(
                "Limits and definitions",
                "",
                Stream.of(excluded(false), excluded(true), pools(), lacking(), options(), parameters())
                        .filter(grid -> !grid.rows().isEmpty())
                        .toList());
    }

    private List<Provision> those(Predicate<Provision> wanted) {
        return provisions.stream().filter(wanted).toList();
    }

    private static List<Grid> both(List<Grid> first, List<Grid> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }

    /** The working values that these terms name. */
    private List<Provision> valuesBehind(List<Provision> terms) {
        Set<String> names = terms.stream()
                .flatMap(each -> each.worth() instanceof Provision.Single single
                        ? single.figure().calls().stream()
                        : Stream.empty())
                .filter(call -> call.word() == Word.VALUE)
                .map(call -> call.names().get(0))
                .collect(toSet());
        return those(each -> each.type() == FactType.CAPACITY
                && names.contains(each.calculation().name()));
    }

    private static boolean isTheCapacity(Provision provision) {
        return provision.worth().equals(new Provision.Single(new Figure.Call(Word.CAPACITY_OF, List.of())));
    }

    private boolean countsDays() {
        return model.about(FactType.CAPACITY).stream()
                .flatMap(rule -> rule.reads().stream())
                .anyMatch(read -> read.field() == Field.DAYS);
    }

    /** Whether its figure counts time, or its rules ask for a period and not for a type or an option. */
    private boolean goesByTime(Provision provision) {
        Set<Field> read = provision.rules().stream()
                .flatMap(rule -> model.modelOf(rule).reads().stream())
                .map(Value.Read::field)
                .collect(toSet());
        read.removeAll(Set.of(Field.BOOKED, Field.CONTRACT));
        boolean counts = provision.worth() instanceof Provision.Single single
                && single.figure().calls().stream().anyMatch(call -> call.word().nature() == Word.Nature.BILLED_TIME);
        return counts
                || (!read.contains(Field.TYPE)
                        && !read.contains(Field.OPTIONS)
                        && read.stream()
                                .anyMatch(field -> field.basis() == Field.Basis.PERIOD
                                        || field == Field.DAYS
                                        || field == Field.HOURS));
    }

    private static String formulaOf(List<Provision> own) {
        Function<Operation, List<String>> labels = operation -> own.stream()
                .filter(each -> each.operation() == operation)
                .map(each -> each.term().label())
                .distinct()
                .toList();
        String sum = Stream.concat(
                        Stream.of(String.join(" × ", labels.apply(Operation.FACTOR))),
                        labels.apply(Operation.ADD).stream())
                .filter(part -> !part.isEmpty())
                .collect(joining(" + "));
        return own.isEmpty()
                ? ""
                : "A booking's charge ‘" + own.get(0).calculation().name() + "’ is " + sum
                        + ". Each term has the figure of the row that applies, here and below, and drops out if none does. A row that starts with ‘instead’ replaces earlier figures of its term. Each month's amount is rounded once, to two decimals.";
    }

    private Grid excluded(boolean refused) {
        Grid grid = Grid.of(
                refused ? "Not offered" : "No charge in this list", Publication.CASES, "Remark", Publication.CLAUSE);
        exclusions.stream()
                .filter(each -> each.refused() == refused)
                .forEach(
                        each -> grid.add(casesOf(each), each.text(), each.rule().clause()));
        return grid.rows().stream().allMatch(row -> row.get(1).equals("")) ? grid.without("Remark") : grid;
    }

    /** A long list of points would only repeat the table of prices. */
    private String casesOf(Provision.Exclusion exclusion) {
        RuleModel rule = model.modelOf(exclusion.rule());
        boolean showsAsADash = exclusion.refused()
                && rule.subject().type() == FactType.CAPACITY
                && rule.reads().stream()
                        .map(Value.Read::field)
                        .allMatch(field ->
                                field.basis() == Field.Basis.SITE || field == Field.TYPE || field == Field.BOOKED);
        return showsAsADash && exclusion.cases().length() > LONGEST_CASES
                ? "bookings with a dash in the prices by point"
                : exclusion.cases();
    }

    private Grid pools() {
        Grid grid = Grid.of("Points that count together for overruns", "Point", "Counts at");
        for (Point point : list.points().all()) {
            Point pool = list.excess().pools().getOrDefault(point, point);
            if (!pool.equals(point)) {
                grid.add(point.label() + list.sellerAfter(point) + " " + point.direction(), pool.label());
            }
        }
        return grid;
    }

    private Grid lacking() {
        Grid grid = Grid.of("Charges that are not on this sheet", "Charge", "Reason");
        list.notPriced().forEach((charge, reason) -> grid.add(Publication.named(charge), reason));
        return grid;
    }

    private Grid options() {
        Grid grid = Grid.of("Options of a booking", "Option", "Meaning");
        list.options().forEach(grid::add);
        return grid;
    }

    private Grid parameters() {
        Grid grid = Grid.of("Conditions and figures that may change", "Name", "Meaning", "On this sheet");
        list.parameters().values().stream()
                .filter(each -> !each.name().equals(ParameterSpec.VAT))
                .forEach(each -> {
                    String value = words.valueOf(each);
                    boolean isTruth = each.type() == ParameterSpec.Type.BOOLEAN;
                    grid.add(
                            "‘" + each.name() + "’",
                            each.about(),
                            value.isEmpty()
                                    ? "not fixed"
                                    : isTruth
                                            ? (Text.truthOf(value) ? "yes" : "no")
                                            : (value + " " + requireNonNullElse(each.unit(), "")).strip());
                });
        return grid;
    }
}
