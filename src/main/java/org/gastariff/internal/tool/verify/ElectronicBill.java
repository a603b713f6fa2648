package org.gastariff.internal.tool.verify;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.gastariff.fault.InputException;
import org.gastariff.fault.Place;
import org.gastariff.fault.Setting;
import org.gastariff.internal.base.BadValue;
import org.gastariff.internal.base.NoticeKind;
import org.gastariff.internal.base.Notices;
import org.gastariff.internal.base.Text;
import org.gastariff.internal.base.time.Days;
import org.gastariff.internal.base.time.Moment;
import org.gastariff.internal.io.notation.Measure;
import org.gastariff.internal.io.notation.Unit;
import org.gastariff.internal.io.sheet.Content;
import org.gastariff.internal.tool.verify.InvoiceSyntax.Term;
import org.jspecify.annotations.Nullable;

/** Reads an invoice or credit note by EN 16931. Its amounts are taken as stated. */
public final class ElectronicBill {
    /** Of the code list UNTDID 1153: a metering point, and a meter. */
    private static final Set<String> METER_SCHEMES = Set.of("AVE", "MG");

    private static final BigDecimal ROUNDING = new BigDecimal("0.02");
    private static final Map<String, String> UNITS =
            Map.of("KWH", "kWh", "MWH", "MWh", "GWH", "GWh", "KWT", "kWh/h", "MAW", "MWh/h");

    private final InvoicePart invoice;
    private final Mapping mapping;
    private final Notices notices;
    private final String currency;
    private final String contract;
    /** Denmark's older UBL has the tax where others have the net total, and a line's allowances are in its price already. */
    private final boolean isOioubl;

    private final List<BillLine> lines = new ArrayList<>();
    private final List<Bill.Slip> slips = new ArrayList<>();

    private ElectronicBill(InvoicePart invoice, Mapping mapping, Notices notices) {
        this.invoice = invoice;
        this.mapping = mapping;
        this.notices = notices;
        String stated = invoice.text(Term.CURRENCY);
        this.currency =
                (stated.isEmpty() ? invoice.attribute(Term.LINE_TOTAL, "currencyID") : stated).toUpperCase(Locale.ROOT);
        this.contract = invoice.text(Term.CONTRACT);
        this.isOioubl = invoice.text(Term.PROFILE).startsWith("OIOUBL-2");
    }

    public static Bill read(String name, Content content, Mapping mapping, Notices notices) throws IOException {
        XmlNode root = InvoiceXml.in(name, content);
        return new ElectronicBill(
                        new InvoicePart(root, InvoiceXml.syntaxOf(name, root), Place.of(name)), mapping, notices)
                .read();
    }

    private Bill read() {
        DocumentKind kind = kind();
        Days period = invoice.period(
                Term.PERIOD,
                Optional.ofNullable(invoice.day(Term.DELIVERY))
                        .map(day -> Days.of(YearMonth.from(day)))
                        .orElse(null));
        List<InvoicePart> items = new ArrayList<>();
        invoice.all(Term.LINES).stream()
                .filter(line -> !line.text(Term.LINE_ROLE).matches("GROUP|INFORMATION"))
                .forEach(line -> items.add(line.inRow(items.size() + 1L)));
        if (items.isEmpty()) {
            throw new InputException(
                    invoice.place(),
                    "the invoice has no lines",
                    invoice.syntax() == InvoiceSyntax.CII
                            ? "The ZUGFeRD profiles MINIMUM and BASIC WL state only totals; ask for a fuller one."
                            : "Ask the operator for one that has.");
        }
        items.forEach(line -> readLine(line, line.period(Term.LINE_PERIOD, period)));
        long row = items.size();
        for (InvoicePart allowance : invoice.all(Term.ALLOWANCES)) {
            InvoicePart placed = allowance.inRow(++row);
            lines.add(lineOf(placed, period, reasonOf(placed), checkedAmountOf(placed), null, null, null));
        }
        BigDecimal gross = new ElectronicTotals(invoice, currency, items, slips).check(!isOioubl);
        if (kind == DocumentKind.CREDIT || isCreditNote()) {
            gross = credit(gross);
        }
        return new Bill(
                invoice.place().file(),
                new Bill.Heading(
                        invoice.text(Term.NUMBER), invoice.day(Term.DATE), partyOf(Term.SELLER), partyOf(Term.BUYER)),
                new Bill.Standing(
                        kind,
                        invoice.texts(Term.PRECEDING).distinct().toList(),
                        gross,
                        invoice.numberOr(Term.PREPAID, BigDecimal.ZERO)),
                lines,
                slips,
                false);
    }

