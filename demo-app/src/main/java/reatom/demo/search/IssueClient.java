package reatom.demo.search;

import static reatom.core.async.Async.await;
import static reatom.core.async.Async.timeout;

import java.io.IOException;
import java.net.ConnectException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.time.Duration;
import java.util.concurrent.TimeoutException;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.JsonNode;

/**
 * Plain blocking calls to an endpoint like GitHub's {@code /search/issues}. They follow redirects, and pause as {@link RateLimit}
 * says. The messages of their errors are for the user.
 */
final class IssueClient {
    private static final HttpClient HTTP =
            HttpClient.newBuilder().followRedirects(HttpClient.Redirect.NORMAL).build();
    private static final Duration LIMIT = Duration.ofSeconds(20);

    private IssueClient() {}

    static Results search(Search search) throws Exception {
        URI endpoint = search.endpoint() != null ? search.endpoint() : await(IssueServer.address.get());
        if (search.page() <= Results.MOST_PAGES) {
            HttpResponse<String> reply = ask(search.at(endpoint));
            if (reply.statusCode() != 422 || search.page() == 1) {
                return resultsOf(reply);
            }
        }
        // GitHub refuses a page beyond its limit as it does a bad query. The first page tells which, and has the count.
        return resultsOf(ask(search.firstPage().at(endpoint))).withoutItems();
    }

    private static HttpResponse<String> ask(URI url) throws Exception {
        RateLimit.awaitEnd();
        HttpResponse<String> reply = get(url);
        RateLimit.note(reply.statusCode(), reply.headers(), reply.statusCode() == 200 ? "" : reasonIn(reply.body()));
        return reply;
    }

    private static Results resultsOf(HttpResponse<String> reply) throws IOException {
        if (reply.statusCode() != 200) {
            String refusal = reply.statusCode() == 422
                    ? "The server cannot run this search."
                    : "The server answered with status " + reply.statusCode() + ".";
            throw new IOException((refusal + " " + reasonIn(reply.body())).strip());
        }
        return resultsIn(reply.body());
    }

    private static HttpResponse<String> get(URI url) throws Exception {
        HttpRequest request = HttpRequest.newBuilder(url)
                .header("Accept", "application/vnd.github+json")
                .build();
        try {
            return timeout(LIMIT, () -> HTTP.send(request, BodyHandlers.ofString()));
        } catch (TimeoutException slow) {
            throw new IOException(url.getHost() + " did not answer in " + LIMIT.toSeconds() + " seconds.", slow);
        } catch (ConnectException refused) {
            throw new IOException("Cannot connect to " + url.getHost() + ".", refused);
        } catch (IOException broken) {
            throw new IOException("The connection to " + url.getHost() + " failed: " + broken.getMessage(), broken);
        }
    }

    private static Results resultsIn(String body) throws IOException {
        String problem = "The server's answer is not a list of issues.";
        try {
            Results results = Json.MAPPER.readValue(body, Results.class);
            if (results == null) {
                throw new IOException(problem);
            }
            return results;
        } catch (JacksonException malformed) {
            throw new IOException(problem, malformed);
        }
    }

    private static String reasonIn(String body) {
        try {
            JsonNode error = Json.MAPPER.readTree(body);
            return error.at("/errors/0/message")
                    .stringValueOpt()
                    .or(error.path("message")::stringValueOpt)
                    .orElse("");
        } catch (JacksonException notJson) {
            return "";
        }
    }
}
