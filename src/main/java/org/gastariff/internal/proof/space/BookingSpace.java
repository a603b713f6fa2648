package org.gastariff.internal.proof.space;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import org.gastariff.internal.base.Fraction;
import org.gastariff.internal.language.Exact;
import org.gastariff.internal.language.FactType;
import org.gastariff.internal.language.Field;
import org.gastariff.internal.language.ListModel;
import org.gastariff.internal.lists.Operator;
import org.gastariff.internal.proof.regions.Diagram;
import org.gastariff.internal.proof.regions.Dimension;
import org.gastariff.internal.proof.regions.Interval;
import org.gastariff.internal.proof.regions.Linear;
import org.gastariff.internal.proof.regions.Region;
import org.gastariff.internal.proof.regions.Sample;
import org.gastariff.internal.proof.regions.Unknown;
import org.gastariff.internal.runtime.facts.Capacity;
import org.gastariff.internal.runtime.facts.Fact;

/** Every part of every booking. Its period is a shape, a number of days, and the hours that changes of the clock add. */
final class BookingSpace extends Space {
    private static final Fraction USUAL_CAPACITY = Fraction.of(100_000);
    private static final List<Field> OF_THE_SHAPE = Field.allOf(FactType.CAPACITY).values().stream()
            .filter(field -> field.basis() == Field.Basis.PERIOD)
            .toList();

    /** Periods that agree in all that the rules read but their length. One inside a day has no families. */
    private record Shape(Booked plainest, Capacity fact, List<Periods.Family> families) {}

    private final List<Shape> shapes = new ArrayList<>();
    private final List<Integer> extraHours = new ArrayList<>(List.of(0));
    private final Dimension capacityType;
    private final Dimension shape;
    private final Dimension clock;
    private final Unknown days;
    private final Unknown capacity;
    private final Unknown premium;
    private final Dimension dayOfBooking;
    private final Region possible;

    BookingSpace(ListModel model, List<Operator> operators, Set<Field> also) {
        super(model, operators, FactType.CAPACITY, Site.allOf(model.list()), also);
        var periods = new Periods(list, this::uses);
        Map<List<Object>, Shape> byFields = new HashMap<>();
        for (Periods.Family family : periods.families(needs.cuts().canCut())) {
            Periods.Lengths some = family.find(any -> true);
            if (some != null) {
                shapeOf(some.ofLength(some.shortest()), family.step(), byFields)
                        .families
                        .add(family);
            }
        }
        periods.withinDay(significantDays).forEach(booked -> shapeOf(booked, 0, byFields));
        List<Map<Integer, BitSet>> lengths =
                shapes.stream().map(this::lengthsByExtraHours).toList();
        capacityType = diagrams.choice(list.capacityTypes().size());
        shape = diagrams.choice(shapes.size());
        clock = diagrams.choice(extraHours.size());
        dayOfBooking = diagrams.choice(significantDays.daysOfBooking().size());
        days = diagrams.unknown(true, Interval.closed(Fraction.ONE, Fraction.of(Periods.LONGEST)), Fraction.ONE);
        capacity = diagrams.unknown(false, Interval.POSITIVE, USUAL_CAPACITY);
        premium = diagrams.unknown(
                false,
                Interval.NOT_NEGATIVE,
                needs.fields().contains(Field.PREMIUM) || !needs.readsPremium() ? Fraction.ZERO : Fraction.ONE);
        defineFields();
        possible = !lengthMatters()
                ? diagrams.all()
                : new Region(
                        diagrams,
                        diagrams.byOption(
                                shape,
                                index -> diagrams.byOption(
                                        clock,
                                        extra -> diagrams.among(
                                                        days,
                                                        lengths.get(index)
                                                                .getOrDefault(extraHours.get(extra), new BitSet()))
                                                .diagram())));
    }

    private boolean lengthMatters() {
        return uses(Field.DAYS) || uses(Field.HOURS);
    }

    private Shape shapeOf(Booked booked, int step, Map<List<Object>, Shape> byFields) {
        diagrams.spend(OF_THE_SHAPE.size());
        Capacity fact = booked.asFact(list);
        List<Object> key = new ArrayList<>(List.of(step, step == 0 && uses(Field.HOURS) ? fact.getHours() : 0));
        for (Field field : OF_THE_SHAPE) {
            if (uses(field)) {
                key.add(field.of(fact));
            }
        }
        return byFields.computeIfAbsent(key, unused -> {
            shapes.add(new Shape(booked, fact, new ArrayList<>()));
            return shapes.get(shapes.size() - 1);
        });
    }

