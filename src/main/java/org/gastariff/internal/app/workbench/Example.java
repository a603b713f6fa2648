package org.gastariff.internal.app.workbench;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.StringReader;
import java.net.URI;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.gastariff.internal.base.Text;
import org.gastariff.internal.lists.ListFiles;
import org.gastariff.internal.lists.RuleFolders;

/** What the start page offers to try. It comes from the jar, so it is there whatever the user's folders hold. */
final class Example {
    private static final String FOLDER = Assets.FOLDER + "examples/";

    private final Properties examples = new Properties();
    private final String job;

    Example(String job) throws IOException {
        this.job = job;
        examples.load(new StringReader(Text.resource(FOLDER + "examples.properties")));
        if (listId().isEmpty()) {
            throw new Refusal(Refusal.NOT_FOUND, "There is no such example.");
        }
    }

    String listId() {
        return pathOf("list");
    }

    List<Uploads.Upload> uploads() throws IOException {
        List<Uploads.Upload> uploads = new ArrayList<>();
        for (Uploads.Role role : Uploads.Role.values()) {
            filesAt(pathOf(Text.wordOf(role)))
                    .forEach((name, content) -> uploads.add(new Uploads.Upload(role, name, content)));
        }
        return uploads;
    }

    /** The list and its scenarios, by their paths in the draft; none if the example edits no list. */
    Map<String, String> filesToEdit() throws IOException {
        Map<String, String> texts = new TreeMap<>();
        filesAt(pathOf("scenarios"))
                .forEach((name, content) -> texts.put(Folders.FIXTURES + listId() + "/" + name, Text.decoded(content)));
        for (ListFiles list : RuleFolders.bundled()) {
            if (list.id().equals(listId()) && !texts.isEmpty()) {
                texts.putAll(Workspace.under(Folders.RULES + list.pathOf(""), list.texts()));
            }
        }
        return texts;
    }

    private String pathOf(String key) {
        return examples.getProperty(job + "." + key, "");
    }

    /** A file or those of a folder, by name. A jar can be open as a file system only once at a time. */
    private static synchronized Map<String, byte[]> filesAt(String path) throws IOException {
        Map<String, byte[]> contents = new TreeMap<>();
        if (path.isEmpty()) {
            return contents;
        }
        URI address = URI.create(
                requireNonNull(Example.class.getResource(FOLDER + path), path).toString());
        try (FileSystem jar = "jar".equals(address.getScheme()) ? FileSystems.newFileSystem(address, Map.of()) : null;
                Stream<Path> files = Files.walk(jar == null ? Path.of(address) : jar.getPath(FOLDER + path))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                contents.put(String.valueOf(file.getFileName()), Files.readAllBytes(file));
            }
        }
        return contents;
    }
}