    private boolean isCreditNote() {
        return invoice.node().name().endsWith("CreditNote");
    }

    private DocumentKind kind() {
        String code = invoice.text(Term.TYPE);
        if (code.isEmpty() && !isCreditNote()) {
            say("the document has no type code, and is taken as an invoice");
            return DocumentKind.INVOICE;
        }
        return invoice.reading(
                Term.TYPE,
                () -> DocumentKind.coded(code.isEmpty() ? "381" : code)
                        .filter(kind ->
                                !isCreditNote() || kind == DocumentKind.CREDIT || kind == DocumentKind.CORRECTED)
                        .orElseThrow(
                                () -> new BadValue(
                                        "EN 16931 has no type code " + Text.quoted(code) + " for "
                                                + (isCreditNote() ? "a credit note" : "an invoice")
                                                + ", so it is not known how this counts",
                                        "Ask the operator for a valid one, such as 380 (invoice), 381 (credit note) or 384 (corrected invoice).")));
    }

    /** Turns the lines into credits, and gives the gross amount as one. */
    private @Nullable BigDecimal credit(@Nullable BigDecimal gross) {
        if (BillLine.sumOf(lines).signum() < 0
                && lines.stream().allMatch(line -> line.amount().signum() <= 0)) {
            say(
                    "this credit note's amounts are all negative, and are taken as credits. By EN 16931 they would be charges, so ask the operator if in doubt");
            lines.replaceAll(line -> line.with(line.amount(), true));
            return gross;
        }
        lines.replaceAll(BillLine::asCredit);
        return gross == null ? null : gross.negate();
    }

    /** A charge inside a line stands apart if it is one of ours. Else it is a part of the line's own price, as a discount is. */
    private void readLine(InvoicePart line, @Nullable Days period) {
        BigDecimal stated = line.amount(Term.LINE_AMOUNT, currency);
        BigDecimal added = BigDecimal.ZERO;
        List<BillLine> apart = new ArrayList<>();
        for (InvoicePart inner : isOioubl ? List.<InvoicePart>of() : line.all(Term.LINE_ALLOWANCES)) {
            BigDecimal amount = checkedAmountOf(inner);
            String reason = reasonOf(inner);
            added = added.add(amount);
            if (mapping.knows(reason) || (inner.isCharge() && mapping.mayName(reason))) {
                apart.add(lineOf(line, period, reason, amount, null, null, null));
            } else if (inner.isCharge()) {
                notices.add(
                        NoticeKind.FILE_READING,
                        line.place(),
                        "the charge " + Text.quoted(reason)
                                + " counts as a part of its line, unless a mapping names it",
                        Setting.MAPPING.hint());
            }
        }
        BigDecimal count = line.number(Term.LINE_QUANTITY);
        BigDecimal price = line.number(Term.LINE_PRICE);
        Measure quantity = count == null ? null : new Measure(count, unitOf(line, Term.LINE_QUANTITY));
        BigDecimal base = baseOf(line, Term.LINE_PRICE_BASE);
        LineProduct product =
                quantity == null || price == null ? null : LineProduct.of(quantity, price, base, added, stated);
        if (product != null && product.complete()) {
            slips.add(product.slipAt(line.place(), line.text(Term.LINE_ID)));
            product = null;
        }
        if (price != null) {
            checkDiscount(line, price, base);
        }
        lines.add(lineOf(
                line,
                period,
                line.text(Term.LINE_NAME),
                stated.subtract(BillLine.sumOf(apart)),
                quantity,
                price == null ? null : new Measure(price.divide(base, MathContext.DECIMAL64), null),
                product));
        lines.addAll(apart);
    }

    private static @Nullable Unit unitOf(InvoicePart line, Term quantity) {
        String unit = UNITS.get(line.attribute(quantity, "unitCode"));
        return unit == null ? null : Unit.named(unit);
    }

