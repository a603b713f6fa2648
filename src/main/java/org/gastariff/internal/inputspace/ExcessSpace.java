package org.gastariff.internal.inputspace;

import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.gastariff.internal.base.Fraction;
import org.gastariff.internal.facts.Capacity;
import org.gastariff.internal.facts.Excess;
import org.gastariff.internal.lists.Operator;
import org.gastariff.internal.lists.PriceList;
import org.gastariff.internal.model.FactType;
import org.gastariff.internal.model.Field;
import org.gastariff.internal.model.ListModel;
import org.gastariff.internal.regions.Diagram;
import org.gastariff.internal.regions.Dimension;
import org.gastariff.internal.regions.Interval;
import org.gastariff.internal.regions.Linear;
import org.gastariff.internal.regions.Region;
import org.gastariff.internal.regions.Sample;
import org.gastariff.internal.regions.Unknown;
import org.gastariff.internal.time.Days;
import org.gastariff.internal.time.Product;
import org.gastariff.internal.time.Span;

/** Every day's excess, and the daily contracts that may price it. */
final class ExcessSpace extends Space {
    private static final Fraction USUAL_EXCESS = Fraction.of(1000);

    private final List<LocalDate> days;
    private final Dimension day;
    private final Unknown cover;
    private final Unknown highest;
    private final Unknown total;
    private final Region possible;

    ExcessSpace(ListModel model, Operator operator, Set<Field> also) {
        super(model, operator, FactType.EXCESS, Site.allOf(model.list()), also);
        days = distinctDays(list, true);
        day = diagrams.choice(days.size());
        cover = diagrams.unknown(false, Interval.NOT_NEGATIVE, uses(Field.COVER) ? USUAL_EXCESS : Fraction.ZERO);
        highest = diagrams.unknown(false, Interval.POSITIVE, USUAL_EXCESS);
        total = list.excessPerDay() ? highest : diagrams.unknown(false, Interval.POSITIVE, USUAL_EXCESS);
        Region sums = !uses(Field.TOTAL)
                ? diagrams.all()
                : atLeast(Linear.of(total), Linear.of(highest))
                        .and(new Region(
                                diagrams,
                                diagrams.byOption(
                                        day,
                                        index -> atLeast(
                                                        Linear.of(highest)
                                                                .times(Fraction.of(list.calendar()
                                                                        .hoursIn(days.get(index)))),
                                                        Linear.of(total))
                                                .diagram())));
        Region withOptions = options().byName().values().stream().reduce(diagrams.none(), Region::or);
        Region unbooked = equal(Linear.of(cover), Linear.of(Fraction.ZERO));
        possible = sellsHours() && !list.excessPerDay() ? sums : sums.minus(withOptions.and(unbooked));
    }

    /** The first day of each length, and if months matter, in each month. */
    static List<LocalDate> distinctDays(PriceList list, boolean byMonth) {
        Map<List<Integer>, LocalDate> distinct = new LinkedHashMap<>();
        for (LocalDate each : list.validity().each()) {
            distinct.putIfAbsent(
                    List.of(byMonth ? each.getMonthValue() : 0, list.calendar().hoursIn(each)), each);
        }
        return List.copyOf(distinct.values());
    }

    private boolean sellsHours() {
        return list.products().isEmpty() || list.products().contains(Product.WITHIN_DAY);
    }

    @Override
    public Region possible() {
        return possible;
    }

    @Override
    public Diagram<Object> field(Field field) {
        return switch (field) {
            case HIGHEST -> constant(Quotient.of(highest));
            case TOTAL -> constant(Quotient.of(total));
            case COVER -> constant(Quotient.of(cover));
            case COVER_OPTIONS -> constant(options());
            default -> byOption(day, index -> field.of(factOn(index)));
        };
    }

    private Excess factOn(int index) {
        return new Excess(
                new Site("", "").situation(list, Days.of(days.get(index))),
                new Excess.Peak(0, Fraction.ONE, Fraction.ZERO),
                Fraction.ONE,
                List.of());
    }

    @Override
    public View contract(String capacityType, int units) {
        return new View() {
            @Override
            public FactType type() {
                return FactType.CAPACITY;
            }

            @Override
            public Diagram<Object> field(Field field) {
                return byOption(day, index -> field.of(Capacity.dailyContract(factOn(index), capacityType, units)));
            }
        };
    }

    @Override
    Example rowsFor(Sample sample) {
        LocalDate date = days.get(sample.optionOf(day));
        int hours = list.calendar().hoursIn(date);
        Example example = exampleOn(date);
        Fraction booked = sample.valueOf(cover);
        List<String> options = optionsOf(sample);
        String type = list.capacityTypes().get(0);
        if (booked.signum() > 0) {
            example.addBooking(siteOf(sample), shortestOver(date), type, booked, options);
        } else if (!options.isEmpty()) {
            var lastHour = new Booked(
                    new Span(Days.of(date), hours - 1, 1), list.products().isEmpty() ? null : Product.WITHIN_DAY, date);
            example.addBooking(siteOf(sample), lastHour, type, Fraction.ONE, options);
        }
        if (uses(Field.COVER)) {
            example.mention(Example.decimal(booked) + " " + list.unit().word() + " booked");
        }
        if (!options.isEmpty()) {
            example.mention("the options " + String.join(" ", options));
        }
        addFlows(example, sample, hours, booked, booked.signum() == 0 && !options.isEmpty() ? Fraction.ONE : booked);
        return example;
    }

    private void addFlows(Example example, Sample sample, int hours, Fraction booked, Fraction bookedInLastHour) {
        Fraction kwhPerUnit = list.unit().kwhPerHour(hours);
        Fraction peak = sample.valueOf(highest);
        Fraction wholeDay = peak.times(Fraction.of(hours));
        Fraction left = uses(Field.TOTAL) ? sample.valueOf(total) : list.unit().isDaily() ? wholeDay : peak;
        if (uses(Field.TOTAL)) {
            example.mention("a total of " + Example.decimal(left));
        }
        if (list.excessPerDay() || (left.equals(wholeDay) && booked.equals(bookedInLastHour))) {
            example.addFlow(
                    siteOf(sample),
                    example.day(),
                    booked.plus(peak).times(kwhPerUnit).times(Fraction.of(hours)));
            return;
        }
        for (int hour = 0; hour < hours && left.signum() > 0; hour++) {
            Fraction above = peak.min(left);
            example.addFlow(
                    siteOf(sample),
                    example.timeOf(hour),
                    above.plus(hour == hours - 1 ? bookedInLastHour : booked).times(kwhPerUnit));
            left = left.minus(above);
        }
    }

    private Booked shortestOver(LocalDate date) {
        Product product = list.products().isEmpty()
                ? null
                : list.products().get(list.products().size() - 1);
        LocalDate start = date;
        while (product != null && !product.canStartOn(start)) {
            start = start.minusDays(1);
        }
        return new Booked(new Span(product == null ? Days.of(date) : product.startingOn(start), 0, 0), product, date);
    }
}
