package org.gastariff.tools;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.gastariff.Input;
import org.gastariff.SettleOptions;
import org.gastariff.Tariffs;
import org.gastariff.fault.InputException;
import org.gastariff.fault.Place;
import org.gastariff.internal.api.Door;
import org.gastariff.internal.base.BadValue;
import org.gastariff.internal.base.Cancellation;
import org.gastariff.internal.input.Source;
import org.gastariff.internal.report.LineWriter;
import org.gastariff.internal.report.SettlementPage;
import org.gastariff.internal.runtime.engine.Engine;
import org.gastariff.internal.runtime.engine.Run;
import org.gastariff.internal.tool.check.Check;
import org.gastariff.internal.tool.diff.Diff;
import org.gastariff.internal.tool.optimise.Plan;
import org.gastariff.internal.tool.prices.PriceSheet;
import org.gastariff.internal.tool.verify.Correction;
import org.gastariff.internal.tool.verify.Verification;
import org.gastariff.result.Format;
import org.gastariff.result.Settlement;
import org.gastariff.result.Summary;

/**
 * What the command line can do with a set of lists. Immutable and thread-safe. Its methods throw as those of
 * {@link Tariffs} do.
 */
public final class Tools {
    private final Door door = Door.open();
    private final Engine engine;

    private Tools(Tariffs tariffs) {
        engine = door.engineOf(tariffs);
    }

    public static Tools of(Tariffs tariffs) {
        return new Tools(tariffs);
    }

    /** The command {@code lists LIST}. */
    public Report<ListContents> list(String listId) {
        return guarded(() -> Reports.of(engine.rulebook(engine.catalog().list(listId))));
    }

    /** The command {@code check}, for these lists or else all. */
    public Report<CheckResult> check(String... listIds) {
        return guarded(() -> {
            List<String> ids =
                    Stream.of(listIds).map(id -> engine.catalog().list(id).id()).toList();
            return Reports.of(Check.of(engine.files(), id -> ids.isEmpty() || ids.contains(id), engine.backend(), 1));
        });
    }

    /** The command {@code diff}, from a list of {@code older}, which may be these same lists, to one of these. */
    public Report<ListDiff> diff(Tariffs older, String oldListId, String newListId) {
        return guarded(() -> Reports.of(Diff.of(
                door.engineOf(older).catalog().list(oldListId).files(),
                engine.catalog().list(newListId).files(),
                engine.backend())));
    }

    /** The command {@code prices}. Of the options, the months, parameters and threads count. */
    public Report<List<ProductPrice>> prices(String listId, SettleOptions options) {
        return guarded(
                () -> Reports.of(new PriceSheet(engine, engine.catalog().list(listId), door.optionsOf(options))));
    }

    /** The command {@code settle}. Lines are written as they are priced, so keep the output only if this returns. */
    public Summary settle(Input input, SettleOptions options, Format format, OutputStream out) throws IOException {
        Report.requireLibraryFor(format);
        List<Source> sources = door.sourcesOf(input);
        if (format == Format.XML) {
            throw new IllegalArgumentException("a settlement has no XML form");
        }
        if (format == Format.HTML) {
            SettlementPage.Made made = SettlementPage.of(
                    engine,
                    engine.read(sources, door.optionsOf(options)),
                    () -> SettlementPage.fingerprintsOf(sources));
            made.page().write(out);
            return made.summary();
        }
        try (Run run = engine.start(sources, door.optionsOf(options))) {
            return LineWriter.of(format, out).writeAll(run, run::summary);
        }
    }

    /** What changes against the lines that were billed. With {@code inFull}, each changed line is credited whole and billed anew. */
    public Report<Settlement> correct(Input input, Invoices billed, boolean inFull, SettleOptions options) {
        List<Source> sources = door.sourcesOf(input);
        return guarded(() -> Reports.of(
                Correction.of(
                        engine, sources, door.optionsOf(options), billed.documents(), billed.mappingDocument(), inFull),
                sources));
    }

    /** The command {@code verify}. */
    public Report<InvoiceCheck> verify(Input input, Invoices invoices, SettleOptions options) {
        return guarded(() -> Reports.of(
                Verification.of(
                        engine,
                        door.sourcesOf(input),
                        door.optionsOf(options),
                        new Verification.Request(invoices.documents(), invoices.mappingDocument(), invoices.tolerance)),
                engine.catalog(),
                invoices.letter));
    }

    /** The command {@code optimise}. */
    public Report<BookingPlan> optimise(Input input, PlanWishes wishes, SettleOptions options) {
        return guarded(() -> Reports.of(
                Plan.of(
                        engine,
                        door.sourcesOf(input),
                        door.optionsOf(options),
                        Plan.Wishes.of(wishes.marginPercent(), wishes.products())),
                wishes.withExisting()));
    }

    private static <T> T guarded(Supplier<T> tool) {
        try {
            return Cancellation.guarded(tool);
        } catch (BadValue problem) {
            throw new InputException(List.of(problem.at(Place.of(""))), false);
        }
    }
}
