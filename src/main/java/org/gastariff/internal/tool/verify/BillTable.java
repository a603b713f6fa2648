package org.gastariff.internal.tool.verify;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static org.gastariff.internal.io.table.Column.Kind.DATE;
import static org.gastariff.internal.io.table.Column.Kind.NUMBER;
import static org.gastariff.internal.io.table.Column.Kind.TEXT;
import static org.gastariff.internal.io.table.Column.addedLater;
import static org.gastariff.internal.io.table.Column.incidental;
import static org.gastariff.internal.io.table.Column.optional;
import static org.gastariff.internal.io.table.Column.required;

import java.math.BigDecimal;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gastariff.internal.base.BadValue;
import org.gastariff.internal.base.Faults;
import org.gastariff.internal.base.Lazy;
import org.gastariff.internal.base.Text;
import org.gastariff.internal.base.time.Days;
import org.gastariff.internal.base.time.Moment;
import org.gastariff.internal.io.notation.Measure;
import org.gastariff.internal.io.notation.Unit;
import org.gastariff.internal.io.table.Schema;
import org.gastariff.internal.io.table.Table;
import org.gastariff.internal.io.table.TableRow;
import org.gastariff.internal.lists.Point;
import org.jspecify.annotations.Nullable;

/** Reads an invoice that is a table. */
public final class BillTable {
    public static final Schema SCHEMA = new Schema(
            "invoice",
            "",
            "quantity",
            List.of(
                    required("charge", TEXT),
                    required("amount", NUMBER),
                    optional("shipper", TEXT),
                    optional("operator", TEXT),
                    optional("month", DATE),
                    optional("currency", TEXT),
                    addedLater("reference", TEXT),
                    optional("point", TEXT),
                    optional("direction", TEXT),
                    optional("start", DATE),
                    incidental("end", DATE),
                    addedLater("credit", NUMBER),
                    incidental("quantity", NUMBER),
                    incidental("unit", TEXT),
                    incidental("rate", NUMBER),
                    incidental("invoice_number", TEXT),
                    incidental("line", TEXT),
                    incidental("price_list", TEXT),
                    incidental("clauses", TEXT)));

    private static final Pattern NUMBER_IN_TITLE = Pattern.compile(
            "(?iu)(?:rechnung|gutschrift|invoice|credit note|faktura|kreditnota)s?-? ?(?:nummer|number|nr|no)?[.:# ]*(\\S*\\d\\S*)");
    private static final Pattern CREDIT_NOTE =
            Pattern.compile("(?iu)(?m)^(?:gutschrift|stornorechnung|credit note|kreditnota)");

    private final Table table;
    private final Predicate<String> isCharge;
    private final List<BillLine> lines = new ArrayList<>();
    private final List<OwnArithmetic.Stated> sums = new ArrayList<>();
    private final Set<String> numbers = new LinkedHashSet<>();
    private final Lazy<Optional<Days>> periodInTitle;
    private long notes;

    private BillTable(Table table, Predicate<String> isCharge) {
        this.table = table;
        this.isCharge = isCharge;
        this.periodInTitle = new Lazy<>(table::periodInTitle);
    }

    public static Bill read(Table table, Predicate<String> isCharge, Faults faults) {
        var bill = new BillTable(table, isCharge);
        table.noteIgnoredColumns();
        table.forEachRow(faults, bill::read);
        if (!bill.sums.isEmpty()) {
            table.say("no charges, but sums and tax: " + Text.count(bill.sums.size(), "row") + ", such as "
                    + Text.quoted(bill.sums.get(0).label()));
        }
        if (bill.notes > 0) {
            table.say("left out " + Text.count(bill.notes, "row") + " without an amount");
        }
        List<Bill.Slip> slips = OwnArithmetic.slipsIn(bill.lines, bill.sums);
        if (CREDIT_NOTE.matcher(table.title()).find()
                && bill.lines.stream().allMatch(line -> line.amount().signum() >= 0)) {
            table.say("by its title this is a credit note, so its amounts are taken as credits");
            bill.lines.replaceAll(BillLine::asCredit);
        }
        Matcher titled = NUMBER_IN_TITLE.matcher(table.title());
        String number = bill.numbers.isEmpty() && titled.find()
                ? titled.group(1).replaceFirst("[,;.]$", "")
                : String.join(", ", bill.numbers);
        return new Bill(
                table.name(), new Bill.Heading(number, null, List.of(), List.of()), bill.lines, slips, isOurs(table));
    }

