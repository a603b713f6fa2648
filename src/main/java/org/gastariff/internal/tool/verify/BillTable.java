package org.gastariff.internal.tool.verify;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElseGet;
import static java.util.stream.Collectors.joining;
import static org.gastariff.internal.io.table.Column.Kind.DATE;
import static org.gastariff.internal.io.table.Column.Kind.NUMBER;
import static org.gastariff.internal.io.table.Column.Kind.TEXT;
import static org.gastariff.internal.io.table.Column.addedLater;
import static org.gastariff.internal.io.table.Column.incidental;
import static org.gastariff.internal.io.table.Column.optional;
import static org.gastariff.internal.io.table.Column.required;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gastariff.fault.Place;
import org.gastariff.internal.base.BadValue;
import org.gastariff.internal.base.Faults;
import org.gastariff.internal.base.Text;
import org.gastariff.internal.input.RunOptions;
import org.gastariff.internal.io.table.Cue;
import org.gastariff.internal.io.table.Schema;
import org.gastariff.internal.io.table.Table;
import org.gastariff.internal.io.table.TableRow;
import org.gastariff.internal.report.LineWriter;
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
                    incidental("sign", TEXT),
                    incidental("status", TEXT),
                    incidental("cancelled", TEXT),
                    incidental("vat", NUMBER),
                    incidental("vat_rate", TEXT),
                    incidental("gross", NUMBER),
                    incidental("price_list", TEXT),
                    incidental("clauses", TEXT),
                    incidental(LineWriter.ESTIMATE, TEXT)));

    private static final String NUMBER_AFTER =
            "s?-? ?(?:nummer|number|nr|no)?[.:# ]*([^\\s;]*\\d[^\\s;]*?)[,.)]?(?![^\\s;])";
    private static final Pattern NUMBER_IN_TITLE = Pattern.compile(
            "(?iu)(?:rechnung|gutschrift|invoice|credit note|faktura|[kc]reditnota|factuur)" + NUMBER_AFTER);
    private static final Pattern REPLACED_IN_TITLE = Pattern.compile(
            "(?iu)(?:ersetzt|replaces|supersedes|erstatter|vervangt):? (?:\\p{L}+ )?(?:rechnung|invoice|faktura|factuur)"
                    + NUMBER_AFTER);
    private static final BigDecimal CENT = new BigDecimal("0.01");
    private static final List<String> OF_A_BARE_SUM = List.of("amount", "credit", "currency", "sign", "vat", "gross");
    private static final int ROWS_PER_REPORT = 1 << 15;

    private final Table table;
    private final Predicate<String> isCharge;
    private final Postings postings = new Postings();
    private final Map<Place, Bill.Slip> slipsOfLines = new HashMap<>();
    private final List<OwnArithmetic.Stated> sums = new ArrayList<>();

    /** Each invoice number, under the row from which it holds. */
    private final NavigableMap<Long, String> numbers = new TreeMap<>(Map.of(0L, ""));

    private final boolean hasTax;
    private final Map<String, Optional<SumLabel>> labels = new HashMap<>();
    private long notes;

    private BillTable(Table table, Predicate<String> isCharge) {
        this.table = table;
        this.isCharge = isCharge;
        this.hasTax = Stream.of("vat", "vat_rate", "gross").anyMatch(table::has);
    }

    public static Bill read(Table table, Predicate<String> isCharge, Faults faults, RunOptions.Progress progress) {
        var bill = new BillTable(table, isCharge);
        table.noteIgnoredColumns();
        table.forEachRow(1, faults, first -> {
            var charges = new BillRows(first);
            return row -> {
                bill.read(row, charges);
                if ((bill.postings.size() + 1) % ROWS_PER_REPORT == 0) {
                    progress.report("invoice lines read", bill.postings.size() + 1, 0);
                }
            };
        });
        if (!bill.sums.isEmpty()) {
            table.say("read as sums or tax, and not as charges: " + Text.count(bill.sums.size(), "row") + ", such as "
                    + Text.quoted(bill.sums.get(0).label()));
        }
        if (bill.notes > 0) {
            table.say("left out " + Text.count(bill.notes, "row") + " without an amount");
        }
        return bill.finish(faults);
    }

    private Bill finish(Faults faults) {
        List<@Nullable BillLine> resolved = postings.resolved(table, faults);
        List<BillLine> lines = new ArrayList<>(resolved.size());
        for (BillLine line : resolved) {
            if (line != null) {
                lines.add(line);
            }
        }
        var arithmetic = new OwnArithmetic(
                IntStream.range(0, sums.isEmpty() ? 0 : postings.size())
                        .mapToObj(i -> requireNonNullElseGet(
                                resolved.get(i), () -> postings.get(i).with(BigDecimal.ZERO, false)))
                        .toList(),
                sums,
                hasTax);
        DocumentKind kind = titled(Cue.CREDIT_NOTE)
                ? DocumentKind.CREDIT
                : titled(Cue.PREPAYMENT_INVOICE) ? DocumentKind.PREPAYMENT : DocumentKind.INVOICE;
        if (kind == DocumentKind.CREDIT
                && lines.stream().allMatch(line -> line.amount().signum() >= 0)) {
            table.say("by its title this is a credit note, so its amounts are taken as credits");
            lines.replaceAll(BillLine::asCredit);
        }
        Matcher replaced = REPLACED_IN_TITLE.matcher(table.title());
        List<String> preceding = replaced.find() ? List.of(replaced.group(1)) : List.of();
        if (preceding.isEmpty() && kind != DocumentKind.CREDIT && Cue.CANCELLED.isIn(table.title())) {
            table.say("the title speaks of something cancelled or replaced; the rows count as billed all the same");
        }
        String number = numberOf(lines, replaced.replaceAll(""));
        return new Bill(
                table.name(),
                new Bill.Heading(number, null, List.of(), List.of()),
                // A table may deduct a prepayment before or after VAT, so its gross amount does not decide.
                new Bill.Standing(
                        preceding.isEmpty() ? kind : DocumentKind.CORRECTED,
                        preceding,
                        kind == DocumentKind.INVOICE ? arithmetic.gross() : null,
                        arithmetic.prepaid()),
                lines,
                Stream.concat(
                                lines.stream()
                                        .limit(slipsOfLines.isEmpty() ? 0 : lines.size())
                                        .flatMap(line -> Stream.ofNullable(slipsOfLines.get(line.place()))),
                                arithmetic.slips.stream())
                        .toList(),
                isOurs(table));
    }

    private String numberOf(List<BillLine> lines, String title) {
        if (numbers.size() == 1) {
            Matcher titled = NUMBER_IN_TITLE.matcher(title);
            return titled.find() ? titled.group(1) : "";
        }
        return lines.stream()
                .map(line -> requireNonNull(numbers.floorEntry(line.row())).getValue())
                .filter(number -> !number.isEmpty())
                .distinct()
                .collect(joining(", "));
    }

    /** Whether a line of the title starts with such a word. */
    private boolean titled(Cue cue) {
        return table.title()
                .lines()
                .map(line -> List.of(line.strip().split("\\P{L}+", 4)))
                .anyMatch(words -> IntStream.rangeClosed(1, Math.min(3, words.size()))
                        .anyMatch(length -> cue.is(String.join(" ", words.subList(0, length)))
                                || cue.is(words.get(0).replaceFirst("s?(?:nummer|nr|anzeige)$", ""))));
    }

    static boolean isOurs(Table table) {
        return table.has("price_list");
    }

    private void read(TableRow row, BillRows charges) {
        String charge = row.text("charge");
        boolean hasAmount = !row.text("amount").isEmpty() || !row.text("credit").isEmpty();
        Optional<String> label = charge.isEmpty()
                ? filledIn(row).stream()
                        .filter(cell -> labelOf(cell).isPresent())
                        .findFirst()
                : labelOf(charge).isPresent() && !isCharge.test(charge) ? Optional.of(charge) : Optional.empty();
        if (label.isPresent()) {
            readSum(row, labelOf(label.get()).orElseThrow(), label.get(), hasAmount);
        } else if (hasAmount
                && isOfABareSum(row, charge)
                && filledIn(row).stream().allMatch(cell -> isOfABareSum(row, cell))) {
            readSum(row, SumLabel.SUM, "the sum", true);
        } else if (hasAmount
                || (!charge.isEmpty() && !(row.text("month") + row.text("start")).isEmpty())
                || !row.text("rate").isEmpty()) {
            add(row, charges.line());
        } else {
            notes++;
        }
    }

    private static List<String> filledIn(TableRow row) {
        return row.texts().stream().filter(cell -> !cell.isEmpty()).toList();
    }

    private static boolean isOfABareSum(TableRow row, String cell) {
        boolean found = cell.isEmpty();
        for (int i = 0; i < OF_A_BARE_SUM.size() && !found; i++) {
            found = row.text(OF_A_BARE_SUM.get(i)).equals(cell);
        }
        return found;
    }

    private Optional<SumLabel> labelOf(String cell) {
        return labels.computeIfAbsent(cell, text -> Optional.ofNullable(SumLabel.of(text)));
    }

    /** A sum's figure may stand in any column. */
    private void readSum(TableRow row, SumLabel kind, String label, boolean hasAmount) {
        String column = row.text("amount").isEmpty() ? "credit" : "amount";
        Postings.Marked cell = Postings.Marked.of(row.text(column));
        BigDecimal amount = hasAmount ? figureIn(row, column, cell.figure()) : row.lastNumber();
        if (amount == null) {
            notes++;
        } else {
            boolean credit =
                    cell.side() == Postings.Side.CREDIT || Postings.Side.of(row.text("sign")) == Postings.Side.CREDIT;
            // A sum in the column for tax or for gross amounts is one of those.
            SumLabel meant = hasAmount || kind != SumLabel.SUM
                    ? kind
                    : !row.text("gross").isEmpty()
                            ? SumLabel.GROSS
                            : !row.text("vat").isEmpty() ? SumLabel.VAT : kind;
            sums.add(new OwnArithmetic.Stated(
                    row.place(""),
                    meant,
                    label,
                    String.join(" ", filledIn(row)),
                    credit ? amount.abs().negate() : amount,
                    postings.size()));
        }
    }

    /** Null where the text is no number, which is no fault here. */
    private static @Nullable BigDecimal figureIn(TableRow row, String column, String text) {
        try {
            return text.isEmpty()
                    ? null
                    : text.equals(row.text(column))
                            ? row.numberIn(column)
                            : row.measureIn(column, text).number();
        } catch (BadValue none) {
            return null;
        }
    }

    /** A column for VAT may hold its amount, its rate or a code. */
    private void checkTax(TableRow row, BigDecimal net) {
        BigDecimal inColumn = figureIn(row, "vat", row.text("vat"));
        BigDecimal gross = figureIn(row, "gross", row.text("gross"));
        BigDecimal percent = percentIn(row.text("vat").endsWith("%") ? row.text("vat") : row.text("vat_rate"));
        BigDecimal vat = inColumn != null && (inColumn.scale() > 0 || inColumn.precision() > 2) ? inColumn.abs() : null;
        BigDecimal due = percent == null ? null : OwnArithmetic.percentOf(net, percent);
        String which = Long.toString(row.place("").row());
        BiPredicate<BigDecimal, BigDecimal> differ =
                (a, b) -> a.abs().subtract(b).abs().compareTo(CENT) > 0;
        BigDecimal tax = vat != null ? vat : due;
        if (vat != null && due != null && differ.test(vat, due)) {
            slipsOfLines.put(row.place(""), new Bill.Slip(row.place(""), "the VAT in row", which, vat, due));
        } else if (gross != null
                && tax != null
                && Stream.of(tax, OwnArithmetic.percentOf(net, tax), net.multiply(tax))
                        .allMatch(each -> differ.test(gross, net.add(each)))) {
            slipsOfLines.put(
                    row.place(""),
                    new Bill.Slip(row.place(""), "the gross amount in row", which, gross.abs(), net.add(tax)));
        }
    }

    /** A spreadsheet holds 19% as 0.19. */
    private static @Nullable BigDecimal percentIn(String text) {
        if (!text.matches("\\d\\d?(?:[.,]\\d{1,4})? ?%?")) {
            return null;
        }
        var number = new BigDecimal(text.replace(',', '.').replace("%", "").strip());
        return number.compareTo(BigDecimal.ONE) < 0 && !text.endsWith("%") ? number.movePointRight(2) : number;
    }

    private void add(TableRow row, @Nullable BillLine line) {
        if (line != null) {
            if (table.has("invoice_number") && !row.text("invoice_number").equals(numbers.get(numbers.lastKey()))) {
                numbers.put(line.row(), row.text("invoice_number"));
            }
            if (hasTax) {
                checkTax(row, line.amount().abs());
            }
            postings.add(row, line, Postings.Marked.of(row.text("amount")).side());
        }
    }
}
