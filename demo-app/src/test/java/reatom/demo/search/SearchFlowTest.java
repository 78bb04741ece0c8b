package reatom.demo.search;

import static org.assertj.core.api.Assertions.assertThat;
import static reatom.core.route.Routes.url;
import static reatom.core.testing.Testing.virtualClock;
import static reatom.javafx.testing.ReatomExtension.settle;

import java.io.IOException;
import java.net.URI;
import java.time.Duration;
import javafx.scene.Node;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import reatom.core.testing.VirtualClock;
import reatom.demo.DemoTestBase;

class SearchFlowTest extends DemoTestBase {
    private VirtualClock clock;

    @BeforeEach
    void answerAtOnce() {
        IssueServer.latency.set(0);
    }

    private void open(String link) {
        startSignedIn(link);
        clock = virtualClock();
    }

    private void pause() {
        clock.advance(Duration.ofMillis(350));
        settle();
    }

    private void visit(String link) {
        url().go(link);
        pause();
    }

    private boolean isBusy() {
        return this.<Node>find("#query").lookup(".progress-indicator").isVisible();
    }

    @Test
    void theSidebarLeadsBackToTheSearchAndItsPage() {
        open("/todos");
        visit("/search?q=leak&page=2");
        click("Todos");
        click("Search");
        pause();
        assertThat(here()).isEqualTo("/search?q=leak&page=2");
        assertThat(texts()).contains("Page 2 of 4");
        type("s");
        assertThat(here()).isEqualTo("/search?q=leaks");
    }

    @Test
    void theScreenSaysWhoseIssuesItSearches() {
        open("/search");
        assertThat(texts()).contains("This searches made-up sample issues, on a server inside the demo.");
        SearchModel.issuesUrl.set(URI.create("http://localhost:1/search"));
        settle();
        assertThat(texts()).contains("This searches the issues at localhost.");
    }

    @Test
    void typingSearchesAndFillsTheUrl() {
        open("/todos");
        click("Search");
        assertThat(texts()).anyMatch(text -> text.startsWith("Type to search"));
        type("c++ leaks linux");
        assertThat(here()).isEqualTo("/search?q=c%2B%2B%20leaks%20linux");
        assertThat(isBusy()).isTrue();
        pause();
        assertThat(isBusy()).isFalse();
        assertThat(texts()).contains("C++ bridge leaks memory on Linux", "1 issue", "Page 1 of 1");
        assertThat(IssueServer.requests.get()).isOne();

        type("zz");
        pause();
        assertThat(texts()).contains("No issues here.", "0 issues");

        press(KeyCode.ESCAPE);
        assertThat(here()).isEqualTo("/search");
        assertThat(texts()).anyMatch(text -> text.startsWith("Type to search"));
        press(KeyCode.ALT, KeyCode.LEFT);
        assertThat(here()).isEqualTo("/todos");
    }

    @Test
    void pagingWorksByKeyboardAndIsInTheHistory() {
        open("/search");
        type("table");
        press(KeyCode.ENTER);
        assertThat(texts()).contains("100 issues", "Page 1 of 4");
        assertThat(this.<Node>find("Previous").isDisabled()).isTrue();

        press(KeyCode.TAB);
        press(KeyCode.END);
        press(KeyCode.TAB);
        press(KeyCode.SPACE);
        pause();
        press(KeyCode.SPACE);
        pause();
        assertThat(here()).isEqualTo("/search?q=table&page=3");
        ListView<Issue> list = find(".issues");
        assertThat(list.getItems()).isEqualTo(SampleIssues.matching("table").subList(60, 90));
        assertThat(texts()).contains(list.getItems().get(0).title());

        press(KeyCode.ALT, KeyCode.LEFT);
        assertThat(texts()).contains("Page 2 of 4");
        assertThat(list.getItems()).isEqualTo(SampleIssues.matching("table").subList(30, 60));
        assertThat(IssueServer.requests.get()).isEqualTo(3);
    }

    @Test
    void aLinkKeepsItsPageAndTypingStartsOver() {
        open("/search");
        visit("/search?q=chart&page=4");
        assertThat(this.<TextField>find("#query").getText()).isEqualTo("chart");
        assertThat(texts()).contains("Page 4 of 4");
        assertThat(this.<Node>find("Next").isDisabled()).isTrue();

        fill("#query", "router");
        assertThat(here()).isEqualTo("/search?q=router");
        press(KeyCode.ALT, KeyCode.LEFT);
        assertThat(here()).isEqualTo("/search?q=chart&page=4");

        visit("/search?q=chart&page=-3");
        assertThat(texts()).contains("Page 1 of 4");
        visit("/search?q=chart&page=9");
        assertThat(texts()).contains("This page is past the end.", "4 pages");
        click("Previous");
        assertThat(here()).isEqualTo("/search?q=chart&page=4");
    }

    @Test
    void aPageBeyondTheFirstThousandResultsIsNoError() {
        open("/search");
        visit("/search?q=e&page=99");
        assertThat(texts()).contains("This page is past the end.").doesNotContain("Retry");
        assertThat(texts()).anyMatch(text -> text.endsWith("issues, the first 1,000 shown"));
        click("Previous");
        pause();
        assertThat(texts()).contains("Page 34 of 34");
    }

    @Test
    void incompleteResultsSaySoUntilASearchIsComplete() throws IOException {
        try (ScriptedServer server = new ScriptedServer()) {
            SearchModel.issuesUrl.set(server.url());
            server.reply(200, "{\"total_count\": 0, \"incomplete_results\": true, \"items\": []}");
            open("/search");
            type("leak");
            pause();
            assertThat(texts()).anyMatch(text -> text != null && text.contains("issues may be missing"));
            press(KeyCode.ENTER);
            pause();
            assertThat(texts())
                    .contains("Found")
                    .noneMatch(text -> text != null && text.contains("issues may be missing"));
        }
    }

    @Test
    void aFailureOffersARetry() throws IOException {
        try (ScriptedServer server = new ScriptedServer()) {
            SearchModel.issuesUrl.set(server.url());
            server.reply(500, "");
            open("/search");
            type("leak");
            pause();
            assertThat(texts()).contains("The server answered with status 500.");
            click("Retry");
            assertThat(texts()).contains("Found").doesNotContain("Retry");
        }
    }

    @Test
    void leavingDuringARateLimitEndsTheSearch() {
        IssueServer.rateLimit.set(0);
        open("/search");
        type("leak");
        pause();
        assertThat(isBusy()).isTrue();
        assertThat(texts()).doesNotContain("Retry").anyMatch(text -> text != null && text.contains("Trying again in"));

        click("Todos");
        clock.advance(Duration.ofMinutes(5));
        assertThat(here()).isEqualTo("/todos");
        assertThat(IssueServer.requests.get()).isOne();
        assertThat(SearchModel.results.pending().get()).isZero();
        assertThat(SearchModel.results.error().get()).isNull();
    }
}
