package org.gastariff.internal.cli;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.gastariff.fault.InputException;
import org.gastariff.fault.Place;
import org.gastariff.internal.authoring.NewList;
import org.gastariff.internal.base.AtomicFile;
import org.gastariff.internal.engine.Engine;
import org.gastariff.internal.scenarios.ScenarioFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "new-list", description = "Start the folder of a new price list, with scenarios.")
final class NewListCommand implements Job {
    @Parameters(paramLabel = "ID", description = "The operator and the first year, such as my-operator-2027.")
    String id = "";

    @Option(
            names = "--like",
            paramLabel = "LIST",
            description = "The list to copy. Default: the operator's latest, or a small skeleton.")
    @Nullable
    String like;

    @Option(
            names = "--fixtures",
            paramLabel = "DIR",
            description = "Where scenarios are kept. Default: fixtures/ beside the rules folder.")
    @Nullable
    Path fixtures;

    @Mixin
    RulesOptions rules = new RulesOptions();

    @Override
    public int run(Terminal terminal) throws IOException {
        Path rulesFolder = rules.editableFolder();
        Path scenarios = requireNonNullElse(fixtures, rules.fixturesBeside());
        for (Path folder : List.of(rulesFolder.resolve(id), scenarios.resolve(id))) {
            if (Files.exists(folder)) {
                throw new InputException(Place.of(folder.toString()), "the folder exists already", "");
            }
        }
        Path models = Files.isDirectory(scenarios)
                ? scenarios
                : RulesOptions.inCheckout("fixtures").orElse(scenarios);
        Engine engine = Engine.of(holdsAnything(rulesFolder) ? rules.files() : List.of(), RulesOptions.backend());
        NewList made = NewList.of(
                id,
                like,
                engine,
                Files.isDirectory(models) ? ScenarioFile.textsIn(models) : Map.of(),
                RulesOptions.backend());
        write(rulesFolder.resolve(id), made.files().texts());
        write(scenarios.resolve(id), made.scenarios());
        made.leftBehind()
                .forEach(name -> terminal.say("notice: not copied, as it does not hold on the new dates: " + name));
        terminal.print("Made " + rulesFolder.resolve(id) + " and " + scenarios.resolve(id)
                + ".\nCheck list.yaml and every figure against the new price list, then run 'check " + id
                + "' and 'test " + id + "'.\n");
        return Main.DONE;
    }

    private static boolean holdsAnything(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            return false;
        }
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.anyMatch(Files::isDirectory);
        }
    }

    private static void write(Path folder, Map<String, String> texts) throws IOException {
        Files.createDirectories(folder);
        for (Map.Entry<String, String> file : texts.entrySet()) {
            AtomicFile.write(folder.resolve(file.getKey()), file.getValue());
        }
    }
}
