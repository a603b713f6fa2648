package org.gastariff.internal.tool.verify;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gastariff.fault.InputException;
import org.gastariff.fault.Place;
import org.gastariff.internal.base.BadValue;
import org.gastariff.internal.base.Limits;
import org.gastariff.internal.base.Text;
import org.gastariff.internal.base.time.Days;
import org.gastariff.internal.base.time.Moment;
import org.gastariff.internal.io.notation.Dates;
import org.gastariff.internal.io.notation.Measure;
import org.gastariff.internal.io.notation.Numbers;
import org.gastariff.internal.io.notation.Unit;
import org.gastariff.internal.io.sheet.Content;
import org.gastariff.internal.io.table.Table;
import org.gastariff.internal.tool.verify.InvoiceSyntax.Term;
import org.jspecify.annotations.Nullable;

/** Reads an invoice or credit note by EN 16931. Its amounts are taken as stated. */
public final class ElectronicBill {
    private static final int SNIFFED_BYTES = 1024;

    /** Of the code list UNTDID 1001. */
    private static final Set<String> CREDIT_NOTES =
            Set.of("81", "83", "261", "262", "296", "308", "381", "396", "420", "458", "532");

    private static final Map<String, String> UNITS =
            Map.of("KWH", "kWh", "MWH", "MWh", "GWH", "GWh", "KWT", "kWh/h", "MAW", "MWh/h");
    private static final Pattern DAY = Pattern.compile("(\\d{4})-?(\\d\\d)-?(\\d\\d)(?:[-+TZ].*)?");

    private final String name;
    private final XmlNode root;
    private final InvoiceSyntax syntax;
    private final List<BillLine> lines = new ArrayList<>();
    private final List<Bill.Slip> slips = new ArrayList<>();

    private ElectronicBill(String name, XmlNode root) {
        this.name = name;
        this.root = root;
        this.syntax = switch (root.name()) {
            case "Invoice", "CreditNote" -> InvoiceSyntax.UBL;
            case "CrossIndustryInvoice" -> InvoiceSyntax.CII;
            default ->
                throw new InputException(
                        Place.of(name),
                        "this XML is a " + Text.quoted(root.name()) + ", and no invoice by EN 16931",
                        "UBL and CII are read, as XRechnung and ZUGFeRD 2 use them.");
        };
    }

    public static boolean mayBeOne(Content content) throws IOException {
        return isPdf(content)
                || Text.decoded(content.start(SNIFFED_BYTES))
                        .replaceFirst("^\u00ef\u00bb\u00bf", "")
                        .matches("(?s)\\s*<[?!\\w].*");
    }

    private static boolean isPdf(Content content) throws IOException {
        return new String(content.start(SNIFFED_BYTES), StandardCharsets.ISO_8859_1)
                .stripLeading()
                .startsWith("%PDF-");
    }

    public static Bill read(String name, Content content) throws IOException {
        if (content.size() > Limits.INVOICE_BYTES) {
            throw new InputException(
                    Place.of(name),
                    "the file is larger than the limit of " + (Limits.INVOICE_BYTES >> 20)
                            + " MiB for an electronic invoice",
                    "");
        }
        byte[] bytes = content.start((int) content.size());
        try {
            return new ElectronicBill(
                            name, isPdf(content) ? PdfAttachments.invoiceIn(name, bytes) : XmlNode.parse(name, bytes))
                    .read();
        } catch (NoClassDefFoundError absent) {
            throw new InputException(
                    Place.of(name),
                    "reading a PDF needs org.apache.pdfbox:pdfbox on the class path",
                    "Add it, or give the invoice's XML.");
        }
    }

    private String text(XmlNode node, Term term) {
        return node.text(syntax.pathOf(term));
    }

    private List<XmlNode> all(XmlNode node, Term term) {
        return node.all(syntax.pathOf(term));
    }

    private Bill read() {
        Days delivery = Optional.ofNullable(dayOf(root, Term.DELIVERY))
                .map(day -> Days.of(YearMonth.from(day)))
                .orElse(null);
        Days period = periodOf(root, Term.PERIOD, delivery);
        all(root, Term.LINES).stream()
                .filter(line -> !text(line, Term.LINE_ROLE).matches("GROUP|INFORMATION"))
                .forEach(line -> readLine(line, period));
        if (lines.isEmpty()) {
            throw new InputException(
                    Place.of(name),
                    "the invoice has no lines",
                    "The ZUGFeRD profiles MINIMUM and BASIC WL state only totals; ask for a fuller one.");
        }
        compare(Term.LINE_TOTAL, "the sum of the lines", sum());
        BigDecimal ofLines = sum();
        all(root, Term.ALLOWANCES).forEach(allowance -> readAllowance(allowance, period));
        checkTotals(requireNonNullElse(numberOf(root, Term.LINE_TOTAL), ofLines)
                .add(sum())
                .subtract(ofLines));
        if (root.name().equals("CreditNote") || CREDIT_NOTES.contains(text(root, Term.TYPE))) {
            lines.replaceAll(BillLine::asCredit);
        }
        return new Bill(
                name,
                new Bill.Heading(
                        text(root, Term.NUMBER), dayOf(root, Term.DATE), partyOf(Term.SELLER), partyOf(Term.BUYER)),
                lines,
                slips,
                false);
    }

