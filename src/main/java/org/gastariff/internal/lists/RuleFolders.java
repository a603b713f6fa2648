package org.gastariff.internal.lists;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.FileSystemException;
import java.nio.file.FileSystemNotFoundException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.gastariff.fault.Place;
import org.gastariff.fault.RuleException;
import org.gastariff.internal.base.Cancellation;
import org.gastariff.internal.base.Text;

/** Reads the files of every list, from a folder or from the jar. */
public final class RuleFolders {
    private static final String BUNDLED = "org/gastariff/rules/";

    private RuleFolders() {}

    public static List<ListFiles> read(Path folder) {
        if (!Files.isDirectory(folder)) {
            throw new RuleException(Place.of(folder.toString()), "there is no such rules folder", "");
        }
        try {
            List<ListFiles> lists = new ArrayList<>();
            boolean oneList = Files.exists(folder.resolve(ListFiles.DESCRIPTOR));
            for (Path entry : oneList ? List.of(folder.toRealPath()) : entriesOf(folder)) {
                if (Files.isDirectory(entry)) {
                    lists.add(readList(entry));
                } else {
                    refuseStrayRules(entry);
                }
            }
            lists.removeIf(list -> list.texts().isEmpty());
            if (lists.isEmpty()) {
                throw new RuleException(
                        Place.of(folder.toString()),
                        "the rules folder holds no price list",
                        "Each list is a folder with a " + ListFiles.DESCRIPTOR + ".");
            }
            return lists;
        } catch (IOException failure) {
            Cancellation.check();
            String file = failure instanceof FileSystemException system ? system.getFile() : null;
            throw new RuleException(
                    Place.of(file != null ? file : folder.toString()), "cannot be read: " + Text.reasonOf(failure), "");
        }
    }

    /** The lists of some texts, each under its path in a rules folder. */
    public static List<ListFiles> ofTexts(Map<String, String> texts) {
        var lists = new TreeMap<String, ListFiles>();
        texts.forEach((path, text) -> {
            List<String> steps = List.of(path.split("/", -1));
            if (steps.size() != 2 || steps.get(0).isEmpty() || !ListFiles.isRuleFile(steps.get(1))) {
                throw new RuleException(
                        Place.of(path),
                        "this is no file of a list",
                        "A path is the list's id, a slash, and list.yaml or the name of a .drl or .csv file.");
            }
            lists.computeIfAbsent(steps.get(0), id -> new ListFiles(id, new TreeMap<>()))
                    .texts()
                    .put(steps.get(1), Text.decoded(text.getBytes(UTF_8)));
        });
        return List.copyOf(lists.values());
    }

    /** A later list takes the place of an earlier one with its id, and of one that gives way to it. */
    public static List<ListFiles> together(List<ListFiles> earlier, List<ListFiles> later) {
        var byId = new TreeMap<String, ListFiles>();
        later.forEach(list -> byId.put(list.id(), list));
        List<ListHead> heads =
                later.stream().map(Descriptor::headOf).filter(Objects::nonNull).toList();
        earlier.stream()
                .filter(list -> !byId.containsKey(list.id()))
                .toList()
                .forEach(list -> Narrowing.beside(list, heads).ifPresent(rest -> byId.put(rest.id(), rest)));
        return List.copyOf(byId.values());
    }

    private static ListFiles readList(Path folder) throws IOException {
        var texts = new TreeMap<String, String>();
        for (Path file : entriesOf(folder)) {
            String name = file.getFileName().toString();
            if (Files.isDirectory(file)) {
                for (Path nested : entriesOf(file)) {
                    refuseStrayRules(nested);
                }
            } else if (ListFiles.isRuleFile(name)) {
                texts.put(name, Text.decoded(Files.readAllBytes(file)));
            } else {
                refuseStrayRules(file);
            }
        }
        return new ListFiles(folder.getFileName().toString(), texts);
    }

    /** Rules that were meant to count must not be passed over; Notepad likes to add ".txt". */
    private static void refuseStrayRules(Path file) {
        String name = Text.folded(file.getFileName().toString());
        if (!name.startsWith("~") && (name.endsWith(".drl") || name.endsWith(".drl.txt"))) {
            throw new RuleException(
                    Place.of(file.toString()),
                    "these rules would not be read",
                    "A rule file ends in .drl and lies directly in its list's folder.");
        }
    }

    private static List<Path> entriesOf(Path folder) throws IOException {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.filter(entry -> !entry.getFileName().toString().startsWith("."))
                    .sorted()
                    .toList();
        }
    }

    public static List<ListFiles> bundled() {
        return readAt(
                requireNonNull(RuleFolders.class.getResource("/" + BUNDLED + "README.md"), "bundled rules"),
                "README.md");
    }

    public static List<ListFiles> onClassPath(String folder, ClassLoader loader) {
        URL found = loader.getResource(folder.replaceAll("^/+|/+$", "") + "/");
        if (found == null) {
            throw new RuleException(
                    Place.of(folder),
                    "there is no such folder on the class path",
                    "A jar must have entries for its folders, as Maven's and Gradle's do.");
        }
        return readAt(found, "");
    }

    /** The folder of which the address names this file, or that it names itself. */
    private static List<ListFiles> readAt(URL address, String file) {
        try {
            if (!(address.openConnection() instanceof JarURLConnection connection)) {
                Path path = Path.of(address.toURI());
                return read(file.isEmpty() ? path : requireNonNull(path.getParent()));
            }
            connection.setUseCaches(false);
            String entry = connection.getEntryName();
            try (ZipFile jar = connection.getJarFile()) {
                return readJar(
                        jar, entry.substring(0, entry.length() - file.length()).replaceFirst("/?$", "/"));
            }
        } catch (IOException | URISyntaxException | FileSystemNotFoundException failure) {
            Cancellation.check();
            throw new RuleException(Place.of(address.toString()), "cannot be read: " + Text.reasonOf(failure), "");
        }
    }

    private static List<ListFiles> readJar(ZipFile jar, String folder) throws IOException {
        var lists = new TreeMap<String, ListFiles>();
        for (ZipEntry entry : Collections.list(jar.entries())) {
            String path = entry.getName().startsWith(folder) ? entry.getName().substring(folder.length()) : "";
            List<String> steps = List.of(path.split("/", -1));
            if (steps.size() == 2 && ListFiles.isRuleFile(steps.get(1))) {
                try (InputStream in = jar.getInputStream(entry)) {
                    lists.computeIfAbsent(steps.get(0), id -> new ListFiles(id, new TreeMap<>()))
                            .texts()
                            .put(steps.get(1), Text.decoded(in.readAllBytes()));
                }
            } else if (!path.isEmpty()) {
                refuseStrayRules(Path.of(path));
            }
        }
        if (lists.isEmpty()) {
            throw new RuleException(
                    Place.of(folder),
                    "the rules folder holds no price list",
                    "Each list is a folder with a " + ListFiles.DESCRIPTOR + ".");
        }
        return List.copyOf(lists.values());
    }
}
