package org.gastariff;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gastariff.support.Scratch;
import org.junit.jupiter.api.Test;

class ReadmeTest extends Scratch {
    @Test
    void theJavaExampleCompilesAndPrintsTheAmountThatItStates() throws Exception {
        Matcher example = Pattern.compile("(?s)```java\n(.*?)```").matcher(Files.readString(Path.of("README.md")));
        assertThat(example.find()).isTrue();
        Process run = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Dlogback.configurationFile=org/gastariff/logback.xml",
                        "-cp",
                        System.getProperty("java.class.path"),
                        file("Example.java", example.group(1)).toString())
                .redirectErrorStream(true)
                .start();

        // 100,000 × 2.64 × 89% × 31/365 × 1.25
        assertThat(new String(run.getInputStream().readAllBytes(), UTF_8)).startsWith("24944.38 EUR [I.1, I.3, I.6]");
        assertThat(run.waitFor()).isZero();
        assertThat(example.group(1)).contains("// 24944.38 EUR [I.1, I.3, I.6]");
    }

    @Test
    void everyLinkInTheManualLeadsToAFile() throws IOException {
        try (Stream<Path> docs = Files.walk(Path.of("docs"))) {
            for (Path page : Stream.concat(
                            Stream.of(Path.of("README.md"), Path.of("rules/README.md")),
                            docs.filter(file -> file.toString().endsWith(".md")))
                    .toList()) {
                Pattern.compile("]\\(([^)#:]+)[)#]")
                        .matcher(Files.readString(page))
                        .results()
                        .forEach(link -> assertThat(page.resolveSibling(link.group(1)))
                                .as("in " + page)
                                .exists());
            }
        }
    }
}
