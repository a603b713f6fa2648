package org.gastariff.internal.app.cli;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.gastariff.internal.base.AtomicFile;
import org.gastariff.internal.base.Text;
import org.gastariff.result.Format;
import org.gastariff.result.Share;
import org.gastariff.tools.MutationResult;
import org.gastariff.tools.Report;
import org.gastariff.tools.ScenarioFiles;
import org.gastariff.tools.TestResult;
import org.gastariff.tools.Tools;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "test", description = "Run the scenarios, and report which rules they cover.")
final class TestCommand implements Job {
    @Mixin
    ListChoice lists = new ListChoice();

    @Mixin
    RulesOptions rules = new RulesOptions();

    @Mixin
    FixturesOption fixtures = new FixturesOption();

    @Option(
            names = "--min-coverage",
            paramLabel = "N",
            description = "Fail if fewer than N percent of the rules are covered.")
    BigDecimal minCoverage = BigDecimal.ZERO;

    @Option(
            names = "--mutate",
            description = "Change one thing at a time, and list each change that no scenario notices.")
    boolean mutate;

    @Option(
            names = "--min-killed",
            paramLabel = "N",
            description = "Mutate, and fail if fewer than N percent of the changes are noticed.")
    @Nullable
    BigDecimal minKilled;

    @Option(
            names = "--accept",
            description =
                    "Write the amounts that the rules now give into the failing scenarios, and mark them as accepted.")
    boolean accept;

    @Mixin
    OutputOptions output = new OutputOptions(Format.TEXT, Format.HTML, Format.XML);

    @Override
    public int run(Terminal terminal) throws IOException {
        output.check(List.of());
        Tools tools = rules.tools(terminal);
        Path own = fixtures.own(rules);
        List<Path> folders = fixtures.folders(rules).isEmpty() ? List.of(own) : fixtures.folders(rules);
        if (!Files.exists(own) && !folders.contains(own)) {
            terminal.say("notice: " + own + " does not exist, so the scenarios for these lists are taken from "
                    + folders.get(0));
        }
        if (accept) {
            Report<Map<String, String>> accepted = tools.accept(fixtures.in(folders, rules), lists.ids());
            terminal.print(accepted.text());
            write(accepted.content(), own);
        }
        ScenarioFiles scenarios = fixtures.in(folders, rules);
        Report<TestResult> report = tools.test(scenarios, minCoverage, lists.ids());
        output.write(terminal, report, report.text(), report.text());
        TestResult result = report.content();
        boolean good = result.passed() && reaches(terminal, result.coverage(), minCoverage, "--min-coverage");
        if (!mutate && minKilled == null) {
            return good ? Main.DONE : Main.FOUND;
        }
        if (!result.passed()) {
            terminal.say("Mutation needs scenarios that pass.");
            return Main.FOUND;
        }
        Report<MutationResult> mutation = tools.mutate(scenarios, lists.ids());
        terminal.print("\n" + mutation.text());
        BigDecimal floor = requireNonNullElse(minKilled, BigDecimal.ZERO);
        return reaches(terminal, mutation.content().noticed(), floor, "--min-killed") && good ? Main.DONE : Main.FOUND;
    }

    /** Each file keeps its own line ends. */
    private static void write(Map<String, String> texts, Path own) throws IOException {
        Map<Path, AtomicFile.Content> files = new LinkedHashMap<>();
        for (Map.Entry<String, String> edited : texts.entrySet()) {
            Path file = Files.isDirectory(own) ? own.resolve(edited.getKey()) : own;
            byte[] bytes = Text.savedLike(Files.readAllBytes(file), edited.getValue());
            files.put(file, out -> out.write(bytes));
        }
        AtomicFile.writeAll(files);
    }

    private static boolean reaches(Terminal terminal, Share share, BigDecimal floor, String option) {
        if (!share.reaches(floor)) {
            terminal.say(share + " is below " + option + " " + floor.toPlainString() + ".");
        }
        return share.reaches(floor);
    }
}
