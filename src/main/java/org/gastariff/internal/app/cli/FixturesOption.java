package org.gastariff.internal.app.cli;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.gastariff.tools.ScenarioFiles;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Where the scenarios are. */
final class FixturesOption {
    @Option(
            names = "--fixtures",
            paramLabel = "DIR",
            description = "The scenarios. Default: fixtures/ beside the rules folder.")
    @Nullable
    Path given;

    /** The only folder whose files are written. */
    Path own(RulesOptions rules) {
        return requireNonNullElse(given, rules.fixturesBeside());
    }

    /** The folders that are read. A later one's file takes the place of an earlier one's. */
    List<Path> folders(RulesOptions rules) {
        return given != null
                ? List.of(given)
                : rules.allFixtures().stream().filter(Files::isDirectory).toList();
    }

    ScenarioFiles all(RulesOptions rules) {
        return in(folders(rules), rules);
    }

    ScenarioFiles in(List<Path> folders, RulesOptions rules) {
        Path own = own(rules);
        ScenarioFiles borrowed = ScenarioFiles.of(Map.of());
        for (Path folder : folders) {
            borrowed = folder.equals(own) ? borrowed : ScenarioFiles.in(folder).borrowing(borrowed);
        }
        return (folders.contains(own) ? ScenarioFiles.in(own) : ScenarioFiles.of(Map.of())).borrowing(borrowed);
    }
}
