package org.gastariff.internal.app.workbench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.Socket;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.stream.IntStream;
import org.gastariff.internal.app.cli.Cli;
import org.gastariff.support.Scratch;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each test talks only to the workbench that it has started itself. */
class ServerTest extends Scratch {
    private final HttpClient client =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private Workbench workbench;
    private URI address;

    @BeforeEach
    void start() throws IOException {
        copy(TOY, "");
        start(Duration.ofSeconds(60));
    }

    private void start(Duration patience) throws IOException {
        workbench = new Workbench(new Folders(rules(), folder.resolve("fixtures")), 0, patience);
        address = workbench.address();
    }

    @AfterEach
    void stop() {
        workbench.close();
    }

    private HttpResponse<String> post(String route, String... fields) throws Exception {
        String form = IntStream.range(0, fields.length / 2)
                .mapToObj(i -> fields[2 * i] + "=" + URLEncoder.encode(fields[2 * i + 1], UTF_8))
                .collect(joining("&"));
        return client.send(
                HttpRequest.newBuilder(address.resolve("api/" + route))
                        .POST(HttpRequest.BodyPublishers.ofString(form))
                        .build(),
                HttpResponse.BodyHandlers.ofString());
    }

    private void draft(String path, String before, String after) throws Exception {
        String base = post("file", "path", path).body().replaceFirst("(?s).*\"base\":\"(\\w+)\".*", "$1");
        assertThat(post("draft", "path", path, "text", text(path).replace(before, after), "base", base)
                        .statusCode())
                .isEqualTo(200);
    }

    @Test
    void aPaperRestsOnTheSavedRulesUnlessTheDraftIsChosen() throws Exception {
        draft("rules/toy-2030/points.csv", "0.01", "0.07");
        assertThat(post("prices", "list", "toy-2030", "format", "json").body())
                .contains("0.31000000") // 31 days
                .doesNotContain("2.17000000", "draft_rules");
        assertThat(post("prices", "list", "toy-2030", "format", "json", "rules", "draft")
                        .body())
                .contains("2.17000000", "\"draft_rules\":true");
        assertThat(post("diff", "list", "toy-2030", "format", "json").body()).contains("\"draft_rules\":true");
    }

    /** The JDK's client would neither send another Host nor leave a body unsent. */
    private int statusOf(String request, String... headers) throws IOException {
        try (var socket = new Socket(address.getHost(), address.getPort())) {
            socket.setSoTimeout(60_000);
            socket.getOutputStream()
                    .write((request + " HTTP/1.1\r\n" + String.join("\r\n", headers) + "\r\n\r\n").getBytes(UTF_8));
            return Integer.parseInt(new String(socket.getInputStream().readNBytes(12), UTF_8).substring(9));
        }
    }

    private String ownHost() {
        return "Host: " + address.getAuthority();
    }

    @Test
    void aDraftOfTheSecondReleaseOpensAndSaves() throws Exception {
        Path released = Path.of("src/test/resources/second-release");
        copy(released.resolve("made-up-operator"), "");
        file("rules/.workbench-draft", Files.readAllBytes(released.resolve("workbench-draft")));
        String saved = text("rules/aurora-2030/prices.drl");
        assertThat(post("save").statusCode()).isEqualTo(200);
        assertThat(text("rules/aurora-2030/prices.drl")).isEqualTo("// Geprüft: 100% = alles\n" + saved);
    }

    @Test
    void itListensOnLoopbackWithATokenOfItsOwn() throws IOException {
        assertThat(address.toString()).matches("http://127\\.0\\.0\\.1:\\d+/[0-9a-f]{48}/");
        try (var other = new Workbench(new Folders(rules(), folder), 0, Duration.ZERO)) {
            assertThat(statusOf("GET " + other.address().getPath(), ownHost())).isEqualTo(403);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"GET /", "GET /app.js", "GET //", "POST /api/state", "POST /wrong/api/state"})
    void noRequestIsServedWithoutTheToken(String request) throws IOException {
        assertThat(statusOf(request, ownHost())).isIn(400, 403, 404);
        assertThat(statusOf("GET " + address.getPath(), ownHost())).isEqualTo(200);
    }

