package reatom.core.route;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static reatom.core.Reatom.*;
import static reatom.core.route.Routes.*;

import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class UrlTest extends RouteTestBase {
    @Test
    void linksResolveAgainstTheCurrentUrl() {
        Map<String, String> expected = Map.of(
                "c", "/a/c",
                "../c", "/c",
                "../../../c/./d/", "/c/d/",
                "?y=2", "/a/b?y=2",
                "?", "/a/b",
                "#top", "/a/b?x=1#top",
                "", "/a/b?x=1",
                "//c//d", "/d",
                "app://host/c?y=2", "/c?y=2",
                "/é f?q=100% [x]", "/%C3%A9%20f?q=100%25%20%5Bx%5D");
        expected.forEach((link, result) -> {
            url().go("/a/b?x=1");
            url().go(link);
            assertThat(here()).as(link).isEqualTo(result);
        });
    }

    @Test
    void anEqualUrlChangesAndNotifiesNothing() {
        url().go("/a");
        url().onChange((now, before) -> log.add(now));
        url().setSync((now, replace) -> log.add(now));
        url().go("/a");
        assertThat(log).isEmpty();
        assertThat(walkBack()).containsExactly("/a", "/");
    }

    @Test
    void backAndForwardStopAtTheEndsAndAVisitDropsWhatLiesAhead() {
        url().back();
        url().go("/a");
        url().go("/b");
        url().forward();
        assertThat(url().canGoForward().get()).isFalse();
        url().back();
        assertThat(url().canGoForward().get()).isTrue();
        url().forward();
        assertThat(here()).isEqualTo("/b");
        url().back();
        url().go("/c");
        url().replace("/d");
        assertThat(url().canGoForward().get()).isFalse();
        assertThat(walkBack()).containsExactly("/d", "/a", "/");
    }

    @Test
    void historyKeepsTheLastHundredPlaces() {
        for (int i = 1; i <= 250; i++) {
            url().go("/" + i);
        }
        assertThat(walkBack()).hasSize(100).startsWith("/250").endsWith("/151");
    }

    @Test
    void theSyncHearsOfEachChangeExceptItsOwn() {
        url().setSync((now, replace) -> log.add(now + " " + replace));
        url().go("/a");
        url().replace("/b");
        url().syncFromSource("/c", false);
        assertThat(here()).isEqualTo("/c");
        url().back();
        assertThat(log).containsExactly("/a false", "/b true", "/b true");
    }

    @Test
    void aFailedTransactionUndoesItsNavigation() {
        route("/old").redirect(params -> "/new");
        url().setSync((now, replace) -> log.add(now));
        assertThatThrownBy(() -> transaction(() -> {
                    url().go("/a");
                    throw new IllegalStateException("no");
                }))
                .hasMessage("no");
        assertThat(log).isEmpty();
        url().go("/old");
        assertThat(walkBack()).containsExactly("/new", "/");
    }

    @Test
    void aLinkIsActiveAtOrBelowItsPathWithItsQuery() {
        url().go("/todos/7?filter=active&page=2");
        assertThat(List.of("/todos", "/todos/7", "/todos?filter=active", "?page=2"))
                .allMatch(url()::isWithin);
        assertThat(List.of("/", "/todo", "/todos/8", "/todos?filter=done")).noneMatch(url()::isWithin);
    }

    @Test
    void anyStringSurvivesAsAPathOrQueryValue() {
        Route<Map<String, String>> file = route("/files/:name/view?q");
        List<String> texts =
                new ArrayList<>(List.of("", ".", "..", "~", "%", "%2F", "+", "/", "\uD800", "\uFFFD", "😀"));
        Random random = new Random(1);
        for (int i = 0; i < 500; i++) {
            texts.add(randomText(random));
        }
        for (String text : texts) {
            url().go(file.path(Map.of("name", text, "q", text)));
            assertThat(file.get()).isEqualTo(Map.of("name", text, "q", text));
            searchParams().set(text, text);
            url().go(here());
            assertThat(searchParams().get()).containsEntry(text, text);
        }
    }

    @Test
    void anyTextIsALinkThatCanBeFollowedAgain() {
        Route<Map<String, String>> any = route("/:first?");
        Random random = new Random(2);
        for (int i = 0; i < 2000; i++) {
            url().go(randomText(random));
            URI reached = url().get();
            Map<String, String> params = any.get();
            url().go("/elsewhere");
            url().go(reached.toString());
            assertThat(url().get()).isEqualTo(reached);
            assertThat(reached.getAuthority()).isNull();
            assertThat(any.get()).isEqualTo(params);
        }
    }

    @Test
    void whiteSpaceAroundAPastedLinkIsIgnored() {
        url().go("/a/b");
        url().go(" app://host/c?q=1 \r\n");
        assertThat(here()).isEqualTo("/c?q=1");
    }

    private static String randomText(Random random) {
        String special = "%%%/.?#&=+:~ []\\\n\0aE8D\uD83D\uDE00";
        return random.ints(random.nextInt(10), 0, 0x10000)
                .mapToObj(n -> String.valueOf(n % 8 == 0 ? (char) n : special.charAt(n % special.length())))
                .collect(Collectors.joining());
    }
}
