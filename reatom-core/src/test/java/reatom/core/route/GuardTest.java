package reatom.core.route;

import static org.assertj.core.api.Assertions.assertThat;
import static reatom.core.Reatom.*;
import static reatom.core.async.Async.suspended;
import static reatom.core.route.Routes.*;

import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import reatom.core.Atom;

class GuardTest extends RouteTestBase {
    private final Atom<String> user = atom(null);

    @Test
    void aGuardIsReactiveReplacesTheParamsAndBlocksDescendants() {
        Route<Map<String, String>> admin =
                route("/admin").guard(params -> user.get() == null ? null : Map.of("by", user.get()));
        Route<Map<String, String>> logs = admin.route("logs");
        logs.go();
        assertThat(logs.get()).isNull();
        user.set("root");
        assertThat(admin.get()).isEqualTo(Map.of("by", "root"));
        assertThat(logs.get()).isEqualTo(Map.of("by", "root"));
    }

    @Test
    void aThrowBlocksAndIsReportedUnlessItRefusesTheInput() {
        Route<Map<String, String>> share = route("/:n").guard(p -> 1 / Integer.parseInt(p.get("n")) > 0 ? p : null);
        url().go("/abc");
        assertThat(share.get()).isNull();
        url().go("/0");
        assertThat(share.get()).isNull();
        assertThat(takeError()).isInstanceOf(ArithmeticException.class);
    }

    @Test
    void effectsAndHistoryNeverSeeARedirectedUrl() {
        route("/a").redirect(params -> "/b");
        route("/b").redirect(params -> "/c");
        url().subscribe(now -> log.add(now.toString()));
        url().go("/a");
        url().go("/a");
        assertThat(log).containsExactly("/", "/c");
        assertThat(walkBack()).containsExactly("/c", "/");
    }

    @Test
    void anEmptyPathRedirectsOnlyItsBaseUnlessItHasChildrenToProtect() {
        Route<Map<String, String>> settings = route("/settings");
        settings.route("").redirect(params -> "/settings/general");
        settings.go();
        assertThat(here()).isEqualTo("/settings/general");
        settings.route("").redirect(params -> "/denied").route("secret").go();
        assertThat(here()).isEqualTo("/denied");
    }

    @Test
    void aGuardMayNavigateAndTheSameReadReflectsIt() {
        Route<Map<String, String>> page = route("/pages/:n").guard(params -> {
            if (params.get("n").equals("0")) {
                url().go("/pages/1");
            }
            return params;
        });
        for (int i = 0; i < 30; i++) {
            batch(() -> {
                url().go("/pages/0");
                assertThat(page.get()).isEqualTo(Map.of("n", "1"));
            });
        }
        assertThat(walkBack()).containsExactly("/pages/1", "/");
    }

    @Test
    void aRedirectLoopStopsWithAnErrorNamingTheRoutesAndRoutingGoesOn() {
        route("/a", "first").redirect(params -> "/b");
        route("/b").redirect(params -> "/a");
        route("/c").redirect(params -> "/d");
        url().go("/a");
        assertThat(takeError()).hasMessageContaining("redirect loop").hasMessageEndingWith("first, /b");
        assertThat(notFound().get()).isTrue();
        url().go("/c");
        assertThat(here()).isEqualTo("/d");
    }

    @Test
    void redirectingToItselfOrToEverNewUrlsIsALoop() {
        route("/self").redirect(params -> "/self");
        route("/grow/:n").redirect(params -> "/grow/x" + params.get("n"));
        url().go("/self");
        assertThat(takeError()).hasMessageEndingWith(": /self");
        url().go("/grow/1");
        assertThat(takeError()).hasMessageEndingWith(": /grow/:n");
    }

    @Test
    void guardsThatNavigateToEachOtherAreALoopToo() {
        Map.of("/a", "/b", "/b", "/a")
                .forEach((from, to) -> route(from).guard(params -> {
                    url().go(to);
                    return null;
                }));
        url().go("/a");
        assertThat(takeError()).hasMessageEndingWith("/a, /b");
    }

    @Test
    void goRemembersArgumentsOutsideTheUrlForItsOwnAndAncestorGuards() {
        Route<Map<String, String>> vault = route("/vault").guard(p -> p.containsKey("pin") ? p : null);
        Route<Map<String, String>> item = vault.route(":id");
        assertThat(item.go(Map.of("id", "1", "pin", "42"))).hasToString("/vault/1");
        url().go("/vault/2?x=1");
        assertThat(item.get()).isEqualTo(Map.of("id", "2", "pin", "42"));
        item.go(Map.of("id", "3"));
        assertThat(vault.get()).isNull();
    }

    @Test
    void argumentsSurviveASiblingsGoButNotAnUnmatch() {
        Route<Map<String, String>> page = route("/page");
        Route<Map<String, String>> confirm = page.pathless().guard(p -> p.containsKey("text") ? p : null);
        confirm.go(Map.of("text", "Sure?"));
        page.route("?help").go(Map.of("help", "1"));
        assertThat(confirm.get()).isEqualTo(Map.of("text", "Sure?"));
        url().go("/other");
        url().back();
        assertThat(confirm.get()).isNull();
    }

    @Test
    void argumentsAreDroppedOnceBlocked() {
        user.set("a");
        Route<Map<String, String>> dialog = pathless().guard(p -> user.get() != null && !p.isEmpty() ? p : null);
        dialog.go(Map.of("text", "Hello"));
        assertThat(dialog.get()).isNotNull();
        user.set(null);
        user.set("b");
        assertThat(dialog.get()).isNull();
    }

    @Test
    void aGuardThatWaitsIsNoMissingPageAndKeepsTheArguments() {
        CompletableFuture<Boolean> allowed = new CompletableFuture<>();
        Route<Map<String, String>> inbox =
                pathless().guard(p -> suspended(allowed) ? p : null).route("/inbox");
        url().go("/inbox/unknown");
        assertThat(notFound().get()).isTrue();
        inbox.go(Map.of("note", "hello"));
        assertThat(inbox.get()).isNull();
        assertThat(notFound().get()).isFalse();
        allowed.complete(true);
        assertThat(inbox.get()).isEqualTo(Map.of("note", "hello"));
    }

    @Test
    void aGuardThatRefusesAfterItsWaitLeavesAMissingPage() {
        CompletableFuture<Boolean> allowed = new CompletableFuture<>();
        route("/inbox").guard(p -> suspended(allowed) ? p : null).go();
        notFound().subscribe(log::add);
        allowed.complete(false);
        assertThat(log).containsExactly(false, true);
    }

    @Test
    void theUrlOverridesRememberedArguments() {
        Route<Map<String, String>> page = route("/page");
        Route<Map<String, String>> dialog = page.pathless();
        Route<Map<String, String>> help = dialog.route("?topic");
        dialog.go(Map.of("topic", "remembered"));
        searchParams().set("topic", "linked");
        assertThat(dialog.get()).containsEntry("topic", "remembered");
        assertThat(help.get()).containsEntry("topic", "linked");
    }
}
