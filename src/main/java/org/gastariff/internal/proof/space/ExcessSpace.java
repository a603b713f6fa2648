package org.gastariff.internal.proof.space;

import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.gastariff.internal.base.Fraction;
import org.gastariff.internal.base.time.Days;
import org.gastariff.internal.base.time.Product;
import org.gastariff.internal.base.time.Span;
import org.gastariff.internal.language.Exact;
import org.gastariff.internal.language.FactType;
import org.gastariff.internal.language.Field;
import org.gastariff.internal.language.ListModel;
import org.gastariff.internal.lists.EventSpec;
import org.gastariff.internal.lists.Operator;
import org.gastariff.internal.lists.PriceList;
import org.gastariff.internal.proof.regions.Diagram;
import org.gastariff.internal.proof.regions.Dimension;
import org.gastariff.internal.proof.regions.Interval;
import org.gastariff.internal.proof.regions.Linear;
import org.gastariff.internal.proof.regions.Region;
import org.gastariff.internal.proof.regions.Sample;
import org.gastariff.internal.proof.regions.Unknown;
import org.gastariff.internal.runtime.facts.Fact;
import org.jspecify.annotations.Nullable;

/** Every day's excess, and the daily contracts that may price it. */
final class ExcessSpace extends Space {
    private static final Fraction USUAL_EXCESS = Fraction.of(1000);

    private final List<LocalDate> days;
    private final Dimension day;
    private final Dimension outdone;
    private final Unknown cover;
    private final Unknown highest;
    private final Unknown total;
    private final Region possible;

    ExcessSpace(ListModel model, List<Operator> operators, Set<Field> also) {
        super(model, operators, FactType.EXCESS, sitesOf(model.list()), also);
        days = significantDays.distinctDays(true);
        day = diagrams.choice(days.size());
        outdone = diagrams.choice(uses(Field.HIGHEST_OF_MONTH) ? 2 : 1);
        cover = diagrams.unknown(false, Interval.NOT_NEGATIVE, uses(Field.COVER) ? USUAL_EXCESS : Fraction.ZERO);
        highest = diagrams.unknown(false, Interval.POSITIVE, USUAL_EXCESS);
        total = list.excessPerDay() ? highest : diagrams.unknown(false, Interval.POSITIVE, USUAL_EXCESS);
        define(Field.HIGHEST, highest);
        define(Field.TOTAL, total);
        define(Field.COVER, cover);
        define(Field.COVER_OPTIONS, () -> constant(options()));
        define(Field.HIGHEST_OF_MONTH, () -> byOption(outdone, option -> Exact.of(option == 0)));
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
        possible = (sellsHours() && !list.excessPerDay()) || takingKind() != null
                ? sums
                : sums.minus(withOptions.and(unbooked));
    }

    private static List<Site> sitesOf(PriceList list) {
        return list.points().all().stream()
                .filter(point -> !list.excess().pools().containsKey(point))
                .map(Site::of)
                .toList();
    }

    /** A kind of event that can leave a booking with no capacity, and its options; null if the list has none. */
    private @Nullable EventSpec takingKind() {
        return list.events().values().stream()
                .filter(kind -> kind.cover() == EventSpec.Cover.TAKES
                        || (kind.cover() == EventSpec.Cover.ADDS && kind.quantity() == EventSpec.Quantity.SIGNED))
                .findFirst()
                .orElse(null);
    }

    private boolean sellsHours() {
        return list.products().isEmpty() || list.products().contains(Product.WITHIN_DAY);
    }

    @Override
    public Region possible() {
        return possible;
    }

    @Override
    Diagram<Object> byPeriod(Function<Fact, Object> reading) {
        return byDay(date -> reading.apply(plainFactOn(date)));
    }

    @Override
    Diagram<Object> byDay(Function<LocalDate, Object> value) {
        return byOption(day, index -> value.apply(days.get(index)));
    }

    @Override
    Example rowsFor(Sample sample) {
        LocalDate date = days.get(sample.optionOf(day));
        int hours = list.calendar().hoursIn(date);
        Example example = exampleOn(date);
        Fraction booked = sample.valueOf(cover);
        List<String> options = optionsOf(sample);
        String type = list.capacityTypes().get(0);
        EventSpec taking = takingKind();
        Fraction inLastHour = booked;
        if (booked.signum() > 0) {
            example.addBooking(siteOf(sample), shortestOver(date), type, booked, options);
        } else if (!options.isEmpty() && taking != null) {
            example.addBooking(siteOf(sample), shortestOver(date), type, Fraction.ONE, options);
            example.addEvent(
                    taking,
                    siteOf(sample),
                    Days.of(date),
                    taking.cover() == EventSpec.Cover.TAKES ? 1 : -1,
                    taking.cost() == EventSpec.Need.REQUIRED ? 1 : "");
            example.mention("an event of kind " + taking.kind() + " that takes all that is booked");
        } else if (!options.isEmpty()) {
            inLastHour = Fraction.ONE;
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
        addFlows(example, sample, hours, booked, inLastHour);
        if (sample.optionOf(outdone) == 1) {
            LocalDate other = date.plusDays(date.getDayOfMonth() < date.lengthOfMonth() ? 1 : -1);
            int length = list.calendar().hoursIn(other);
            Fraction level = booked.plus(sample.valueOf(highest)).times(Fraction.of(2));
            example.addFlow(
                    siteOf(sample),
                    other,
                    level.times(list.unit().kwhPerHour(length)).times(Fraction.of(length)));
            example.mention("a higher excess on " + other);
        }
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
}
