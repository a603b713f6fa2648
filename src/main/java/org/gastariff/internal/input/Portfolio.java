package org.gastariff.internal.input;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.gastariff.fault.Place;
import org.gastariff.internal.base.Faults;
import org.gastariff.internal.base.NoticeKind;
import org.gastariff.internal.base.Notices;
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
    private final SortedMap<Party, Party> parties = new TreeMap<>(Party.ORDER);
    private final Map<String, Market> markets = new ConcurrentHashMap<>();
    private final List<Party> ordered = new ArrayList<>(1);
    private boolean priceable = true;

    private Portfolio(ReadingContext context) {
        this.context = context;
    }

    /**
     * Faults are collected rather than thrown, so that pricing can add its own to the same refusal.
     *
     * @param needed told of a list as soon as the input turns out to need it
     */
    public static Portfolio read(List<Source> sources, ReadingContext context, Consumer<PriceList> needed) {
        List<Table> tables = new ArrayList<>(sources.size());
        sources.forEach(source -> tables.addAll(source.open(context)));
        context.doubts().forEach(doubt -> doubt.settle(tables, context.faults()));
        if (!context.options().notation().supplied().isEmpty()) {
            noteUnusedSupplies(tables, context);
        }
        return ofTables(tables, context, needed);
    }

    private static void noteUnusedSupplies(List<Table> tables, ReadingContext context) {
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
    }

    public static Portfolio ofTables(List<Table> tables, ReadingContext context, Consumer<PriceList> needed) {
        var portfolio = new Portfolio(context);
        ParameterReader.applySettings(portfolio);
        forEach(tables, Schemas.PARAMETERS, table -> new ParameterReader(portfolio).read(table));
        forEach(tables, Schemas.TRADES, table -> TradeReader.read(table, portfolio));
        portfolio.markets.forEach((operator, market) -> market.refuseTies(context.faults()));
        // Pricing without a table or a parameter that failed to load would only report the consequences.
        portfolio.priceable = context.faults().isEmpty();
        forEach(tables, Schemas.BOOKINGS, table -> BookingReader.read(table, portfolio, needed));
        forEach(tables, Schemas.EVENTS, table -> EventReader.read(table, portfolio));
        List<Table> flows = new ArrayList<>();
        forEach(tables, Schemas.FLOWS, flows::add);
        ExportedFlows.preferConfirmed(flows);
        var rivals = new Rivals(context);
        FlowReader.read(flows, portfolio, rivals, needed);
        var ids = new RepeatedIds(rivals);
        forEach(tables, Schemas.BOOKINGS, table -> ids.noteCancelled(table, "capacity", portfolio));
        forEach(tables, Schemas.EVENTS, table -> ids.noteCancelled(table, "quantity", portfolio));
        portfolio.ordered.sort(Party.ORDER);
        portfolio.ordered.forEach(ids::settle);
        return portfolio;
    }

    /** For pricing, which adds nothing to it. */
    public Market marketOrNone(Operator operator) {
        return markets.getOrDefault(operator.id(), NO_MARKET);
    }

    /** The same input with more bookings, and with faults and notices of its own. */
    public Portfolio with(Source bookings) {
        var other = new Portfolio(new ReadingContext(
                context.catalog(),
                RunOptions.DEFAULT
                        .billing(context.options().billed())
                        .onThreads(context.options().threads()),
                new Faults(),
                new Notices()));
        other.markets.putAll(markets);
        ordered.forEach(party -> other.party(party.shipper(), party.operator()).addAll(party));
        bookings.open(other.context).forEach(table -> BookingReader.read(table, other, list -> {}));
        return other;
    }

    /** These of its parties, in order, with faults and notices of their own. */
    public Portfolio only(List<Party> chosen) {
        var other =
                new Portfolio(new ReadingContext(context.catalog(), context.options(), new Faults(), new Notices()));
        other.markets.putAll(markets);
        other.ordered.addAll(chosen);
        return other;
    }

    /** Without the flows and events. Faults and notices stay those of this portfolio. */
    public Portfolio bookingsOnly() {
        var other = new Portfolio(context);
        other.markets.putAll(markets);
        other.priceable = priceable;
        ordered.forEach(party ->
                other.party(party.shipper(), party.operator()).bookings().addAll(party.bookings()));
        return other;
    }

    private static void forEach(List<Table> tables, Schema schema, Consumer<Table> action) {
        for (int i = 0; i < tables.size(); i++) {
            if (tables.get(i).schema().equals(schema)) {
                action.accept(tables.get(i));
            }
        }
    }

    public ReadingContext context() {
        return context;
    }

    public boolean isPriceable() {
        return priceable;
    }

    /** Ordered by shipper and operator once reading has ended. */
    public List<Party> parties() {
        return ordered;
    }

    /** Each operator's id, if it has parameters or trades, with those. */
    public void forEachMarket(BiConsumer<String, Market> action) {
        markets.forEach(action);
    }

    public Market market(Operator operator) {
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
        var party = new Party(shipper, operator);
        Party known = parties.putIfAbsent(party, party);
        if (known != null) {
            return known;
        }
        ordered.add(party);
        return party;
    }
}
