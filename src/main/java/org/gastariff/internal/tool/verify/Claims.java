package org.gastariff.internal.tool.verify;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.gastariff.fault.Place;
import org.gastariff.internal.base.BadValue;
import org.gastariff.internal.base.Lazy;
import org.gastariff.internal.base.NoticeKind;
import org.gastariff.internal.base.time.Days;
import org.gastariff.internal.base.time.Moment;
import org.gastariff.internal.lists.Operator;
import org.gastariff.internal.lists.Point;
import org.gastariff.internal.lists.PriceList;
import org.gastariff.internal.runtime.engine.Line;
import org.gastariff.internal.runtime.facts.Excess;

/** Puts one party's invoice lines into our words. A column counts before the text, and the text before the document's contract. */
final class Claims {
    private final Billed billed;
    private final Parties.Entry entry;
    private final Operator operator;
    private final Lazy<Account> lazyAccount;
    private final Set<String> chargedByDay = new HashSet<>();
    private final Set<String> chargedByMonth = new HashSet<>();
    private final IdentityHashMap<BillLine.Subject, Claim> known = new IdentityHashMap<>();
    private final IdentityHashMap<Moment, String> days = new IdentityHashMap<>();

    Claims(Billed billed, Parties.Entry entry, List<Line> ours) {
        this.billed = billed;
        this.entry = entry;
        this.operator = entry.operator();
        this.lazyAccount = new Lazy<>(() -> {
            var account = new Account(() -> billed.chargesOf(operator), () -> billed.pointsOf(operator));
            Stream.ofNullable(entry.party()).forEach(account::add);
            ours.forEach(account::add);
            return account;
        });
        for (Line line : ours) {
            (line.fact() instanceof Excess ? chargedByDay : chargedByMonth).add(line.charge());
        }
    }

    /** Its lines, under what each is for. */
    Map<Claim, List<Item>> all() {
        List<Item> items = new ArrayList<>();
        Set<String> byMonth = new HashSet<>(chargedByMonth);
        entry.shares()
                .forEach(share -> share.lines().forEach(line -> {
                    if (line.time().day() == null) {
                        byMonth.add(line.charge());
                    }
                }));
        List<Integer> onFlows = new ArrayList<>();
        for (Parties.Share share : entry.shares()) {
            for (BillLine line : share.lines()) {
                try {
                    Item item = share.ours() ? ownItem(line, byMonth) : itemOf(line, share.oneReference());
                    if (!share.ours() && isOnFlows(item)) {
                        onFlows.add(items.size());
                    }
                    items.add(item);
                } catch (BadValue problem) {
                    billed.faults.add(problem.at(line.place()));
                }
            }
        }
        placeAtBookings(items, onFlows);
        Map<Claim, List<Item>> claims = new LinkedHashMap<>(2 * items.size());
        for (Item item : items) {
            claims.computeIfAbsent(item.claim(), unused -> new ArrayList<>(1)).add(item);
        }
        return claims;
    }

    private void placeAtBookings(List<Item> items, List<Integer> onFlows) {
        Map<Claim, Set<String>> references = new HashMap<>();
        for (int i : onFlows) {
            Claim claim = items.get(i).claim();
            references
                    .computeIfAbsent(claim.keeping(0), unused -> new HashSet<>())
                    .add(claim.reference());
        }
        for (int i : onFlows) {
            Claim claim = items.get(i).claim();
            if (!claim.reference().isEmpty()) {
                items.set(
                        i,
                        items.get(i)
                                .under(atItsBooking(
                                        claim,
                                        requireNonNull(references.get(claim.keeping(0)))
                                                        .size()
                                                == 1)));
            }
        }
    }

    private boolean isOnFlows(Item item) {
        Claim claim = item.claim();
        return !item.wrongReference() && lazyAccount.get().isOnFlows(claim.charges(), claim.reference());
    }

