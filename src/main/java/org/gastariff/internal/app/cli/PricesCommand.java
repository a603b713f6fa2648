package org.gastariff.internal.app.cli;

import java.io.IOException;
import java.util.List;
import org.gastariff.internal.lists.ListFiles;
import org.gastariff.tools.ProductPrice;
import org.gastariff.tools.Report;
import org.gastariff.tools.Tools;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "prices", description = "Price one unit of every calendar product, at every point and of every type.")
final class PricesCommand implements Job {
    @Parameters(paramLabel = "LIST", description = "A list's id or folder.")
    String list = "";

    @Mixin
    RunArguments run = new RunArguments();

    @Mixin
    OutputOptions output = OutputOptions.forReports();

    @Override
    public int run(Terminal terminal) throws IOException {
        output.check(List.of());
        ListFiles files = run.rules.pair(list, list).get(0);
        Report<List<ProductPrice>> prices =
                Tools.of(RulesOptions.alone(files)).prices(files.id(), run.options(terminal));
        output.write(terminal, prices);
        terminal.notices(prices.notices());
        return Main.DONE;
    }
}
