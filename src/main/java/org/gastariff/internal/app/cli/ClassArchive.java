package org.gastariff.internal.app.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.commons.io.file.PathUtils;
import org.apache.commons.io.file.StandardDeleteOption;
import org.gastariff.internal.base.Text;
import org.slf4j.LoggerFactory;

/**
 * Makes the archive of the classes that runs load, which halves the start. A launcher names the file, and gives it to Java
 * once it exists. Without it everything still works.
 */
final class ClassArchive {
    private final Path archive;
    private final Path jar = Path.of(System.getProperty("java.class.path"));
    private final String home = System.getProperty("gastariff.home", ".");

    private ClassArchive(Path archive) {
        this.archive = archive.toAbsolutePath();
    }

    /** Java passes over an archive that was made for another jar, place or Java. */
    static void ensure(Terminal terminal) {
        String wanted = System.getProperty("gastariff.archive", "");
        if (!wanted.isEmpty()
                && !(System.getProperty("java.vm.info", "").contains("sharing") && Files.exists(Path.of(wanted)))) {
            try {
                new ClassArchive(Path.of(wanted)).makeOnce(terminal);
            } catch (IOException unwritable) {
                LoggerFactory.getLogger(ClassArchive.class).debug("The class archive is not made", unwritable);
            } catch (InterruptedException stopped) {
                Thread.currentThread().interrupt();
            }
        }
    }

    /** What fails, or is being done by another run, is not tried again. */
    private void makeOnce(Terminal terminal) throws IOException, InterruptedException {
        Path tried = Path.of(archive + ".tried");
        String made = String.join(
                "\n",
                jar.toString(),
                Files.size(jar) + " " + Files.getLastModifiedTime(jar),
                System.getProperty("java.home"),
                System.getProperty("java.vm.version"));
        if (Files.exists(tried) && Files.readString(tried).equals(made)) {
            return;
        }
        Path folder = Files.createDirectories(Objects.requireNonNull(archive.getParent()));
        Files.writeString(tried, made);
        terminal.say("Preparing gastariff for quick starts. This is done once.");
        Path work = Files.createTempDirectory(folder, "archive");
        try {
            Files.deleteIfExists(archive);
            Files.write(work.resolve("classes"), classesOfSampleRuns(work));
            Path dumped = work.resolve("classes.jsa");
            java(List.of(
                    "-Xshare:dump",
                    "-XX:SharedClassListFile=" + work.resolve("classes"),
                    "-XX:SharedArchiveFile=" + dumped,
                    "-cp",
                    jar.toString()));
            Files.move(dumped, archive, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            PathUtils.deleteDirectory(work, StandardDeleteOption.OVERRIDE_READ_ONLY);
        }
    }

    /** The last run's come first. The first also fills the rule cache, so that the others load what later runs will. */
    private List<String> classesOfSampleRuns(Path work) throws IOException, InterruptedException {
        List<String> classes = new ArrayList<>();
        Path loaded = work.resolve("loaded");
        for (String run : Text.resource("/org/gastariff/sample-runs.txt")
                .lines()
                .filter(line -> !line.startsWith("#"))
                .toList()) {
            List<String> arguments = new ArrayList<>(List.of(
                    "-XX:TieredStopAtLevel=1",
                    "-Dgastariff.home=" + home,
                    "-XX:DumpLoadedClassList=" + loaded,
                    "-jar",
                    jar.toString()));
            Stream.of(run.split(" ", -1))
                    .map(word -> word.startsWith("HOME/")
                            ? Path.of(home, word.substring(5)).toString()
                            : word.startsWith("WORK/")
                                    ? work.resolve(word.substring(5)).toString()
                                    : word)
                    .forEach(arguments::add);
            java(arguments);
            classes.addAll(0, Files.readAllLines(loaded));
        }
        return classes.stream()
                .map(line -> line.replaceFirst(" id: .*", ""))
                .distinct()
                .toList();
    }

    private static void java(List<String> arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
        command.addAll(arguments);
        Process process = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start();
        process.getOutputStream().close();
        process.waitFor();
    }
}