    static boolean isOurs(Table table) {
        return table.has("price_list");
    }

    private void read(TableRow row) {
        String charge = row.text("charge");
        boolean hasAmount = !row.text("amount").isEmpty() || !row.text("credit").isEmpty();
        boolean dated = !row.text("month").isEmpty() || !row.text("start").isEmpty();
        List<String> filled =
                row.texts().stream().filter(cell -> !cell.isEmpty()).toList();
        Optional<String> label = isCharge.test(charge)
                ? Optional.empty()
                : (charge.isEmpty() ? filled.stream() : Stream.of(charge))
                        .filter(cell -> SumLabel.of(cell) != null)
                        .findFirst();
        if (label.isPresent()) {
            readSum(row, requireNonNull(SumLabel.of(label.get())), label.get(), filled, hasAmount);
        } else if (hasAmount
                && filled.stream()
                        .allMatch(cell -> cell.equals(row.text("amount")) || cell.equals(row.text("currency")))) {
            readSum(row, SumLabel.SUM, "the sum", filled, true);
        } else if (hasAmount
                || (dated && !charge.isEmpty())
                || !row.text("rate").isEmpty()) {
            readLine(row);
        } else {
            notes++;
        }
    }

    /** A sum's figure may stand in any column. */
    private void readSum(TableRow row, SumLabel kind, String label, List<String> filled, boolean hasAmount) {
        BigDecimal amount =
                hasAmount ? row.numberIn(row.text("amount").isEmpty() ? "credit" : "amount") : row.lastNumber();
        if (amount == null) {
            notes++;
        } else {
            sums.add(new OwnArithmetic.Stated(
                    row.place(""), kind, label, String.join(" ", filled), amount, lines.size()));
        }
    }

    private void readLine(TableRow row) {
        String charge = row.name("charge");
        Measure credit = row.measure("credit");
        Measure debit = credit != null && row.text("amount").isEmpty() ? null : row.measure("amount");
        String currency = currencyOf(row, debit != null ? debit : credit);
        BigDecimal amount = row.attempt(
                "amount",
                () -> amountOf(debit, currency)
                        .subtract(amountOf(credit, currency).abs()));
        Moment start = row.moment("start");
        Days period = periodOf(row, start);
        var detail = new BillLine.Detail(
                row.text("reference"),
                "",
                row.text("point"),
                requireNonNullElse(row.read("direction", Point::directionNamed), ""),
                dayOf(row, start, period));
        if (charge != null && amount != null && !row.isFaulty()) {
            Stream.of(row.text("invoice_number"))
                    .filter(number -> !number.isEmpty())
                    .forEach(numbers::add);
            lines.add(new BillLine(
                    row.place(""),
                    row.text("line"),
                    requireNonNullElse(row.name("shipper"), ""),
                    row.text("operator"),
                    period,
                    charge,
                    Stream.concat(
                                    Stream.of(charge),
                                    row.unusedTexts().stream()
                                            .filter(cell -> cell.chars().anyMatch(Character::isLetter)))
                            .distinct()
                            .toList(),
                    amount,
                    currency,
                    detail,
                    row.measureIfAny("quantity"),
                    row.measureIfAny("rate"),
                    credit != null && credit.number().signum() != 0));
        }
    }

    /** "kr" stands for the crown of the operator's list, and empty for whatever that has. */
    private static String currencyOf(TableRow row, @Nullable Measure amount) {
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

    private @Nullable Days periodOf(TableRow row, @Nullable Moment start) {
        Days stated = row.period("month");
        Days between = row.period("start", "end");
        if (stated != null) {
            return between != null
                            && stated.contains(between.first())
                            && row.text("end").length() > 0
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

    private @Nullable Moment dayOf(TableRow row, @Nullable Moment start, @Nullable Days period) {
        if (start != null && row.text("end").isEmpty()) {
            return LocalTime.MIDNIGHT.equals(start.time()) && !table.stamps().hasRealTimes()
                    ? Moment.of(start.date())
                    : start;
        }
        return period != null && period.count() == 1 ? Moment.of(period.first()) : null;
    }
}
