package org.gastariff.internal.runtime.engine;

import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import org.gastariff.internal.base.BadValue;
import org.gastariff.internal.base.Faults;
import org.gastariff.internal.base.Limits;
import org.gastariff.internal.base.Notices;
import org.gastariff.internal.base.Text;
import org.gastariff.internal.base.time.Moment;
import org.gastariff.internal.base.time.Product;
import org.gastariff.internal.base.time.Span;
import org.gastariff.internal.input.BookingRow;
import org.gastariff.internal.input.Origin;
import org.gastariff.internal.input.Portfolio;
import org.gastariff.internal.input.ReadingContext;
import org.gastariff.internal.input.RunOptions;
import org.gastariff.internal.input.Schemas;
import org.gastariff.internal.input.Source;
import org.gastariff.internal.io.table.Table;
import org.gastariff.internal.lists.CapacityTypes;
import org.gastariff.internal.lists.CapacityUnit;
import org.gastariff.internal.lists.Operator;
import org.jspecify.annotations.Nullable;

/** Prices one booking in a run of its own. A plain one needs no table reader to get there. */
public final class Quote {
    private static final Origin ORIGIN =
            new Origin(Table.inMemory(Schemas.BOOKINGS, Schemas.BOOKINGS.name(), List.of()), 1);

    /** A booking as a program states it. */
    public record Request(
            String id,
            String shipper,
            String operator,
            String point,
            String direction,
            Moment start,
            Moment end,
            BigDecimal capacity,
            String type,
            String product,
            String options,
            String unit,
            BookingRow.Deal deal) {
        public Request agreed(BookingRow.Deal newDeal) {
            return new Request(
                    id, shipper, operator, point, direction, start, end, capacity, type, product, options, unit,
                    newDeal);
        }

        public Request named(String newId, String newShipper) {
            return new Request(
                    newId,
                    newShipper,
                    operator,
                    point,
                    direction,
                    start,
                    end,
                    capacity,
                    type,
                    product,
                    options,
                    unit,
                    deal);
        }

        public Request detailed(String newType, String newProduct, String newOptions, String newUnit) {
            return new Request(
                    id,
                    shipper,
                    operator,
                    point,
                    direction,
                    start,
                    end,
                    capacity,
                    newType,
                    newProduct,
                    newOptions,
                    newUnit,
                    deal);
        }

        /** In the order of the bookings table. */
        public List<String> cells() {
            return List.of(
                    id,
                    shipper,
                    operator,
                    point,
                    direction,
                    start.toString(),
                    end.toString(),
                    capacity.toString(),
                    type,
                    product,
                    options,
                    unit,
                    Objects.toString(deal.premium(), ""),
                    Objects.toString(deal.bookedOn(), ""));
        }
    }

    private Quote() {}

    public static FinishedRun of(Engine engine, Request request, RunOptions options) {
        Portfolio plain = plainPortfolio(engine, request, options);
        return new Run(
                        engine,
                        plain != null
                                ? plain
                                : engine.read(
                                        List.of(Source.rows(
                                                Schemas.BOOKINGS, Schemas.BOOKINGS.name(), List.of(request.cells()))),
                                        options))
                .withoutInvoices()
                .collect();
    }

    /** Null for anything unusual or faulty: the table readers then check it, and word the refusal. */
    private static @Nullable Portfolio plainPortfolio(Engine engine, Request request, RunOptions options) {
        Operator operator = engine.catalog().findOperator(request.operator);
        if (operator == null
                || !options.settings().isEmpty()
                || !options.assumed().isEmpty()
                || options.billed().isEmpty()
                || !isPlain(request)) {
            return null;
        }
        BookingRow booking;
        try {
            booking = new BookingRow(
                    request.id,
                    request.point,
                    request.direction,
                    Span.between(request.start, request.end, operator.calendar()),
                    request.capacity,
                    request.unit.isEmpty() ? null : CapacityUnit.named(request.unit),
                    request.type.isEmpty() ? CapacityTypes.FIRM : CapacityTypes.named(request.type),
                    request.product.isEmpty() ? null : Product.named(request.product),
                    request.options.isEmpty() ? List.of() : List.of(request.options.split(" ", -1)),
                    BookingRow.Deal.NONE,
                    ORIGIN);
        } catch (BadValue faulty) {
            return null;
        }
        return Portfolio.of(
                new ReadingContext(engine.catalog(), options, new Faults(), new Notices()),
                request.shipper,
                operator,
                booking);
    }

    private static boolean isPlain(Request request) {
        BigDecimal capacity = request.capacity;
        return request.deal.equals(BookingRow.Deal.NONE)
                && capacity.signum() > 0
                && capacity.precision() <= Limits.WHOLE_DIGITS
                && capacity.scale() >= 0
                && capacity.scale() <= Limits.DECIMALS
                && isPlain(request.id)
                && isPlain(request.shipper)
                && isPlain(request.start)
                && isPlain(request.end);
    }

    private static boolean isPlain(String name) {
        for (int i = 0; i < name.length(); i++) {
            if (name.charAt(i) <= ' ' || name.charAt(i) > '~') {
                return Text.cleaned(name).equals(name) && Text.printable(name).equals(name);
            }
        }
        return !name.isEmpty();
    }

    private static boolean isPlain(Moment moment) {
        return moment.date().getYear() >= Limits.FIRST_YEAR && moment.date().getYear() <= Limits.LAST_YEAR;
    }
}
