package org.gastariff.internal.runtime.engine;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toCollection;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.gastariff.fault.Place;
import org.gastariff.internal.base.NoticeKind;
import org.gastariff.internal.base.Notices;
import org.gastariff.internal.base.Spelling;
import org.gastariff.internal.base.Text;
import org.gastariff.internal.input.BookingRow;
import org.gastariff.internal.input.EventRow;
import org.gastariff.internal.input.ParameterRow;
import org.gastariff.internal.input.Party;
import org.gastariff.internal.input.Portfolio;
import org.gastariff.internal.io.table.Schema;

/** Gives notices of shippers' names that look like slips, which would silently part a flow or parameter from its bookings. */
public final class ShipperNames {
    private ShipperNames() {}

    static void check(Portfolio portfolio) {
        Notices notices = portfolio.context().notices();
        if (portfolio.parties().size() > 1) {
            portfolio.parties().stream()
                    .collect(groupingBy(Party::operator))
                    .values()
                    .forEach(parties -> noteLookalikes(shippersOf(parties), notices));
        }
        portfolio.forEachMarket((operator, market) -> {
            List<Party> parties = portfolio.parties().stream()
                    .filter(party -> party.operator().id().equals(operator))
                    .toList();
            if (!parties.isEmpty()) {
                noteStrangers(market.shippersNamed(), shippersOf(parties), notices);
                noteLostReferences(market.parametersOfOneBooking(), parties, notices);
            }
        });
    }

    private static Set<String> shippersOf(List<Party> parties) {
        return parties.stream().map(Party::shipper).collect(toCollection(TreeSet::new));
    }

    private static void noteLostReferences(List<ParameterRow> rows, List<Party> parties, Notices notices) {
        Set<List<String>> known = new HashSet<>();
        for (Party party : rows.isEmpty() ? List.<Party>of() : parties) {
            Stream.concat(
                            party.bookings().stream().map(BookingRow::id),
                            party.events().stream().map(EventRow::id))
                    .forEach(id -> known.addAll(List.of(List.of("", id), List.of(party.shipper(), id))));
        }
        rows.stream()
                .filter(row -> !known.contains(List.of(row.shipper(), row.reference())))
                .forEach(row -> notices.add(
                        NoticeKind.PARAMETER_UNUSED, row.setting().source(), unusedReference(row.reference())));
    }

    public static String unusedReference(String id) {
        return "a parameter is for " + Text.quoted(id) + ", which is the id of no booking or event, and so is not used";
    }

    private static void noteLookalikes(Set<String> shippers, Notices notices) {
        Map<String, String> byLetters = new HashMap<>();
        for (String shipper : shippers) {
            String other = byLetters.putIfAbsent(
                    Schema.headingKey(Normalizer.normalize(shipper, Normalizer.Form.NFKC)), shipper);
            if (other != null) {
                notices.add(
                        NoticeKind.SIMILAR_SHIPPERS,
                        Text.quoted(other) + " and " + Text.quoted(shipper)
                                + " are billed as two shippers, and the bookings of one cover no flow of the other. If they are one, spell them alike");
            }
        }
    }

    private static void noteStrangers(Map<String, Place> inParameters, Set<String> known, Notices notices) {
        inParameters.forEach((shipper, place) -> {
            if (!known.contains(shipper)) {
                notices.add(
                        NoticeKind.PARAMETER_UNUSED,
                        place,
                        "a parameter names the shipper " + Text.quoted(shipper) + ", who has no booking, flow or event"
                                + Spelling.nearest(shipper, known)
                                        .map(near -> ". Did you mean " + Text.quoted(near) + "?")
                                        .orElse(""));
            }
        });
    }
}
