package reatom.demo.search;

import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;
import static reatom.core.testing.Testing.recordValues;
import static reatom.core.testing.Testing.settle;
import static reatom.demo.search.IssueServer.latency;
import static reatom.demo.search.IssueServer.rateLimit;
import static reatom.demo.search.IssueServer.requests;
import static reatom.demo.search.SearchModel.page;
import static reatom.demo.search.SearchModel.results;
import static reatom.demo.search.SearchModel.typed;

import java.net.InetAddress;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import org.junit.jupiter.api.Test;
import reatom.core.testing.Recorder;

/** The model against the embedded server. */
class SearchModelTest extends SearchTestBase {
    @Test
    void theServerStartsWithTheFirstSearchOnLoopbackAndKeepsNoJvmAlive() throws Exception {
        search("  ");
        assertThat(results.status().get().isEverPending()).isFalse();
        assertThat(serverThreads()).isEmpty();

        search("leak");
        assertThat(InetAddress.getByName(IssueServer.address.data().get().getHost())
                        .isLoopbackAddress())
                .isTrue();
        assertThat(serverThreads()).singleElement().matches(Thread::isDaemon);
    }

    private static List<Thread> serverThreads() {
        return Thread.getAllStackTraces().keySet().stream()
                .filter(thread -> thread.getName().equals("HTTP-Dispatcher"))
                .toList();
    }

    @Test
    void onlyAPauseInTypingSendsARequest() {
        for (String text : List.of("t", "ta", "table leak")) {
            typed.set(text);
            pass(349);
        }
        assertThat(requests.get()).isZero();
        pass(1);
        assertThat(requests.get()).isOne();
        assertThat(titles()).hasSize(10).allMatch(title -> title.startsWith("Table leaks memory"));
    }

    @Test
    void aSlowReplyIsAbortedByTheNextSearch() throws Exception {
        Recorder<Results> shown = recordValues(results.data());
        CountDownLatch arrived = new CountDownLatch(1);
        requests.onChange((now, before) -> arrived.countDown());
        latency.set(60_000);
        typed.set("table");
        CompletableFuture<Results> slow = results.retry();
        assertThat(arrived.await(20, SECONDS)).isTrue();

        latency.set(0);
        search("chart");
        assertThat(slow).isCancelled();
        assertThat(shown.values()).hasSize(2);
        assertThat(titles()).hasSize(30).allMatch(title -> title.startsWith("Chart"));
        assertThat(errors.values()).containsOnlyNulls();
    }

    @Test
    void theLastFiftySearchesComeFromTheCacheAtOnce() {
        rateLimit.set(100);
        for (int i = 0; i <= 50; i++) {
            search("query " + i);
        }
        typed.set("query 1");
        assertThat(results.ready().get()).isTrue();
        settle();
        assertThat(requests.get()).isEqualTo(51);
        search("query 0");
        assertThat(requests.get()).isEqualTo(52);
    }

    @Test
    void pagesFollowEachOtherAndTypingStartsOver() {
        search("table");
        List<String> first = titles();
        assertThat(results.data().get().lastPage()).isEqualTo(4);
        page.set(4);
        pass(350);
        assertThat(titles()).hasSize(10).doesNotContainAnyElementsOf(first);
        search("chart");
        assertThat(page.get()).isOne();
        assertThat(requests.get()).isEqualTo(3);
    }

    @Test
    void onlyTheFirstThousandResultsHavePages() {
        search("e");
        assertThat(results.data().get().totalCount()).isGreaterThan(1020);
        page.set(results.data().get().lastPage());
        pass(350);
        assertThat(titles()).hasSize(10);
        page.set(Integer.MAX_VALUE);
        pass(350);
        assertThat(titles()).isEmpty();
        assertThat(results.data().get().lastPage()).isEqualTo(34);
        assertThat(errors.values()).containsOnlyNulls();
    }

    @Test
    void aRateLimitIsSeenOnlyAsLoading() {
        rateLimit.set(1);
        search("table");
        search("chart");
        pass(5_000);
        assertThat(results.ready().get()).isFalse();
        assertThat(requests.get()).isOne();
        pass(6_000);
        assertThat(titles()).isNotEmpty().allMatch(title -> title.startsWith("Chart"));
        assertThat(errors.values()).containsOnlyNulls();
    }

    @Test
    void aBadQueryIsAnErrorAndIsNotRetried() {
        search("x".repeat(257));
        pass(60_000);
        assertThat(errors.last())
                .hasMessage("The server cannot run this search. A query must have from 1 to 256 characters.");
        assertThat(requests.get()).isOne();
    }

    @Test
    void theSamplesNeedOnlyLettersThatEveryFontHas() {
        assertThat(SampleIssues.matching(""))
                .hasSize(1200)
                .allMatch(issue -> issue.title().matches("[ -ÿ]+"));
    }

    @Test
    void aQueryStaysText() {
        search("C++ São leaks");
        assertThat(titles()).containsExactly("C++ bridge leaks memory in the São Paulo time zone");
        search("C++ 日本語 leaks");
        assertThat(titles()).isEmpty();
        search("& NAÏVE slow");
        assertThat(titles()).containsExactly("Drag & drop is slow in a naïve benchmark");
        search("table&page=2 #100%");
        assertThat(titles()).isEmpty();
    }
}
