package org.gastariff.internal.runtime.engine;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Set;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.gastariff.fault.Fault;
import org.gastariff.fault.InputException;
import org.gastariff.fault.Place;
import org.gastariff.internal.base.Workers;
import org.gastariff.internal.input.Party;
import org.gastariff.internal.input.Portfolio;
import org.gastariff.internal.input.ReadingContext;
import org.gastariff.internal.runtime.drools.Rulebook;
import org.gastariff.internal.runtime.facts.Fact;
import org.gastariff.internal.runtime.pricing.Worksheet;
import org.gastariff.result.Notice;
import org.gastariff.result.Summary;
import org.jspecify.annotations.Nullable;

/**
 * A portfolio's lines, priced as they are taken, in an order that no number of threads changes. After the first fault
 * it gives no more lines, looks for further faults, and throws them all.
 */
public final class Run implements Iterator<Line>, AutoCloseable {

    private static final int ITEMS_PER_BATCH = 200;
    private static final int FEW_LINES = 8;

    private final Engine engine;
    private final ReadingContext context;
    private final Workers<Done> batches;
    private final int batchCount;
    private final Totals totals = new Totals();
    private final Set<Fault> ruleFaults = new HashSet<>();
    private @Nullable Consumer<Worksheet> observer;
    private Iterator<Line> ready = Collections.emptyIterator();
    private Map<String, String> fingerprints = Map.of();
    private boolean ignoringRefusals;
    private int batchesDone;
    private long lineCount;

    private boolean withInvoices = true;
    private boolean ended;

    /** A batch with the invoices of its party, which are priced in place of a batch that is null. */
    private record Done(@Nullable Batch batch, InvoiceFacts invoices) {}

    public Run(Engine engine, Portfolio portfolio) {
        this.engine = engine;
        this.context = portfolio.context();
        List<Supplier<Done>> tasks = new ArrayList<>(2);
        for (Party party : portfolio.isPriceable() ? portfolio.parties() : List.<Party>of()) {
            Account account = accountOf(engine, portfolio, party);
            var invoices = new InvoiceFacts(account);
            plan(
                    account,
                    party,
                    adding -> tasks.add(() -> {
                        var batch = new Batch();
                        adding.accept(batch);
                        return new Done(batch.price(), invoices);
                    }));
            tasks.add(() -> new Done(null, invoices));
        }
        this.batchCount = tasks.size();
        this.batches = new Workers<>(tasks.iterator(), context.options().threads());
        ShipperNames.check(portfolio);
    }

    public static Account accountOf(Engine engine, Portfolio portfolio, Party party) {
        return new Account(
                engine,
                party.shipper(),
                party.operator(),
                portfolio.marketOrNone(party.operator()),
                portfolio.context().options().billed(),
                new Positions(party));
    }

    /** Of some of a party's rows. One that is refused gives none; a fault of the rules is thrown. */
    public static List<Line> linesOf(Account account, Party rows, boolean withInvoices) {
        var invoices = new InvoiceFacts(account);
        List<Batch> batches = new ArrayList<>();
        plan(account, rows, adding -> {
            var batch = new Batch();
            adding.accept(batch);
            batches.add(batch.price());
        });
        if (withInvoices) {
            batches.forEach(invoices::add);
            batches.add(invoices.price());
        }
        List<Line> lines = new ArrayList<>();
        for (Batch batch : batches) {
            for (Batch.Failure failure : batch.failures) {
                if (!(failure.refusal() instanceof InputException)) {
                    throw failure.refusal();
                }
            }
            lines.addAll(batch.lines);
        }
        return lines;
    }

    private static void plan(Account account, Party party, Consumer<Consumer<Batch>> tasks) {
        inBatches(party.bookings(), (booking, batch) -> BookingFacts.add(account, booking, batch), tasks);
        if (!party.events().isEmpty()) {
            inBatches(party.events(), new EventFacts(account, party.events())::add, tasks);
        }
        if (party.series().isEmpty()) {
            return;
        }
        var flows = new FlowFacts(account);
        party.series().forEach(series -> tasks.accept(batch -> flows.add(series, batch)));
        if (flows.isPooled()) {
            flows.pooled(party.series())
                    .forEach(pool -> tasks.accept(batch -> ExcessFacts.add(flows, flows.stretchesOf(pool), batch)));
        }
    }

