package org.gastariff;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.gastariff.internal.drl.Compiler;
import org.gastariff.internal.engine.Engine;
import org.gastariff.internal.engine.Priced;
import org.gastariff.internal.engine.Quote;
import org.gastariff.internal.engine.Run;
import org.gastariff.internal.lists.ListFiles;
import org.gastariff.internal.lists.PriceList;
import org.gastariff.internal.lists.RuleFolders;
import org.gastariff.result.ChargeLine;
import org.gastariff.result.Settlement;
import org.gastariff.result.Summary;

/**
 * A set of price lists. Load it once and share it: it is immutable and thread-safe, and compiles each list when that
 * is first needed.
 *
 * <p>Each pricing method throws {@link org.gastariff.fault.InputException} if the input is refused, and {@link
 * org.gastariff.fault.RuleException} if the rules are at fault.
 */
public final class Tariffs {
    final Engine engine;

    Tariffs(Engine engine) {
        this.engine = engine;
    }

    /** The lists in the jar. */
    public static Tariffs bundled() {
        return new Tariffs(Engine.of(RuleFolders.bundled(), new Compiler()));
    }

    /** The lists in a rules folder, as its files are now. Its rules can price, and do nothing else. */
    public static Tariffs load(Path rulesFolder) {
        return new Tariffs(Engine.of(RuleFolders.read(rulesFolder), new Compiler()));
    }

    /** These lists and the other's, which take the place of any with the same id. */
    public Tariffs with(Tariffs other) {
        return new Tariffs(Engine.of(RuleFolders.together(files(), other.files()), new Compiler()));
    }

    private List<ListFiles> files() {
        return engine.catalog().lists().stream().map(PriceList::files).toList();
    }

    public List<String> listIds() {
        return engine.catalog().lists().stream().map(PriceList::id).toList();
    }

    /** SHA-256 of the rule files. Keep it with a settlement, to prove later which rules made it. */
    public String fingerprint() {
        return engine.fingerprint();
    }

    /** One booking's own charges, without those on a shipper's whole month. */
    public Settlement quote(Booking booking) {
        return quote(booking, SettleOptions.defaults());
    }

    public Settlement quote(Booking booking, SettleOptions options) {
        Priced direct = Quote.of(engine, booking.request(), options.run);
        return direct != null
                ? settlementOf(direct)
                : settlementOf(engine.start(Input.empty().bookings(List.of(booking)).sources, options.run)
                        .withoutInvoices()
                        .collect());
    }

    public Settlement settle(Input input) {
        return settle(input, SettleOptions.defaults());
    }

    /** Holds all lines in memory. */
    public Settlement settle(Input input, SettleOptions options) {
        return settlementOf(engine.settle(input.sources, options.run));
    }

    /**
     * Hands over each line, in order and on the calling thread, and keeps none. A refusal may come after some lines,
     * so commit them only when this returns.
     */
    public Summary settle(Input input, SettleOptions options, Consumer<? super ChargeLine> lines) {
        try (Run run = engine.start(input.sources, options.run)) {
            run.forEachRemaining(lines);
            return run.summary();
        }
    }

    /**
     * The lines, priced as they are taken; taking them may throw the refusal. Notices are logged once the stream has
     * been taken to its end.
     */
    public Stream<ChargeLine> lines(Input input, SettleOptions options) {
        return engine.start(input.sources, options.run).streamLoggingNotices().map(ChargeLine.class::cast);
    }

    private static Settlement settlementOf(Priced priced) {
        return new Settlement(Collections.unmodifiableList(priced.lines()), priced.summary());
    }
}
