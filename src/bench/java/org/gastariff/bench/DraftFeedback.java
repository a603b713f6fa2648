package org.gastariff.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The time from an edit to its scenarios and its proofs, which the page asks for together. Nothing is saved. */
final class DraftFeedback {
    private static final String FILE = "rules/gascade-2018/I.3-interruptible.drl";
    private static final String LIST = "list=gascade-2018";

    private final HttpClient client = HttpClient.newHttpClient();
    private final URI address;

    private DraftFeedback(URI address) {
        this.address = address;
    }

    static Stopwatch measure() throws Exception {
        // On a copy, as a draft stays in its rules folder.
        Path copy = Files.createTempDirectory(Path.of("target/bench"), "draft");
        for (String folder : List.of("rules/gascade-2018", "fixtures/gascade-2018")) {
            Path place = Files.createDirectories(copy.resolve(folder));
            try (Stream<Path> files = Files.list(Path.of(folder))) {
                for (Path file : files.toList()) {
                    Files.copy(file, place.resolve(file.getFileName()));
                }
            }
        }
        Process workbench = Benchmarks.gastariff("workbench --no-browser --rules " + copy.resolve("rules"))
                .start();
        try {
            return new DraftFeedback(URI.create(workbench.inputReader().readLine())).edit();
        } finally {
            workbench.destroy();
        }
    }

    private Stopwatch edit() throws Exception {
        var stopwatch = new Stopwatch("scenarios and proofs of a draft");
        post("list", LIST).join();
        post("proofs", LIST).join();
        for (int percent = 80; percent < 89; percent++) {
            String text = Files.readString(Path.of(FILE)).replace("89%", percent + "%");
            stopwatch.time(() -> {
                post("draft", "path=" + FILE + "&text=" + URLEncoder.encode(text, UTF_8))
                        .join();
                var proofs = post("proofs", LIST);
                if (!post("list", LIST).join().contains("\"passed\":false")
                        || !proofs.join().contains("none, proved")) {
                    throw new IllegalStateException("no scenario noticed the draft, or nothing was proved");
                }
                return null;
            });
        }
        return stopwatch;
    }

    private java.util.concurrent.CompletableFuture<String> post(String route, String form) {
        return client.sendAsync(
                        HttpRequest.newBuilder(address.resolve("api/" + route))
                                .POST(HttpRequest.BodyPublishers.ofString(form))
                                .build(),
                        HttpResponse.BodyHandlers.ofString())
                .thenApply(HttpResponse::body);
    }
}
