package org.gastariff.internal.tool.verify;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toSet;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.gastariff.fault.InputException;
import org.gastariff.fault.Place;
import org.gastariff.internal.base.NoticeKind;
import org.gastariff.internal.base.Notices;
import org.gastariff.internal.base.Text;
import org.gastariff.internal.base.time.Days;

/** Of the documents that are given, those that count: not an invoice that is replaced, nor a prepayment that is deducted. */
final class BillsInForce {
    private static final BigDecimal CENT = new BigDecimal("0.01");

    private final List<Bill> given;
    private final List<Bill> bills;
    private final Notices notices;

    private BillsInForce(List<Bill> given, Notices notices) {
        this.given = given;
        this.bills = new ArrayList<>(given);
        this.notices = notices;
    }

    static List<Bill> of(List<Bill> given, Notices notices) {
        var all = new BillsInForce(given, notices);
        given.forEach(all::nameAbsent);
        all.replace(given.stream()
                .filter(bill -> is(bill, DocumentKind.CORRECTED))
                .filter(all::restates)
                .toList());

        // The last of a series deducts all before it, each of which may have deducted the one before.
        for (Bill bill : all.bills.stream()
                .sorted(Comparator.comparing(
                                (Bill each) -> each.standing().prepaid().abs())
                        .reversed())
                .toList()) {
            if (all.bills.contains(bill) && !is(bill, DocumentKind.CREDIT)) {
                all.deduct(bill);
            }
        }
        all.bills.forEach(all::nameKind);
        return List.copyOf(all.bills);
    }

    private static boolean is(Bill bill, DocumentKind kind) {
        return bill.standing().kind() == kind;
    }

    private static boolean hasNumber(Bill bill, String number) {
        return !number.isEmpty() && bill.heading().number().equalsIgnoreCase(number);
    }

    private static boolean names(Bill later, Bill earlier) {
        return !later.file().equals(earlier.file())
                && later.standing().preceding().stream().anyMatch(number -> hasNumber(earlier, number));
    }

    private static String nameOf(Bill bill) {
        return Text.quoted(
                bill.heading().number().isEmpty() ? bill.file() : bill.heading().number());
    }

    private List<String> absentFor(Bill bill) {
        return bill.standing().preceding().stream()
                .filter(number -> given.stream().noneMatch(other -> names(bill, other) && hasNumber(other, number)))
                .toList();
    }

    private void nameAbsent(Bill bill) {
        for (String number : absentFor(bill)) {
            for (Bill list : given) {
                if (is(bill, DocumentKind.CORRECTED)
                        && bill.net().signum() > 0
                        && !hasNumber(list, number)
                        && List.of(list.heading().number().split(", ", -1)).contains(number)) {
                    throw new InputException(
                            Place.of(bill.file()),
                            "this replaces " + Text.quoted(number) + ", which is one of several invoices in "
                                    + list.file(),
                            "Mark its rows there as cancelled, or remove them.");
                }
            }
            say(
                    NoticeKind.INVOICE_PART_UNCHECKED,
                    bill,
                    nameOf(bill) + (is(bill, DocumentKind.CORRECTED) ? " corrects" : " refers to") + " the invoice "
                            + Text.quoted(number) + ", which is not given");
        }
    }

    /** Some senders state only the difference, or reverse the old lines beside the new. */
    private boolean restates(Bill corrected) {
        List<Bill> named =
                given.stream().filter(other -> names(corrected, other)).toList();
        Set<BigDecimal> reversals = corrected.lines().stream()
                .filter(line -> line.amount().signum() < 0)
                .map(line -> line.amount().negate().stripTrailingZeros())
                .collect(toSet());
        boolean differenceOnly = named.isEmpty()
                ? corrected.net().signum() < 0
                : (corrected.net().signum() < 0
                                && named.stream().allMatch(old -> old.net().signum() > 0))
                        || named.stream()
                                .flatMap(old -> old.lines().stream())
                                .anyMatch(
                                        line -> reversals.contains(line.amount().stripTrailingZeros()));
        if (differenceOnly) {
            say(
                    NoticeKind.FILE_READING,
                    corrected,
                    "the corrected invoice " + nameOf(corrected)
                            + " takes amounts back, so it is added to the invoice that it corrects and does not replace it");
        } else if (corrected.standing().preceding().isEmpty()) {
            if (given.stream()
                    .anyMatch(other -> !other.file().equals(corrected.file())
                            && !names(other, corrected)
                            && overlap(other, corrected))) {
                throw new InputException(
                        Place.of(corrected.file()),
                        "this corrected invoice does not name the one that it replaces",
                        "Leave that one out.");
            }
            say(
                    NoticeKind.FILE_READING,
                    corrected,
                    "the corrected invoice " + nameOf(corrected) + " does not name the one that it replaces");
        }
        return !differenceOnly;
    }

