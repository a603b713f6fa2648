package org.gastariff.internal.app.workbench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ManualTest {
    private static String served(String name) throws IOException {
        return new String(Assets.named(name).body(), UTF_8);
    }

    private static List<String> found(String pattern, String text) {
        return Pattern.compile(pattern)
                .matcher(text)
                .results()
                .map(match -> match.group(1))
                .toList();
    }

    private static void assertOpens(String from, String link) throws IOException {
        URI target = URI.create(from).resolve(link);
        String page = served(target.getPath());
        if (target.getFragment() != null) {
            assertThat(found(" id=\"([^\"]+)\"", page))
                    .as("%s in %s", link, from)
                    .contains(target.getFragment());
        }
    }

    @Test
    void everyViewLeadsToItsPartOfTheManual() throws IOException {
        List<String> links = found("\"([a-z-]+\\.md[^\"]*)\"", served("bills.js") + served("lists.js"));
        assertThat(links)
                .hasSize(found("<section id=\"(\\w+)-view\"", served("bills.html") + served("lists.html"))
                        .size());
        for (String link : links) {
            assertOpens("manual/", link);
        }
    }

    @Test
    void everyLinkInTheManualOpensWithoutANetwork() throws IOException {
        try (Stream<Path> files = Files.walk(Path.of("docs"))) {
            for (Path file :
                    files.filter(each -> each.toString().endsWith(".md")).toList()) {
                String name = file.toString().replace('\\', '/').replaceFirst("docs", "manual");
                for (String link : found(" (?:href|src)=\"(?!https?:|data:)([^\"]+)\"", served(name))) {
                    assertOpens(name, link);
                }
            }
        }
    }

    @Test
    void thePageNamesNoFlag() throws IOException {
        assertThat(served("index.html")).doesNotContainPattern("\\s--[a-z]");
    }
}
