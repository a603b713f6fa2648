package org.gastariff.internal.input;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import org.gastariff.fault.Fault;
import org.gastariff.fault.Place;
import org.gastariff.internal.base.FaultKind;
import org.gastariff.internal.base.Faults;
import org.gastariff.internal.base.NoticeKind;
import org.gastariff.internal.base.Notices;
import org.gastariff.internal.base.Text;
import org.gastariff.internal.base.time.Days;
import org.gastariff.internal.io.table.Notation;
import org.gastariff.internal.io.table.Schema;
import org.gastariff.internal.io.table.Table;
import org.gastariff.internal.io.table.TableRow;
import org.gastariff.internal.lists.Operator;
import org.gastariff.internal.lists.PriceList;
import org.jspecify.annotations.Nullable;

/** A run's input, read and checked as far as that is possible without firing rules. */
public final class Portfolio {
    private static final Market NO_MARKET = new Market();

    private final ReadingContext context;
    private final Map<PartyKey, Party> parties = new HashMap<>();
    private final Map<String, Market> markets = new HashMap<>();
    private boolean priceable = true;

    private record PartyKey(String shipper, Operator operator) {}

    private Portfolio(ReadingContext context) {
        this.context = context;
    }

    /**
     * Faults are collected rather than thrown, so that pricing can add its own to the same refusal.
     *
     * @param needed told of a list as soon as the input turns out to need it
     */
    public static Portfolio read(List<Source> sources, ReadingContext context, Consumer<PriceList> needed) {
        List<Table> tables = new ArrayList<>();
        sources.forEach(source -> tables.addAll(source.open(context)));
        for (String column : context.options().notation().supplied().keySet()) {
            if (tables.stream()
                    .noneMatch(table -> table.isSupplied(column)
                            || (column.equals("shipper") && table.sheet() instanceof ExportedFlows))) {
                context.notices()
                        .add(
                                NoticeKind.OPTION_UNUSED,
                                Place.of(Notation.supplierOf(column).hint()),
                                "the " + column
                                        + " is given for tables that lack that column, and no input table does");
            }
        }
        return ofTables(tables, context, needed);
    }

    public static Portfolio ofTables(List<Table> tables, ReadingContext context, Consumer<PriceList> needed) {
        var portfolio = new Portfolio(context);
        ParameterReader.applySettings(portfolio);
        for (Table table : tablesOf(tables, Schemas.PARAMETERS)) {
            new ParameterReader(portfolio).read(table);
        }
        for (Table table : tablesOf(tables, Schemas.TRADES)) {
            TradeReader.read(table, portfolio);
        }
        portfolio.markets.values().forEach(market -> market.refuseTies(context.faults()));
        // Pricing without a table or a parameter that failed to load would only report the consequences.
        portfolio.priceable = context.faults().isEmpty();
        for (Table table : tablesOf(tables, Schemas.BOOKINGS)) {
            BookingReader.read(table, portfolio, needed);
        }
        for (Table table : tablesOf(tables, Schemas.EVENTS)) {
            EventReader.read(table, portfolio);
        }
        FlowReader.read(tablesOf(tables, Schemas.FLOWS), portfolio, needed);
        for (Party party : portfolio.parties.values()) {
            party.bookings().sort(Comparator.comparing(BookingRow::id));
            EventReader.linkRows(party);
            portfolio.refuseRepeats(party.bookings(), BookingRow::id, BookingRow::origin, "");
            List<EventRow> begun = new ArrayList<>(party.events());
            begun.removeIf(EventRow::continues);
            portfolio.refuseRepeats(
                    begun,
                    EventRow::id,
                    EventRow::origin,
                    " Only an event that is billed by the month may go on in another row, from a later month.");
        }
        return portfolio;
    }

    /** For pricing, which adds nothing to it. */
    public synchronized Market marketOrNone(Operator operator) {
        return markets.getOrDefault(operator.id(), NO_MARKET);
    }

    /** The same parameters and trades with other bookings, and other days to bill. */
    public Portfolio withOnly(Source bookings, Days billed) {
        var other = new Portfolio(
                new ReadingContext(context.catalog(), RunOptions.DEFAULT.billing(billed), new Faults(), new Notices()));
        synchronized (this) {
            other.markets.putAll(markets);
        }
        bookings.open(other.context).forEach(table -> BookingReader.read(table, other, list -> {}));
        return other;
    }

    /** Without the flows and events. Faults and notices stay those of this portfolio. */
    public Portfolio bookingsOnly() {
        var other = new Portfolio(context);
        other.markets.putAll(markets);
        other.priceable = priceable;
        parties.values()
                .forEach(party -> other.party(party.shipper(), party.operator())
                        .bookings()
                        .addAll(party.bookings()));
        return other;
    }

    private static List<Table> tablesOf(List<Table> tables, Schema schema) {
        List<Table> matching = new ArrayList<>(tables.size());
        for (Table table : tables) {
            if (table.schema().name().equals(schema.name())) {
                matching.add(table);
            }
        }
        return matching;
    }

    private <T> void refuseRepeats(List<T> rows, Function<T, String> id, Function<T, Origin> origin, String exception) {
        for (int i = 1; i < rows.size(); i++) {
            if (id.apply(rows.get(i)).equals(id.apply(rows.get(i - 1)))) {
                context.faults()
                        .add(FaultKind.REPEATED_ROW.of(Fault.at(
                                origin.apply(rows.get(i)).place("id"),
                                "the id " + Text.quoted(id.apply(rows.get(i))) + " is also used in "
                                        + origin.apply(rows.get(i - 1)).place(""),
                                "An id may occur once for each shipper and operator." + exception)));
            }
        }
    }

    public ReadingContext context() {
        return context;
    }

    public boolean isPriceable() {
        return priceable;
    }

    /** Ordered by shipper and operator. */
    public List<Party> parties() {
        if (parties.size() == 1) {
            return List.of(parties.values().iterator().next());
        }
        List<Party> ordered = new ArrayList<>(parties.values());
        ordered.sort(Party.ORDER);
        return ordered;
    }

    public synchronized Market market(Operator operator) {
        return markets.computeIfAbsent(operator.id(), id -> new Market());
    }

    /** The party of a row with the columns shipper and operator; null if either is at fault. */
    @Nullable
    Party partyOf(TableRow row) {
        String shipper = row.name("shipper");
        Operator operator = row.read("operator", context.catalog()::operator);
        return shipper == null || operator == null ? null : party(shipper, operator);
    }

    private synchronized Party party(String shipper, Operator operator) {
        return parties.computeIfAbsent(new PartyKey(shipper, operator), key -> new Party(shipper, operator));
    }
}