    /** How much of the quantity's unit a price is for. */
    private static BigDecimal baseOf(InvoicePart line, Term term) {
        BigDecimal base = line.numberOr(term, BigDecimal.ONE);
        Unit own = unitOf(line, term);
        Unit counted = unitOf(line, Term.LINE_QUANTITY);
        return base.signum() <= 0
                ? BigDecimal.ONE
                : own == null || counted == null ? base : base.movePointRight(own.exponent() - counted.exponent());
    }

    private void checkDiscount(InvoicePart line, BigDecimal price, BigDecimal base) {
        BigDecimal gross = line.number(Term.LINE_GROSS_PRICE);
        List<InvoicePart> discounts = line.all(Term.LINE_PRICE_DISCOUNTS);
        if (gross != null
                && !discounts.isEmpty()
                && !isOioubl
                && baseOf(line, Term.LINE_GROSS_PRICE_BASE).compareTo(base) == 0) {
            BigDecimal net =
                    discounts.stream().map(part -> part.signedAmount(currency)).reduce(gross, BigDecimal::add);
            if (net.subtract(price)
                            .abs()
                            .compareTo(BigDecimal.valueOf(1, Math.max(2, Math.min(price.scale(), net.scale()))))
                    > 0) {
                slips.add(new Bill.Slip(line.place(), "the net price of line", line.text(Term.LINE_ID), price, net));
            }
        }
    }

    private static String reasonOf(InvoicePart allowance) {
        String reason = allowance.text(Term.ALLOWANCE_REASON);
        return reason.isEmpty() ? (allowance.isCharge() ? "charge" : "allowance") : reason;
    }

    private BigDecimal checkedAmountOf(InvoicePart allowance) {
        BigDecimal stated = allowance.amount(Term.ALLOWANCE_AMOUNT, currency);
        BigDecimal base = allowance.number(Term.ALLOWANCE_BASE);
        BigDecimal percent = allowance.number(Term.ALLOWANCE_PERCENT);
        if (base != null && percent != null && !isOioubl) {
            BigDecimal share = OwnArithmetic.percentOf(base, percent);
            BigDecimal slack = base.abs()
                    .multiply(BigDecimal.valueOf(5, Math.max(2, percent.scale()) + 3))
                    .max(ROUNDING);
            if (share.abs().subtract(stated.abs()).abs().compareTo(slack) > 0) {
                slips.add(new Bill.Slip(allowance.place(), "", reasonOf(allowance), stated, share));
            }
        }
        return allowance.signedAmount(currency);
    }

    /** A charge inside a line is about the same booking and point, and so has the line's text after its own. */
    private BillLine lineOf(
            InvoicePart part,
            @Nullable Days period,
            String charge,
            BigDecimal amount,
            @Nullable Measure quantity,
            @Nullable Measure rate,
            @Nullable LineProduct product) {
        String scheme = part.attribute(Term.LINE_REFERENCE, "schemeID") + part.text(Term.LINE_REFERENCE_SCHEME);
        List<String> texts = Stream.concat(Stream.of(charge), part.texts(Term.LINE_TEXTS))
                .distinct()
                .toList();
        return new BillLine(
                part.place().row(),
                part.text(Term.LINE_ID),
                new BillLine.Subject(part.place().file(), "", "", charge, texts, currency, contract, "", ""),
                METER_SCHEMES.contains(scheme) ? "" : part.text(Term.LINE_REFERENCE),
                new BillLine.Time(period, period != null && period.count() == 1 ? Moment.of(period.first()) : null),
                amount,
                new BillLine.Figures(quantity, rate, product),
                false);
    }

    private List<String> partyOf(Term term) {
        return invoice.all(term).stream()
                .limit(1)
                .flatMap(party -> Stream.of(
                        party.text(Term.PARTY_NAME),
                        party.text(Term.PARTY_STREET),
                        (party.text(Term.PARTY_POSTCODE) + " " + party.text(Term.PARTY_CITY)).strip()))
                .filter(line -> !line.isEmpty())
                .toList();
    }

    private void say(String message) {
        notices.add(NoticeKind.FILE_READING, invoice.place(), message);
    }
}
