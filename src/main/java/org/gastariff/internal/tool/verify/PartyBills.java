package org.gastariff.internal.tool.verify;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import org.gastariff.internal.input.Portfolio;
import org.gastariff.internal.runtime.engine.Line;
import org.gastariff.internal.runtime.engine.Run;
import org.gastariff.result.Summary;
import org.jspecify.annotations.Nullable;

/** Prices the parties one after the other, and gives each with its invoice lines. So only a few parties' lines are ever held. */
final class PartyBills implements Iterator<PartyBill>, AutoCloseable {
    private final Billed billed;
    private final Iterator<Parties.Entry> entries;
    private final Run run;
    private @Nullable Line ahead;

    /** The entries are in the order of the portfolio's parties, and include all of those. */
    PartyBills(Billed billed, Portfolio portfolio, Collection<Parties.Entry> entries) {
        this.billed = billed;
        this.entries = entries.iterator();
        this.run = new Run(billed.engine, portfolio);
    }

    @Override
    public boolean hasNext() {
        return entries.hasNext();
    }

    @Override
    public PartyBill next() {
        Parties.Entry entry = entries.next();
        List<Line> ours = new ArrayList<>();
        while (ahead != null || run.hasNext()) {
            Line line = ahead != null ? ahead : run.next();
            if (!line.shipper().equals(entry.shipper())
                    || !line.operator().equals(entry.operator().id())) {
                ahead = line;
                break;
            }
            ours.add(line);
            ahead = null;
        }
        return new PartyBill(
                entry.shipper(), entry.operator(), entry.party(), new Claims(billed, entry, ours).all(), ours);
    }

    /** Throws the faults of the input. */
    Summary summary() {
        return run.summary();
    }

    @Override
    public void close() {
        run.close();
    }
}
