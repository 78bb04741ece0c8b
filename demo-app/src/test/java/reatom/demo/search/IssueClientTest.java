package reatom.demo.search;

import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;
import static reatom.demo.search.SearchModel.issuesUrl;
import static reatom.demo.search.SearchModel.results;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import reatom.core.Disposable;
import reatom.core.async.AsyncClock;
import reatom.core.async.AsyncRuntime;

/** The model against another endpoint, which misbehaves. */
class IssueClientTest extends SearchTestBase {
    private ScriptedServer server;

    @BeforeEach
    void startServer() throws IOException {
        server = new ScriptedServer();
        issuesUrl.set(server.url());
    }

    @AfterEach
    void stopServer() {
        server.close();
    }

    private void assertRetriesAfter(long millis) {
        int before = server.queries.size();
        pass(millis - 1);
        assertThat(server.queries).hasSize(before);
        pass(1);
        assertThat(server.queries).hasSize(before + 1);
    }

    @Test
    void theQueryIsEncodedAndJoinsTheEndpointsOwnParameters() {
        issuesUrl.set(URI.create(server.url() + "?sort=created#top"));
        search("a&b+c é");
        assertThat(server.queries).containsExactly("sort=created&q=a%26b%2Bc+%C3%A9&page=1");
        assertThat(titles()).containsExactly("Found");
    }

    @Test
    void aRefusedConnectionIsAnError() throws IOException {
        try (Socket notListening = new Socket()) {
            notListening.bind(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0));
            issuesUrl.set(URI.create("http://127.0.0.1:" + notListening.getLocalPort()));
            search("leak");
        }
        assertThat(errors.last()).hasMessage("Cannot connect to 127.0.0.1.");
        assertThat(results.ready().get()).isTrue();
    }

    @Test
    void aReplyThatNeverComesIsAnError() throws Exception {
        CompletableFuture<Runnable> limit = new CompletableFuture<>();
        AsyncRuntime.current().setClock(new AsyncClock() {
            @Override
            public Instant instant() {
                return clock.instant();
            }

            @Override
            public Disposable schedule(Duration delay, Runnable task) {
                if (delay.toSeconds() == 20) {
                    limit.complete(task);
                }
                return () -> {};
            }
        });
        CountDownLatch arrived = new CountDownLatch(1);
        server.then(exchange -> arrived.countDown());
        SearchModel.typed.set("leak");
        CompletableFuture<Results> unused = results.retry();
        assertThat(arrived.await(20, SECONDS)).isTrue();

        // Advancing the virtual clock would first wait for the request.
        limit.get(20, SECONDS).run();
        pass(0);
        assertThat(errors.last()).hasMessage("127.0.0.1 did not answer in 20 seconds.");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "null",
                "[]",
                "{}",
                "<html>",
                "{\"total_count\": 1, \"items\": [{\"tit",
                "{\"items\": [null]}",
                "{\"items\": [{\"number\": 1}]}"
            })
    void malformedJsonIsAnErrorAndIsNotCached(String body) {
        server.reply(200, body);
        search("leak");
        assertThat(errors.last()).hasMessage("The server's answer is not a list of issues.");
        search("");
        search("leak");
        assertThat(titles()).containsExactly("Found");
    }

    @Test
    void retriesWaitAsLongAsTheServerAsks() {
        server.reply(429, "", "retry-after", "7");
        server.reply(403, "", "retry-after", "3");
        String reset = String.valueOf(clock.instant().plusMillis(10_350).getEpochSecond() + 30);
        server.reply(403, "", "x-ratelimit-remaining", "0", "x-ratelimit-reset", reset);
        search("leak");
        assertRetriesAfter(7_000);
        assertRetriesAfter(3_000);
        assertRetriesAfter(30_000);
        assertThat(titles()).containsExactly("Found");
        assertThat(errors.values()).containsOnlyNulls();
    }

    @Test
    void withNoUsableAdviceTheWaitsDoubleAndThenEnd() {
        for (int i = 0; i < 6; i++) {
            server.reply(429, "", "retry-after", "soon");
        }
        search("leak");
        for (long wait = 500; wait <= 8_000; wait *= 2) {
            assertRetriesAfter(wait);
        }
        assertThat(errors.last()).hasMessage("The server's rate limit is used up. Try again soon.");
    }

    @Test
    void aNewSearchEndsTheBackoff() {
        server.reply(429, "", "retry-after", "7");
        search("old");
        search("new");
        pass(60_000);
        assertThat(server.queries).containsExactly("q=old&page=1", "q=new&page=1");
    }

    @Test
    void aLongPauseIsToldAtOnce() {
        server.reply(429, "", "retry-after", "1790");
        search("leak");
        assertThat(errors.last()).hasMessageEndingWith("Try again in 30 minutes.");
    }

    @Test
    void otherRefusalsAreErrorsWithTheServersReason() {
        server.reply(403, "{\"message\": \"Blocked.\"}", "x-ratelimit-remaining", "9");
        search("a");
        assertThat(errors.last()).hasMessage("The server answered with status 403. Blocked.");
        server.reply(422, "{\"message\": \"Validation Failed\", \"errors\": [{\"message\": \"No such user.\"}]}");
        search("b");
        assertThat(errors.last()).hasMessage("The server cannot run this search. No such user.");
        server.reply(502, "<html>");
        search("c");
        assertThat(errors.last()).hasMessage("The server answered with status 502.");
    }
}
