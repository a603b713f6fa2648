package org.gastariff.internal.app.workbench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.HttpURLConnection;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.URLDecoder;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.time.Duration;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.gastariff.internal.base.Text;
import org.gastariff.internal.base.Workers;

/**
 * The workbench's server. Whoever reaches it can run rules as its user, so it listens on loopback only, and serves no
 * request without the token, from another host name, or from another site's page.
 */
public final class Workbench implements AutoCloseable {
    private static final int TOKEN_BYTES = 24;
    private static final int FORM_BYTES = 8 << 20;

    private static final Map<String, String> HEADERS = Map.of(
            "Cache-Control",
            "no-store",
            "Referrer-Policy",
            "same-origin",
            "X-Content-Type-Options",
            "nosniff",
            "Content-Security-Policy",
            "default-src 'self'; style-src 'self' 'unsafe-inline'; img-src 'self' data:; frame-ancestors 'none'; base-uri 'none'; form-action 'none'");

    private final HttpServer server;
    private final ExecutorService threads = Executors.newCachedThreadPool(Workers::daemon);
    private final Routes routes;
    private final String token;

    /** Port 0 takes any free one. A draft is stopped if its feedback takes longer than {@code patience}. */
    public Workbench(Folders folders, int port, Duration patience) throws IOException {
        byte[] random = new byte[TOKEN_BYTES];
        new SecureRandom().nextBytes(random);
        token = HexFormat.of().formatHex(random);
        routes = new Routes(folders, patience);
        server = HttpServer.create(new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), port), 0);
        server.setExecutor(threads);
        server.createContext("/", this::serve);
        server.start();
    }

    public URI address() {
        return URI.create("http://" + server.getAddress().getAddress().getHostAddress() + ":"
                + server.getAddress().getPort() + "/" + token + "/");
    }

    private void serve(HttpExchange exchange) throws IOException {
        try (exchange) {
            try {
                String route = admitted(exchange);
                if (route.startsWith("api/") && exchange.getRequestMethod().equals("POST")) {
                    send(exchange, answer(Route.named(route.substring("api/".length())), exchange));
                } else {
                    send(exchange, Assets.named(route.isEmpty() ? "index.html" : route));
                }
            } catch (Refusal refusal) {
                send(exchange, Answer.of(refusal));
            } catch (IllegalArgumentException malformed) {
                send(exchange, Refusal.BAD_REQUEST, "text/plain", "The request is malformed.");
            } catch (IOException | UncheckedIOException failure) {
                send(
                        exchange,
                        HttpURLConnection.HTTP_INTERNAL_ERROR,
                        "text/plain",
                        "A file cannot be read or written: " + Text.reasonOf(failure) + ". The draft is kept.");
            }
        }
    }

    /** The rest of the path, after the token. */
    private String admitted(HttpExchange exchange) {
        int port = server.getAddress().getPort();
        String host = requireNonNullElse(exchange.getRequestHeaders().getFirst("Host"), "");
        String origin = exchange.getRequestHeaders().getFirst("Origin");
        if (!List.of("127.0.0.1:" + port, "localhost:" + port).contains(host)
                || (origin != null && !origin.equals("http://" + host))) {
            throw new Refusal(Refusal.FORBIDDEN, "The workbench answers only its own page.");
        }
        String[] parts =
                requireNonNullElse(exchange.getRequestURI().getRawPath(), "").split("/", 3);
        if (parts.length < 3 || !MessageDigest.isEqual(parts[1].getBytes(UTF_8), token.getBytes(UTF_8))) {
            throw new Refusal(
                    Refusal.FORBIDDEN,
                    "Open the whole address that 'gastariff workbench' printed. It is new at each start.");
        }
        return parts[2];
    }

    private Answer answer(Route route, HttpExchange exchange) throws IOException {
        boolean isUpload = route == Route.UPLOAD
                || (route == Route.NEW_LIST && exchange.getRequestURI().getRawQuery() != null);
        int limit = isUpload ? Uploads.MOST_BYTES : FORM_BYTES;
        String announced = exchange.getRequestHeaders().getFirst("Content-Length");
        byte[] body = announced != null && Long.parseLong(announced) > limit
                ? null
                : exchange.getRequestBody().readNBytes(limit + 1);
        if (body == null || body.length > limit) {
            throw new Refusal(Refusal.TOO_LARGE, "This is larger than the limit of " + (limit >> 20) + " MiB.");
        }
        Map<String, String> form = new HashMap<>();
        for (String field : (isUpload
                        ? requireNonNullElse(exchange.getRequestURI().getRawQuery(), "")
                        : new String(body, UTF_8))
                .split("&", -1)) {
            String[] pair = field.split("=", 2);
            form.put(URLDecoder.decode(pair[0], UTF_8), pair.length < 2 ? "" : URLDecoder.decode(pair[1], UTF_8));
        }
        return route.service.serve(routes, new Route.Request(form, body));
    }

    private static void send(HttpExchange exchange, int status, String type, String text) throws IOException {
        send(exchange, Answer.text(status, type, text));
    }

    private static void send(HttpExchange exchange, Answer answer) throws IOException {
        HEADERS.forEach(exchange.getResponseHeaders()::set);
        exchange.getResponseHeaders().set("Content-Type", answer.type());
        exchange.sendResponseHeaders(answer.status(), answer.body().length);
        exchange.getResponseBody().write(answer.body());
        // Closing first waits for the rest of the request, which a refused upload may never send.
        exchange.getResponseBody().flush();
    }

    @Override
    public void close() {
        server.stop(0);
        routes.close();
        threads.shutdownNow();
    }
}
