package org.gastariff.internal.app.cli;

import java.io.IOException;
import java.net.BindException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import org.gastariff.fault.InputException;
import org.gastariff.fault.Place;
import org.gastariff.internal.app.workbench.Folders;
import org.gastariff.internal.app.workbench.Workbench;
import org.gastariff.internal.base.BadValue;
import org.gastariff.internal.base.Text;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "workbench", description = "Browse, edit, test and save the rules in a local web page.")
final class WorkbenchCommand implements Job {
    private static final Duration PATIENCE = Duration.ofSeconds(10);
    private static final int LAST_PORT = 65_535;

    @Option(names = "--port", paramLabel = "N", description = "Default: any free port.")
    int port;

    @Option(names = "--no-browser", description = "Print the address without opening it.")
    boolean noBrowser;

    @Mixin
    FixturesOption fixtures = new FixturesOption();

    @Mixin
    RulesOptions rules = new RulesOptions();

    @Override
    public int run(Terminal terminal) throws IOException {
        Path folder = rules.editableFolder();
        if (!Files.isDirectory(folder) || RulesOptions.isOneList(folder)) {
            throw new InputException(
                    Place.of(folder.toString()),
                    "this is not a rules folder",
                    "Name the folder that holds the lists' folders.");
        }
        if (port < 0 || port > LAST_PORT) {
            throw new BadValue("--port must be from 0 to " + LAST_PORT);
        }
        try (var workbench = new Workbench(new Folders(folder, fixtures.own(rules)), port, PATIENCE)) {
            terminal.print(workbench.address() + "\n");
            terminal.say(
                    "Keep this address to yourself: it lets anyone on this machine change the rules.\nCtrl+C stops the workbench. A draft that is not saved is kept for the next start.");
            if (!noBrowser) {
                open(workbench.address(), terminal);
            }
            new CountDownLatch(1).await();
        } catch (BindException taken) {
            throw new BadValue(
                    "port " + port + " cannot be used: " + Text.reasonOf(taken),
                    "Choose another, or leave --port out.");
        } catch (InterruptedException stopped) {
            Thread.currentThread().interrupt();
        }
        return Main.DONE;
    }

    /** Other users can read a command's arguments, so the browser is given a private file that leads to the address. */
    private static void open(URI address, Terminal terminal) {
        String system = Text.folded(System.getProperty("os.name"));
        String opener = system.startsWith("windows") ? "explorer" : system.startsWith("mac") ? "open" : "xdg-open";
        try {
            Path page = Files.createTempFile("gastariff", ".html");
            page.toFile().deleteOnExit();
            Files.writeString(page, "<!DOCTYPE html><meta http-equiv=\"refresh\" content=\"0;url=" + address + "\">");
            new ProcessBuilder(opener, page.toString())
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
        } catch (IOException noOpener) {
            terminal.say("No browser could be started, so please open the address yourself.");
        }
    }
}
