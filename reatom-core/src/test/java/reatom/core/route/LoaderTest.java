package reatom.core.route;

import static org.assertj.core.api.Assertions.assertThat;
import static reatom.core.Reatom.*;
import static reatom.core.async.Async.*;
import static reatom.core.route.Routes.*;
import static reatom.core.testing.Testing.*;

import java.io.IOException;
import java.lang.ref.WeakReference;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeoutException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import reatom.core.Atom;
import reatom.core.async.Resource;

class LoaderTest extends RouteTestBase {
    private static final Duration SECOND = Duration.ofSeconds(1);

    record User(int id) {}

    private final Route<User> user = route("/users/:id", User.class);
    private final Route<Map<String, String>> posts = user.route("posts");
    private volatile boolean offline;

    private String slowName(User params) throws IOException {
        log.add("user " + params.id());
        sleep(SECOND);
        if (offline) {
            throw new IOException("offline");
        }
        return "name " + params.id();
    }

    private static void aSecondPasses() {
        settle();
        virtualClock().advance(SECOND);
        settle();
    }

    @BeforeEach
    void stopTheClock() {
        virtualClock();
    }

    @Test
    void matchingLoadersStartUnobservedAlsoOnEqualPatterns() {
        route("/a").loader(params -> log.add("first"));
        route("/a").loader(params -> log.add("second"));
        route("/b").loader(params -> log.add("other"));
        url().go("/a");
        settle();
        assertThat(log).containsExactlyInAnyOrder("first", "second");
    }

    @Test
    void aRedirectStartsNoLoaderOnItsWayAndRestartsNoneThatStays() {
        route("/old").loader(params -> log.add("old"));
        route("/old").redirect(params -> "/users/1/posts");
        user.loader(this::slowName);
        user.go(new User(1));
        aSecondPasses();
        url().go("/old");
        aSecondPasses();
        assertThat(log).containsExactly("user 1");
    }

    @Test
    void newParamsAbortAndDropTheDataButDeeperNavigationDoesNot() {
        Resource<User, String> name = user.loader(this::slowName);
        List<String> seen = new ArrayList<>();
        effect(() -> seen.add(user.get() + " " + name.data().get()));
        user.go(new User(1));
        aSecondPasses();
        url().go("/users/1/posts?page=2");
        user.go(new User(2));
        assertThat(name.status().get().isFirstPending()).isTrue();
        settle();
        user.go(new User(3));
        aSecondPasses();
        assertThat(log).containsExactly("user 1", "user 2", "user 3");
        assertThat(seen)
                .containsExactly(
                        "null null",
                        "User[id=1] null",
                        "User[id=1] name 1",
                        "User[id=2] null",
                        "User[id=3] null",
                        "User[id=3] name 3");
    }

    @Test
    void aTrackedArgumentRerunsAndKeepsTheDataOnlyWithinAVisit() {
        Atom<String> language = atom("en");
        Resource<String, String> text = user.loader(params -> language.get(), code -> {
            sleep(SECOND);
            return code;
        });
        user.go(new User(1));
        aSecondPasses();
        language.set("de");
        assertThat(text.data().get()).isEqualTo("en");
        aSecondPasses();
        batch(() -> {
            user.go(new User(2));
            assertThat(text.data().get()).isNull();
        });
        aSecondPasses();
        assertThat(text.data().get()).isEqualTo("de");
        url().go("/");
        assertThat(language.isConnected()).isFalse();
    }

    @Test
    void leavingDuringALoadShowsNoErrorAndNothingStaysPending() {
        Resource<User, String> name = user.loader(this::slowName);
        user.go(new User(1));
        settle();
        assertThat(anyLoaderPending().get()).isTrue();
        url().go("/");
        assertThat(anyLoaderPending().get()).isFalse();
        aSecondPasses();
        assertThat(name.pending().get()).isZero();
        assertThat(name.error().get()).isNull();
        assertThat(name.data().get()).isNull();
    }

    @Test
    void leavingEndsTheLoadersEffectsAndClearsItsError() {
        Atom<Integer> source = atom(0);
        user.loader(params -> effect(source::get));
        Resource<User, String> name = user.loader(this::slowName);
        offline = true;
        user.go(new User(1));
        aSecondPasses();
        assertThat(source.isConnected()).isTrue();
        assertThat(name.error().get()).hasMessage("offline");
        url().go("/");
        assertThat(source.isConnected()).isFalse();
        assertThat(name.error().get()).isNull();
        assertThat(name.status().get().isRejected()).isFalse();
    }

    @Test
    void aChildRunsBesideItsParentCompletesAfterItAndRerunsWithIt() {
        Resource<User, String> name = user.loader(this::slowName);
        Resource<?, Boolean> list = posts.loader(params -> log.add("posts"));
        url().go("/users/1/posts");
        settle();
        assertThat(log).containsExactlyInAnyOrder("user 1", "posts");
        assertThat(list.ready().get()).isFalse();
        aSecondPasses();
        assertThat(list.data().get()).isTrue();
        log.clear();
        user.reload();
        aSecondPasses();
        assertThat(log).containsExactlyInAnyOrder("user 1", "posts");
        assertThat(name.data().get()).isEqualTo("name 1");
    }

    @Test
    void aChildFailsWithItsParentAndItsReloadRetriesBoth() {
        user.loader(this::slowName);
        Resource<?, String> list = posts.loader(params -> "posts");
        offline = true;
        url().go("/users/1/posts");
        aSecondPasses();
        assertThat(list.error().get()).hasMessage("offline");
        offline = false;
        posts.reload();
        aSecondPasses();
        assertThat(list.data().get()).isEqualTo("posts");
        posts.reload();
        aSecondPasses();
        assertThat(log).containsExactly("user 1", "user 1");
    }

    @Test
    void leavingAChildLeavesItsParentLoading() {
        Resource<User, String> name = user.loader(this::slowName);
        posts.loader(params -> "posts");
        url().go("/users/1/posts");
        settle();
        user.go(new User(1));
        aSecondPasses();
        assertThat(name.data().get()).isEqualTo("name 1");
    }

    @Test
    void leavingLetsGoOfAParentsData() {
        Resource<User, Object> parent = user.loader(params -> new Object());
        posts.loader(params -> "posts");
        url().go("/users/1/posts");
        settle();
        WeakReference<Object> data = new WeakReference<>(parent.status().get().data());
        url().go("/");
        settle();
        assertCollected(data);
    }

    @Test
    void aCachedLoaderShowsAnEarlierVisitsResultWithoutRunning() {
        Resource<User, String> name = user.loader(this::slowName).extend(withCache(c -> c.swr(false)));
        user.go(new User(1));
        aSecondPasses();
        url().go("/");
        assertThat(name.data().get()).isNull();
        url().back();
        settle();
        assertThat(name.data().get()).isEqualTo("name 1");
        assertThat(log).containsExactly("user 1");
    }

    @Test
    void aLoaderTakesTheExtensionsOfAResource() {
        Resource<User, String> name = user.loader(this::slowName).extend(withTimeout(Duration.ofMillis(10)));
        user.go(new User(1));
        aSecondPasses();
        assertThat(name.error().get()).isInstanceOf(TimeoutException.class);
    }

    @Test
    void aCachedChildDoesNotWaitForItsParent() {
        Resource<User, String> name = user.loader(this::slowName);
        Resource<?, String> list = posts.loader(params -> "posts").extend(withCache());
        url().go("/users/1/posts");
        aSecondPasses();
        url().go("/");
        url().back();
        assertThat(name.ready().get()).isFalse();
        assertThat(list.data().get()).isEqualTo("posts");
    }
}
