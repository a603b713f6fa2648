package org.gastariff.internal.tool.verify;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.gastariff.fault.Place;
import org.gastariff.internal.base.BadValue;
import org.gastariff.internal.base.Faults;
import org.gastariff.internal.base.NoticeKind;
import org.gastariff.internal.base.time.Days;
import org.gastariff.internal.base.time.Moment;
import org.gastariff.internal.lists.Catalog;
import org.gastariff.internal.lists.Operator;
import org.gastariff.internal.lists.Point;
import org.gastariff.internal.lists.PriceList;
import org.gastariff.internal.runtime.engine.Line;
import org.gastariff.internal.runtime.facts.Excess;

/** Puts invoice lines into our words. A column counts before the text, and the text before the document's contract. */
final class Claims {
    private final Billed billed;
    private final Catalog catalog;
    private final Map<List<String>, Account> accounts = new HashMap<>();
    private final Map<String, Names> points = new HashMap<>();
    private final Parties parties;
    private final Set<String> chargedByDay = new HashSet<>();
    private final Set<String> chargedByMonth = new HashSet<>();

    Claims(Billed billed) {
        this.billed = billed;
        catalog = billed.portfolio.context().catalog();
        parties = new Parties(billed);
        billed.portfolio
                .parties()
                .forEach(party ->
                        accountOf(party.shipper(), party.operator().id()).add(party));
        for (Line line : billed.ours.lines()) {
            accountOf(line.shipper(), line.operator()).add(line);
            (line.fact() instanceof Excess ? chargedByDay : chargedByMonth).add(line.charge());
        }
    }

    private Account accountOf(String shipper, String operator) {
        return accounts.computeIfAbsent(
                List.of(shipper, operator),
                unused -> new Account(
                        () -> Names.of(billed.mapping.chargesOf(catalog.operator(operator))),
                        () -> points.computeIfAbsent(operator, this::pointsOf)));
    }

    private Names pointsOf(String operator) {
        return Names.of(catalog.operator(operator).lists().stream()
                .flatMap(list -> list.pointsOf(operator).names().stream())
                .toList());
    }

    /** The lines in these months, under what each is for. */
    Map<Claim, List<Item>> in(Days asked) {
        List<Item> items = new ArrayList<>();
        var faults = new Faults();
        Set<String> byMonth = new HashSet<>(chargedByMonth);
        billed.lines().stream().filter(line -> line.detail().day() == null).forEach(line -> byMonth.add(line.charge()));
        for (Bill bill : billed.bills) {
            boolean oneReference = bill.lines().size() > 1
                    && bill.lines().stream()
                            .map(line -> line.detail().reference())
                            .allMatch(bill.lines().get(0).detail().reference()::equals);
            for (BillLine line : bill.lines()) {
                try {
                    Days months = Billed.monthsOf(line, asked);
                    if (months.overlaps(asked)) {
                        items.add(
                                bill.ours()
                                        ? ownItem(bill, line, months, byMonth)
                                        : itemOf(bill, line, months, oneReference));
                    }
                } catch (BadValue problem) {
                    faults.add(problem.at(line.place()));
                }
            }
        }
        faults.throwIfAny();
        Map<Claim, Set<String>> onFlows = new HashMap<>();
        items.stream()
                .filter(this::isOnFlows)
                .forEach(item -> onFlows.computeIfAbsent(item.claim().keeping(0), unused -> new HashSet<>())
                        .add(item.claim().reference()));
        Map<Claim, List<Item>> claims = new LinkedHashMap<>();
        for (Item item : items) {
            Item placed = item.claim().reference().isEmpty() || !isOnFlows(item)
                    ? item
                    : item.under(atItsBooking(
                            item.claim(),
                            requireNonNull(onFlows.get(item.claim().keeping(0))).size() == 1));
            claims.computeIfAbsent(placed.claim(), unused -> new ArrayList<>(1)).add(placed);
        }
        return claims;
    }

    private boolean isOnFlows(Item item) {
        Claim claim = item.claim();
        return !item.wrongReference()
                && accountOf(claim.shipper(), claim.operator()).isOnFlows(claim.charges(), claim.reference());
    }

