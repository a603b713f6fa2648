package org.gastariff.support;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;

/** A test's own folder, with short ways to fill it. */
public abstract class Scratch {
    protected static final String BOOKINGS = "id,shipper,operator,point,direction,start,end,capacity\n";
    protected static final String FLOWS = "shipper,operator,point,direction,start,quantity\n";
    protected static final Path EXAMPLE = Path.of("fixtures/example");
    protected static final Path TOY = Path.of("src/test/resources/toy");
    protected static final String TOY_DRL = "rules/toy-2030/toy.drl";

    @TempDir
    protected Path folder;

    protected Path file(String name, String text) throws IOException {
        return file(name, text.getBytes(UTF_8));
    }

    protected Path file(String name, byte[] bytes) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        return Files.write(folder.resolve(name), bytes);
    }

    protected String text(String name) throws IOException {
        return Files.readString(folder.resolve(name));
    }

    protected Path copy(Path source, String name) throws IOException {
        try (Stream<Path> files = Files.walk(source)) {
            for (Path each : files.filter(Files::isRegularFile).toList()) {
                file(Path.of(name).resolve(source.relativize(each)).toString(), Files.readAllBytes(each));
            }
        }
        return folder.resolve(name);
    }

    protected void edit(String name, String before, String after) throws IOException {
        assertThat(text(name)).contains(before);
        file(name, text(name).replaceFirst(Pattern.quote(before), Matcher.quoteReplacement(after)));
    }

    protected Path rules() {
        return folder.resolve("rules");
    }
}
