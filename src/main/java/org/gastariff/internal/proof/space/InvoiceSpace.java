package org.gastariff.internal.proof.space;

import java.time.YearMonth;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.gastariff.internal.base.Fraction;
import org.gastariff.internal.base.time.Days;
import org.gastariff.internal.language.FactType;
import org.gastariff.internal.language.Field;
import org.gastariff.internal.language.ListModel;
import org.gastariff.internal.language.Word;
import org.gastariff.internal.lists.Operator;
import org.gastariff.internal.lists.Point;
import org.gastariff.internal.proof.regions.Diagram;
import org.gastariff.internal.proof.regions.Dimension;
import org.gastariff.internal.proof.regions.Interval;
import org.gastariff.internal.proof.regions.Linear;
import org.gastariff.internal.proof.regions.Region;
import org.gastariff.internal.proof.regions.Sample;
import org.gastariff.internal.proof.regions.Unknown;
import org.gastariff.internal.runtime.facts.Fact;

/** Every month of a shipper. An example's amount is reached by scaling its booking, once an engine can price it. */
final class InvoiceSpace extends Space {
    private static final Fraction USUAL = Fraction.of(100_000);

    private final List<Days> months;
    private final Dimension month;
    private final Unknown entry;
    private final Unknown exit;
    private final Unknown capacity;
    private final Unknown amount;

    InvoiceSpace(ListModel model, List<Operator> operators, Set<Field> also) {
        super(model, operators, FactType.INVOICE, Site.allOf(model.list()), also);
        List<Days> last = monthsOf(list).stream()
                .filter(days -> operators.stream()
                        .anyMatch(operator -> operator.lastListIn(YearMonth.from(days.first()))
                                .id()
                                .equals(list.id())))
                .toList();
        months = last.isEmpty() ? monthsOf(list) : last;
        month = diagrams.choice(months.size());
        entry = kwhTowards(Point.ENTRY, Field.ENTRY_QUANTITY, Word.ENTRY_QUANTITY);
        exit = kwhTowards(Point.EXIT, Field.EXIT_QUANTITY, Word.EXIT_QUANTITY);
        capacity = diagrams.unknown(false, Interval.NOT_NEGATIVE, USUAL);
        amount = diagrams.unknown(false, Interval.ALL, USUAL);
        define(Field.AMOUNT, amount);
        define(
                Field.INVOICE_QUANTITY,
                () -> constant(Quotient.of(Linear.of(entry).plus(Linear.of(exit)))));
        define(Field.ENTRY_QUANTITY, entry);
        define(Field.EXIT_QUANTITY, exit);
        define(Field.INVOICE_CAPACITY, capacity);
    }

    private Unknown kwhTowards(String direction, Field field, Word word) {
        boolean sold =
                list.points().all().stream().anyMatch(point -> point.direction().equals(direction));
        boolean matters = uses(field)
                || uses(Field.INVOICE_QUANTITY)
                || needs.words().contains(word)
                || needs.words().contains(Word.QUANTITY);
        return diagrams.unknown(
                false,
                sold ? Interval.NOT_NEGATIVE : Interval.closed(Fraction.ZERO, Fraction.ZERO),
                matters ? USUAL : Fraction.ZERO);
    }

    @Override
    public Region possible() {
        return diagrams.all();
    }

    @Override
    Diagram<Object> byPeriod(Function<Fact, Object> reading) {
        return byOption(
                month, index -> reading.apply(plainFactOn(months.get(index).first())));
    }

    @Override
    Example rowsFor(Sample sample) {
        Days days = months.get(sample.optionOf(month));
        Example example = exampleOn(days.first());
        Site chosen = siteOf(sample);
        Fraction mean = sample.valueOf(capacity);
        boolean scaled = uses(Field.AMOUNT) && !uses(Field.INVOICE_CAPACITY);
        if (scaled ? sample.valueOf(amount).signum() > 0 : mean.signum() > 0) {
            Booked period = shortestOver(days.first());
            Fraction share = Fraction.of(
                    period.span().days().within(days).count(), days.first().lengthOfMonth());
            example.addBooking(
                    chosen, period, list.capacityTypes().get(0), (scaled ? USUAL : mean).dividedBy(share), List.of());
            example.aimAt(scaled ? sample.valueOf(amount) : null);
        }
        for (String direction : Point.DIRECTIONS) {
            Fraction kwh = sample.valueOf(direction.equals(Point.ENTRY) ? entry : exit);
            if (kwh.signum() > 0) {
                example.mention(
                        Example.decimal(kwh) + " kWh at " + (direction.equals(Point.ENTRY) ? "entries" : "exits"));
            }
            Stream.concat(Stream.of(chosen), Site.allOf(list).stream())
                    .filter(where -> where.operator().equals(chosen.operator())
                            && where.direction().equals(direction)
                            && (kwh.signum() > 0 || where.equals(chosen)))
                    .findFirst()
                    .ifPresent(where -> example.addFlow(where, days.first(), kwh));
        }
        return example;
    }
}
