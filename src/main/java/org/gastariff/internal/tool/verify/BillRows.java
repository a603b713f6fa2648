package org.gastariff.internal.tool.verify;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.time.LocalTime;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.gastariff.internal.base.BadValue;
import org.gastariff.internal.base.Lazy;
import org.gastariff.internal.base.time.Days;
import org.gastariff.internal.base.time.Moment;
import org.gastariff.internal.io.notation.Measure;
import org.gastariff.internal.io.notation.Unit;
import org.gastariff.internal.io.table.CellCache;
import org.gastariff.internal.io.table.Cue;
import org.gastariff.internal.io.table.Table;
import org.gastariff.internal.io.table.TableRow;
import org.gastariff.internal.lists.Point;
import org.gastariff.internal.report.LineWriter;
import org.jspecify.annotations.Nullable;

/** Reads the rows of an invoice that are charges. What many rows repeat is interpreted once. */
final class BillRows {
    private final TableRow row;
    private final Table table;
    private final CellCache<BillLine.Subject> subjects;
    private final CellCache<BillLine.Time> times;
    private final Lazy<Optional<Days>> periodInTitle;
    private String reference = "";

    BillRows(TableRow row) {
        this.row = row;
        this.table = row.table();
        this.subjects = row.remembered(
                unused -> subject(), List.of("shipper", "operator", "charge", "currency", "point", "direction"));
        this.times = row.remembered(unused -> time(), List.of("month", "start", "end"));
        this.periodInTitle = new Lazy<>(table::periodInTitle);
    }

    /** Of the current row; null if that has a fault. */
    @Nullable
    BillLine line() {
        if (table.has(LineWriter.ESTIMATE) && Cue.YES.is(row.text(LineWriter.ESTIMATE))) {
            row.refuse(
                    LineWriter.ESTIMATE,
                    new BadValue("the line is an estimate, and so was never billed", "Give what was billed."));
        }
        BillLine.Subject subject = subjects.get();
        Measure credit = table.has("credit") ? row.measure("credit") : null;
        Measure debit = credit != null && row.text("amount").isEmpty()
                ? null
                : row.read(
                        "amount",
                        text -> row.measureIn("amount", Postings.Marked.of(text).figure()));
        String currency = subject != null && !subject.currency().isEmpty()
                ? subject.currency()
                : currencyOf(debit != null ? debit : credit);
        BigDecimal amount = row.attempt(
                "amount",
                () -> credit == null
                        ? amountOf(debit, currency)
                        : amountOf(debit, currency)
                                .subtract(amountOf(credit, currency).abs()));
        BillLine.Time time = times.get();
        if (subject == null || time == null || amount == null || row.isFaulty()) {
            return null;
        }
        String stated = row.text("reference");
        reference = stated.equals(reference) ? reference : stated;
        return new BillLine(
                table.sheet().rowNumber(row.rowId()),
                row.text("line"),
                completed(subject, currency),
                reference,
                time,
                amount,
                figuresOf(amount),
                credit != null && credit.number().signum() != 0);
    }

    private BillLine.@Nullable Subject subject() {
        String charge = row.wording("charge");
        String direction = requireNonNullElse(row.read("direction", Point::directionNamed), "");
        String shipper = requireNonNullElse(row.name("shipper"), "");
        return charge == null
                ? null
                : new BillLine.Subject(
                        table.name(),
                        shipper,
                        row.text("operator"),
                        charge,
                        List.of(charge),
                        currencyOf(null),
                        "",
                        row.text("point"),
                        direction);
    }

    private BillLine.Subject completed(BillLine.Subject subject, String currency) {
        List<String> others = row.unusedTexts();
        return others.isEmpty() && currency.equals(subject.currency())
                ? subject
                : subject.with(
                        Stream.concat(
                                        subject.texts().stream(),
                                        others.stream()
                                                .filter(cell -> cell.chars().anyMatch(Character::isLetter)))
                                .distinct()
                                .toList(),
                        currency);
    }

    private BillLine.Figures figuresOf(BigDecimal amount) {
        Measure quantity = row.measureIfAny("quantity");
        Measure rate = row.measureIfAny("rate");
        return quantity == null && rate == null
                ? BillLine.Figures.NONE
                : new BillLine.Figures(
                        quantity,
                        rate,
                        quantity == null || rate == null || BillTable.isOurs(table)
                                ? null
                                : LineProduct.of(quantity, rate, amount));
    }

    /** "kr" stands for the crown of the operator's list, and empty for whatever that has. */
    private String currencyOf(@Nullable Measure amount) {
        String stated = row.text("currency");
        Unit unit = stated.isEmpty() ? (amount == null ? null : amount.unit()) : Unit.named(stated);
        if (unit != null && unit.kind() == Unit.Kind.ENERGY && !stated.isEmpty()) {
            return unit.exponent() == 0 ? "kWh" : "MWh";
        }
        return unit != null && unit.kind() == Unit.Kind.MONEY && unit.exponent() == 0
                ? unit.currency()
                : stated.toUpperCase(Locale.ROOT);
    }

    private static BigDecimal amountOf(@Nullable Measure measure, String currency) {
        Unit unit = measure == null ? null : measure.unit();
        return measure == null
                ? BigDecimal.ZERO
                : measure.in(currency.isEmpty() && unit != null ? unit.currency() : currency);
    }

    private BillLine.Time time() {
        Moment start = row.moment("start");
        Days period = periodOf(start);
        return new BillLine.Time(period, dayOf(start, period));
    }

    private @Nullable Days periodOf(@Nullable Moment start) {
        Days stated = row.period("month");
        Days between = row.period("start", "end");
        if (stated != null) {
            return between != null
                            && stated.contains(between.first())
                            && !row.text("end").isEmpty()
                    ? between
                    : stated;
        }
        if (between != null || start != null) {
            return between;
        }
        if (table.has("month") || table.has("start")) {
            row.refuse(table.has("month") ? "month" : "start", new BadValue("the cell is empty", "It needs a value."));
            return null;
        }
        return periodInTitle.get().orElse(null);
    }

    private @Nullable Moment dayOf(@Nullable Moment start, @Nullable Days period) {
        if (start != null && row.text("end").isEmpty()) {
            return LocalTime.MIDNIGHT.equals(start.time()) && !table.stamps().hasRealTimes()
                    ? Moment.of(start.date())
                    : start;
        }
        return period != null && period.count() == 1 ? Moment.of(period.first()) : null;
    }
}
