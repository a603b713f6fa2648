package org.gastariff.internal.tool.optimise;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gastariff.fault.Fault;
import org.gastariff.fault.TariffException;
import org.gastariff.internal.base.NoticeKind;
import org.gastariff.internal.base.time.Days;
import org.gastariff.internal.input.BookingRow;
import org.gastariff.internal.input.Party;
import org.gastariff.internal.input.Portfolio;
import org.gastariff.internal.input.Schemas;
import org.gastariff.internal.input.Source;
import org.gastariff.internal.runtime.engine.Account;
import org.gastariff.internal.runtime.engine.Engine;
import org.gastariff.internal.runtime.engine.Line;
import org.gastariff.internal.runtime.engine.Run;
import org.gastariff.internal.runtime.engine.Trial;
import org.gastariff.internal.runtime.facts.Capacity;
import org.gastariff.result.Notice;

/** What settle makes of the input with some new bookings. Amounts are by currency, in money and net of VAT. */
final class Bill {
    /** A new booking under the id that it is written with. */
    record Bought(String id, Demand demand, Purchase purchase) {
        Map<String, Object> row() {
            return demand.row(id, purchase);
        }
    }

    /** What a line is for. */
    enum Part {
        NEW_BOOKINGS,
        EXISTING_BOOKINGS,
        /** Flows, events and whole invoices. */
        OTHER_CHARGES
    }

    private static final BigDecimal NOTHING = BigDecimal.valueOf(0, Line.DECIMALS);

    private final List<List<Bought>> byPoint = new ArrayList<>();
    private final Map<String, BigDecimal> costsById = new HashMap<>();
    private final SortedMap<String, Map<Part, BigDecimal>> billed = new TreeMap<>();
    private final List<Notice> notices = new ArrayList<>();

    /** Throws InputException if a list refuses a booking. */
    Bill(Engine engine, Portfolio portfolio, List<PointPlan> points, Function<PointPlan, List<Purchase>> choice) {
        Iterator<String> ids = freeIds(portfolio);
        for (PointPlan point : points) {
            billed.putIfAbsent(point.demand().currency(), new EnumMap<>(Part.class));
            byPoint.add(choice.apply(point).stream()
                    .map(purchase -> new Bought(ids.next(), point.demand(), purchase))
                    .toList());
        }
        List<Bought> bought = bought();
        bought.forEach(each -> costsById.put(each.id, NOTHING));
        Source table = Source.rows(
                Schemas.BOOKINGS, "the plan", bought.stream().map(Bought::row).toList());
        Portfolio planned = portfolio.with(table);
        try {
            settle(new Run(engine, planned));
        } catch (TariffException refusal) {
            billed.values().forEach(Map::clear);
            settle(new Run(engine, portfolio.with(table).bookingsOnly()).withoutInvoices());
            Fault fault = refusal.faults().get(0);
            String message = "only the bookings' own charges are counted, as settle refuses the rest: " + fault.cause();
            notices.add(new Notice(fault.place(), message, 1, NoticeKind.COST_INCOMPLETE.code(), fault.hints()));
        }
        planned.parties()
                .forEach(party ->
                        priceInFull(party, Run.accountOf(engine, planned, party).billing(Days.ALL)));
    }

    /** They start with "plan-", and pass over those of the input's bookings and events, and those that parameters name. */
    private static Iterator<String> freeIds(Portfolio portfolio) {
        Set<String> taken = new HashSet<>();
        for (Party party : portfolio.parties()) {
            party.bookings().forEach(booking -> taken.add(booking.id()));
            party.events().forEach(event -> taken.add(event.id()));
        }
        portfolio.forEachMarket(
                (operator, market) -> market.parametersOfOneBooking().forEach(row -> taken.add(row.reference())));
        return IntStream.iterate(1, number -> number + 1)
                .mapToObj(number -> String.format(Locale.ROOT, "plan-%04d", number))
                .filter(id -> !taken.contains(id))
                .iterator();
    }

    private void settle(Run run) {
        try (run) {
            run.forEachRemaining(line -> {
                if (line.isMoney()) {
                    Part part = costsById.containsKey(line.reference())
                            ? Part.NEW_BOOKINGS
                            : line.fact() instanceof Capacity ? Part.EXISTING_BOOKINGS : Part.OTHER_CHARGES;
                    billed.computeIfAbsent(line.currency(), unused -> new EnumMap<>(Part.class))
                            .merge(part, line.amount(), BigDecimal::add);
                }
            });
            notices.addAll(run.summary().notices());
        }
    }

    private void priceInFull(Party party, Account account) {
        for (BookingRow booking : party.bookings()) {
            if (costsById.containsKey(booking.id())) {
                Trial trial = Trial.of(account, booking);
                if (trial.refusal() != null) {
                    throw trial.refusal();
                }
                costsById.put(
                        booking.id(),
                        sum(trial.lines().stream().filter(Line::isMoney).map(Line::amount)));
            }
        }
    }

    private static BigDecimal sum(Stream<BigDecimal> amounts) {
        return amounts.reduce(NOTHING, BigDecimal::add);
    }

    List<Bought> bought() {
        return byPoint.stream().flatMap(List::stream).toList();
    }

    List<Notice> notices() {
        return notices;
    }

    Set<String> currencies() {
        return billed.keySet();
    }

    /** Of the new bookings for the point at this position, over all their days, also those that are not billed. */
    BigDecimal costAt(int point) {
        return sum(byPoint.get(point).stream().map(this::costOf));
    }

    BigDecimal costOf(Bought booking) {
        return requireNonNull(costsById.get(booking.id));
    }

    BigDecimal billed(String currency, Part... parts) {
        Map<Part, BigDecimal> amounts = billed.getOrDefault(currency, Map.of());
        return sum(Stream.of(parts).map(part -> amounts.getOrDefault(part, NOTHING)));
    }

    BigDecimal total(String currency) {
        return billed(currency, Part.values());
    }

    /** With what the new bookings cost outside the billed months, by which plans are compared. */
    BigDecimal inAll(String currency) {
        return total(currency).add(unbilled(currency));
    }

    /** What the new bookings cost in the months that are not billed. */
    BigDecimal unbilled(String currency) {
        Stream<Bought> bought =
                bought().stream().filter(each -> each.demand.currency().equals(currency));
        return sum(bought.map(this::costOf)).subtract(billed(currency, Part.NEW_BOOKINGS));
    }
}
