package org.gastariff.internal.app.workbench;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gastariff.internal.base.AtomicFile;
import org.gastariff.internal.base.Text;
import org.gastariff.internal.lists.ListFiles;
import org.gastariff.internal.tool.scenarios.ScenarioFile;

/**
 * The only files that the workbench touches: rules/LIST/FILE, and scenario files under fixtures/. It follows no link,
 * as one could lead anywhere.
 */
public final class Folders {
    static final String RULES = "rules/";
    static final String FIXTURES = "fixtures/";

    private static final Pattern SEGMENT = Pattern.compile("[^./\\\\:\\p{Cntrl}][^/\\\\:\\p{Cntrl}]{0,200}");
    private static final int DEEPEST = 6;

    private final Path rules;
    private final Path fixtures;

    /** The files' texts, and the links that were passed over, by path. */
    record Listing(SortedMap<String, String> texts, List<String> links) {}

    public Folders(Path rules, Path fixtures) throws IOException {
        this.rules = rules.toRealPath();
        this.fixtures = Files.exists(fixtures) ? fixtures.toRealPath() : fixtures.toAbsolutePath();
    }

    Path draftFile() {
        return rules.resolve(".workbench-draft");
    }

    static boolean isAllowed(String path) {
        List<String> segments = List.of(path.split("/", -1));
        String name = segments.get(segments.size() - 1);
        return segments.size() <= DEEPEST
                && segments.stream().allMatch(SEGMENT.asMatchPredicate())
                && (path.startsWith(RULES)
                        ? segments.size() == 3 && ListFiles.isRuleFile(name)
                        : path.startsWith(FIXTURES) && ScenarioFile.isOne(name));
    }

    private Path resolve(String path) {
        if (!isAllowed(path)) {
            throw new Refusal(
                    Refusal.FORBIDDEN, Text.quoted(path) + " is not a rule or scenario file of this workbench.");
        }
        Path file = path.startsWith(RULES) ? rules : fixtures;
        for (String segment : path.substring(path.indexOf('/') + 1).split("/", -1)) {
            file = file.resolve(segment);
            if (Files.isSymbolicLink(file)) {
                throw new Refusal(
                        Refusal.FORBIDDEN,
                        Text.quoted(path) + " leads through a link, which the workbench does not follow.");
            }
        }
        return file;
    }

    Optional<byte[]> read(String path) throws IOException {
        Path file = resolve(path);
        return Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)
                ? Optional.of(Files.readAllBytes(file))
                : Optional.empty();
    }

    void write(String path, byte[] bytes) throws IOException {
        Path file = resolve(path);
        Files.createDirectories(requireNonNull(file.getParent()));
        AtomicFile.write(file, out -> out.write(bytes));
    }

    void delete(String path) throws IOException {
        Files.deleteIfExists(resolve(path));
    }

    Listing list() throws IOException {
        var listing = new Listing(new TreeMap<>(), new ArrayList<>());
        collect(RULES, rules, listing);
        collect(FIXTURES, fixtures, listing);
        return listing;
    }

    private static void collect(String prefix, Path root, Listing listing) throws IOException {
        if (!Files.isDirectory(root)) {
            return;
        }
        try (Stream<Path> files = Files.walk(root, DEEPEST)) {
            for (Path file : files.sorted().toList()) {
                String path = prefix + root.relativize(file).toString().replace(File.separatorChar, '/');
                if (Files.isSymbolicLink(file)) {
                    listing.links.add(path);
                } else if (isAllowed(path) && Files.isRegularFile(file)) {
                    listing.texts.put(path, Text.decoded(Files.readAllBytes(file)));
                }
            }
        }
    }
}
