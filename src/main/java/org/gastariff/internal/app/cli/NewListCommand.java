package org.gastariff.internal.app.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.gastariff.SettleOptions;
import org.gastariff.fault.InputException;
import org.gastariff.fault.Place;
import org.gastariff.internal.base.AtomicFile;
import org.gastariff.internal.base.BadValue;
import org.gastariff.internal.base.Text;
import org.gastariff.internal.io.notation.Dates;
import org.gastariff.tools.NewListFiles;
import org.gastariff.tools.NewListWishes;
import org.gastariff.tools.Report;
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

    @Mixin
    FixturesOption fixtures = new FixturesOption();

    @Mixin
    RulesOptions rules = new RulesOptions();

    @Mixin
    ReadingArguments reading = new ReadingArguments();

    @Override
    public int run(Terminal terminal) throws IOException {
        Path rulesFolder = rules.editableFolder();
        Path scenarios = fixtures.own(rules);
        requireAbsent(List.of(rulesFolder.resolve(id), scenarios.resolve(id)));
        List<Path> models = Stream.concat(rules.shippedFixtures().stream(), Stream.of(scenarios))
                .filter(Files::isDirectory)
                .toList();
        Report<NewListFiles> report = rules.tools(rules.tariffsSoFar(), terminal)
                .newList(wishes(), fixtures.in(models, rules), reading.appliedTo(SettleOptions.defaults()));
        NewListFiles made = report.content();
        requireAbsent(made.ids().stream().map(rulesFolder::resolve).toList());
        write(rulesFolder, made.rules());
        write(scenarios, made.scenarios());
        terminal.notices(report.notices());
        for (String list : made.ids()) {
            terminal.print("Made " + rulesFolder.resolve(list) + " and " + scenarios.resolve(list) + ".\n");
        }
        terminal.print("Check every figure against the printed list, run 'check " + id + "' and 'test " + id
                + "', and then remove the line 'unchecked' from list.yaml.\n");
        return Main.DONE;
    }

    private NewListWishes wishes() {
        if (export != null && !like.isEmpty()) {
            throw new BadValue("--like cannot be combined with --from");
        }
        NewListWishes wishes = export == null
                ? NewListWishes.of(id).like(like)
                : NewListWishes.of(id).export(export);
        return validFrom == null
                ? wishes
                : wishes.validFrom(Dates.standard(validFrom).date());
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