    @Test
    void hostAndOriginMustBeItsOwn() throws IOException {
        String request = "POST " + address.getPath() + "api/state";
        assertThat(statusOf(request, ownHost(), "Origin: http://" + address.getAuthority()))
                .isEqualTo(200);
        assertThat(statusOf(request, "Host: other.invalid:" + address.getPort()))
                .isEqualTo(403);
        assertThat(statusOf(request, ownHost(), "Origin: http://other.invalid")).isEqualTo(403);
        assertThat(statusOf(request, ownHost(), "Origin: null")).isEqualTo(403);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "rules/../bookings.csv",
                "rules/toy-2030/../../bookings.csv",
                "fixtures/../outside.yaml",
                "bookings.csv",
                "rules/toy-2030/run.sh",
                "rules/toy-2030/..\\x.drl",
                "fixtures//x.yaml"
            })
    void onlyRuleAndScenarioFilesAreTouched(String path) throws Exception {
        assertThat(post("file", "path", path).statusCode()).isEqualTo(403);
        assertThat(post("draft", "path", path, "text", "x", "base", "absent").statusCode())
                .isEqualTo(403);
    }

    @Test
    void onlyThePagesOwnFilesAreServed() throws IOException {
        assertThat(statusOf("GET " + address.getPath() + "../logback.xml", ownHost()))
                .isEqualTo(404);
    }

    @Test
    void linksAreNotFollowed() throws Exception {
        Path outside = file("outside/private.drl", "// private");
        Files.createSymbolicLink(folder.resolve("rules/toy-2030/link.drl"), outside);
        Files.createSymbolicLink(folder.resolve("rules/linked"), outside.getParent());
        assertThat(post("file", "path", "rules/toy-2030/link.drl").statusCode()).isEqualTo(403);
        assertThat(post("file", "path", "rules/linked/private.drl").statusCode())
                .isEqualTo(403);

        draft(TOY_DRL, "90%", "91%");
        Files.delete(folder.resolve(TOY_DRL));
        Files.createSymbolicLink(folder.resolve(TOY_DRL), outside);
        assertThat(post("save").statusCode()).isEqualTo(403);
        assertThat(outside).hasContent("// private");
    }

    @Test
    void uploadsAreCapped() throws Exception {
        assertThat(statusOf(
                        "POST " + address.getPath() + "api/upload?path=a.csv",
                        ownHost(),
                        "Content-Length: " + (Uploads.MOST_BYTES + 1)))
                .isEqualTo(413);
        String half = "x".repeat(Uploads.MOST_BYTES / 2);
        assertThat(post("upload?path=a.csv", "x", half).statusCode()).isEqualTo(200);
        assertThat(post("upload?path=b.csv", "x", half).statusCode()).isEqualTo(413);
    }

    @Test
    void aDraftReachesTheDiskOnlyWhenSaved() throws Exception {
        draft(TOY_DRL, "90%", "91%");
        assertThat(text(TOY_DRL)).doesNotContain("91%");
        assertThat(post("save").body()).contains("\"changes\":[]");
        assertThat(text(TOY_DRL)).contains("91%");
    }

    @Test
    void nothingIsSavedIfOneFileChangedOnDisk() throws Exception {
        draft("rules/toy-2030/points.csv", "0.01", "0.03");
        draft(TOY_DRL, "90%", "91%");
        edit(TOY_DRL, "80%", "70%");
        assertThat(post("save").statusCode()).isEqualTo(409);
        assertThat(text(TOY_DRL)).contains("70%", "90%");
        assertThat(text("rules/toy-2030/points.csv")).contains("0.01");
        assertThat(post("state").body()).contains("91%", "\"conflict\":true");
    }

    @Test
    void aDraftOutlivesTheProgram() throws Exception {
        draft(TOY_DRL, "90%", "91% // Dragør\\n");
        stop();
        start(Duration.ofSeconds(60));

        assertThat(post("file", "path", TOY_DRL).body()).contains("91% // Dragør\\\\n");
        assertThat(Cli.run("test", "--rules", rules()).done()).contains("0 failed");
        post("discard-all");
        assertThat(rules().toFile().list()).containsExactly("toy-2030");
    }

    @Test
    void nobodyReplacesSavesOrDiscardsWhatTheyHaveNotSeen() throws Exception {
        String seen = Draft.stampOf(text(TOY_DRL));
        String reviewed = post("draft", "path", TOY_DRL, "text", "// first", "seen", seen)
                .body()
                .replaceFirst("(?s).*\"stamp\":\"(\\w+)\".*", "$1");
        assertThat(post("draft", "path", TOY_DRL, "text", "// second", "seen", seen)
                        .statusCode())
                .isEqualTo(409);
        assertThat(post("file", "path", TOY_DRL).body()).contains("// first");

        post("draft", "path", TOY_DRL, "text", "// third", "seen", Draft.stampOf("// first"));
        assertThat(post("save", "seen", reviewed, "anyway", "yes").statusCode()).isEqualTo(409);
        assertThat(post("discard-all", "seen", reviewed).statusCode()).isEqualTo(409);
        assertThat(post("state").body()).contains("// third");
    }

    @Test
    void anEditMayOverruleAChangeOnDisk() throws Exception {
        draft(TOY_DRL, "90%", "91%");
        edit(TOY_DRL, "80%", "70%");
        post("overrule", "path", TOY_DRL);

        assertThat(post("save", "anyway", "yes").statusCode()).isEqualTo(200);
        assertThat(text(TOY_DRL)).contains("91%", "80%");
    }

    @Test
    void aSaveThatFailsHalfWayIsUndone() throws Exception {
        draft("rules/toy-2030/points.csv", "0.01", "0.03");
        post("draft", "path", "rules/toy-2030/z.drl", "text", "// new", "base", "absent");
        Files.createDirectory(folder.resolve("rules/toy-2030/z.drl"));
        assertThat(post("save").body()).contains("The draft is kept");
        assertThat(text("rules/toy-2030/points.csv")).contains("0.01");
    }

    @Test
    @Tag("slow")
    void aDraftThatNeverEndsIsStoppedAndWorkGoesOn() throws Exception {
        stop();
        start(Duration.ofSeconds(3));
        assertThat(post("list", "list", "toy-2030").body()).contains("9 of 9");

        // Drools joins the rows before any rule fires, so no count of firings can stop it.
        file("rules/toy-2030/many.csv", "key\n" + "row\n".repeat(100));
        draft(
                TOY_DRL,
                "Capacity(days >= 10)",
                "Capacity(days >= 10) $a : Row(table == \"many\")" + " Row(table == \"many\")".repeat(2)
                        + " not Row(table == \"many\", key + $a.key == \"\")".repeat(9));
        assertThat(post("list", "list", "toy-2030").body()).contains("stopped after 3 seconds");

        post("discard", "path", TOY_DRL);
        assertThat(post("list", "list", "toy-2030").body()).contains("9 of 9");
    }
}
