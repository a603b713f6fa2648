package org.gastariff.internal.proof.space;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.gastariff.internal.base.Fraction;
import org.gastariff.internal.base.time.Days;
import org.gastariff.internal.input.EventRow;
import org.gastariff.internal.language.Exact;
import org.gastariff.internal.language.FactType;
import org.gastariff.internal.language.Field;
import org.gastariff.internal.language.ListModel;
import org.gastariff.internal.language.Word;
import org.gastariff.internal.lists.EventSpec;
import org.gastariff.internal.lists.Operator;
import org.gastariff.internal.lists.Point;
import org.gastariff.internal.lists.PriceList;
import org.gastariff.internal.proof.regions.Diagram;
import org.gastariff.internal.proof.regions.Dimension;
import org.gastariff.internal.proof.regions.Interval;
import org.gastariff.internal.proof.regions.Linear;
import org.gastariff.internal.proof.regions.Region;
import org.gastariff.internal.proof.regions.Sample;
import org.gastariff.internal.proof.regions.Unknown;
import org.gastariff.internal.runtime.facts.Cuts;
import org.gastariff.internal.runtime.facts.Event;
import org.gastariff.internal.runtime.facts.Fact;
import org.gastariff.internal.runtime.facts.Situation;

/** Every part of every event of the kinds that a list declares. */
final class EventSpace extends Space {
    private static final Fraction USUAL_QUANTITY = Fraction.of(100_000);

    /** An event that starts on one day, and its part from the same day or a later one. */
    private record Shape(EventSpec.Period period, LocalDate start, LocalDate day, LocalDate end) {
        Shape(EventSpec.Period period, LocalDate start, LocalDate day) {
            this(period, start, day, day);
        }
    }

    /** An event's quantity, and the unsigned sum of the others that count towards its month's total. */
    private record Amounts(Unknown quantity, Unknown others) {}

    private final List<EventSpec> kinds;
    private final List<Shape> shapes = new ArrayList<>();
    private final Dimension kind;
    private final Dimension shape;
    private final Dimension costGiven;
    private final Dimension quantityMissing;
    private final Amounts any;
    private final Amounts whole;
    private final Region possible;

    EventSpace(ListModel model, List<Operator> operators, Set<Field> also) {
        super(model, operators, FactType.EVENT, sitesOf(model.list()), also);
        kinds = List.copyOf(list.events().values());
        monthsOf(list)
                .forEach(month ->
                        kinds.stream().map(EventSpec::period).distinct().forEach(period -> addShapes(period, month)));
        kind = diagrams.choice(kinds.size());
        shape = diagrams.choice(shapes.size());
        costGiven = diagrams.choice(2);
        quantityMissing = diagrams.choice(2);
        any = amounts(false);
        whole = amounts(true);
        defineFields();
        possible = new Region(
                diagrams,
                diagrams.byOption(kind, index -> possibleFor(kinds.get(index)).diagram()));
    }

    private static List<Site> sitesOf(PriceList list) {
        Set<Site> sites = new LinkedHashSet<>(List.of(Site.NOWHERE));
        sites.addAll(Site.allOf(list));
        list.points().all().stream()
                .filter(point ->
                        list.pointsOf(point.operator()).withId(point.id()).size() > 1)
                .forEach(point -> sites.add(new Site(point.operator(), point.id(), "")));
        Point.DIRECTIONS.forEach(direction -> sites.add(new Site("", "", direction)));
        return List.copyOf(sites);
    }

    private void addShapes(EventSpec.Period period, Days month) {
        LocalDate head = month.first();
        shapes.add(new Shape(period, head, head));
        if (period == EventSpec.Period.DAYS || period == EventSpec.Period.MONTHS) {
            shapes.add(new Shape(period, head.withDayOfMonth(1).minusDays(1), head));
        }
        if (period == EventSpec.Period.DAYS && needs.cuts().canCut() && month.count() > 1) {
            shapes.add(new Shape(period, head, head.plusDays(1)));
        }
        if (needs.cuts().daily()) {
            for (LocalDate day : significantDays.distinctDays(true).stream()
                    .filter(month::contains)
                    .toList()) {
                shapes.add(new Shape(period, day, day));
                if (period == EventSpec.Period.DAYS) {
                    shapes.add(new Shape(period, day.minusDays(1), day));
                }
            }
        }
        if (uses(Field.PART_MONTH) && period != EventSpec.Period.DAY) {
            shapes.stream()
                    .filter(each -> each.period == period && month.contains(each.day))
                    .map(each -> new Shape(
                            period, Days.earlier(each.start, head.withDayOfMonth(1)), each.day, Days.endOfMonth(head)))
                    .toList()
                    .forEach(shapes::add);
        }
    }

    @Override
    Diagram<Object> byDay(Function<LocalDate, Object> value) {
        return byOption(shape, index -> value.apply(shapes.get(index).day));
    }

    private Amounts amounts(boolean areWhole) {
        return new Amounts(
                diagrams.unknown(areWhole, Interval.ALL, areWhole ? Fraction.ONE : USUAL_QUANTITY),
                diagrams.unknown(areWhole, Interval.NOT_NEGATIVE, Fraction.ZERO));
    }

    private Amounts amountsOf(EventSpec spec) {
        return spec.quantity() == EventSpec.Quantity.WHOLE ? whole : any;
    }

