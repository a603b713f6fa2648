package org.gastariff.internal.app.workbench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gastariff.internal.base.Text;

/** The files of the page and of the manual, which are in the jar. */
final class Assets {
    static final String FOLDER = "/org/gastariff/workbench/";

    private static final Pattern NAME =
            Pattern.compile("(?:ace/|manual/(?:lists/)?)?[a-z\\d_-]+\\.(html|css|js|md|png)");
    private static final Pattern INCLUDE = Pattern.compile("<!-- include (\\S+) -->");
    private static final Map<String, String> TEXT_TYPES = Map.of("css", "text/css", "js", "text/javascript");

    private Assets() {}

    static Answer named(String name) throws IOException {
        Matcher asset = NAME.matcher(name);
        if (!asset.matches() || Assets.class.getResource(FOLDER + name) == null) {
            throw new Refusal(Refusal.NOT_FOUND, "There is no such page.");
        }
        byte[] content;
        try (InputStream in = requireNonNull(Assets.class.getResourceAsStream(FOLDER + name))) {
            content = in.readAllBytes();
        }
        return switch (asset.group(1)) {
            case "png" -> new Answer(HttpURLConnection.HTTP_OK, "image/png", content, Map.of());
            case "md" -> text("text/html", Manual.page(name, new String(content, UTF_8)));
            case "html" -> text("text/html", withParts(new String(content, UTF_8)));
            default -> text(requireNonNull(TEXT_TYPES.get(asset.group(1))), new String(content, UTF_8));
        };
    }

    private static String withParts(String page) {
        return INCLUDE.matcher(page)
                .replaceAll(part -> Matcher.quoteReplacement(Text.resource(FOLDER + part.group(1))));
    }

    private static Answer text(String type, String text) {
        return Answer.text(HttpURLConnection.HTTP_OK, type, text);
    }
}
