package org.gastariff.internal.tool.verify;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.gastariff.internal.tool.verify.InvoiceSyntax.Term;
import org.jspecify.annotations.Nullable;

/** Holds an electronic invoice's totals against their parts, by the rules of EN 16931. A wrong one is reported once, and then built on. */
final class ElectronicTotals {
    private static final BigDecimal CENT = new BigDecimal("0.01");

    private final InvoicePart invoice;
    private final String currency;
    private final List<InvoicePart> lines;
    private final List<InvoicePart> allowances;
    private final List<Bill.Slip> slips;

    /** A kind of VAT, by its code and rate. */
    private record Category(String code, BigDecimal percent) {
        static Category of(InvoicePart part) {
            return new Category(
                    part.text(Term.TAX_CATEGORY),
                    part.numberOr(Term.TAX_PERCENT, BigDecimal.ZERO).stripTrailingZeros());
        }

        String name() {
            return percent.toPlainString() + "%" + (code.matches("S?") ? "" : " (" + code + ")");
        }
    }

    /** What does not hold is added to {@code slips}. */
    ElectronicTotals(InvoicePart invoice, String currency, List<InvoicePart> lines, List<Bill.Slip> slips) {
        this.invoice = invoice;
        this.currency = currency;
        this.lines = lines;
        this.allowances = invoice.all(Term.ALLOWANCES);
        this.slips = slips;
    }

    /** Gives the amount with VAT, or null if the invoice says nothing of it. */
    @Nullable
    BigDecimal check(boolean statesNet) {
        BigDecimal ofLines = stated(Term.LINE_TOTAL, "the sum of the lines", sumOf(lines.stream(), this::amountOfLine));
        BigDecimal off = stated(
                Term.ALLOWANCE_TOTAL,
                "the sum of the allowances",
                sumOf(allowances.stream().filter(part -> !part.isCharge()), part -> part.signedAmount(currency))
                        .negate());
        BigDecimal on = stated(
                Term.CHARGE_TOTAL,
                "the sum of the charges",
                sumOf(allowances.stream().filter(InvoicePart::isCharge), part -> part.signedAmount(currency)));
        BigDecimal parts = ofLines.subtract(off).add(on);
        BigDecimal net = statesNet ? stated(Term.NET, "the net total", parts) : parts;
        BigDecimal tax = checkTax(net);
        BigDecimal gross = stated(Term.GROSS, "the gross total", net.add(requireNonNullElse(tax, BigDecimal.ZERO)));
        BigDecimal rounding = invoice.numberOr(Term.ROUNDING, BigDecimal.ZERO);
        if (rounding.abs().compareTo(BigDecimal.ONE) >= 0) {
            require("the rounding", "", rounding, BigDecimal.ZERO, BigDecimal.ZERO);
        }
        BigDecimal due =
                gross.subtract(invoice.numberOr(Term.PREPAID, BigDecimal.ZERO)).add(rounding);
        BigDecimal withOthers =
                due.add(requireNonNullElse(invoice.sumIn(Term.FOR_THIRD_PARTIES, currency), BigDecimal.ZERO));
        stated(
                Term.DUE,
                "the amount due",
                invoice.text(Term.PROFILE).contains("extension:xrechnung") ? withOthers : due);
        return tax == null && invoice.number(Term.GROSS) == null ? null : gross;
    }

    private BigDecimal amountOfLine(InvoicePart line) {
        return line.amount(Term.LINE_AMOUNT, currency);
    }

    private @Nullable BigDecimal checkTax(BigDecimal net) {
        List<InvoicePart> taxes = invoice.all(Term.TAXES).stream()
                .filter(tax -> tax.all(Term.TAX_AMOUNT).stream().allMatch(amount -> amount.isIn(currency)))
                .toList();
        BigDecimal total = invoice.sumIn(Term.TAX, currency);
        if (taxes.isEmpty()) {
            return checkTaxByLines(total);
        }
        if (taxes.stream().allMatch(tax -> tax.number(Term.TAX_BASE) != null)) {
            checkBases(taxes, net);
        }
        for (InvoicePart tax : taxes) {
            BigDecimal base = tax.number(Term.TAX_BASE);
            Category category = Category.of(tax);
            if (base != null && (tax.number(Term.TAX_PERCENT) != null || category.code.matches("[ZEKGO]|AE"))) {
                require(
                        "VAT at",
                        category.name(),
                        tax.numberOr(Term.TAX_AMOUNT, BigDecimal.ZERO),
                        OwnArithmetic.percentOf(base, category.percent),
                        OwnArithmetic.slackFor(lines.size()));
            }
        }
        BigDecimal sum = sumOf(taxes.stream(), tax -> tax.numberOr(Term.TAX_AMOUNT, BigDecimal.ZERO));
        require("the VAT total", "", requireNonNullElse(total, sum), sum, BigDecimal.ZERO);
        return requireNonNullElse(total, sum);
    }

    private @Nullable BigDecimal checkTaxByLines(@Nullable BigDecimal total) {
        Map<Category, BigDecimal> bases = bases();
        if (total != null && bases.keySet().stream().allMatch(category -> category.percent.signum() > 0)) {
            require(
                    "the VAT total",
                    "",
                    total,
                    sumOf(
                            bases.entrySet().stream(),
                            base -> OwnArithmetic.percentOf(base.getValue(), base.getKey().percent)),
                    OwnArithmetic.slackFor(lines.size()));
        }
        return total;
    }

    private Map<Category, BigDecimal> bases() {
        Map<Category, BigDecimal> bases = new LinkedHashMap<>();
        lines.forEach(line -> bases.merge(Category.of(line), amountOfLine(line), BigDecimal::add));
        allowances.forEach(part -> bases.merge(Category.of(part), part.signedAmount(currency), BigDecimal::add));
        return bases;
    }

    /** Where a line does not name its category, only the sum of the bases can be checked. */
    private void checkBases(List<InvoicePart> taxes, BigDecimal net) {
        Map<Category, BigDecimal> computed = bases();
        Map<Category, BigDecimal> stated = new LinkedHashMap<>();
        taxes.forEach(
                tax -> stated.merge(Category.of(tax), tax.numberOr(Term.TAX_BASE, BigDecimal.ZERO), BigDecimal::add));
        List<Category> all = Stream.concat(stated.keySet().stream(), computed.keySet().stream())
                .distinct()
                .toList();
        if (all.stream()
                .anyMatch(category ->
                        category.code.isEmpty() || (category.code.equals("S") && category.percent.signum() == 0))) {
            require("the VAT base", "", sumOf(stated.values().stream(), base -> base), net, CENT);
        } else {
            all.forEach(category -> require(
                    "the VAT base at",
                    category.name(),
                    stated.getOrDefault(category, BigDecimal.ZERO),
                    computed.getOrDefault(category, BigDecimal.ZERO),
                    CENT));
        }
    }

    /** The invoice's own figure, or else ours. */
    private BigDecimal stated(Term term, String label, BigDecimal computed) {
        BigDecimal stated = invoice.numberOr(term, computed);
        require(label, "", stated, computed, BigDecimal.ZERO);
        return stated;
    }

    private void require(String what, String which, BigDecimal stated, BigDecimal computed, BigDecimal slack) {
        if (stated.subtract(computed).abs().compareTo(slack) > 0) {
            slips.add(new Bill.Slip(invoice.place(), what, which, stated, computed));
        }
    }

    private static <T> BigDecimal sumOf(Stream<T> parts, Function<T, BigDecimal> amount) {
        return parts.map(amount).reduce(BigDecimal.ZERO, BigDecimal::add);
    }
}
