package org.gastariff;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.gastariff.fault.RuleException;
import org.gastariff.internal.api.Door;
import org.gastariff.internal.base.Cancellation;
import org.gastariff.internal.base.Faults;
import org.gastariff.internal.lists.ListFiles;
import org.gastariff.internal.lists.PriceList;
import org.gastariff.internal.lists.RuleFolders;
import org.gastariff.internal.runtime.drools.Compiler;
import org.gastariff.internal.runtime.engine.Engine;
import org.gastariff.internal.runtime.engine.FinishedRun;
import org.gastariff.internal.runtime.engine.Quote;
import org.gastariff.internal.runtime.engine.Run;
import org.gastariff.result.ChargeLine;
import org.gastariff.result.Settlement;
import org.gastariff.result.Summary;
import org.slf4j.LoggerFactory;

/**
 * A set of price lists. Load it once and share it: it is immutable and thread-safe, and compiles each list when that
 * is first needed.
 *
 * <p>Each pricing method throws {@link org.gastariff.fault.InputException} if the input is refused, and {@link
 * org.gastariff.fault.RuleException} if the rules are at fault. A call whose thread is interrupted ends
 * with {@link java.util.concurrent.CancellationException}, and affects no other.
 */
public final class Tariffs {
    static {
        Door.install(new Doorway());
    }

    final Engine engine;

    Tariffs(Engine engine) {
        this.engine = engine;
    }

    /** The lists in the jar. */
    public static Tariffs bundled() {
        return of(RuleFolders::bundled);
    }

    private static Tariffs of(Supplier<List<ListFiles>> reading) {
        return Cancellation.guarded(() -> new Tariffs(Engine.of(reading.get(), new Compiler())));
    }

    /** The lists in a rules folder, as its files are now. Its rules can price, and do nothing else. */
    public static Tariffs load(Path rulesFolder) {
        return of(() -> RuleFolders.read(rulesFolder));
    }

    /**
     * The lists in a folder of the class path, such as {@code "com/acme/rules"}, in a directory or a jar.
     *
     * @param loader that of your own classes
     */
    public static Tariffs fromClassPath(String folder, ClassLoader loader) {
        return of(() -> RuleFolders.onClassPath(folder, loader));
    }

    /** These lists and the other's, which take the place of any with the same id. */
    public Tariffs with(Tariffs other) {
        return new Tariffs(Engine.of(RuleFolders.together(engine.files(), other.engine.files()), engine.backend()));
    }

    /** Compiles every list now, so that faulty rules stop a job as it starts, and returns this. */
    public Tariffs compiled() {
        var faults = new Faults();
        for (PriceList list : engine.catalog().lists()) {
            try {
                engine.rulebook(list);
            } catch (RuleException broken) {
                faults.addAll(broken);
            }
        }
        faults.throwIfAny();
        return this;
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
        return Cancellation.guarded(() -> settlementOf(Quote.of(engine, booking.request(), options.run)));
    }

    public Settlement settle(Input input) {
        return settle(input, SettleOptions.defaults());
    }

    /** Holds all lines in memory. */
    public Settlement settle(Input input, SettleOptions options) {
        return Cancellation.guarded(() -> settlementOf(engine.settle(input.parts, options.run)));
    }

    /**
     * Hands over each line, in order and on the calling thread, and keeps none. A refusal may come after some lines,
     * so commit them only when this returns.
     */
    public Summary settle(Input input, SettleOptions options, Consumer<? super ChargeLine> lines) {
        try (Run run = Cancellation.guarded(() -> engine.start(input.parts, options.run))) {
            run.forEachRemaining(lines);
            return run.summary();
        }
    }

    /**
     * The lines, priced as they are taken; taking them may throw the refusal. Notices are logged once the stream has
     * been taken to its end.
     */
    public Stream<ChargeLine> lines(Input input, SettleOptions options) {
        return Cancellation.guarded(() -> engine.start(input.parts, options.run)).stream(
                        notice -> LoggerFactory.getLogger(Tariffs.class).warn("{}", notice))
                .map(ChargeLine.class::cast);
    }

    private static Settlement settlementOf(FinishedRun priced) {
        return new Settlement(Collections.unmodifiableList(priced.lines()), priced.summary());
    }
}