    /** On a charge for flows, a booking's number stands for its point; the only number may stand for all points. */
    private Claim atItsBooking(Claim claim, boolean only) {
        Account account = lazyAccount.get();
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

    private Item ownItem(BillLine line, Set<String> byMonth) {
        Claim claim = statedBy(line);
        boolean monthly = !claim.reference().isEmpty()
                || (byMonth.contains(line.charge()) && !chargedByDay.contains(line.charge()));
        return new Item(
                line, monthly ? claim.keeping(~Claim.START) : claim, claim, Set.of(), Set.of(), false, Mentions.NONE);
    }

    private Item itemOf(BillLine line, boolean oneReference) {
        Claim columns = statedBy(line);
        Account account = lazyAccount.get();
        Mentions text = mentionsIn(line);
        Claim named = billed.isUnknown(operator, columns) ? byWords(columns, text) : columns;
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
                : Set.copyOf(pointsOf(towards, line.subject().point()));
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

    private Mentions mentionsIn(BillLine line) {
        return line.texts().size() <= 1 && billed.mapping.chargesOf(operator).contains(line.charge())
                ? Mentions.NONE
                : line.texts().stream()
                        .map(lazyAccount.get()::mentionsIn)
                        .reduce(Mentions::or)
                        .orElse(Mentions.NONE);
    }

    private Claim byWords(Claim claim, Mentions text) {
        List<String> charges = billed.mapping.byWords(operator, claim.charge(), text.lastingName());
        return charges.isEmpty() ? claim : claim.covering(claim.months(), charges);
    }

    /** One that is not in the input is kept, and so disputed, unless it is plainly another kind of number. */
    private String referenceOf(String given, BillLine line, Claim claim, Mentions text, boolean onEveryLine) {
        Account account = lazyAccount.get();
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
        String contract = line.subject().contract();
        return account.siteOf(contract) == null || account.isOnFlows(claim.charges(), contract) ? "" : contract;
    }

    /** None for a charge that has no point. */
    private Set<String> pointsIn(Claim claim, String given, Mentions text) {
        Account account = lazyAccount.get();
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
                        && lazyAccount
                                .get()
                                .mayBeAt(
                                        claim.charges(),
                                        site -> byName
                                                ? site.direction().equals(direction)
                                                : !site.direction().isEmpty())
                ? direction
                : "";
    }

    /** By its columns alone. */
    private Claim statedBy(BillLine line) {
        Days months = billed.monthsOf(line);
        Claim like = known.get(line.subject());
        if (like == null || !isSameList(like.months(), months)) {
            like = subjectOf(line.subject(), months);
            known.put(line.subject(), like);
        }
        Moment day = line.time().day();
        return new Claim(
                like.shipper(),
                like.operator(),
                months,
                like.charges(),
                like.currency(),
                line.reference(),
                like.point(),
                like.direction(),
                day == null
                        ? ""
                        : days.computeIfAbsent(
                                day, unused -> operator.calendar().dayOf(day).toString()));
    }

    private boolean isSameList(Days some, Days other) {
        return some.equals(other) || operator.nearestListTo(some.first()).equals(operator.nearestListTo(other.first()));
    }

    private Claim subjectOf(BillLine.Subject subject, Days months) {
        PriceList list = operator.nearestListTo(months.first());
        List<String> charges = billed.mapping.of(operator, subject.charge());
        boolean listsOwn = subject.currency().isEmpty()
                || (subject.currency().equals("kr") && list.currency().endsWith("K"));
        return new Claim(
                entry.shipper(),
                operator.id(),
                months,
                charges.isEmpty() ? List.of(subject.charge()) : charges,
                listsOwn ? list.currency() : subject.currency(),
                "",
                pointsNamed(operator, months, subject.point(), subject.direction())
                        .map(Point::id)
                        .findFirst()
                        .orElse(subject.point()),
                subject.direction(),
                "");
    }

    /** A name may stand for one id in each direction. */
    private List<String> idsOf(Claim claim, String name) {
        return pointsNamed(operator, claim.months(), name, claim.direction())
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