    private Map<Integer, BitSet> lengthsByExtraHours(Shape of) {
        if (!lengthMatters() || of.families.isEmpty()) {
            return Map.of(0, BitSet.valueOf(new long[] {1 << 1}));
        }
        int step = of.families.get(0).step();
        Map<Integer, BitSet> inSteps = new TreeMap<>();
        for (Periods.Family family : of.families) {
            family.find(lengths -> {
                diagrams.spend(1);
                inSteps.computeIfAbsent(lengths.extraHours(), unused -> new BitSet())
                        .set(lengths.shortest() / step, lengths.longest() / step + 1);
                return false;
            });
        }
        inSteps.keySet().stream()
                .filter(extra -> !extraHours.contains(extra))
                .toList()
                .forEach(extraHours::add);
        if (step > 1) {
            inSteps.replaceAll((extra, steps) ->
                    steps.stream().collect(BitSet::new, (set, count) -> set.set(count * step), BitSet::or));
        }
        return inSteps;
    }

    @Override
    public Region possible() {
        return possible;
    }

    @Override
    public Unknown days() {
        return days;
    }

    private void defineFields() {
        define(
                Field.TYPE,
                () -> byOption(
                        capacityType, index -> Exact.of(list.capacityTypes().get(index))));
        define(Field.OPTIONS, () -> constant(options()));
        define(Field.BOOKED_CAPACITY, capacity);
        define(Field.PREMIUM, premium);
        define(
                Field.BOOKED_ON,
                () -> byOption(
                        dayOfBooking,
                        index -> Exact.of(
                                significantDays.daysOfBooking().get(index).toString())));
        define(Field.DAYS, days);
        define(Field.HOURS, () -> diagrams.byOption(shape, index -> hoursOf(shapes.get(index))));
    }

    private Diagram<Object> hoursOf(Shape of) {
        Linear ofPlainDays = Linear.of(days).times(Fraction.of(24));
        return of.families.isEmpty()
                ? constant(Field.HOURS.of(of.fact))
                : byOption(
                        clock, extra -> Quotient.of(ofPlainDays.plus(Linear.of(Fraction.of(extraHours.get(extra))))));
    }

    @Override
    Diagram<Object> byPeriod(Function<Fact, Object> reading) {
        return byOption(shape, index -> reading.apply(shapes.get(index).fact));
    }

    private Booked periodOf(Sample sample) {
        Shape chosen = shapes.get(sample.optionOf(shape));
        int length = sample.valueOf(days).rounded(0).intValueExact();
        int extra = extraHours.get(sample.optionOf(clock));
        for (Periods.Family family : lengthMatters() ? chosen.families : List.<Periods.Family>of()) {
            Periods.Lengths found = family.find(
                    each -> each.extraHours() == extra && each.shortest() <= length && length <= each.longest());
            if (found != null) {
                return found.ofLength(length);
            }
        }
        return chosen.plainest;
    }

    @Override
    Example rowsFor(Sample sample) {
        Booked period = periodOf(sample);
        Example example = exampleOn(period.day());
        example.addBooking(
                siteOf(sample),
                period,
                list.capacityTypes().get(sample.optionOf(capacityType)),
                sample.valueOf(capacity),
                optionsOf(sample));
        if (needs.readsPremium() && sample.valueOf(premium).signum() > 0) {
            example.addToBooking("premium", Example.decimal(sample.valueOf(premium)));
        }
        if (uses(Field.BOOKED_ON)) {
            example.bookOn(significantDays.daysOfBooking().get(sample.optionOf(dayOfBooking)));
        }
        if (uses(Field.BOOKED_CAPACITY)) {
            example.mention(
                    "capacity",
                    "a capacity of " + Example.decimal(sample.valueOf(capacity)) + " "
                            + list.unit().word());
        }
        LocalDate day = period.day();
        if (period.product() != null) {
            example.mention("product", "the product " + period.product().word());
        }
        if (!day.equals(period.span().days().first())) {
            example.mention("a start on " + period.span().days().first());
        }
        boolean beginsAnyway = day.equals(period.span().days().first())
                || day.getDayOfMonth() == 1
                || day.equals(list.validity().first());
        if (!beginsAnyway && needs.cuts().canCut()) {
            example.cutOn(day);
        }
        return example;
    }
}
