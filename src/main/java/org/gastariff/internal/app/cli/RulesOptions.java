package org.gastariff.internal.app.cli;

import static java.util.Objects.requireNonNullElse;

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
import org.gastariff.internal.base.BadValue;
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

    Tariffs tariffs() {
        return given.isEmpty() ? cached(shipped()) : tariffsIn(given);
    }

    /** The same where the folder to write into may not hold a list yet. */
    Tariffs tariffsSoFar() throws IOException {
        Path own = editableFolder();
        boolean empty = !Files.isDirectory(own);
        if (!empty) {
            try (Stream<Path> entries = Files.list(own)) {
                empty = entries.noneMatch(Files::isDirectory);
            }
        }
        return empty
                ? tariffsIn(given.stream().filter(folder -> !folder.equals(own)).toList())
                : tariffs();
    }

    private static Tariffs tariffsIn(List<Path> folders) {
        return cached(folders.stream()
                .map(folder -> meansShipped(folder) ? shipped() : Tariffs.open(folder))
                .reduce(Tariffs::with)
                .orElseGet(() -> Tariffs.ofTexts(Map.of())));
    }

    private static Tariffs shipped() {
        return inCheckout("rules").map(Tariffs::open).orElseGet(Tariffs::bundled);
    }

    static boolean isOneList(Path folder) {
        return Files.exists(folder.resolve("list.yaml"));
    }

    /** The list of an id, or those in a folder. */
    Tariffs named(String name) {
        if (Files.isDirectory(Path.of(name))) {
            return cached(Tariffs.open(Path.of(name)));
        }
        Tariffs all = tariffs();
        if (all.listIds().stream().noneMatch(name::equalsIgnoreCase)) {
            throw BadValue.unknown(name, "a price list or a rules folder", all.listIds());
        }
        return all.only(name);
    }

    /** Two lists, each alone. */
    record Pair(Tariffs before, Tariffs after) {
        String beforeId() {
            return before.listIds().get(0);
        }

        String afterId() {
            return after.listIds().get(0);
        }
    }

    /** A folder of several lists stands for the one that has the other's id. */
    Pair pair(String before, String after) {
        Tariffs old = named(before);
        Tariffs now = named(after);
        return new Pair(theOne(before, old, now.listIds()), theOne(after, now, old.listIds()));
    }

    private static Tariffs theOne(String name, Tariffs lists, List<String> others) {
        List<String> ids = lists.listIds();
        if (ids.size() > 1 && (others.size() > 1 || !ids.containsAll(others))) {
            throw new InputException(
                    Place.of(name),
                    "the folder holds several lists",
                    "Name one of them, such as " + Path.of(name, ids.get(0)) + ".");
        }
        return ids.size() == 1 ? lists : lists.only(others.get(0));
    }

    Tools tools(Terminal terminal) {
        return tools(tariffs(), terminal);
    }

    Tools tools(Tariffs tariffs, Terminal terminal) {
        return Tools.of(tariffs.reportingTo(terminal::progress)).threads(threads());
    }

    private static Tariffs cached(Tariffs tariffs) {
        String own = requireNonNullElse(System.getenv("GASTARIFF_CACHE"), "");
        Optional<Path> folder = own.isEmpty()
                ? cacheFolder(System.getenv(), System.getProperty("user.home"))
                : Optional.of(Path.of(own));
        return own.equals("off") || folder.isEmpty() ? tariffs : tariffs.cachedIn(folder.get());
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
