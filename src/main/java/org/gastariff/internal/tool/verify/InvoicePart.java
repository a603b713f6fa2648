package org.gastariff.internal.tool.verify;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gastariff.fault.InputException;
import org.gastariff.fault.Place;
import org.gastariff.internal.base.BadValue;
import org.gastariff.internal.base.Text;
import org.gastariff.internal.base.time.Days;
import org.gastariff.internal.base.time.Moment;
import org.gastariff.internal.io.notation.Dates;
import org.gastariff.internal.io.notation.Numbers;
import org.gastariff.internal.io.table.Table;
import org.gastariff.internal.tool.verify.InvoiceSyntax.Term;
import org.jspecify.annotations.Nullable;

/** An electronic invoice, or an element in it, read by business terms. A term that is absent is empty or null. */
record InvoicePart(XmlNode node, InvoiceSyntax syntax, Place place) {
    private static final Pattern DAY = Pattern.compile("(\\d{4})-?(\\d\\d)-?(\\d\\d)(?:[-+TZ].*)?");

    InvoicePart inRow(long row) {
        return new InvoicePart(node, syntax, Place.of(place.file(), row));
    }

    List<InvoicePart> all(Term term) {
        return node.all(syntax.pathOf(term)).stream()
                .map(child -> new InvoicePart(child, syntax, place))
                .toList();
    }

    String text(Term term) {
        return node.text(syntax.pathOf(term));
    }

    Stream<String> texts(Term term) {
        return node.texts(syntax.pathOf(term));
    }

    String attribute(Term term, String name) {
        return all(term).stream()
                .map(part -> part.node.attribute(name))
                .findFirst()
                .orElse("");
    }

    @Nullable
    BigDecimal number(Term term) {
        String text = text(term);
        return text.isEmpty() ? null : reading(term, () -> Numbers.standard(text));
    }

    BigDecimal numberOr(Term term, BigDecimal otherwise) {
        return requireNonNullElse(number(term), otherwise);
    }

    /** Of all its occurrences in this currency; null if there are none. VAT may be stated again in a second one. */
    @Nullable
    BigDecimal sumIn(Term term, String currency) {
        return all(term).stream()
                .filter(part -> part.isIn(currency) && !part.node.text().isEmpty())
                .map(part -> reading(term, () -> Numbers.standard(part.node.text())))
                .reduce(BigDecimal::add)
                .orElse(null);
    }

    boolean isIn(String currency) {
        String own = node.attribute("currencyID");
        return own.isEmpty() || currency.isEmpty() || own.equalsIgnoreCase(currency);
    }

    /** One that must be there, and in the invoice's currency. */
    BigDecimal amount(Term term, String currency) {
        BigDecimal amount = number(term);
        return reading(term, () -> {
            if (amount == null) {
                throw new BadValue("the amount is missing", "Ask the operator for a complete invoice.");
            }
            if (!all(term).get(0).isIn(currency)) {
                throw new BadValue(
                        "the amount is in " + Text.quoted(attribute(term, "currencyID")) + ", and the invoice in "
                                + Text.quoted(currency),
                        "Ask the operator for an invoice in one currency.");
            }
            return amount;
        });
    }

    /** Of an allowance or charge. */
    boolean isCharge() {
        return reading(Term.ALLOWANCE_IS_CHARGE, () -> {
            String indicator = Text.folded(text(Term.ALLOWANCE_IS_CHARGE));
            if (!indicator.matches("true|1|false|0") && !node.name().equals("SpecifiedLogisticsServiceCharge")) {
                throw new BadValue(
                        Text.quoted(indicator) + " does not say whether this is a charge or an allowance",
                        "It must be true or false.");
            }
            return !indicator.matches("false|0");
        });
    }

    /** Of an allowance, which is negative, or a charge. */
    BigDecimal signedAmount(String currency) {
        BigDecimal amount = amount(Term.ALLOWANCE_AMOUNT, currency);
        return isCharge() ? amount : amount.negate();
    }

    @Nullable
    LocalDate day(Term term) {
        String text = text(term);
        return text.isEmpty()
                ? null
                : reading(
                        term,
                        () -> Dates.standard(DAY.matcher(text).replaceFirst("$1-$2-$3"))
                                .date());
    }

    @Nullable
    Days period(Term term, @Nullable Days otherwise) {
        for (InvoicePart period : all(term)) {
            LocalDate first = period.day(Term.PERIOD_START);
            LocalDate last = period.day(Term.PERIOD_END);
            if (first != null && last != null) {
                return reading(term, () -> Table.periodBetween(Moment.of(first), Moment.of(last)));
            }
            if (first != null || last != null) {
                return Days.of(YearMonth.from(first != null ? first : requireNonNull(last)));
            }
        }
        return otherwise;
    }

    <T> T reading(Term term, Supplier<T> step) {
        try {
            return step.get();
        } catch (BadValue problem) {
            String path = syntax.pathOf(term);
            throw new InputException(
                    List.of(problem.at(
                            new Place(place.file(), place.row(), path.substring(path.lastIndexOf('/') + 1)))),
                    false);
        }
    }
}
