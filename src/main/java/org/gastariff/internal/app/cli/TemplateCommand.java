package org.gastariff.internal.app.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.gastariff.fault.InputException;
import org.gastariff.fault.Place;
import org.gastariff.internal.base.Text;
import org.gastariff.internal.lists.Catalog;
import org.gastariff.internal.report.Template;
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
        Catalog catalog = rules.engine().catalog();
        OutputOptions.writeFiles(Map.of(file, out -> Template.write(catalog, out)));
        terminal.print("Fill in " + file + ", then run: gastariff settle " + file + "\n");
        return Main.DONE;
    }
}
