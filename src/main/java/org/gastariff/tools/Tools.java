package org.gastariff.tools;

import static org.gastariff.internal.api.Internals.guarded;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.gastariff.Booking;
import org.gastariff.Input;
import org.gastariff.SettleOptions;
import org.gastariff.Tariffs;
import org.gastariff.internal.api.Internals;
import org.gastariff.internal.api.RuleSet;
import org.gastariff.internal.input.FileSource;
import org.gastariff.internal.input.RunOptions;
import org.gastariff.internal.input.Source;
import org.gastariff.internal.language.ListModel;
import org.gastariff.internal.report.Template;
import org.gastariff.internal.runtime.drools.Emitter;
import org.gastariff.internal.tool.approval.Approval;
import org.gastariff.internal.tool.check.Check;
import org.gastariff.internal.tool.compare.Comparison;
import org.gastariff.internal.tool.diff.Diff;
import org.gastariff.internal.tool.explain.Explainer;
import org.gastariff.internal.tool.optimise.Plan;
import org.gastariff.internal.tool.prices.PriceSheet;
import org.gastariff.internal.tool.scenarios.Acceptance;
import org.gastariff.internal.tool.verify.Correction;
import org.gastariff.internal.tool.verify.Evidence;
import org.gastariff.internal.tool.verify.Verification;
import org.gastariff.result.Format;
import org.gastariff.result.Settlement;
import org.gastariff.result.Summary;

/**
 * What the command line can do with a set of lists. Immutable and thread-safe.
 *
 * <pre>{@code
 * Tools tools = Tools.of(Tariffs.load(Path.of("rules")));
 * tools.check().content().requireNoFaults();
 * tools.prices("acme-2027", SettleOptions.defaults()).write(Format.XLSX, out);
 * }</pre>
 *
 * <p>Each method throws {@link org.gastariff.fault.InputException} if it refuses its input or knows no list of an id,
 * and {@link org.gastariff.fault.RuleException} if rules that it must run are at fault. Where a method takes several
 * ids, none stands for all lists. Each names its report's formats besides text.
 */
public final class Tools {
    private final Tariffs tariffs;
    private final RuleSet rules;
    private final int threads;
    private final boolean onDraft;

    private Tools(Tariffs tariffs, int threads, boolean onDraft) {
        this.onDraft = onDraft;
        this.tariffs = tariffs;
        this.rules = Internals.of(tariffs);
        this.threads = threads;
    }

    /** The tools for these lists. */
    public static Tools of(Tariffs tariffs) {
        return new Tools(tariffs, 1, false);
    }

    /**
     * With so many threads, in place of one, for the methods that take no {@link SettleOptions}.
     *
     * @throws IllegalArgumentException if the count is below one
     */
    public Tools threads(int count) {
        return new Tools(tariffs, SettleOptions.defaults().threads(count).threads(), onDraft);
    }

    /**
     * For lists with changes that are not saved. Each report then has the notice {@code draft-rules}, and is stamped: at the
     * head of text and HTML, in the first sheet of xlsx, and as {@code "draft_rules": true} in JSON. CSV and XML have no place
     * for a stamp.
     */
    public Tools onDraft() {
        return new Tools(tariffs, threads, true);
    }

    /** The files that an input names, or that are read in the folders that it names. */
    public static List<Path> filesOf(Input input) {
        return new FileSource(input.paths()).pathsRead();
    }

    /** What each list offers and declares. */
    public Report<List<ListContents>> lists() {
        return reported(() -> ListContents.report(rules.engine().catalog()));
    }

    /** What one list offers and declares. The text has its rules too. */
    public Report<ListContents> list(String listId) {
        return reported(() -> ListContents.report(rules.rulebook(listId)));
    }

    /** The DRL that Drools runs for a list, written to be read. It calls this library's classes, and does not run alone. */
    public Report<String> drl(String listId) {
        String drl = guarded(
                () -> Emitter.readable(ListModel.of(rules.engine().catalog().list(listId))));
        return new Report<>(() -> drl, List.of()).asText(() -> drl);
    }

    /**
     * Writes an empty input workbook, whose drop-down lists have these lists' names, and leaves the stream open.
     *
     * @throws IOException if the stream does
     */
    public void template(OutputStream out) throws IOException {
        Report.requireLibraryFor(Format.XLSX);
        Template.write(rules.engine().catalog(), out);
    }

    /** Proves that the rules have no gap, clash or dead rule, and searches them for slips. Faults are not thrown. */
    public Report<CheckResult> check(String... listIds) {
        return reported(
                () -> CheckResult.report(Check.of(rules.files(), rules.among(listIds), rules.backend(), threads)));
    }

