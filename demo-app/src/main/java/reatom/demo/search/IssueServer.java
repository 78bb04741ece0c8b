package reatom.demo.search;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static reatom.core.Reatom.action;
import static reatom.core.Reatom.atom;
import static reatom.core.Reatom.onCleanup;
import static reatom.core.async.Async.resource;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URLDecoder;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.stream.Stream;
import reatom.core.Atom;
import reatom.core.Command;
import reatom.core.Context;
import reatom.core.async.AsyncRuntime;
import reatom.core.async.Resource;

/** A stand-in for GitHub's issue search, on the loopback interface. */
public final class IssueServer {
    private static final int USUAL_LATENCY = 300;
    private static final int USUAL_RATE_LIMIT = 10;

    /** How long each reply takes, in milliseconds of real time. */
    public static final Atom<Integer> latency = atom(USUAL_LATENCY, "server.latency");

    /** How many searches are answered in ten seconds. Further ones are refused until those have passed. */
    public static final Atom<Integer> rateLimit = atom(USUAL_RATE_LIMIT, "server.rateLimit");

    /** How many requests have arrived, which shows what the debounce and the cache save. */
    public static final Atom<Integer> requests = atom(0, "server.requests");

    /** Restores the usual latency and rate limit. */
    public static final Command reset = action(
            () -> {
                latency.set(USUAL_LATENCY);
                rateLimit.set(USUAL_RATE_LIMIT);
            },
            "server.reset");

    /** The first read starts the server, and it stops with the context. */
    static final Resource<?, URI> address = resource(IssueServer::start, "server.address");

    private static final String PATH = "/search/issues";
    private static final int WINDOW_SECONDS = 10;
    private static final int LONGEST_QUERY = 256;

    private long windowEnd;
    private int answered;

    private IssueServer() {}

    /** The server's thread is a daemon, like the worker that starts it. */
    private static URI start() throws IOException, URISyntaxException {
        Context context = Context.current();
        IssueServer issues = new IssueServer();
        InetAddress loopback = InetAddress.getLoopbackAddress();
        HttpServer server = HttpServer.create(new InetSocketAddress(loopback, 0), 0);
        server.setExecutor(AsyncRuntime.current().executor());
        server.createContext(PATH, exchange -> context.run(() -> issues.handle(exchange)));
        server.start();
        onCleanup(() -> server.stop(0));
        return new URI(
                "http", null, loopback.getHostAddress(), server.getAddress().getPort(), PATH, null, null);
    }

    private void handle(HttpExchange exchange) {
        Reply reply = admit(exchange) ? search(exchange.getRequestURI()) : Reply.refusal(403, "Rate limit exceeded.");
        Executor later = CompletableFuture.delayedExecutor(latency.get(), MILLISECONDS);
        requests.update(n -> n + 1);
        later.execute(() -> reply.send(exchange));
    }

    private synchronized boolean admit(HttpExchange exchange) {
        long now = AsyncRuntime.current().clock().instant().getEpochSecond();
        if (now >= windowEnd) {
            windowEnd = now + WINDOW_SECONDS;
            answered = 0;
        }
        int left = rateLimit.get() - answered;
        answered += left > 0 ? 1 : 0;
        exchange.getResponseHeaders().set("x-ratelimit-remaining", String.valueOf(Math.max(0, left - 1)));
        // The reply's date is from the system's clock, whatever the context's is.
        long reset = windowEnd - now + Instant.now().getEpochSecond();
        exchange.getResponseHeaders().set("x-ratelimit-reset", String.valueOf(reset));
        return left > 0;
    }

    private static Reply search(URI url) {
        String query = parameter(url, "q", "");
        String page = parameter(url, "page", "1");
        if (query.isBlank() || query.length() > LONGEST_QUERY) {
            return Reply.refusal(422, "A query must have from 1 to " + LONGEST_QUERY + " characters.");
        }
        if (!page.matches("[1-9]\\d{0,9}")) {
            return Reply.refusal(422, "Pages are numbered from 1.");
        }
        long skipped = (Long.parseLong(page) - 1) * Results.PAGE_SIZE;
        if (skipped >= Results.REACHABLE) {
            return Reply.refusal(422, "Only the first " + Results.REACHABLE + " results can be shown.");
        }
        List<Issue> found = SampleIssues.matching(query);
        List<Issue> items = found.stream()
                .limit(Results.REACHABLE)
                .skip(skipped)
                .limit(Results.PAGE_SIZE)
                .toList();
        return new Reply(200, new Results(found.size(), false, items));
    }

    private static String parameter(URI url, String name, String missing) {
        return Stream.of(Objects.toString(url.getRawQuery(), "").split("&", -1))
                .filter(pair -> pair.startsWith(name + "="))
                .map(pair -> URLDecoder.decode(pair.substring(name.length() + 1), UTF_8))
                .findFirst()
                .orElse(missing);
    }

    private record Reply(int status, Object body) {
        static Reply refusal(int status, String message) {
            return new Reply(status, Map.of("message", message));
        }

        void send(HttpExchange exchange) {
            try (exchange) {
                byte[] json = Json.MAPPER.writeValueAsBytes(body);
                exchange.getResponseHeaders().set("content-type", "application/json; charset=utf-8");
                exchange.sendResponseHeaders(status, json.length);
                exchange.getResponseBody().write(json);
            } catch (IOException hungUp) {
                // The client has aborted this search.
            }
        }
    }
}
