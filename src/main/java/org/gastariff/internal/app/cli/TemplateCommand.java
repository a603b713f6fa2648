package org.gastariff.internal.app.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.gastariff.fault.InputException;
import org.gastariff.fault.Place;
import org.gastariff.internal.base.Text;
import org.gastariff.tools.Tools;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "template", description = "Write an empty input workbook, with the columns, drop-down lists and help.")
final class TemplateCommand implements Job {
    @Parameters(paramLabel = "FILE.xlsx")
    Path file = Path.of("");

    @Mixin
    RulesOptions rules = new RulesOptions();

    @Override
    public int run(Terminal terminal) throws IOException {
        if (!Text.folded(file.toString()).endsWith(".xlsx")) {
            throw new InputException(Place.of(file.toString()), "a template's name must end in .xlsx", "");
        }
        if (Files.exists(file)) {
            throw new InputException(
                    Place.of(file.toString()),
                    "the file exists, and may have been filled in",
                    "Choose another name, or remove it.");
        }
        Tools tools = rules.tools(terminal);
        OutputOptions.writeFiles(List.of(file), streams -> tools.template(requireNonNull(streams.get(file))));
        terminal.print("Fill in " + file + ", then run: gastariff settle " + file + "\n");
        return Main.DONE;
    }
}