    private void readLine(XmlNode line, @Nullable Days whole) {
        BigDecimal quantity = numberOf(line, Term.LINE_QUANTITY);
        BigDecimal price = numberOf(line, Term.LINE_PRICE);
        BigDecimal base = numberOf(line, Term.LINE_PRICE_BASE);
        String unit = UNITS.get(line.attribute(syntax.pathOf(Term.LINE_QUANTITY), "unitCode"));
        add(
                text(line, Term.LINE_ID),
                periodOf(line, Term.LINE_PERIOD, whole),
                text(line, Term.LINE_NAME),
                line.texts(syntax.pathOf(Term.LINE_TEXTS)),
                required(line, Term.LINE_AMOUNT),
                text(line, Term.LINE_REFERENCE),
                quantity == null ? null : new Measure(quantity, unit == null ? null : Unit.named(unit)),
                price == null
                        ? null
                        : new Measure(
                                base == null || base.signum() == 0 ? price : price.divide(base, MathContext.DECIMAL64),
                                null));
    }

    private void readAllowance(XmlNode allowance, @Nullable Days period) {
        boolean isCharge = !text(allowance, Term.ALLOWANCE_IS_CHARGE).matches("false|0");
        BigDecimal amount = required(allowance, Term.ALLOWANCE_AMOUNT);
        String reason = text(allowance, Term.ALLOWANCE_REASON);
        add(
                "",
                period,
                reason.isEmpty() ? (isCharge ? "charge" : "allowance") : reason,
                Stream.of(),
                isCharge ? amount : amount.negate(),
                "",
                null,
                null);
    }

    private void add(
            String position,
            @Nullable Days period,
            String charge,
            Stream<String> texts,
            BigDecimal amount,
            String reference,
            @Nullable Measure quantity,
            @Nullable Measure rate) {
        var detail = new BillLine.Detail(
                reference,
                text(root, Term.CONTRACT),
                "",
                "",
                period != null && period.count() == 1 ? Moment.of(period.first()) : null);
        lines.add(new BillLine(
                Place.of(name, lines.size() + 1L),
                position,
                "",
                "",
                period,
                charge,
                Stream.concat(Stream.of(charge), texts).distinct().toList(),
                amount,
                text(root, Term.CURRENCY),
                detail,
                quantity,
                rate,
                false));
    }

    private BigDecimal sum() {
        return lines.stream().map(BillLine::amount).reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    private void checkTotals(BigDecimal net) {
        compare(Term.NET, "the net total", net);
        BigDecimal taxes = BigDecimal.ZERO;
        for (XmlNode tax : all(root, Term.TAXES)) {
            BigDecimal amount = requireNonNullElse(numberOf(tax, Term.TAX_AMOUNT), BigDecimal.ZERO);
            BigDecimal base = numberOf(tax, Term.TAX_BASE);
            BigDecimal percent = numberOf(tax, Term.TAX_PERCENT);
            BigDecimal due = base == null || percent == null
                    ? amount
                    : base.multiply(percent).movePointLeft(2).setScale(2, RoundingMode.HALF_UP);
            if (due.subtract(amount).abs().compareTo(BigDecimal.valueOf(1 + lines.size() / 2, 2)) > 0) {
                slips.add(new Bill.Slip(Place.of(name), "VAT at " + percent + "%", amount, due));
            }
            taxes = taxes.add(amount);
        }
        BigDecimal tax = all(root, Term.TAXES).isEmpty() ? requireNonNullElse(numberOf(root, Term.TAX), taxes) : taxes;
        compare(
                Term.GROSS,
                "the gross total",
                requireNonNullElse(numberOf(root, Term.NET), net).add(tax));
    }

    private void compare(Term term, String label, BigDecimal computed) {
        BigDecimal stated = numberOf(root, term);
        if (stated != null && stated.compareTo(computed) != 0) {
            slips.add(new Bill.Slip(Place.of(name), label, stated, computed));
        }
    }

    private List<String> partyOf(Term term) {
        return all(root, term).stream()
                .limit(1)
                .flatMap(party -> Stream.of(
                        text(party, Term.PARTY_NAME),
                        text(party, Term.PARTY_STREET),
                        (text(party, Term.PARTY_POSTCODE) + " " + text(party, Term.PARTY_CITY)).strip()))
                .filter(line -> !line.isEmpty())
                .toList();
    }

    private @Nullable Days periodOf(XmlNode node, Term term, @Nullable Days otherwise) {
        for (XmlNode period : all(node, term)) {
            LocalDate first = dayOf(period, Term.PERIOD_START);
            LocalDate last = dayOf(period, Term.PERIOD_END);
            if (first != null && last != null) {
                return reading(term, () -> Table.periodBetween(Moment.of(first), Moment.of(last)));
            }
            if (first != null || last != null) {
                return Days.of(YearMonth.from(first != null ? first : requireNonNull(last)));
            }
        }
        return otherwise;
    }

    private @Nullable LocalDate dayOf(XmlNode node, Term term) {
        String text = text(node, term);
        return text.isEmpty()
                ? null
                : reading(
                        term,
                        () -> Dates.standard(DAY.matcher(text).replaceFirst("$1-$2-$3"))
                                .date());
    }

    private @Nullable BigDecimal numberOf(XmlNode node, Term term) {
        String text = text(node, term);
        return text.isEmpty() ? null : reading(term, () -> Numbers.standard(text));
    }

    private BigDecimal required(XmlNode node, Term term) {
        return reading(
                term,
                () -> Optional.ofNullable(numberOf(node, term))
                        .orElseThrow(() -> new BadValue("the amount is missing")));
    }

    private <T> T reading(Term term, Supplier<T> step) {
        try {
            return step.get();
        } catch (BadValue problem) {
            String path = syntax.pathOf(term);
            long row = term.compareTo(Term.LINE_ID) >= 0 ? lines.size() + 1L : 0;
            throw new InputException(
                    List.of(problem.at(new Place(name, row, path.substring(path.lastIndexOf('/') + 1)))), false);
        }
    }
}
