package org.gastariff.internal.tool.verify;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.gastariff.fault.Place;
import org.gastariff.fault.Setting;
import org.gastariff.internal.base.BadValue;
import org.gastariff.internal.base.Faults;
import org.gastariff.internal.base.NoticeKind;
import org.gastariff.internal.base.Text;
import org.gastariff.internal.input.Party;
import org.gastariff.internal.io.table.Notation;
import org.gastariff.internal.io.table.Schema;
import org.gastariff.internal.lists.Operator;
import org.jspecify.annotations.Nullable;

/** Sorts invoice lines by shipper and operator, also where they do not name them. */
final class Parties {
    private final Billed billed;
    private final IdentityHashMap<Bill, Operator> operators = new IdentityHashMap<>();
    private final IdentityHashMap<Bill, Map<String, String>> shippers = new IdentityHashMap<>();

    private final SortedMap<String, Entry> entries = new TreeMap<>();

    /** A party of the input, of the invoices, or of both. */
    record Entry(
            String shipper, Operator operator, @Nullable Party party, List<Share> shares) {}

    /** Its lines on one invoice. {@code oneReference} is whether all of that invoice's several lines have the same. */
    record Share(List<BillLine> lines, boolean ours, boolean oneReference) {}

    private Parties(Billed billed) {
        this.billed = billed;
    }

    /** With the lines in the months to bill, in the order in which parties are priced. */
    static List<Entry> of(Billed billed, Faults faults) {
        var parties = new Parties(billed);
        billed.portfolio.parties().forEach(party -> parties.entryOf(party.shipper(), party.operator(), party));
        billed.bills.forEach(bill -> parties.add(bill, faults));
        return List.copyOf(parties.entries.values());
    }

    private Entry entryOf(String shipper, Operator operator, @Nullable Party party) {
        return entries.computeIfAbsent(
                shipper + '\0' + operator.id(), unused -> new Entry(shipper, operator, party, new ArrayList<>(1)));
    }

    private void add(Bill bill, Faults faults) {
        boolean oneReference = bill.lines().size() > 1
                && bill.lines().stream()
                        .map(BillLine::reference)
                        .allMatch(bill.lines().get(0).reference()::equals);
        IdentityHashMap<Entry, Share> shares = new IdentityHashMap<>();
        BillLine before = null;
        Share share = null;
        for (BillLine line : bill.lines()) {
            try {
                if (billed.monthsOf(line).overlaps(billed.asked)) {
                    if (share == null
                            || before == null
                            || !line.shipper().equals(before.shipper())
                            || !line.operator().equals(before.operator())) {
                        Operator operator = operatorOf(bill, line);
                        share = shares.computeIfAbsent(
                                entryOf(shipperOf(bill, line, operator), operator, null),
                                unused -> new Share(new ArrayList<>(), bill.ours(), oneReference));
                        before = line;
                    }
                    share.lines.add(line);
                }
            } catch (BadValue problem) {
                faults.add(problem.at(line.place()));
            }
        }
        shares.forEach((entry, own) -> entry.shares.add(own));
    }

    private Operator operatorOf(Bill bill, BillLine line) {
        String named = line.operator().isEmpty()
                ? billed.options.notation().supplied().getOrDefault("operator", "")
                : line.operator();
        return named.isEmpty()
                ? operators.computeIfAbsent(
                        bill,
                        unused -> theOne(
                                "operator",
                                bill,
                                bill.heading().seller(),
                                billed.portfolio.parties().stream().map(Party::operator),
                                Operator::id))
                : billed.portfolio.context().catalog().operator(named);
    }

    private String shipperOf(Bill bill, BillLine line, Operator operator) {
        String named = line.shipper().isEmpty() ? billed.options.shipper() : line.shipper();
        return !named.isEmpty()
                ? named
                : shippers.computeIfAbsent(bill, unused -> new HashMap<>())
                        .computeIfAbsent(
                                operator.id(),
                                id -> theOne(
                                        "shipper",
                                        bill,
                                        bill.heading().buyer(),
                                        billed.portfolio.parties().stream()
                                                .filter(party ->
                                                        party.operator().id().equals(id))
                                                .map(Party::shipper),
                                        name -> name));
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