    private void replace(List<Bill> corrections) {
        for (Bill corrected : corrections) {
            List<Bill> old =
                    given.stream().filter(other -> names(corrected, other)).toList();
            old.forEach(each -> leaveOut(each, "is replaced by the corrected invoice " + nameOf(corrected)));
            given.stream()
                    .filter(credit -> credit.net().signum() < 0
                            && shareAReference(credit, corrected)
                            && !names(credit, corrected))
                    .filter(credit -> old.isEmpty() || credit.net().negate().compareTo(netOf(old)) == 0)
                    .forEach(credit -> leaveOut(credit, "credits an invoice that " + nameOf(corrected) + " replaces"));
        }
        for (Bill one : corrections) {
            for (Bill other : corrections) {
                boolean rivals = !one.file().equals(other.file())
                        && shareAReference(one, other)
                        && bills.contains(one)
                        && bills.contains(other);
                if (rivals || (names(one, other) && names(other, one))) {
                    throw new InputException(
                            Place.of(other.file()),
                            nameOf(one) + " and " + nameOf(other) + " both correct "
                                    + Text.quoted(one.standing().preceding().get(0)),
                            "Give only the one that stands.");
                }
            }
        }
        if (bills.isEmpty() && !given.isEmpty()) {
            throw new InputException(
                    Place.of(given.get(0).file()), "the invoices replace each other", "Give only the one that stands.");
        }
    }

    private static boolean shareAReference(Bill one, Bill other) {
        return !Collections.disjoint(
                one.standing().preceding(), other.standing().preceding());
    }

    private void deduct(Bill bill) {
        BigDecimal prepaid = bill.standing().prepaid();
        List<Bill> advances =
                bills.stream().filter(other -> isAdvanceFor(bill, other)).toList();
        List<Bill> deducted = Stream.concat(
                        advances.stream(),
                        bills.stream()
                                .filter(credit -> is(credit, DocumentKind.CREDIT)
                                        && advances.stream().anyMatch(advance -> names(credit, advance))))
                .toList();
        Set<String> numbers = new HashSet<>();
        for (Bill advance : advances) {
            if (!numbers.add(nameOf(advance))) {
                throw new InputException(
                        Place.of(advance.file()),
                        "the prepayment invoice " + nameOf(advance) + " is given twice",
                        "Give it once.");
            }
        }
        List<BillLine> rest = prepaid.signum() == 0 ? withoutDeductions(bill, advances) : bill.lines();
        if (advances.isEmpty() && prepaid.signum() != 0) {
            say(
                    NoticeKind.INVOICE_PART_UNCHECKED,
                    bill,
                    "the prepaid sum of " + prepaid.toPlainString()
                            + " is not checked, as no prepayment invoice is given");
        } else if (prepaid.signum() != 0 || rest.size() < bill.lines().size()) {
            List<Bill.Slip> slips = new ArrayList<>(
                    deducted.stream().flatMap(each -> each.slips().stream()).toList());
            if (prepaid.signum() != 0) {
                checkPrepaid(bill, deducted).ifPresent(slips::add);
            }
            deducted.forEach(each -> leaveOut(each, "is deducted by " + nameOf(bill)));
            bills.set(bills.indexOf(bill), bill.with(rest, slips));
        }
    }

    private boolean isAdvanceFor(Bill bill, Bill other) {
        return switch (other.standing().kind()) {
            case PREPAYMENT ->
                names(bill, other)
                        || (!is(bill, DocumentKind.PREPAYMENT)
                                && overlap(bill, other)
                                && bills.stream()
                                        .noneMatch(third -> !is(third, DocumentKind.CREDIT)
                                                && !names(bill, third)
                                                && names(third, other)));
            case PARTIAL ->
                names(bill, other)
                        || bills.stream()
                                .anyMatch(between -> is(between, DocumentKind.PARTIAL)
                                        && names(bill, between)
                                        && names(between, other));
            case INVOICE, CORRECTED ->
                names(bill, other)
                        && bill.standing().prepaid().signum() > 0
                        && bill.standing()
                                        .prepaid()
                                        .compareTo(requireNonNullElse(
                                                other.standing().gross(), BigDecimal.ZERO))
                                == 0;
            case CREDIT, INFORMATIVE -> false;
        };
    }