    /** Checks one list, and gives an input for each fault that needs one. */
    public Report<ListProof> prove(String listId) {
        return reported(() -> ListProof.report(
                Check.of(rules.engine(), rules.engine().catalog().list(listId))));
    }

    /**
     * Runs scenarios, and finds the rules that they cover. HTML, and JUnit's XML.
     *
     * @param minCoveragePercent below which the XML has one more failed test; 0 for none
     * @throws org.gastariff.fault.RuleException also if a scenario file is malformed
     */
    public Report<TestResult> test(ScenarioFiles scenarios, BigDecimal minCoveragePercent, String... listIds) {
        return reported(() -> TestResult.report(
                rules.engine(), scenarios.run(rules, threads, listIds), scenarios.earlier, minCoveragePercent));
    }

    /** Changes one thing in the rules at a time, and finds the changes that no scenario notices. All must pass first. */
    public Report<MutationResult> mutate(ScenarioFiles scenarios, String... listIds) {
        return reported(() -> MutationResult.report(
                rules.engine(),
                scenarios.run(rules, threads, listIds),
                rules.watching(RunOptions.DEFAULT.onThreads(threads))));
    }

    /**
     * Puts the amounts that the rules now give into the failing scenarios, marked as accepted. Nothing is written to disk.
     *
     * @return the new text of each file that changes, by its path
     */
    public Report<Map<String, String>> accept(ScenarioFiles scenarios, String... listIds) {
        return reported(() -> scenarios.accepting(
                new Acceptance(rules.engine(), scenarios.run(rules, threads, listIds), scenarios.earlier)));
    }

    /**
     * Makes the files of a new list, with scenarios.
     *
     * @param scenarios those of these lists, of which a copy takes its model's
     * @param options how an export is written, and which of its operators is meant
     */
    public Report<NewListFiles> newList(NewListWishes wishes, ScenarioFiles scenarios, SettleOptions options) {
        return reported(() ->
                NewListFiles.report(rules.engine(), wishes.request(run(options).notation()), scenarios));
    }

    /**
     * Finds the cases that one of these lists charges or refuses otherwise than an older one. CSV, JSON, xlsx and HTML.
     *
     * @param older the set that has the old list, which may be this same one
     */
    public Report<ListDiff> diff(Tariffs older, String oldListId, String newListId) {
        return reported(() -> ListDiff.report(
                Diff.of(Internals.of(older).files(oldListId), rules.files(newListId), rules.backend())));
    }

    /** Prices an input with the older lists and with these. CSV and JSON. */
    public Report<CostChange> compare(Tariffs older, Input input, SettleOptions options) {
        return reported(() -> CostChange.report(
                Comparison.of(Internals.of(older).engine(), rules.engine(), sourcesOf(input), run(options))));
    }

    /** The same where one old list prices all days of its operator, whatever its validity. */
    public Report<CostChange> compare(Tariffs older, String oldListId, Input input, SettleOptions options) {
        return reported(() -> CostChange.report(Comparison.against(
                Internals.of(older).files(oldListId), rules.engine(), sourcesOf(input), run(options))));
    }

    /** The same for two lists. Each prices all days of its operator, unless they have the same id. */
    public Report<CostChange> compare(
            Tariffs older, String oldListId, String newListId, Input input, SettleOptions options) {
        return reported(() -> CostChange.report(Comparison.between(
                rules.files(),
                Internals.of(older).files(oldListId),
                rules.files(newListId),
                rules.backend(),
                sourcesOf(input),
                run(options))));
    }

    /**
     * Gathers all on which one of these lists is approved: changes, money, readings, proofs and scenarios. HTML.
     *
     * @param input what both lists then price, whatever its days; may be empty
     */
    public Report<ListApproval> approval(
            Tariffs older,
            String oldListId,
            String newListId,
            ScenarioFiles scenarios,
            Input input,
            SettleOptions options) {
        return reported(() -> ListApproval.report(Approval.of(
                rules.engine(),
                Internals.of(older).files(oldListId),
                rules.files(newListId),
                scenarios.all,
                sourcesOf(input),
                run(options))));
    }

    /**
     * Prices one unit of every calendar product, at every point and of every type. CSV, JSON, xlsx and HTML.
     *
     * @param options of which the months, parameters and threads count
     */
    public Report<List<ProductPrice>> prices(String listId, SettleOptions options) {
        return reported(() -> ProductPrice.report(
                new PriceSheet(rules.engine(), rules.engine().catalog().list(listId), run(options))));
    }

