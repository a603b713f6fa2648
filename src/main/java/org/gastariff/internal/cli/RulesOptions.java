package org.gastariff.internal.cli;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.gastariff.Internals;
import org.gastariff.Tariffs;
import org.gastariff.internal.base.BadValue;
import org.gastariff.internal.drl.Backend;
import org.gastariff.internal.drl.CachingCompiler;
import org.gastariff.internal.drl.Compiler;
import org.gastariff.internal.engine.Engine;
import org.gastariff.internal.lists.ListFiles;
import org.gastariff.internal.lists.RuleFolders;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Which rules to use, and how many threads. The launcher names the checkout in the property gastariff.home. */
final class RulesOptions {
    @Option(
            names = "--rules",
            paramLabel = "DIR",
            description = "The rules folder. Default: the checkout's, else the lists in the jar.")
    @Nullable
    Path given;

    @Option(names = "--threads", paramLabel = "N", description = "Threads to use. Default: all processors.")
    int threads = Runtime.getRuntime().availableProcessors();

    int threads() {
        if (threads < 1 || threads > 1024) {
            throw new BadValue("--threads must be from 1 to 1024");
        }
        return threads;
    }

    Optional<Path> folder() {
        return Optional.ofNullable(given).or(() -> inCheckout("rules"));
    }

    static Optional<Path> inCheckout(String name) {
        return Optional.ofNullable(System.getProperty("gastariff.home")).map(home -> Path.of(home, name));
    }

    /** For the commands that change rules. */
    Path editableFolder() {
        return folder().orElseThrow(() ->
                new BadValue("the lists in the jar cannot be edited", "Name a rules folder with --rules."));
    }

    /** The folder "fixtures" beside the rules folder. */
    Path fixturesBeside() {
        return folder().map(rules -> rules.toAbsolutePath().normalize().resolveSibling("fixtures"))
                .orElse(Path.of("fixtures"));
    }

    List<ListFiles> files() {
        return folder().map(RuleFolders::read).orElseGet(RuleFolders::bundled);
    }

    Engine engine() {
        return Engine.of(files(), backend());
    }

    Tariffs tariffs() {
        return Internals.tariffsOf(engine());
    }

    static Backend backend() {
        String own = System.getenv("GASTARIFF_CACHE");
        if ("off".equals(own)) {
            return new Compiler();
        }
        String shared = requireNonNullElse(System.getenv("XDG_CACHE_HOME"), "");
        String home = requireNonNullElse(System.getenv("HOME"), System.getProperty("user.home"));
        return new CachingCompiler(
                own != null && !own.isEmpty()
                        ? Path.of(own)
                        : (shared.isEmpty() ? Path.of(home, ".cache") : Path.of(shared)).resolve("gastariff"));
    }
}
