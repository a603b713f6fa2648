package org.gastariff.internal.tool.verify;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.gastariff.fault.TariffException;
import org.gastariff.internal.base.BadValue;
import org.gastariff.internal.input.Party;
import org.gastariff.internal.language.FactType;
import org.gastariff.internal.lists.ParameterSpec;
import org.gastariff.internal.lists.PriceList;
import org.gastariff.internal.runtime.engine.Account;
import org.gastariff.internal.runtime.engine.Engine;
import org.gastariff.internal.runtime.engine.FlowFacts;
import org.gastariff.internal.runtime.engine.Line;
import org.gastariff.internal.runtime.engine.Run;

/** Prices the rows behind some claims again: by the list before, and for each value of each parameter that is a choice. */
final class OtherSettings {
    private final Engine engine;
    private final Party party;
    private final Account account;
    private final List<PriceList> lists;
    private final Map<List<Object>, Boolean> charging = new HashMap<>();

    private OtherSettings(Billed billed, Party party, List<Line> ours) {
        this.engine = billed.engine;
        this.party = party;
        this.account = Run.accountOf(engine, billed.portfolio, party);
        this.lists = ours.stream()
                .map(line -> line.fact().situation().list())
                .distinct()
                .toList();
    }

    /** Under each setting that can price them, at least the lines that these claims cover. */
    static Map<Cause, List<Line>> linesFor(Billed billed, PartyBill bill, List<Claim> claims) {
        Party party = bill.party();
        return party == null ? Map.of() : new OtherSettings(billed, party, bill.ours()).linesFor(claims);
    }

    private Map<Cause, List<Line>> linesFor(List<Claim> claims) {
        boolean whole = claims.stream().anyMatch(claim -> mayCome(claim, FactType.INVOICE));
        Party rows = whole ? party : rowsBehind(claims);
        Map<Cause, List<Line>> results = new LinkedHashMap<>();
        accounts().forEach((cause, other) -> {
            try {
                results.put(cause, Run.linesOf(other, rows, whole));
            } catch (TariffException | BadValue cannotPrice) {
                results.remove(cause);
            }
        });
        return results;
    }

    private Party rowsBehind(List<Claim> claims) {
        Set<String> references = new HashSet<>();
        Set<String> points = new HashSet<>();
        boolean events = false;
        boolean pooled = new FlowFacts(account).isPooled();
        for (Claim claim : claims) {
            if (mayCome(claim, FactType.CAPACITY)) {
                references.add(claim.reference());
            }
            if (claim.reference().isEmpty() && (mayCome(claim, FactType.FLOW) || mayCome(claim, FactType.EXCESS))) {
                points.add(pooled ? "" : claim.point());
            }
            events |= mayCome(claim, FactType.EVENT);
        }
        return party.only(
                booking -> references.contains("") || references.contains(booking.id()),
                events,
                series -> points.contains("") || points.contains(series.point()));
    }

    /** Whether a rule about such a fact may give one of its charges. */
    private boolean mayCome(Claim claim, FactType type) {
        return charging.computeIfAbsent(
                List.of(claim.charges(), type),
                unused -> lists.stream()
                        .flatMap(list -> engine.rulebook(list).needsOf(type).cutting("").byCharge().keySet().stream())
                        .anyMatch(charge -> claim.charges().contains(charge.name())));
    }

    private Map<Cause, Account> accounts() {
        Map<Cause, Account> accounts = new LinkedHashMap<>();
        for (PriceList list : lists) {
            party.operator().lists().stream()
                    .filter(other ->
                            other.validity().last().isBefore(list.validity().first()))
                    .max(Comparator.comparing(other -> other.validity().last()))
                    .ifPresent(before -> accounts.put(
                            Cause.Kind.EARLIER_PRICES.of(
                                    before.toString(), before.validity().first()),
                            account.under(
                                    engine.catalog()
                                            .assuming(List.of(before.id()), false)
                                            .operator(party.operator().id()),
                                    account.market())));
            for (ParameterSpec parameter : list.parameters().values()) {
                for (String value : parameter.isWhenBooked() ? List.<String>of() : parameter.choices()) {
                    account.market()
                            .choosing(parameter, value)
                            .ifPresent(market -> accounts.put(
                                    Cause.Kind.OTHER_CHOICE.of(new Cause.Name(parameter.name()), new Cause.Name(value)),
                                    account.under(party.operator(), market)));
                }
            }
        }
        return accounts;
    }
}
