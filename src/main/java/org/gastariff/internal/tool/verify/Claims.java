package org.gastariff.internal.tool.verify;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.gastariff.fault.Place;
import org.gastariff.fault.Setting;
import org.gastariff.internal.base.BadValue;
import org.gastariff.internal.base.Faults;
import org.gastariff.internal.base.NoticeKind;
import org.gastariff.internal.base.Text;
import org.gastariff.internal.base.time.Days;
import org.gastariff.internal.base.time.Moment;
import org.gastariff.internal.input.Party;
import org.gastariff.internal.io.table.Notation;
import org.gastariff.internal.io.table.Schema;
import org.gastariff.internal.lists.Catalog;
import org.gastariff.internal.lists.Operator;
import org.gastariff.internal.lists.Point;
import org.gastariff.internal.lists.PriceList;
import org.gastariff.internal.runtime.engine.Line;
import org.gastariff.internal.runtime.facts.Excess;

/** Puts invoice lines into our words. */
final class Claims {
    private final Billed billed;
    private final Catalog catalog;
    private final Set<String> references = new HashSet<>();
    private final Set<String> chargedByDay = new HashSet<>();
    private final Set<String> chargedByMonth = new HashSet<>();

    Claims(Billed billed) {
        this.billed = billed;
        catalog = billed.portfolio.context().catalog();
        for (Line line : billed.ours.lines()) {
            references.add(line.reference());
            (line.fact() instanceof Excess ? chargedByDay : chargedByMonth).add(line.charge());
        }
    }

    /** The lines in these months, under what each is for. */
    Map<Claim, List<BillLine>> in(Days asked) {
        Map<Claim, List<BillLine>> claims = new LinkedHashMap<>();
        var faults = new Faults();
        Set<String> byMonth = new HashSet<>(chargedByMonth);
        billed.lines().stream().filter(line -> line.detail().day() == null).forEach(line -> byMonth.add(line.charge()));
        for (Bill bill : billed.bills) {
            for (BillLine line : bill.lines()) {
                try {
                    if (Billed.monthsOf(line, asked).overlaps(asked)) {
                        Claim claim = claimOf(bill, line, Billed.monthsOf(line, asked));
                        boolean monthly = bill.ours()
                                && (!claim.reference().isEmpty()
                                        || (byMonth.contains(line.charge()) && !chargedByDay.contains(line.charge())));
                        claims.computeIfAbsent(
                                        monthly ? claim.keeping(~Claim.START) : claim, unused -> new ArrayList<>())
                                .add(line);
                    }
                } catch (BadValue problem) {
                    faults.add(problem.at(line.place()));
                }
            }
        }
        faults.throwIfAny();
        return claims;
    }

    private Claim claimOf(Bill bill, BillLine line, Days months) {
        Operator operator = operatorOf(bill, line);
        PriceList list = operator.nearestListTo(months.first());
        List<String> charges = billed.mapping.of(operator, line.charge());
        BillLine.Detail detail = line.detail();
        Moment day = detail.day();
        boolean listsOwn = line.currency().isEmpty()
                || (line.currency().equals("kr") && list.currency().endsWith("K"));
        return new Claim(
                shipperOf(bill, line, operator),
                operator.id(),
                months,
                charges.isEmpty() ? List.of(line.charge()) : charges,
                listsOwn ? list.currency() : line.currency(),
                detail.reference().isEmpty() && references.contains(detail.contract())
                        ? detail.contract()
                        : detail.reference(),
                Stream.concat(Stream.of(list), operator.lists().stream())
                        .flatMap(each -> each.points().find(detail.point()).stream())
                        .map(Point::id)
                        .findFirst()
                        .orElse(detail.point()),
                detail.direction(),
                day == null ? "" : operator.calendar().dayOf(day).toString());
    }

    private Operator operatorOf(Bill bill, BillLine line) {
        String named = line.operator().isEmpty()
                ? billed.options.notation().supplied().getOrDefault("operator", "")
                : line.operator();
        return named.isEmpty()
                ? theOne(
                        "operator",
                        bill,
                        bill.heading().seller(),
                        billed.portfolio.parties().stream().map(Party::operator),
                        Operator::id)
                : catalog.operator(named);
    }

    private String shipperOf(Bill bill, BillLine line, Operator operator) {
        String named = line.shipper().isEmpty() ? billed.options.shipper() : line.shipper();
        return !named.isEmpty()
                ? named
                : theOne(
                        "shipper",
                        bill,
                        bill.heading().buyer(),
                        billed.portfolio.parties().stream()
                                .filter(party -> party.operator().id().equals(operator.id()))
                                .map(Party::shipper),
                        name -> name);
    }

    /** The input's only one, or the only one with whose name the invoice's party starts. */
    private <T> T theOne(String role, Bill bill, List<String> party, Stream<T> inInput, Function<T, String> nameOf) {
        List<T> all = inInput.distinct().toList();
        List<T> fitting = all.size() == 1
                ? all
                : all.stream()
                        .filter(each -> !party.isEmpty()
                                && (Schema.headingKey(party.get(0).split("[ ,]", -1)[0])
                                                .equals(Schema.headingKey(nameOf.apply(each)))
                                        || Schema.headingKey(party.get(0))
                                                .equals(Schema.headingKey(nameOf.apply(each)))))
                        .toList();
        if (fitting.size() != 1) {
            throw new BadValue(
                    "the invoice does not say which " + role + " of the input it is for",
                    "Give the " + role + ", or name its heading.",
                    Notation.supplierOf(role).hint("NAME"),
                    Setting.COLUMN.hint("Heading=" + role));
        }
        billed.notices.add(
                NoticeKind.INVOICE_PARTY_ASSUMED,
                Place.of(bill.file()),
                "the invoice's " + role + " is taken to be " + Text.quoted(nameOf.apply(fitting.get(0))));
        return fitting.get(0);
    }
}
