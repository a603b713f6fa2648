package org.gastariff;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.gastariff.fault.RuleException;
import org.gastariff.internal.api.Internals;
import org.gastariff.internal.api.RuleSet;
import org.gastariff.internal.api.Wrapper;
import org.gastariff.internal.base.Cancellation;
import org.gastariff.internal.base.Faults;
import org.gastariff.internal.lists.Catalog;
import org.gastariff.internal.lists.ListFiles;
import org.gastariff.internal.lists.RuleFolders;
import org.gastariff.internal.runtime.drools.CachingCompiler;
import org.gastariff.internal.runtime.drools.Compiler;
import org.gastariff.internal.runtime.drools.RememberingCompiler;
import org.gastariff.internal.runtime.engine.FinishedRun;
import org.gastariff.internal.runtime.engine.Run;
import org.gastariff.result.ChargeLine;
import org.gastariff.result.Settlement;
import org.gastariff.result.Summary;
import org.slf4j.LoggerFactory;

/**
 * A set of price lists. Load it once and share it: it is immutable and thread-safe, and reads and compiles each list when that is first needed. A faulty list is refused only then, or by {@link #compiled}.
 *
 * <pre>{@code
 * Tariffs tariffs = Tariffs.load(Path.of("rules")).compiled();
 * Settlement march = tariffs.settle(
 *         Input.files(Path.of("bookings.csv"), Path.of("flows.csv")),
 *         SettleOptions.defaults().month(YearMonth.of(2026, 3)));
 * march.lines().forEach(line -> System.out.println(line.charge() + " " + line.amount()));
 * }</pre>
 *
 * <p>Each pricing method throws {@link org.gastariff.fault.InputException} if the input is refused, and {@link
 * RuleException} if the rules are at fault. A call whose thread is interrupted ends with {@link
 * java.util.concurrent.CancellationException}, and affects no other.
 */
public final class Tariffs extends Wrapper<RuleSet> {
    private final RuleSet rules;

    /** Is told how far a long run is, from any thread. */
    public interface Progress {
        /**
         * Reports one step.
         *
         * @param stage what is counted, in words
         * @param total 0 where it is not known
         */
        void report(String stage, long done, long total);
    }

    /** Whether lists that contradict each other are refused only when they are used. */
    private final boolean lenient;

    Tariffs(RuleSet rules, boolean lenient) {
        super(rules);
        this.rules = rules;
        this.lenient = lenient;
        if (!lenient) {
            rules.engine();
        }
    }

    /** The lists in the jar. */
    public static Tariffs bundled() {
        return of(RuleFolders::bundled, false);
    }

    private static Tariffs of(Supplier<List<ListFiles>> reading, boolean lenient) {
        return Cancellation.guarded(() -> new Tariffs(new RuleSet(reading.get(), new Compiler()), lenient));
    }

    /**
     * The lists in a rules folder, as its files are now. Its rules can price, and do nothing else.
     *
     * @param rulesFolder the folder that holds the lists' folders, or that of one list
     * @throws RuleException if it cannot be read or holds no list, or if two lists overlap
     */
    public static Tariffs load(Path rulesFolder) {
        return of(() -> RuleFolders.read(rulesFolder), false);
    }

    /**
     * As {@link #load}, but lists that overlap are refused only when they are used, so that {@code Tools.check} can
     * report them among the other faults.
     */
    public static Tariffs open(Path rulesFolder) {
        return of(() -> RuleFolders.read(rulesFolder), true);
    }

    /**
     * Lists from texts in memory, taken as by {@link #open}. Sets made from this one by {@link #with}
     * share its compiled rules, so an editor has only the edited list compiled again.
     *
     * @param texts by path in a rules folder, such as {@code acme-2027/list.yaml}
     * @throws RuleException if a path is not that of a list's file
     */
    public static Tariffs ofTexts(Map<String, String> texts) {
        return new Tariffs(new RuleSet(RuleFolders.ofTexts(texts), new RememberingCompiler()), true);
    }

    /**
     * The lists in a folder of the class path, such as {@code "com/acme/rules"}, in a directory or a jar.
     *
     * @param loader that of your own classes
     * @throws RuleException as {@link #load} does
     */
    public static Tariffs fromClassPath(String folder, ClassLoader loader) {
        return of(() -> RuleFolders.onClassPath(folder, loader), false);
    }

    /** Starts loading Drools on another thread, for a short program that has something else to do first. */
    public static void warmUp() {
        CachingCompiler.warmUp();
    }