    /** On a charge for flows, a booking's number stands for its point; the only number may stand for all points. */
    private Claim atItsBooking(Claim claim, boolean only) {
        Account account = accountOf(claim.shipper(), claim.operator());
        Account.Site site = account.siteOf(claim.reference());
        if (site == null) {
            return claim;
        }
        Claim there = claim.at(
                "", pointsOf(claim.at("", "", site.direction()), site.point()).get(0), site.direction());
        if (!there.keeping(claim.details()).equals(claim.keeping(~Claim.REFERENCE))) {
            return claim;
        }
        return only
                        && account.mayBeAt(
                                claim.charges(),
                                each -> each.point().isEmpty() || each.point().equals(there.point()))
                ? claim.keeping(~Claim.REFERENCE)
                : there;
    }

    private Item ownItem(Bill bill, BillLine line, Days months, Set<String> byMonth) {
        Claim claim = statedBy(bill, line, months);
        boolean monthly = !claim.reference().isEmpty()
                || (byMonth.contains(line.charge()) && !chargedByDay.contains(line.charge()));
        return new Item(
                line, monthly ? claim.keeping(~Claim.START) : claim, claim, Set.of(), Set.of(), false, Mentions.NONE);
    }

    private Item itemOf(Bill bill, BillLine line, Days months, boolean oneReference) {
        Claim columns = statedBy(bill, line, months);
        Operator operator = catalog.operator(columns.operator());
        Account account = accountOf(columns.shipper(), columns.operator());
        Mentions text =
                line.texts().size() <= 1 && billed.mapping.chargesOf(operator).contains(line.charge())
                        ? Mentions.NONE
                        : line.texts().stream()
                                .map(account::mentionsIn)
                                .reduce(Mentions::or)
                                .orElse(Mentions.NONE);
        Claim named = billed.isUnknown(columns) ? byWords(columns, operator, text) : columns;
        String given = account.spelling(columns.reference());
        String reference = referenceOf(given, line, named, text, oneReference);
        // The name of a charge at exits may speak of feeding in, as a levy for biogas does.
        boolean byName = billed.mapping.has(operator, line.charge())
                && text.points().isEmpty()
                && text.references().isEmpty();
        Claim towards = named.at(
                reference, "", named.direction().isEmpty() ? directionIn(named, text, byName) : named.direction());
        Set<String> places = named.point().isEmpty()
                ? pointsIn(towards, given, text)
                : Set.copyOf(pointsOf(towards, line.detail().point()));
        Claim stated =
                towards.at(reference, places.size() == 1 ? places.iterator().next() : "", towards.direction());
        // An operator may date a month's charge by any of its days. Only an excess is a day's own.
        boolean daily =
                chargedByDay.containsAll(stated.charges()) && !stated.start().endsWith("-01");
        boolean contradicts = !reference.isEmpty() && text.references().stream().anyMatch(Token::hasDigit);
        return new Item(
                line,
                daily ? stated : stated.keeping(~Claim.START),
                stated,
                (reference.isEmpty() || contradicts)
                                && !text.references().contains(reference)
                                && !account.isOnFlows(stated.charges(), "")
                        ? text.references()
                        : Set.of(),
                places.size() > 1 ? places : Set.of(),
                !reference.isEmpty() && account.siteOf(reference) == null,
                text);
    }

    private Claim byWords(Claim claim, Operator operator, Mentions text) {
        List<String> charges = billed.mapping.byWords(operator, claim.charge(), text.lastingName());
        return charges.isEmpty() ? claim : claim.covering(claim.months(), charges);
    }