    /**
     * Shows how files are understood. Their faults are not thrown. CSV, which is the clean table if there is just one kind.
     *
     * @param paths input files or folders, an invoice, or its mapping
     * @param kind only such tables, as {@code flows}; empty for all
     */
    public Report<FileInspection> inspect(List<Path> paths, String kind, SettleOptions options) {
        return reported(() -> FileInspection.report(rules.engine().catalog(), paths, kind, run(options)));
    }

    /** One booking's own charges, as {@link Tariffs#quote(Booking, SettleOptions)} gives them. CSV, JSON, xlsx and HTML. */
    public Report<Settlement> quote(Booking booking, SettleOptions options) {
        return Settlements.report("Quote", tariffs.quote(booking, options), List.of(), options.isForecast())
                .onDraft(onDraft);
    }

    /** Settles into one output, as {@link #settle(Input, SettleOptions, Map)} does. */
    public Summary settle(Input input, SettleOptions options, Format format, OutputStream out) throws IOException {
        return settle(input, options, Map.of(format, out)).content();
    }

    /**
     * Settles once, and writes each line to all outputs as it is priced, so keep them only if this returns.
     *
     * @param outputs for any formats but XML; they are left open
     * @throws IOException if an output does
     */
    public Report<Summary> settle(Input input, SettleOptions options, Map<Format, OutputStream> outputs)
            throws IOException {
        return Settlements.stream(rules.engine(), sourcesOf(input), run(options), onDraft, outputs);
    }

    /**
     * Settles an input, and shows the arithmetic and clauses behind some of its lines. JSON.
     *
     * @param whyNot a clause or a rule's name, to be told which of its conditions failed; else empty
     * @throws org.gastariff.fault.InputException also if nothing fits the choice
     */
    public Report<ExplainedLines> explain(Input input, LineChoice lines, String whyNot, SettleOptions options) {
        return reported(() -> ExplainedLines.report(
                new Explainer(rules.engine(), sourcesOf(input), run(options), lines.of, !whyNot.isEmpty()), whyNot));
    }

    /**
     * Finds what must be billed or credited, so that what was billed becomes what is due. CSV, JSON, xlsx and HTML.
     *
     * @param inFull whether each changed line is credited whole and billed anew
     */
    public Report<Settlement> correct(Input input, Invoices billed, boolean inFull, SettleOptions options) {
        List<Source> sources = sourcesOf(input);
        return reported(() -> Settlements.report(
                "Correction",
                Correction.of(
                        rules.engine(),
                        sources,
                        run(options).forBilling(),
                        billed.documents(),
                        billed.mappingDocument(),
                        inFull),
                sources,
                false));
    }

    /** Checks invoices against what the input costs. CSV, JSON and xlsx, and HTML if the invoices have a letter's details. */
    public Report<InvoiceCheck> verify(Input input, Invoices invoices, SettleOptions options) {
        return reported(() -> InvoiceCheck.report(verified(sourcesOf(input), invoices, options), invoices.letter));
    }

    /** The same check and formats, with a value that gives each line's calculation, an overrun's hours, and letters. */
    public Report<InvoiceReview> review(Input input, Invoices invoices, SettleOptions options) {
        return reported(() -> {
            List<Source> sources = sourcesOf(input);
            Verification result = verified(sources, invoices, options);
            var evidence = new Evidence(rules.engine(), sources, run(options), result);
            return InvoiceReview.report(result, evidence, invoices.letter, onDraft);
        });
    }

    private Verification verified(List<Source> sources, Invoices invoices, SettleOptions options) {
        return Verification.of(
                rules.engine(),
                sources,
                run(options).forBilling(),
                new Verification.Request(invoices.documents(), invoices.mappingDocument(), invoices.tolerance));
    }

    /**
     * Finds firm bookings that cover every hour of the input's flows: the cheapest, unless the plan has {@link
     * BookingPlan#doubts() doubts}. CSV, JSON, xlsx and HTML.
     *
     * @throws org.gastariff.fault.InputException if the input has no flows, if nothing can be bought for one of their days, or
     *     if no plan within the limit is found
     */
    public Report<BookingPlan> optimise(Input input, PlanWishes wishes, SettleOptions options) {
        return reported(() -> BookingPlan.report(
                Plan.of(
                        rules.engine(),
                        sourcesOf(input),
                        run(options),
                        Plan.Wishes.of(
                                wishes.marginPercent(),
                                wishes.products(),
                                wishes.maxBookings(),
                                wishes.withAlternatives())),
                wishes.withExisting()));
    }

    private <T> Report<T> reported(Supplier<Report<T>> tool) {
        return guarded(tool).onDraft(onDraft);
    }

    private static List<Source> sourcesOf(Input input) {
        return Internals.of(input).stream().map(Source::repeatable).toList();
    }

    private RunOptions run(SettleOptions options) {
        return rules.watching(Internals.of(options));
    }
}
