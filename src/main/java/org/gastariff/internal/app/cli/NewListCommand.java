package org.gastariff.internal.app.cli;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.gastariff.SettleOptions;
import org.gastariff.fault.InputException;
import org.gastariff.fault.Place;
import org.gastariff.internal.api.Door;
import org.gastariff.internal.base.AtomicFile;
import org.gastariff.internal.base.BadValue;
import org.gastariff.internal.base.Text;
import org.gastariff.internal.io.sheet.Content;
import org.gastariff.internal.io.table.Dates;
import org.gastariff.internal.io.table.Notation;
import org.gastariff.internal.lists.ListId;
import org.gastariff.internal.runtime.engine.Engine;
import org.gastariff.internal.tool.entsog.TariffImport;
import org.gastariff.internal.tool.newlist.NewList;
import org.gastariff.internal.tool.scenarios.ScenarioFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "new-list", description = "Start the folder of a new price list, with scenarios.", sortOptions = false)
final class NewListCommand implements Job {
    @Parameters(paramLabel = "ID", description = "The operator and the first year, such as my-operator-2027.")
    String id = "";

    @Option(
            names = "--like",
            paramLabel = "LIST",
            description = "The list to copy. Default: the operator's list before it, or a small skeleton.")
    String like = "";

    @Option(
            names = "--from",
            paramLabel = "FILE",
            description = "ENTSOG's tariff export, as CSV, xlsx or JSON. --operator chooses among its operators.")
    @Nullable
    Path export;

    @Option(
            names = "--valid-from",
            paramLabel = "DAY",
            description = "Its first gas day. The list in force then is ended.")
    @Nullable
    String validFrom;

    @Option(
            names = "--fixtures",
            paramLabel = "DIR",
            description = "Where scenarios are kept. Default: fixtures/ beside the rules folder.")
    @Nullable
    Path fixtures;

    @Mixin
    RulesOptions rules = new RulesOptions();

    @Mixin
    ReadingArguments reading = new ReadingArguments();

    @Override
    public int run(Terminal terminal) throws IOException {
        Path rulesFolder = rules.editableFolder();
        Path scenarios = requireNonNullElse(fixtures, rules.fixturesBeside());
        requireAbsent(List.of(rulesFolder.resolve(id), scenarios.resolve(id)));
        Map<String, String> models = new TreeMap<>();
        for (Path folder : Stream.concat(rules.shippedFixtures().stream(), Stream.of(scenarios))
                .filter(Files::isDirectory)
                .toList()) {
            models.putAll(ScenarioFile.textsIn(folder));
        }
        NewList made = NewList.of(
                new NewList.Request(
                        ListId.of(id),
                        like,
                        false,
                        exportOf(export),
                        validFrom == null ? null : Dates.standard(validFrom).date()),
                Engine.of(rules.filesSoFar(), RulesOptions.backend()),
                models,
                RulesOptions.backend());
        requireAbsent(made.made().stream().map(rulesFolder::resolve).toList());
        write(rulesFolder, made.rules());
        write(scenarios, made.scenarios());
        terminal.notices(made.notices());
        for (String list : made.made()) {
            terminal.print("Made " + rulesFolder.resolve(list) + " and " + scenarios.resolve(list) + ".\n");
        }
        terminal.print("Hold every figure against the printed list, run 'check " + id + "' and 'test " + id
                + "', and then remove the line 'unchecked' from list.yaml.\n");
        return Main.DONE;
    }

    private TariffImport.@Nullable Export exportOf(@Nullable Path file) {
        if (file == null) {
            return null;
        }
        if (!like.isEmpty()) {
            throw new BadValue("--like cannot be combined with --from");
        }
        try {
            Notation notation = Door.open()
                    .optionsOf(reading.appliedTo(SettleOptions.defaults()))
                    .notation();
            return new TariffImport.Export(file.toString(), Content.of(file), notation, reading.operator);
        } catch (IOException failure) {
            throw Content.unreadable(file.toString(), failure);
        }
    }

    private static void requireAbsent(List<Path> folders) {
        for (Path folder : folders) {
            if (Files.exists(folder)) {
                throw new InputException(Place.of(folder.toString()), "the folder exists already", "");
            }
        }
    }

    private static void write(Path folder, Map<String, String> texts) throws IOException {
        for (Map.Entry<String, String> file : texts.entrySet()) {
            Path path = folder.resolve(file.getKey());
            if (!Files.exists(path) || !Text.decoded(Files.readAllBytes(path)).equals(file.getValue())) {
                Files.createDirectories(requireNonNull(path.getParent()));
                AtomicFile.write(path, file.getValue());
            }
        }
    }
}
