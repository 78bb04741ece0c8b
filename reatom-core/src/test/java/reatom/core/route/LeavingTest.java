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
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import reatom.core.Atom;
import reatom.core.Disposable;

class LeavingTest extends RouteTestBase {
    private final Route<Map<String, String>> editor = route("/edit/:id?part");
    private final Route<Map<String, String>> list = route("/list");
    private final Atom<Boolean> unsaved = atom(false);
    private final List<CompletableFuture<Boolean>> questions = new ArrayList<>();

    private Disposable guard() {
        return url().confirmLeaving(to -> unsaved.get() && editor.get() != null && !editor.staysAt(to), () -> {
            questions.add(new CompletableFuture<>());
            return questions.get(questions.size() - 1);
        });
    }

    private void edit() {
        url().go("/edit/1");
        guard();
        unsaved.set(true);
    }

    private void answer(boolean leave) {
        assertThat(questions).hasSize(1);
        questions.remove(0).complete(leave);
    }

    @Test
    void noWayOfNavigatingEndsAVisitWithUnsavedChangesUnasked() {
        Atom<String> part = atom("").extend(withSearchParam("part", String.class));
        List<Runnable> moves = List.of(
                () -> url().go("/edit/1"),
                () -> url().go("/edit/1/deeper?other=1#top"),
                () -> url().replace("/edit/2"),
                () -> url().syncFromSource("/list", false),
                () -> editor.go(Map.of("id", "3")),
                list::go,
                url()::back,
                url()::forward,
                () -> searchParams().set("part", "a"),
                () -> searchParams().set("other", "b"),
                () -> part.set("c"));
        edit();
        Random random = new Random(1);
        for (int step = 0; step < 1000; step++) {
            Map<String, String> visit = editor.get();
            String place = here();
            moves.get(random.nextInt(moves.size())).run();
            if (!questions.isEmpty()) {
                assertThat(here()).isEqualTo(place);
                boolean leave = random.nextBoolean();
                answer(leave);
                assertThat(visit.equals(editor.get())).isEqualTo(!leave);
            } else if (visit != null) {
                assertThat(editor.get()).isEqualTo(visit);
            }
            assertThat(part.get()).isEqualTo(searchParams().get().getOrDefault("part", ""));
        }
    }

    @Test
    void aSignOutWaitsForTheAnswerAndComesBeforeTheRedirects() {
        Atom<Boolean> signedIn = atom(true);
        route("/login").redirect(params -> signedIn.get() ? "/list" : null);
        edit();
        url().goThen("/login", () -> signedIn.set(false));
        answer(false);
        assertThat(signedIn.get()).isTrue();
        assertThat(here()).isEqualTo("/edit/1");

        url().goThen("/login", () -> signedIn.set(false));
        answer(true);
        assertThat(signedIn.get()).isFalse();
        assertThat(here()).isEqualTo("/login");

        url().goThen("/login", () -> signedIn.set(true));
        assertThat(here()).isEqualTo("/list");
    }

    @Test
    void oneQuestionDecidesOnTheLatestBatchInItsOrder() {
        edit();
        url().go("/first");
        batch(() -> {
            list.go(Map.of("note", "outside the URL"));
            searchParams().replace("page", "2");
        });
        answer(true);
        assertThat(list.get()).containsEntry("note", "outside the URL");
        unsaved.set(false);
        assertThat(walkBack()).containsExactly("/list?page=2", "/edit/1", "/");
    }

    @Test
    void changesThatAreSavedInTheSameBatchNeedNoQuestion() {
        edit();
        batch(() -> {
            list.go();
            unsaved.set(false);
        });
        assertThat(questions).isEmpty();
        assertThat(here()).isEqualTo("/list");
    }

    @Test
    void aRedirectIsNotHeldBackAndOutdatesTheQuestion() {
        Atom<Boolean> signedIn = atom(true);
        editor.redirect(params -> signedIn.get() ? null : "/login");
        edit();
        list.go();
        signedIn.set(false);
        answer(true);
        assertThat(here()).isEqualTo("/login");
    }

    @Test
    void everyGuardMustAgreeAndAFailedQuestionMeansNo() {
        edit();
        guard();
        list.go();
        answer(true);
        questions.remove(0).completeExceptionally(new IllegalStateException("no dialog"));
        assertThat(takeError()).hasMessage("no dialog");
        assertThat(here()).isEqualTo("/edit/1");
    }

    @Test
    void aRolledBackNavigationAsksNothingAndAGuardEndsWithItsScope() {
        url().go("/edit/1");
        unsaved.set(true);
        Disposable owner = effect(this::guard);
        assertThatThrownBy(() -> transaction(() -> {
                    list.go();
                    throw new IllegalStateException("no");
                }))
                .hasMessage("no");
        assertThat(questions).isEmpty();
        owner.dispose();
        list.go();
        assertThat(here()).isEqualTo("/list");
    }

    @Test
    void aMirrorIsBroughtBackUntilTheUserAgrees() {
        edit();
        url().setSync((now, replace) -> log.add(now.toString()));
        url().syncFromSource("/list", false);
        answer(true);
        assertThat(log).containsExactly("/edit/1", "/list");
    }

    @Test
    void aPathlessRouteIsLeftForAUrlOutsideIt() {
        Route<?> app = pathless();
        app.route("a").go();
        app.route("b");
        route("/outside");
        assertThat(app.staysAt(URI.create("/b"))).isTrue();
        assertThat(app.staysAt(URI.create("/outside"))).isFalse();
    }

    @Test
    void clearingTheHistoryKeepsOnlyTheCurrentPlace() {
        List.of("/a", "/b", "/c").forEach(url()::go);
        url().back();
        url().clearHistory();
        assertThat(url().canGoForward().get()).isFalse();
        assertThat(walkBack()).containsExactly("/b");
    }
}