    private Region possibleFor(EventSpec spec) {
        Linear quantity = Linear.of(amountsOf(spec).quantity);
        Region quantities = lacking(Word.QUANTITY)
                .outside()
                .and(diagrams.signed(quantity, sign -> sign >= 0 || spec.quantity() == EventSpec.Quantity.SIGNED));
        if (spec.quantity() == EventSpec.Quantity.OPTIONAL) {
            quantities = quantities.or(diagrams.signed(quantity, sign -> sign == 0));
        }
        return quantities
                .and(sites(where -> allows(spec.point(), !where.point().isEmpty())
                        && (spec.direction() != EventSpec.Need.REQUIRED
                                || !where.direction().isEmpty())))
                .and(diagrams.options(costGiven, option -> allows(spec.cost(), option == 1)))
                .and(diagrams.options(
                        shape,
                        index -> shapes.get(index).period == spec.period()
                                && (!isCut(shapes.get(index)) || cutsOf(spec).canCut())));
    }

    /** Whether only a change in the middle of a month makes this part. */
    private boolean isCut(Shape part) {
        return part.day.isAfter(part.start)
                && part.day.getDayOfMonth() > 1
                && list.validity().contains(part.day.minusDays(1));
    }

    private Cuts cutsOf(EventSpec spec) {
        return needs.cutting(spec.kind()).finest();
    }

    @Override
    Cuts cutsOf(Sample sample) {
        return cutsOf(kinds.get(sample.optionOf(kind)));
    }

    private static boolean allows(EventSpec.Need need, boolean given) {
        return need != (given ? EventSpec.Need.NONE : EventSpec.Need.REQUIRED);
    }

    @Override
    public Region possible() {
        return possible;
    }

    @Override
    public Region lacking(Word word) {
        return word == Word.COST
                ? diagrams.options(costGiven, option -> option == 0)
                : diagrams.options(quantityMissing, option -> option == 1);
    }

    private void defineFields() {
        define(
                Field.KIND,
                () -> byOption(kind, index -> Exact.of(kinds.get(index).kind())));
        define(Field.COST_GIVEN, () -> byOption(costGiven, option -> Exact.of(option == 1)));
        define(Field.EVENT_QUANTITY, () -> byOption(kind, index -> Quotient.of(amountsOf(kinds.get(index)).quantity)));
        define(
                Field.FROM_SHIPPER,
                () -> diagrams.byOption(kind, index -> isNotNegative(amountsOf(kinds.get(index)).quantity)));
        define(Field.EVENT_MONTH_TOTAL, () -> diagrams.byOption(kind, index -> totalOf(amountsOf(kinds.get(index)))));
    }

    private Diagram<Object> isNotNegative(Unknown quantity) {
        return diagrams.map(
                diagrams.signed(Linear.of(quantity), sign -> sign >= 0).diagram(), Exact::of);
    }

    @Override
    Diagram<Object> byPeriod(Function<Fact, Object> reading) {
        return byOption(shape, index -> reading.apply(factOf(shapes.get(index))));
    }

    private Diagram<Object> totalOf(Amounts amounts) {
        Linear quantity = Linear.of(amounts.quantity);
        Linear others = Linear.of(amounts.others);
        return diagrams.choose(
                diagrams.signed(quantity, sign -> sign > 0),
                constant(Quotient.of(others.plus(quantity))),
                diagrams.choose(
                        diagrams.signed(quantity, sign -> sign < 0),
                        constant(Quotient.of(others.minus(quantity))),
                        constant(Exact.of(0))));
    }

    private Event factOf(Shape of) {
        var days = new Days(of.start, of.end);
        Situation at = Site.NOWHERE.situation(
                list,
                of.period == EventSpec.Period.DAYS ? Days.of(of.day) : days.within(Days.of(YearMonth.from(of.day))));
        return new Event(at, new EventRow("", "", days, null, null, "", "", false, at.origin()), BigDecimal.ZERO);
    }

    @Override
    Example rowsFor(Sample sample) {
        EventSpec spec = kinds.get(sample.optionOf(kind));
        Shape when = shapes.get(sample.optionOf(shape));
        Example example = exampleOn(when.day);
        example.spans(new Days(when.start, when.end));
        Fraction quantity = sample.valueOf(amountsOf(spec).quantity);
        Fraction others = uses(Field.EVENT_MONTH_TOTAL)
                ? sample.valueOf(amountsOf(spec).others).times(Fraction.of(quantity.signum()))
                : Fraction.ZERO;
        Object cost = sample.optionOf(costGiven) == 1 ? sample.varied(USUAL_QUANTITY) : "";
        for (Fraction each : others.signum() == 0 ? List.of(quantity) : List.of(quantity, others)) {
            example.addEvent(
                    spec,
                    siteOf(sample),
                    new Days(when.start, when.end),
                    sample.optionOf(quantityMissing) == 1 ? "" : each,
                    cost);
        }
        if (spec.cover() != EventSpec.Cover.NONE && quantity.signum() != 0) {
            for (LocalDate day = when.start;
                    !day.isAfter(when.end);
                    day = shortestOver(day).span().days().last().plusDays(1)) {
                example.addBooking(
                        siteOf(sample),
                        shortestOver(day),
                        list.capacityTypes().get(0),
                        quantity.plus(others).abs(),
                        List.of());
            }
        }
        if (cost instanceof Fraction) {
            example.mention("a cost");
        }
        if (others.signum() != 0) {
            example.mention("a month's total of "
                    + Example.decimal(quantity.plus(others).abs()));
        }
        if (isCut(when)) {
            example.cutOn(when.day);
        }
        return example;
    }
}
