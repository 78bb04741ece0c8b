package reatom.demo.search;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;

/** A loopback endpoint that gives the replies a test has queued, and then one issue. */
final class ScriptedServer implements AutoCloseable {
    private static final String ONE_ISSUE = """
            {"total_count": 1, "incomplete_results": false, "items": [
              {"id": 9876543210, "number": 7, "title": "Found", "state": "open", "user": null, "labels": []}]}""";

    final List<String> queries = new CopyOnWriteArrayList<>();
    private final Queue<HttpHandler> script = new ConcurrentLinkedQueue<>();
    private final HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);

    ScriptedServer() throws IOException {
        server.createContext("/", exchange -> {
            queries.add(exchange.getRequestURI().getRawQuery());
            Objects.<HttpHandler>requireNonNullElse(script.poll(), last -> send(last, 200, ONE_ISSUE))
                    .handle(exchange);
        });
        server.start();
    }

    URI url() {
        return URI.create("http://127.0.0.1:" + server.getAddress().getPort() + "/search/issues");
    }

    /** Queues a reply. The headers are names and values in turn. */
    void reply(int status, String body, String... headers) {
        script.add(exchange -> send(exchange, status, body, headers));
    }

    void then(HttpHandler handler) {
        script.add(handler);
    }

    @Override
    public void close() {
        server.stop(0);
    }

    static void send(HttpExchange exchange, int status, String body, String... headers) throws IOException {
        try (exchange) {
            for (int i = 0; i < headers.length; i += 2) {
                exchange.getResponseHeaders().set(headers[i], headers[i + 1]);
            }
            exchange.sendResponseHeaders(status, 0);
            exchange.getResponseBody().write(body.getBytes(UTF_8));
        }
    }
}
