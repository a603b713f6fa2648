package org.gastariff.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;

/** The time from an edit to its check and scenarios, while the sweep of the edit before still runs. Nothing is saved. */
final class DraftFeedback {
    private static final String FILE = "rules/gascade-2018/I.3-interruptible.drl";
    private static final String LIST = "list=gascade-2018";

    private final HttpClient client = HttpClient.newHttpClient();
    private final URI address;

    private DraftFeedback(URI address) {
        this.address = address;
    }

    static Stopwatch measure() throws Exception {
        Process workbench = Benchmarks.gastariff("workbench --no-browser").start();
        try {
            return new DraftFeedback(URI.create(workbench.inputReader().readLine())).edit();
        } finally {
            workbench.destroy();
        }
    }

    private Stopwatch edit() throws Exception {
        var stopwatch = new Stopwatch("feedback on a draft");
        post("list", LIST).join();
        java.util.concurrent.CompletableFuture<String> sweep = post("sweep", LIST);
        for (int percent = 80; percent < 89; percent++) {
            String text = Files.readString(Path.of(FILE)).replace("89%", percent + "%");
            stopwatch.time(() -> {
                post("draft", "path=" + FILE + "&text=" + URLEncoder.encode(text, UTF_8))
                        .join();
                if (!post("list", LIST).join().contains("\"passed\":false")) {
                    throw new IllegalStateException("no scenario noticed the draft");
                }
                return null;
            });
            sweep = sweep.isDone() ? post("sweep", LIST) : sweep;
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
