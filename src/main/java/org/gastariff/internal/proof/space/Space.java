package org.gastariff.internal.proof.space;

import static java.util.Objects.requireNonNull;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.gastariff.internal.base.Fraction;
import org.gastariff.internal.base.time.Days;
import org.gastariff.internal.base.time.Product;
import org.gastariff.internal.base.time.Span;
import org.gastariff.internal.language.Exact;
import org.gastariff.internal.language.FactType;
import org.gastariff.internal.language.Field;
import org.gastariff.internal.language.ListModel;
import org.gastariff.internal.language.Word;
import org.gastariff.internal.lists.Operator;
import org.gastariff.internal.lists.Point;
import org.gastariff.internal.lists.PriceList;
import org.gastariff.internal.proof.regions.Diagram;
import org.gastariff.internal.proof.regions.Diagrams;
import org.gastariff.internal.proof.regions.Dimension;
import org.gastariff.internal.proof.regions.Linear;
import org.gastariff.internal.proof.regions.Region;
import org.gastariff.internal.proof.regions.Sample;
import org.gastariff.internal.proof.regions.Unknown;
import org.gastariff.internal.runtime.facts.Capacity;
import org.gastariff.internal.runtime.facts.Cuts;
import org.gastariff.internal.runtime.facts.Fact;
import org.gastariff.internal.runtime.facts.Flow;
import org.gastariff.internal.runtime.facts.Needs;
import org.jspecify.annotations.Nullable;

/** What the inputs for all types of fact have in common: a point, options, a month and a market. */
public abstract class Space implements FieldValues {
    /** What figures under 'then' can depend on, although no condition reads it. */
    public static final Set<Field> FOR_SAMPLES = Set.of(Field.MONTH, Field.DAYS, Field.BOOKED_CAPACITY, Field.COVER);

    final Diagrams diagrams = new Diagrams();
    final PriceList list;
    /** The list's own, whose other lists may price the rest of a month. */
    final List<Operator> operators;

    final Needs needs;
    final SignificantDays significantDays;
    private final FactType type;
    private final Set<Field> used = EnumSet.noneOf(Field.class);
    private final List<Site> sites;
    final Dimension site;
    private final Map<String, Dimension> options = new LinkedHashMap<>();
    private final Markets markets;
    private final Map<Field, Supplier<Diagram<Object>>> dimensions = new EnumMap<>(Field.class);

    Space(ListModel model, List<Operator> operators, FactType type, List<Site> sites, Set<Field> also) {
        used.addAll(also);
        this.list = model.list();
        this.operators = operators;
        this.type = type;
        this.needs = new Needs(model, type);
        this.sites = sites;
        model.about(type).forEach(rule -> rule.reads().forEach(read -> used.add(read.field())));
        site = diagrams.choice(sites.size());
        list.options().keySet().forEach(name -> options.put(name, diagrams.choice(2)));
        markets = new Markets(diagrams, list, type == FactType.CAPACITY);
        significantDays = new SignificantDays(model);
    }

    /** Whether the list lets any fact of this type come about. */
    public static boolean exists(ListModel model, FactType type) {
        PriceList list = model.list();
        if (!type.needsRule() && model.about(type).isEmpty()) {
            return false;
        }
        return type == FactType.EVENT
                ? !list.events().isEmpty()
                : !list.points().all().isEmpty()
                        && (type == FactType.FLOW || !list.capacityTypes().isEmpty());
    }

    /** It tells apart all that the rules of this model can, and the values of some further fields. */
    public static Space of(ListModel model, List<Operator> operators, FactType type, Set<Field> also) {
        Space space = switch (type) {
            case CAPACITY -> new BookingSpace(model, operators, also);
            case FLOW -> new FlowSpace(model, operators, also);
            case EXCESS -> new ExcessSpace(model, operators, also);
            case EVENT -> new EventSpace(model, operators, also);
            case INVOICE -> new InvoiceSpace(model, operators, also);
            case PARAMETER, ROW -> throw new IllegalArgumentException(type + " is not priced");
        };
        for (Field field : Field.allOf(type).values()) {
            if (field.basis() == Field.Basis.INPUT && !space.dimensions.containsKey(field)) {
                throw new IllegalStateException("the proofs have no dimension for " + field);
            }
        }
        return space;
    }

    /** Each field that follows from the input needs its values defined. They are made only if a rule reads them. */
    final void define(Field field, Supplier<Diagram<Object>> values) {
        dimensions.put(field, values);
    }

    final void define(Field field, Unknown number) {
        define(field, () -> constant(Quotient.of(number)));
    }

    /** Something that follows from the fact's period, read from a plain fact of each. */
    abstract Diagram<Object> byPeriod(Function<Fact, Object> reading);

    @Override
    public final Diagram<Object> field(Field field) {
        Supplier<Diagram<Object>> defined = dimensions.get(field);
        return defined != null ? defined.get() : byPeriod(field::of);
    }

    /** The combinations that input can bring about. */
    public abstract Region possible();

    abstract Example rowsFor(Sample sample);

