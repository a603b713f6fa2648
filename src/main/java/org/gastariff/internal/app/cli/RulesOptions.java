package org.gastariff.internal.app.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.gastariff.Tariffs;
import org.gastariff.fault.InputException;
import org.gastariff.fault.Place;
import org.gastariff.internal.api.Door;
import org.gastariff.internal.base.BadValue;
import org.gastariff.internal.lists.ListFiles;
import org.gastariff.internal.lists.RuleFolders;
import org.gastariff.internal.runtime.drools.Backend;
import org.gastariff.internal.runtime.drools.CachingCompiler;
import org.gastariff.internal.runtime.drools.Compiler;
import org.gastariff.internal.runtime.engine.Engine;
import org.gastariff.tools.Tools;
import picocli.CommandLine.Option;

/** Which rules to use, and how many threads. The launcher names the checkout in the property gastariff.home. */
final class RulesOptions {
    @Option(
            names = "--rules",
            paramLabel = "DIR",
            description =
                    "A rules folder, or 'shipped' for the lists that come with gastariff, which is the default. May be repeated: a later list replaces an earlier one of its id.")
    List<Path> given = new ArrayList<>();

    @Option(names = "--threads", paramLabel = "N", description = "Threads to use. Default: all processors.")
    int threads = Runtime.getRuntime().availableProcessors();

    int threads() {
        if (threads < 1 || threads > 1024) {
            throw new BadValue("--threads must be from 1 to 1024");
        }
        return threads;
    }

    private static boolean meansShipped(Path folder) {
        return folder.toString().equals("shipped") && !Files.isDirectory(folder);
    }

    /** The last one of the user's own, else the checkout's. */
    Optional<Path> folder() {
        return given.stream()
                .filter(folder -> !meansShipped(folder))
                .reduce((earlier, later) -> later)
                .or(() -> inCheckout("rules"));
    }

    /** The scenarios of the shipped lists, if those may be in use. */
    Optional<Path> shippedFixtures() {
        return inCheckout("fixtures")
                .filter(unused ->
                        given.stream().anyMatch(RulesOptions::meansShipped) || !Files.isDirectory(fixturesBeside()));
    }

    /** Beside each rules folder. */
    List<Path> allFixtures() {
        return Stream.concat(
                        shippedFixtures().stream(),
                        given.isEmpty()
                                ? Stream.of(fixturesBeside())
                                : given.stream()
                                        .filter(folder -> !meansShipped(folder))
                                        .map(RulesOptions::fixturesBeside))
                .distinct()
                .toList();
    }

    private static Path fixturesBeside(Path rules) {
        return rules.toAbsolutePath().normalize().resolveSibling("fixtures");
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
        return folder().map(RulesOptions::fixturesBeside).orElse(Path.of("fixtures"));
    }

    List<ListFiles> files() {
        return given.isEmpty() ? shipped() : filesIn(given);
    }

    /** The same where the folder to write into may not hold a list yet. */
    List<ListFiles> filesSoFar() throws IOException {
        Path own = editableFolder();
        boolean empty = !Files.isDirectory(own);
        if (!empty) {
            try (Stream<Path> entries = Files.list(own)) {
                empty = entries.noneMatch(Files::isDirectory);
            }
        }
        return empty
                ? filesIn(given.stream().filter(folder -> !folder.equals(own)).toList())
                : files();
    }

    private static List<ListFiles> filesIn(List<Path> folders) {
        return folders.stream()
                .map(folder -> meansShipped(folder) ? shipped() : RuleFolders.read(folder))
                .reduce(List.of(), RuleFolders::together);
    }

    static List<ListFiles> shipped() {
        return inCheckout("rules").map(RuleFolders::read).orElseGet(RuleFolders::bundled);
    }

    /** The list of an id, or those in a folder. */
    List<ListFiles> named(String name) {
        if (Files.isDirectory(Path.of(name))) {
            return RuleFolders.read(Path.of(name));
        }
        List<ListFiles> all = files();
        return List.of(all.stream()
                .filter(list -> list.id().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> BadValue.unknown(
                        name,
                        "a price list or a rules folder",
                        all.stream().map(ListFiles::id).toList())));
    }

    /** Two lists. A folder of several stands for the one that has the other's id. */
    List<ListFiles> pair(String before, String after) {
        List<ListFiles> old = named(before);
        List<ListFiles> now = named(after);
        return List.of(theOne(before, old, now), theOne(after, now, old));
    }

    private static ListFiles theOne(String name, List<ListFiles> lists, List<ListFiles> others) {
        return lists.stream()
                .filter(list -> lists.size() == 1
                        || (others.size() == 1 && list.id().equals(others.get(0).id())))
                .findFirst()
                .orElseThrow(() -> new InputException(
                        Place.of(name),
                        "the folder holds several lists",
                        "Name one of them, such as "
                                + Path.of(name, lists.get(0).id()) + "."));
    }

    Engine engine() {
        return Engine.of(files(), backend());
    }

    Tools tools() {
        return Tools.of(Door.open().tariffsOf(engine()));
    }

    static Tariffs alone(ListFiles list) {
        return Door.open().tariffsOf(Engine.of(List.of(list), backend()));
    }

    static Backend backend() {
        String own = System.getenv("GASTARIFF_CACHE");
        if ("off".equals(own)) {
            return new Compiler();
        }
        if (own != null && !own.isEmpty()) {
            return new CachingCompiler(Path.of(own));
        }
        return cacheFolder(System.getenv(), System.getProperty("user.home"))
                .<Backend>map(CachingCompiler::new)
                .orElseGet(Compiler::new);
    }

    /** Empty for a user without a home, for whom Java gives "?". */
    static Optional<Path> cacheFolder(Map<String, String> environment, String home) {
        return Stream.concat(
                        Stream.of("XDG_CACHE_HOME", "LOCALAPPDATA")
                                .map(name -> Path.of(environment.getOrDefault(name, ""))),
                        Stream.of(environment.getOrDefault("HOME", home))
                                .filter(folder -> !folder.contains("?"))
                                .map(Path::of)
                                .filter(Files::isDirectory)
                                .map(folder -> folder.resolve(".cache")))
                .filter(Path::isAbsolute)
                .findFirst()
                .map(folder -> folder.resolve("gastariff"));
    }
}
