package org.gastariff.internal.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.gastariff.internal.base.AtomicFile;
import org.gastariff.internal.base.BadValue;
import org.gastariff.internal.base.Text;
import org.gastariff.internal.input.RunOptions;
import org.gastariff.internal.lists.PriceList;
import org.gastariff.internal.runtime.engine.Engine;
import org.gastariff.internal.tool.scenarios.Acceptance;
import org.gastariff.internal.tool.scenarios.Mutation;
import org.gastariff.internal.tool.scenarios.Scenario;
import org.gastariff.internal.tool.scenarios.ScenarioFile;
import org.gastariff.internal.tool.scenarios.Share;
import org.gastariff.internal.tool.scenarios.Suite;
import org.gastariff.internal.tool.scenarios.SuiteReports;
import org.gastariff.result.Format;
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

    @Option(
            names = "--fixtures",
            paramLabel = "DIR",
            description = "The scenarios. Default: fixtures/ beside the rules folder, else the checkout's.")
    @Nullable
    Path fixtures;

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
        Engine engine = rules.engine();
        List<String> ids = engine.catalog().lists().stream().map(PriceList::id).toList();
        Predicate<String> wanted = lists.among(ids);
        Supplier<Suite> running = () -> Suite.run(
                engine,
                engine.catalog().lists().stream()
                        .filter(list -> wanted.test(list.id()))
                        .toList(),
                scenarios(engine, ids).stream()
                        .filter(scenario -> wanted.test(scenario.list()))
                        .toList(),
                rules.threads());
        List<Path> folders = folders();
        if (!Files.exists(own()) && !folders.contains(own())) {
            terminal.say("notice: " + own() + " does not exist, so the scenarios for these lists are taken from "
                    + folders.get(0));
        }
        if (accept) {
            accept(new Acceptance(engine, running.get()), terminal);
        }
        Suite suite = running.get();
        output.write(
                terminal,
                (format, out) -> {
                    switch (format) {
                        case HTML -> SuiteReports.page(suite).write(out);
                        case XML -> SuiteReports.writeJunit(suite, minCoverage, out);
                        default -> out.write(SuiteReports.text(suite).getBytes(UTF_8));
                    }
                },
                () -> SuiteReports.text(suite));
        boolean good = suite.passed() && reaches(terminal, suite.coverage(), minCoverage, "--min-coverage");
        if (!mutate && minKilled == null) {
            return good ? Main.DONE : Main.FOUND;
        }
        if (!suite.passed()) {
            terminal.say("Mutation needs scenarios that pass.");
            return Main.FOUND;
        }
        List<Mutation.Result> results = Mutation.of(
                engine, suite, RunOptions.DEFAULT.onThreads(rules.threads()).reportingTo(terminal::progress));
        terminal.print("\n" + Mutation.text(results));
        return reaches(
                                terminal,
                                Mutation.noticed(results),
                                requireNonNullElse(minKilled, BigDecimal.ZERO),
                                "--min-killed")
                        && good
                ? Main.DONE
                : Main.FOUND;
    }

    private Path own() {
        return requireNonNullElse(fixtures, rules.fixturesBeside());
    }

    private List<Path> folders() {
        List<Path> found = fixtures != null
                ? List.of()
                : rules.allFixtures().stream().filter(Files::isDirectory).toList();
        return found.isEmpty() ? List.of(own()) : found;
    }

    /** Only the user's own files are written, in their own line ends. */
    private void accept(Acceptance acceptance, Terminal terminal) throws IOException {
        Map<String, String> texts = Files.exists(own()) ? ScenarioFile.textsIn(own()) : Map.of();
        if (!texts.keySet().containsAll(acceptance.files())) {
            throw new BadValue(
                    "the failing scenarios are not in " + own() + ", and others are left as they are",
                    "Copy them there, and accept again.");
        }
        terminal.print(acceptance.text());
        Map<Path, AtomicFile.Content> files = new LinkedHashMap<>();
        for (Map.Entry<String, String> edited : acceptance.written(texts).entrySet()) {
            Path file = Files.isDirectory(own()) ? own().resolve(edited.getKey()) : own();
            byte[] bytes = Text.savedLike(Files.readAllBytes(file), edited.getValue());
            files.put(file, out -> out.write(bytes));
        }
        AtomicFile.writeAll(files);
    }

    private List<Scenario> scenarios(Engine engine, List<String> ids) {
        Path own = own();
        Map<String, String> texts = new TreeMap<>();
        Set<String> ownPaths = new HashSet<>();
        for (Path folder : folders()) {
            Map<String, String> found = ScenarioFile.textsIn(folder);
            texts.putAll(found);
            ownPaths.addAll(folder.equals(own) ? found.keySet() : Set.of());
        }
        return ScenarioFile.readAll(texts, engine.catalog()).stream()
                .filter(scenario -> ids.contains(scenario.list())
                        || ownPaths.contains(scenario.place().file()))
                .toList();
    }

    private static boolean reaches(Terminal terminal, Share share, BigDecimal floor, String option) {
        if (!share.reaches(floor)) {
            terminal.say(share + " is below " + option + " " + floor.toPlainString() + ".");
        }
        return share.reaches(floor);
    }
}