    /** An invoice may deduct the prepayments' net amounts in lines of its own, one for each or one for all. */
    private static List<BillLine> withoutDeductions(Bill bill, List<Bill> advances) {
        for (List<BigDecimal> amounts : List.of(
                List.of(netOf(advances)), advances.stream().map(Bill::net).toList())) {
            List<BillLine> rest = new ArrayList<>(bill.lines());
            amounts.forEach(amount -> rest.stream()
                    .filter(line ->
                            amount.signum() > 0 && line.amount().negate().compareTo(amount) == 0)
                    .findFirst()
                    .ifPresent(rest::remove));
            if (!rest.isEmpty() && rest.size() + amounts.size() == bill.lines().size()) {
                return rest;
            }
        }
        return bill.lines();
    }

    /** A prepayment that states no VAT may have been paid with or without it. */
    private Optional<Bill.Slip> checkPrepaid(Bill bill, List<Bill> deducted) {
        BigDecimal gross = bill.standing().gross();
        BigDecimal withVat = gross == null || bill.net().signum() == 0
                ? BigDecimal.ONE
                : gross.divide(bill.net(), MathContext.DECIMAL64);
        List<BigDecimal> paid = Stream.of(withVat, BigDecimal.ONE)
                .map(factor -> deducted.stream()
                        .map(each -> requireNonNullElse(
                                        each.standing().gross(), each.net().multiply(factor))
                                .subtract(each.standing().prepaid()))
                        .reduce(BigDecimal.ZERO, BigDecimal::add)
                        .setScale(2, RoundingMode.HALF_UP))
                .toList();
        BigDecimal stated = bill.standing().prepaid();
        boolean holds = paid.stream()
                        .anyMatch(sum ->
                                sum.subtract(stated).abs().compareTo(CENT.multiply(BigDecimal.valueOf(deducted.size())))
                                        <= 0)
                || (!absentFor(bill).isEmpty() && stated.compareTo(paid.get(0)) > 0);
        return holds
                ? Optional.empty()
                : Optional.of(new Bill.Slip(Place.of(bill.file()), "the prepaid sum", "", stated, paid.get(0)));
    }

    private void nameKind(Bill bill) {
        String remark = switch (bill.standing().kind()) {
            case PREPAYMENT ->
                " is a prepayment invoice over "
                        + requireNonNullElse(bill.standing().gross(), bill.net())
                                .toPlainString() + " that no invoice here deducts, so its lines count as billed";
            case PARTIAL -> " is a partial invoice, so what it lacks may be on another";
            case INFORMATIVE -> " is by its type code only for information, but its lines count as billed";
            case INVOICE, CREDIT, CORRECTED -> "";
        };
        if (!remark.isEmpty()) {
            say(NoticeKind.FILE_READING, bill, nameOf(bill) + remark);
        }
    }

    /** Whether they may be one seller's, and for the same days. */
    private static boolean overlap(Bill one, Bill other) {
        List<String> sellers = Stream.of(one, other)
                .flatMap(bill -> bill.heading().seller().stream().limit(1))
                .map(Text::folded)
                .distinct()
                .toList();
        return sellers.size() < 2 && daysOf(one).overlaps(daysOf(other));
    }

    private static Days daysOf(Bill bill) {
        return bill.lines().stream()
                .map(line -> requireNonNullElse(line.period(), Days.ALL))
                .reduce(Days::spanning)
                .orElse(Days.NONE);
    }

    private static BigDecimal netOf(List<Bill> some) {
        return some.stream().map(Bill::net).reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    private void leaveOut(Bill bill, String reason) {
        if (bills.remove(bill)) {
            say(NoticeKind.FILE_READING, bill, nameOf(bill) + " " + reason + ", so its lines do not count");
        }
    }

    private void say(NoticeKind kind, Bill bill, String message) {
        notices.add(kind, Place.of(bill.file()), message);
    }
}
