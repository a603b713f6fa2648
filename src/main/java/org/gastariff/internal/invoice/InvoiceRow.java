package org.gastariff.internal.invoice;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.YearMonth;
import java.util.List;
import java.util.Locale;
import org.gastariff.internal.base.Text;
import org.gastariff.internal.lists.Catalog;
import org.gastariff.internal.lists.Operator;
import org.gastariff.internal.lists.Point;
import org.gastariff.internal.table.Measure;
import org.gastariff.internal.table.Schema;
import org.gastariff.internal.table.TableRow;
import org.gastariff.internal.time.Moment;
import org.jspecify.annotations.Nullable;

/** One line of an invoice, in the operator's own words. What it does not state is empty. */
public record InvoiceRow(
        String shipper,
        Operator operator,
        YearMonth month,
        String charge,
        BigDecimal amount,
        String currency,
        String reference,
        String point,
        String direction,
        String day) {
    public static final Schema SCHEMA = Schema.of(
            "invoice",
            List.of("shipper", "operator", "month", "charge", "amount", "currency"),
            List.of("reference", "point", "direction", "start"),
            List.of("amount"),
            List.of("month", "start"));

    /** Null if the row is at fault, or is a total. */
    public static @Nullable InvoiceRow read(TableRow row, Catalog catalog) {
        String shipper = row.name("shipper");
        Operator operator = row.read("operator", catalog::operator);
        YearMonth month = row.month("month");
        String charge = row.name("charge");
        String currency = row.read("currency", text -> text.toUpperCase(Locale.ROOT));
        Measure billed = row.measure("amount");
        BigDecimal amount =
                currency == null || billed == null ? null : row.attempt("amount", () -> billed.in(currency));
        String direction = requireNonNullElse(row.read("direction", Point::directionNamed), "");
        Moment start = row.moment("start");
        LocalDate day =
                start == null || operator == null ? null : row.attempt("start", () -> dayOf(start, operator, row));
        if (shipper == null
                || operator == null
                || month == null
                || charge == null
                || amount == null
                || currency == null) {
            return null;
        }
        boolean known =
                operator.lists().stream().anyMatch(list -> list.calculations().containsKey(Text.folded(charge)));
        return (!known && row.takeAsTotal("charge")) || row.isFaulty()
                ? null
                : new InvoiceRow(
                        shipper,
                        operator,
                        month,
                        charge,
                        amount,
                        currency,
                        row.text("reference"),
                        row.text("point"),
                        direction,
                        day == null ? "" : day.toString());
    }

    private static LocalDate dayOf(Moment start, Operator operator, TableRow row) {
        boolean stamped =
                LocalTime.MIDNIGHT.equals(start.time()) && !row.table().stamps().hasRealTimes();
        return stamped ? start.date() : operator.calendar().dayOf(start);
    }

    /** In the order of the schema's columns. */
    public List<Object> cells() {
        return List.of(shipper, operator.id(), month, charge, amount, currency, reference, point, direction, day);
    }
}
