package org.gastariff.internal.tool.verify;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.gastariff.fault.Place;
import org.gastariff.fault.Setting;
import org.gastariff.internal.base.BadValue;
import org.gastariff.internal.base.NoticeKind;
import org.gastariff.internal.base.Text;
import org.gastariff.internal.input.Party;
import org.gastariff.internal.io.table.Notation;
import org.gastariff.internal.io.table.Schema;
import org.gastariff.internal.lists.Operator;

/** The operator and the shipper of an invoice line, also where it does not name them. */
final class Parties {
    private final Billed billed;
    private final IdentityHashMap<Bill, Operator> operators = new IdentityHashMap<>();
    private final IdentityHashMap<Bill, Map<String, String>> shippers = new IdentityHashMap<>();

    Parties(Billed billed) {
        this.billed = billed;
    }

    Operator operatorOf(Bill bill, BillLine line) {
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

    String shipperOf(Bill bill, BillLine line, Operator operator) {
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