    public Example exampleOf(Sample sample) {
        Example example = rowsFor(sample);
        markets.addTo(example, sample, cutsOf(sample));
        return example;
    }

    /** What can cut the sample's fact. */
    Cuts cutsOf(Sample sample) {
        return needs.cuts();
    }

    /** The length of a booking, which has few enough values to try each; null for other facts. */
    public @Nullable Unknown days() {
        return null;
    }

    /** Those that a booking in the region may have; none in a list without products, or for another fact. */
    public List<Product> productsIn(Region region) {
        return type != FactType.CAPACITY
                ? List.of()
                : list.products().stream()
                        .filter(product -> !uses(Field.PRODUCT)
                                || !region.and(diagrams.where(field(Field.PRODUCT), Exact.of(product.word())::equals))
                                        .isNone())
                        .toList();
    }

    /** Where the event lacks the cell that this word reads. */
    public Region lacking(Word word) {
        return diagrams.none();
    }

    /** The fact that dailyContract prices for an excess or event. */
    public FieldValues contract(String capacityType, int units) {
        return new FieldValues() {
            @Override
            public FactType type() {
                return FactType.CAPACITY;
            }

            @Override
            public Diagram<Object> field(Field field) {
                return byDay(day -> field.of(Capacity.dailyContract(plainFactOn(day), capacityType, units)));
            }
        };
    }

    /** Something that depends on the fact's day alone. */
    Diagram<Object> byDay(Function<LocalDate, Object> value) {
        throw new IllegalStateException("only an excess or event has a daily contract");
    }

    Flow plainFactOn(LocalDate day) {
        return new Flow(Site.NOWHERE.situation(list, Days.of(day)), Fraction.ZERO, Fraction.ZERO, true);
    }

    /** The shortest booking of whole days that holds this one. */
    Booked shortestOver(LocalDate date) {
        Product product = list.products().stream()
                .filter(each -> each != Product.WEEKEND || date.getDayOfWeek().compareTo(DayOfWeek.SATURDAY) >= 0)
                .max(Comparator.naturalOrder())
                .orElse(null);
        LocalDate start = date;
        while (product != null && !product.canStartOn(start)) {
            start = start.minusDays(1);
        }
        return new Booked(new Span(product == null ? Days.of(date) : product.startingOn(start), 0, 0), product, date);
    }

    @Override
    public FactType type() {
        return type;
    }

    public Diagrams diagrams() {
        return diagrams;
    }

    public Markets markets() {
        return markets;
    }

    /** Something of a fact that depends on its point alone, by these points. They may differ from the list's in their cells. */
    public <T> Diagram<T> bySite(PriceList points, Function<Fact, T> reading) {
        Days day = Days.of(list.validity().first());
        return diagrams.byOption(
                site,
                index -> diagrams.constant(reading.apply(
                        new Flow(sites.get(index).situation(points, day), Fraction.ZERO, Fraction.ZERO, true))));
    }

    public Region at(Point point) {
        var chosen = new BitSet();
        chosen.set(sites.indexOf(Site.of(point)));
        return diagrams.options(site, chosen);
    }

    List<Site> sites() {
        return sites;
    }

    boolean uses(Field field) {
        return used.contains(field);
    }

    Site siteOf(Sample sample) {
        return sites.get(sample.optionOf(site));
    }

    Region sites(Predicate<Site> wanted) {
        return diagrams.options(site, index -> wanted.test(sites.get(index)));
    }

    Diagram<Object> constant(Object value) {
        return diagrams.constant(value);
    }

    Diagram<Object> byOption(Dimension choice, IntFunction<Object> value) {
        return diagrams.byOption(choice, option -> constant(value.apply(option)));
    }

    Options options() {
        Map<String, Region> regions = new LinkedHashMap<>();
        options.forEach((name, choice) -> regions.put(name, diagrams.options(choice, option -> option == 1)));
        return new Options(regions);
    }

    List<String> optionsOf(Sample sample) {
        return options.keySet().stream()
                .filter(name -> sample.optionOf(requireNonNull(options.get(name))) == 1)
                .toList();
    }

    /** Where the one is at least the other. */
    Region atLeast(Linear one, Linear other) {
        return diagrams.signed(one.minus(other), sign -> sign >= 0);
    }

    Region equal(Linear one, Linear other) {
        return diagrams.signed(one.minus(other), sign -> sign == 0);
    }

    /** The list's days in each month of its validity. */
    static List<Days> monthsOf(PriceList list) {
        List<Days> months = new ArrayList<>();
        for (LocalDate day = list.validity().first();
                list.validity().contains(day);
                day = Days.endOfMonth(day).plusDays(1)) {
            months.add(new Days(day, Days.endOfMonth(day)).within(list.validity()));
        }
        return months;
    }

    /** The day's whole month is billed if the operator's lists cover it. */
    Example exampleOn(LocalDate day) {
        Days month = Days.of(YearMonth.from(day));
        boolean covered = operators.stream()
                .allMatch(operator -> month.each().stream().allMatch(each -> operator.findListOn(each) != null));
        return new Example(list, type, day, covered ? month : month.within(list.validity()));
    }
}