    private static <T> void inBatches(List<T> rows, BiConsumer<T, Batch> adder, Consumer<Consumer<Batch>> tasks) {
        for (int from = 0; from < rows.size(); from += ITEMS_PER_BATCH) {
            int first = from;
            tasks.accept(batch -> {
                for (int i = first; i < Math.min(rows.size(), first + ITEMS_PER_BATCH); i++) {
                    batch.item(rows.get(i), adder);
                }
            });
        }
    }

    /** Has each fact's worksheet shown, in order, also where the fact was refused. */
    public Run showing(Consumer<Worksheet> sheets) {
        observer = sheets;
        return this;
    }

    /** For pricing bookings apart from the rest of their shipper's month. */
    public Run withoutInvoices() {
        withInvoices = false;
        return this;
    }

    /** For trying out what a list offers: a refused item gives no lines, and the run goes on. */
    public Run ignoringRefusals() {
        ignoringRefusals = true;
        return this;
    }

    @Override
    public boolean hasNext() {
        while (!ready.hasNext()) {
            if (ended) {
                return false;
            }
            if (context.faults().isFull() || !batches.hasNext()) {
                close();
                context.faults().throwIfAny();
                ended = true;
                return false;
            }
            Done done = batches.next();
            if (done.batch != null) {
                if (withInvoices) {
                    done.invoices.add(done.batch);
                }
                take(done.batch);
            } else if (withInvoices && context.faults().isEmpty()) {
                take(done.invoices.price());
            }
        }
        return true;
    }

    private void take(Batch batch) {
        batch.failures.forEach(this::record);
        for (int i = 0; i < batch.used.size(); i++) {
            noteUseOf(batch.used.get(i));
        }
        batch.notices.forEach(
                said -> context.notices().add(said.kind(), said.origin().place(""), said.message()));
        if (observer != null) {
            batch.showSheets(observer);
        }
        context.options().progress().report("priced", ++batchesDone, batchCount);
        if (context.faults().isEmpty()) {
            ready = batch.lines.iterator();
        }
    }

    private void noteUseOf(Rulebook rules) {
        if (fingerprints.isEmpty()) {
            fingerprints = rules.fingerprint();
        } else if (!fingerprints.containsKey(rules.list().id())) {
            var more = new TreeMap<>(fingerprints);
            more.putAll(rules.fingerprint());
            fingerprints = Collections.unmodifiableMap(more);
        }
    }

    private void record(Batch.Failure failure) {
        if (ignoringRefusals && failure.refusal() instanceof InputException) {
            return;
        }
        Fact example = failure.example();
        if (example == null || failure.refusal() instanceof InputException) {
            context.faults().addAll(failure.refusal());
            return;
        }
        for (Fault fault : failure.refusal().faults()) {
            if (ruleFaults.add(fault)) {
                context.faults().addOfRules(example.meeting(fault, placeOf(example)));
            }
        }
    }

    /** A quote's one row is in no file. */
    private static String placeOf(Fact example) {
        Place place = example.situation().origin().place("");
        return place.file().isEmpty() ? "" : " (" + place + ")";
    }

    @Override
    public Line next() {
        if (!hasNext()) {
            throw new NoSuchElementException();
        }
        Line line = ready.next();
        totals.add(line);
        lineCount++;
        return line;
    }

    /** Prices whatever has not been taken. */
    public Summary summary() {
        while (hasNext()) {
            next();
        }
        return new Summary(lineCount, totals.toList(), context.notices().toList(), engine.fingerprint(), fingerprints);
    }

    /** For callers that never see the summary. */
    public Stream<Line> stream(Consumer<Notice> atTheEnd) {
        var lines =
                new Spliterators.AbstractSpliterator<Line>(Long.MAX_VALUE, Spliterator.ORDERED | Spliterator.NONNULL) {
                    private boolean told;

                    @Override
                    public boolean tryAdvance(Consumer<? super Line> action) {
                        if (hasNext()) {
                            action.accept(next());
                            return true;
                        }
                        if (!told) {
                            told = true;
                            summary().notices().forEach(atTheEnd);
                        }
                        return false;
                    }
                };
        return StreamSupport.stream(lines, false).onClose(this::close);
    }

    public FinishedRun collect() {
        try {
            List<Line> lines = new ArrayList<>(FEW_LINES);
            while (hasNext()) {
                lines.add(next());
            }
            return new FinishedRun(lines, summary());
        } finally {
            close();
        }
    }

    @Override
    public void close() {
        batches.close();
    }
}
