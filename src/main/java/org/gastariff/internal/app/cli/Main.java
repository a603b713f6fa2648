package org.gastariff.internal.app.cli;

import static java.util.Objects.requireNonNullElse;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.gastariff.Tariffs;
import org.gastariff.fault.Place;
import org.gastariff.fault.TariffException;
import org.gastariff.internal.base.BadValue;
import org.gastariff.internal.base.Spelling;
import org.gastariff.internal.base.Text;
import org.gastariff.internal.base.Workers;
import org.slf4j.LoggerFactory;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** Starts a command, and turns its outcome into an exit status. */
@Command(
        name = "gastariff",
        description = "Exact, traceable charges from European gas transmission price lists.",
        mixinStandardHelpOptions = true,
        versionProvider = Main.Version.class,
        scope = CommandLine.ScopeType.INHERIT,
        footer = "%nExit status: 0 done; 1 a check found something; 2 bad input, rules or usage; 3 an internal fault.")
public final class Main {
    static final int DONE = 0;
    static final int FOUND = 1;
    static final int REFUSED = 2;
    static final int FAULT = 3;

    /** In the order of the help. */
    private static final List<Class<? extends Job>> COMMANDS = List.of(
            SettleCommand.class,
            QuoteCommand.class,
            ExplainCommand.class,
            InspectCommand.class,
            ListsCommand.class,
            DrlCommand.class,
            CheckCommand.class,
            TestCommand.class,
            DiffCommand.class,
            CompareCommand.class,
            PricesCommand.class,
            ApprovalCommand.class,
            VerifyCommand.class,
            OptimiseCommand.class,
            TemplateCommand.class,
            NewListCommand.class,
            WorkbenchCommand.class);

    private Main() {}

    public static void main(String[] arguments) {
        chooseLogging();
        // We have no options of these types, and loading them slows every start.
        System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
        Workers.daemon(Tariffs::warmUp).start();
        var terminal = new Terminal(
                new FileOutputStream(FileDescriptor.out),
                new FileOutputStream(FileDescriptor.err),
                Boolean.getBoolean("gastariff.terminal"));
        ClassArchive.ensure(terminal);
        System.exit(run(terminal, arguments));
    }

    /** Logback starts only if GASTARIFF_LOG names a level, as starting it would take much of a quote's time. */
    private static void chooseLogging() {
        System.setProperty("slf4j.internal.verbosity", "ERROR");
        System.setProperty("logback.configurationFile", "org/gastariff/logback.xml");
        if (System.getenv("GASTARIFF_LOG") == null) {
            System.setProperty("slf4j.provider", "org.slf4j.helpers.NOP_FallbackServiceProvider");
        }
    }

    static int run(Terminal terminal, String... arguments) {
        var line = new CommandLine(new Main());
        commandsFor(arguments).forEach(line::addSubcommand);
        line.setExpandAtFiles(false).setCaseInsensitiveEnumValuesAllowed(true);
        try {
            return dispatch(line, line.parseArgs(arguments), terminal);
        } catch (CommandLine.ParameterException misuse) {
            terminal.error(misuse.getMessage() + suggestionFor(misuse));
            terminal.say("'" + misuse.getCommandLine().getCommandSpec().qualifiedName() + " --help' shows the usage.");
            return REFUSED;
        } catch (TariffException refusal) {
            terminal.refusal(refusal);
            return REFUSED;
        } catch (BadValue problem) {
            terminal.error(problem.at(Place.of("")).describe(Flags::of));
            return REFUSED;
        } catch (Terminal.ClosedPipe unheard) {
            return REFUSED;
        } catch (IOException | UncheckedIOException failure) {
            terminal.error("the output cannot be written: " + Text.reasonOf(failure) + ".");
            return REFUSED;
        } catch (OutOfMemoryError exhausted) {
            terminal.error("Java ran out of memory. Allow more with GASTARIFF_OPTS=-Xmx4g, or bill fewer months.");
            return FAULT;
        } catch (RuntimeException | LinkageError | StackOverflowError bug) {
            LoggerFactory.getLogger(Main.class).error("Internal fault", bug);
            terminal.error("an internal fault: " + bug + ". GASTARIFF_LOG=error shows where.");
            return FAULT;
        }
    }

    private static int dispatch(CommandLine line, CommandLine.ParseResult parsed, Terminal terminal)
            throws IOException {
        CommandLine.ParseResult chosen = parsed.hasSubcommand() ? parsed.subcommand() : parsed;
        if (parsed.isVersionHelpRequested() || chosen.isVersionHelpRequested()) {
            terminal.print(new Version().getVersion()[0] + "\n");
        } else if (parsed.isUsageHelpRequested() || chosen.isUsageHelpRequested()) {
            terminal.print(chosen.commandSpec().commandLine().getUsageMessage(CommandLine.Help.Ansi.OFF));
        } else if (chosen.commandSpec().userObject() instanceof Job job) {
            return job.run(terminal);
        } else {
            terminal.say(line.getUsageMessage(CommandLine.Help.Ansi.OFF));
            return REFUSED;
        }
        return DONE;
    }

    private static String suggestionFor(CommandLine.ParameterException misuse) {
        if (!(misuse instanceof CommandLine.UnmatchedArgumentException unmatched)
                || unmatched.getUnmatched().isEmpty()) {
            return "";
        }
        CommandLine.Model.CommandSpec command = misuse.getCommandLine().getCommandSpec();
        return Spelling.nearest(
                        unmatched.getUnmatched().get(0),
                        command.parent() == null
                                ? command.subcommands().keySet()
                                : command.optionsMap().keySet())
                .map(near -> ". Did you mean '" + near + "'?")
                .orElse("");
    }

    /** Only the one that is named, if any is, as describing them all would take much of a quote's time. */
    private static List<Class<? extends Job>> commandsFor(String... arguments) {
        for (Class<? extends Job> command : COMMANDS) {
            if (arguments.length > 0
                    && command.getAnnotation(Command.class).name().equals(arguments[0])) {
                return List.of(command);
            }
        }
        return COMMANDS;
    }

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {
                "gastariff " + requireNonNullElse(Main.class.getPackage().getImplementationVersion(), "(not packaged)")
            };
        }
    }
}