    /**
     * These lists and the other's, which take the place of any with the same id.
     *
     * @throws RuleException if two lists overlap, unless a set came from {@link #open} or {@link #ofTexts}
     */
    public Tariffs with(Tariffs other) {
        return new Tariffs(
                rules.with(RuleFolders.together(rules.files(), other.rules.files()), rules.backend()),
                lenient || other.lenient);
    }

    /**
     * One of these lists alone.
     *
     * @throws org.gastariff.fault.InputException if there is no such list
     */
    public Tariffs only(String listId) {
        return Internals.guarded(() -> new Tariffs(rules.with(List.of(rules.files(listId)), rules.backend()), lenient));
    }

    /**
     * These lists, with their compiled rules kept in a folder from one start of the program to the next. It holds code,
     * so it is used only if no other user can write to it. Whatever goes wrong there, the rules are compiled instead.
     */
    public Tariffs cachedIn(Path folder) {
        return new Tariffs(rules.with(rules.files(), new CachingCompiler(folder)), lenient);
    }

    /** These lists, with a listener to their settlements and to the long runs of their tools. */
    public Tariffs reportingTo(Progress listener) {
        return new Tariffs(rules.reportingTo(listener::report), lenient);
    }

    /**
     * Reads and compiles every list now, so that faulty rules stop a job as it starts.
     *
     * @return this
     * @throws RuleException with the faults of all lists
     */
    public Tariffs compiled() {
        var faults = new Faults();
        for (String id : listIds()) {
            try {
                rules.rulebook(id);
            } catch (RuleException broken) {
                faults.addAll(broken);
            }
        }
        faults.throwIfAny();
        return this;
    }

    /** The ids of the lists, in alphabetical order. */
    public List<String> listIds() {
        return rules.ids();
    }

    /** SHA-256 of the rule files. Keep it with a settlement, to prove later which rules made it. */
    public String fingerprint() {
        return Catalog.fingerprintOf(rules.files());
    }

    /**
     * SHA-256 of one list's files, which other lists do not change.
     *
     * @throws org.gastariff.fault.InputException if there is no such list
     */
    public String fingerprint(String listId) {
        return Internals.guarded(() -> rules.files(listId).fingerprint());
    }

    /**
     * The gas days of an operator, also beyond its lists.
     *
     * @param operator its id or an alias
     * @throws org.gastariff.fault.InputException if there is no such operator
     */
    public OperatorCalendar calendar(String operator) {
        return Internals.guarded(() ->
                new OperatorCalendar(rules.engine().catalog().operator(operator).calendar()));
    }

    /** One booking's own charges, without those on a shipper's whole month. */
    public Settlement quote(Booking booking) {
        return quote(booking, SettleOptions.defaults());
    }

    /** As {@link #quote(Booking)}, for some months only, with parameters, or by an assumed list. */
    public Settlement quote(Booking booking, SettleOptions options) {
        return Cancellation.guarded(() -> settlementOf(rules.engine().quote(booking.source(), options.run)));
    }

    /** Prices every month of the input, and holds all lines in memory. */
    public Settlement settle(Input input) {
        return settle(input, SettleOptions.defaults());
    }

    /** Prices the input as the options say, and holds all lines in memory. */
    public Settlement settle(Input input, SettleOptions options) {
        return Cancellation.guarded(() -> settlementOf(start(input, options).collect()));
    }

    /**
     * Hands over each line, in order and on the calling thread, and keeps none. A refusal may come after some lines,
     * so commit them only when this returns.
     *
     * @return the totals, notices and fingerprint
     */
    public Summary settle(Input input, SettleOptions options, Consumer<? super ChargeLine> lines) {
        try (Run run = start(input, options)) {
            run.forEachRemaining(lines);
            return run.summary();
        }
    }

    /**
     * The lines, priced as they are taken; taking them may throw the refusal. Notices are logged once the stream has
     * been taken to its end.
     */
    public Stream<ChargeLine> lines(Input input, SettleOptions options) {
        return start(input, options).stream(
                        notice -> LoggerFactory.getLogger(Tariffs.class).warn("{}", notice))
                .map(ChargeLine.class::cast);
    }

    private Run start(Input input, SettleOptions options) {
        return Cancellation.guarded(() -> rules.engine().start(input.parts, rules.watching(options.run)));
    }

    private static Settlement settlementOf(FinishedRun priced) {
        return new Settlement(Collections.unmodifiableList(priced.lines()), priced.summary());
    }
}