    /** One that is not in the input is kept, and so disputed, unless it is plainly another kind of number. */
    private String referenceOf(String given, BillLine line, Claim claim, Mentions text, boolean onEveryLine) {
        Account account = accountOf(claim.shipper(), claim.operator());
        if (!given.isEmpty()) {
            if (account.siteOf(given) != null || account.looksLikeOurs(given)) {
                return given;
            }
            if (idsOf(claim, given).isEmpty()) {
                if (!Account.isMeter(given)
                        && text.references().isEmpty()
                        && !(onEveryLine && account.references() > 1)
                        && !account.isOnFlows(claim.charges(), given)) {
                    return given;
                }
                billed.notices.add(
                        NoticeKind.INVOICE_PART_UNCHECKED,
                        Place.of(line.place().file()),
                        "a line's reference that is no booking of the input is taken for the number of something else, such as a meter");
            }
        }
        if (!text.strangers().isEmpty()) {
            return text.strangers().iterator().next();
        }
        if (!text.references().isEmpty()) {
            return text.references().size() == 1 ? text.references().iterator().next() : "";
        }
        String contract = line.detail().contract();
        return account.siteOf(contract) == null || account.isOnFlows(claim.charges(), contract) ? "" : contract;
    }

    /** None for a charge that has no point. */
    private Set<String> pointsIn(Claim claim, String given, Mentions text) {
        Account account = accountOf(claim.shipper(), claim.operator());
        Set<String> ids = new TreeSet<>(account.siteOf(given) == null ? idsOf(claim, given) : List.of());
        if (ids.isEmpty()) {
            text.points().forEach(name -> ids.addAll(pointsOf(claim, name)));
        }
        return !ids.isEmpty()
                        && account.mayBeAt(
                                claim.charges(), site -> !site.point().isEmpty())
                ? ids
                : Set.of();
    }

    private String directionIn(Claim claim, Mentions text, boolean byName) {
        String direction =
                text.directions().size() == 1 ? text.directions().iterator().next() : "";
        return !direction.isEmpty()
                        && accountOf(claim.shipper(), claim.operator())
                                .mayBeAt(
                                        claim.charges(),
                                        site -> byName
                                                ? site.direction().equals(direction)
                                                : !site.direction().isEmpty())
                ? direction
                : "";
    }

    /** By its columns alone. */
    private Claim statedBy(Bill bill, BillLine line, Days months) {
        Operator operator = parties.operatorOf(bill, line);
        PriceList list = operator.nearestListTo(months.first());
        List<String> charges = billed.mapping.of(operator, line.charge());
        BillLine.Detail detail = line.detail();
        Moment day = detail.day();
        boolean listsOwn = line.currency().isEmpty()
                || (line.currency().equals("kr") && list.currency().endsWith("K"));
        return new Claim(
                parties.shipperOf(bill, line, operator),
                operator.id(),
                months,
                charges.isEmpty() ? List.of(line.charge()) : charges,
                listsOwn ? list.currency() : line.currency(),
                detail.reference(),
                pointsNamed(operator, months, detail.point(), detail.direction())
                        .map(Point::id)
                        .findFirst()
                        .orElse(detail.point()),
                detail.direction(),
                day == null ? "" : operator.calendar().dayOf(day).toString());
    }

    /** A name may stand for one id in each direction. */
    private List<String> idsOf(Claim claim, String name) {
        return pointsNamed(catalog.operator(claim.operator()), claim.months(), name, claim.direction())
                .map(Point::id)
                .distinct()
                .toList();
    }

    /** The name itself, if it is unknown. */
    private List<String> pointsOf(Claim claim, String name) {
        List<String> ids = idsOf(claim, name);
        return ids.isEmpty() ? List.of(name) : ids;
    }

    /** In the list of these months, else in any of the operator's; and in this direction, if it has that. */
    static Stream<Point> pointsNamed(Operator operator, Days months, String name, String direction) {
        if (name.isEmpty()) {
            return Stream.empty();
        }
        List<Point> found =
                operator.pointsIn(operator.nearestListTo(months.first())).find(name);
        for (int i = 0; found.isEmpty() && i < operator.lists().size(); i++) {
            found = operator.pointsIn(operator.lists().get(i)).find(name);
        }
        boolean narrows = found.stream().anyMatch(point -> point.direction().equals(direction));
        return found.stream().filter(point -> !narrows || point.direction().equals(direction));
    }
}
