package org.gastariff.internal.proof.space;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.gastariff.internal.base.Fraction;
import org.gastariff.internal.base.time.Days;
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
import org.gastariff.internal.runtime.facts.Fact;
import org.jspecify.annotations.Nullable;

/** Every part of every month's flow. */
final class FlowSpace extends Space {
    private static final Fraction USUAL_KWH = Fraction.of(1_000_000);

    /** The part's day, and a day of another part of the month, if the month can have one. */
    private record Shape(LocalDate day, @Nullable LocalDate other) {
        boolean isFirst() {
            return other == null || other.isAfter(day);
        }
    }

    private final List<Shape> shapes = new ArrayList<>();
    private final Dimension shape;
    private final Unknown quantity;
    private final Unknown rest;

    FlowSpace(ListModel model, List<Operator> operators, Set<Field> also) {
        super(model, operators, FactType.FLOW, Site.allOf(model.list()), also);
        for (Days month : monthsOf(list)) {
            LocalDate head = month.first();
            shapes.add(new Shape(head, null));
            if (needs.cuts().canCut() && month.count() > 1) {
                shapes.add(new Shape(head, head.plusDays(1)));
                shapes.add(new Shape(head.plusDays(1), head));
            }
            for (LocalDate day : uses(Field.WEEKDAY)
                    ? new Days(head.plusDays(1), head.plusWeeks(1))
                            .within(month)
                            .each()
                    : List.<LocalDate>of()) {
                shapes.add(new Shape(day, head));
                shapes.add(new Shape(day, day.isBefore(month.last()) ? day.plusDays(1) : null));
            }
            for (LocalDate neighbour : List.of(head.minusDays(1), month.last().plusDays(1))) {
                if (neighbour.getMonth() == head.getMonth()
                        && operators.stream().anyMatch(operator -> operator.findListOn(neighbour) != null)) {
                    shapes.add(new Shape(head, neighbour));
                }
            }
        }
        shape = diagrams.choice(shapes.size());
        quantity = diagrams.unknown(false, Interval.NOT_NEGATIVE, USUAL_KWH);
        rest = diagrams.unknown(false, Interval.NOT_NEGATIVE, Fraction.ZERO);
        define(Field.FLOW_QUANTITY, quantity);
        define(
                Field.FLOW_MONTH_TOTAL,
                () -> byOption(
                        shape,
                        index -> Quotient.of(
                                shapes.get(index).other == null
                                        ? Linear.of(quantity)
                                        : Linear.of(quantity).plus(Linear.of(rest)))));
        define(
                Field.FIRST_IN_MONTH,
                () -> byOption(shape, index -> Exact.of(shapes.get(index).isFirst())));
    }

    @Override
    public Region possible() {
        return diagrams.all();
    }

    @Override
    Diagram<Object> byPeriod(Function<Fact, Object> reading) {
        return byOption(shape, index -> reading.apply(plainFactOn(shapes.get(index).day)));
    }

    @Override
    Example rowsFor(Sample sample) {
        Shape chosen = shapes.get(sample.optionOf(shape));
        Example example = exampleOn(chosen.day);
        example.addFlow(siteOf(sample), chosen.day, sample.valueOf(quantity));
        if (chosen.other != null) {
            example.addFlow(siteOf(sample), chosen.other, sample.valueOf(rest));
            example.mention(Example.decimal(sample.valueOf(rest)) + " kWh more in the month");
            if (list.validity().contains(chosen.other)) {
                example.cutOn(Days.later(chosen.day, chosen.other));
            }
        }
        return example;
    }
}
