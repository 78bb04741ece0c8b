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
import java.util.List;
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
        server.reply(403, "", "retry-after", "3", "x-ratelimit-remaining", "0", "x-ratelimit-reset", "99999999999");
        server.reply(429, "", "retry-after", "0");
        search("leak");
        assertThat(results.message().get()).isEqualTo("The server's rate limit is used up. Trying again in 7 s.");
        assertRetriesAfter(7_000);
        assertRetriesAfter(3_000);
        assertRetriesAfter(1_000);
        assertThat(titles()).containsExactly("Found");
        assertThat(results.message().get()).isEmpty();
        assertThat(errors.values()).containsOnlyNulls();
    }

    @ParameterizedTest
    @ValueSource(ints = {403, 200})
    void aUsedUpLimitLastsUntilItsResetThoughOurClockIsWrong(int status) {
        clock.advance(Duration.ofDays(365 * 100));
        server.then(exchange -> {
            String reset = String.valueOf(Instant.now().getEpochSecond() + 30);
            ScriptedServer.send(
                    exchange, status, "{\"items\": []}", "x-ratelimit-remaining", "0", "x-ratelimit-reset", reset);
        });
        search("first");
        search("second");
        pass(20_000);
        assertThat(server.queries).hasSize(1);
        pass(10_000);
        assertThat(server.queries).containsExactly("q=first&page=1", "q=second&page=1");
        assertThat(titles()).containsExactly("Found");
    }

    @ParameterizedTest
    @ValueSource(ints = {403, 429})
    void withNoUsableAdviceTheWaitsStartAtAMinuteAndDoubleUntilASuccess(int status) {
        for (int i = 0; i < 4; i++) {
            server.reply(status, "{\"message\": \"Slow down\"}", "retry-after", "soon", "x-ratelimit-remaining", "9");
        }
        search("leak");
        assertThat(results.message().get())
                .isEqualTo("The server refused the search: Slow down. Trying again in 60 s.");
        assertRetriesAfter(60_000);
        assertRetriesAfter(120_000);
        assertRetriesAfter(240_000);
        assertThat(errors.last()).hasMessage("The server refused the search: Slow down. Try again in 8 minutes.");

        pass(480_000);
        search("later");
        assertThat(titles()).containsExactly("Found");
        server.reply(status, "");
        search("again");
        assertRetriesAfter(60_000);
    }

    @Test
    void aServerThatAlwaysRefusesIsGivenUpOn() {
        for (int i = 0; i < 9; i++) {
            server.reply(429, "", "retry-after", "1");
        }
        search("leak");
        pass(60_000);
        assertThat(server.queries).hasSize(6);
        assertThat(errors.last()).hasMessage("The server's rate limit is used up. Try again later.");
    }

    @Test
    void aNewSearchOrARetryWaitsForTheRestOfThePause() {
        server.reply(429, "", "retry-after", "7");
        search("old");
        search("new");
        CompletableFuture<Results> unused = results.retry();
        assertRetriesAfter(6_650);
        pass(60_000);
        assertThat(server.queries).containsExactly("q=old&page=1", "q=new&page=1");
    }

    @ParameterizedTest
    @ValueSource(ints = {301, 302, 307, 308})
    void redirectsAreFollowed(int status) {
        server.reply(status, "", "location", "/moved?q=there");
        search("leak");
        assertThat(server.queries).containsExactly("q=leak&page=1", "q=there");
        assertThat(titles()).containsExactly("Found");
    }

    @Test
    void aRedirectThatLeadsNowhereIsAnError() {
        server.reply(302, "");
        search("a");
        assertThat(errors.last()).hasMessageStartingWith("The connection to 127.0.0.1 failed");
        for (int i = 0; i < 20; i++) {
            server.reply(302, "", "location", "/again");
        }
        search("b");
        assertThat(errors.last()).hasMessage("The server answered with status 302.");
    }

    @Test
    void aRefusedPageIsEmptyUnlessTheQueryIsAtFault() {
        search("leak");
        server.reply(422, "{\"message\": \"Too far.\"}");
        SearchModel.page.set(34);
        pass(350);
        assertThat(results.data().get()).isEqualTo(new Results(1, false, List.of()));
        assertThat(errors.values()).containsOnlyNulls();

        server.reply(422, "{\"message\": \"No such user.\"}");
        server.reply(422, "{\"message\": \"No such user.\"}");
        SearchModel.page.set(2);
        pass(350);
        assertThat(errors.last()).hasMessage("The server cannot run this search. No such user.");
    }

    @Test
    void aLongPauseIsToldAtOnce() {
        server.reply(429, "", "retry-after", "1790");
        search("leak");
        assertThat(errors.last()).hasMessageEndingWith("Try again in 30 minutes.");
        pass(600_000);
        search("other");
        assertThat(errors.last()).hasMessageEndingWith("Try again in 20 minutes.");
        assertThat(server.queries).hasSize(1);
    }

    @Test
    void otherRefusalsAreErrorsWithTheServersReason() {
        server.reply(422, "{\"message\": \"Validation Failed\", \"errors\": [{\"message\": \"No such user.\"}]}");
        search("b");
        assertThat(errors.last()).hasMessage("The server cannot run this search. No such user.");
        server.reply(502, "<html>");
        search("c");
        assertThat(errors.last()).hasMessage("The server answered with status 502.");
    }
}
