package reatom.core.async;

import static java.time.Duration.ofMillis;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static reatom.core.Reatom.atom;
import static reatom.core.Reatom.computed;
import static reatom.core.Reatom.effect;
import static reatom.core.async.Async.asyncCommand;
import static reatom.core.async.Async.resource;
import static reatom.core.async.Async.suspended;
import static reatom.core.async.Async.withPolling;
import static reatom.core.async.Async.withPreserve;
import static reatom.core.async.Async.withSuspenseInit;
import static reatom.core.async.Async.withSuspenseRetry;
import static reatom.core.testing.Testing.settle;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import reatom.core.AbortException;
import reatom.core.Atom;
import reatom.core.Computed;

@SuppressWarnings("FutureReturnValueIgnored")
class SuspenseTest extends AsyncTestBase {
    private final Atom<Integer> input = atom(10);
    private final Resource<Integer, String> user = resource(input, this::slow, "user");

    private void watch(Supplier<?> value) {
        effect(() -> {
            try {
                log.add(value.get());
            } catch (PendingException pending) {
                log.add("pending");
            } catch (Exception error) {
                log.add(error);
            }
        });
    }

    @Test
    void aResourceSignalsThenGivesItsValueOrError() {
        watch(computed(() -> suspended(user) + "!"));
        advance(10);
        input.set(-5);
        advance(5);
        assertThat(log).containsExactly("pending", "r10!", "pending", failure);
    }

    @Test
    void anAbortedResourceDoesNotGiveTheDataOfAnOldArgument() {
        connect(user);
        advance(10);
        input.set(20);
        user.abort();
        assertThatThrownBy(() -> suspended(user)).isInstanceOf(AbortException.class);
    }

    @Test
    void eachNewFutureSuspendsAgain() {
        Atom<CompletableFuture<String>> reply = atom(new CompletableFuture<>());
        watch(() -> suspended(reply.get()));
        reply.get().complete("a");
        reply.set(new CompletableFuture<>());
        reply.get().completeExceptionally(failure);
        assertThat(log).containsExactly("pending", "a", "pending", failure);
    }

    @Test
    void aSuspendedEffectIsNoErrorAndReruns() {
        effect(() -> log.add(suspended(user)));
        advance(10);
        assertThat(log).containsExactly("r10");
    }

    @Test
    void aComputedCanKeepItsPreviousValue() {
        watch(computed(() -> suspended(user)).extend(withPreserve()));
        advance(10);
        input.set(5);
        advance(5);
        assertThat(log).containsExactly("pending", "r10", "r5");
    }

    @Test
    void aResourceIsPendingWhileItsArgumentIs() {
        Resource<String, String> posts = resource(() -> suspended(user), name -> name + slow(5));
        List<Boolean> ready = record(posts.ready());
        advance(15);
        assertThat(ready).containsExactly(false, true);
        assertThat(posts.data().get()).isEqualTo("r10r5");
    }

    @Test
    void theFutureOfAnUnobservedResourceOutlastsItsSuspension() {
        CompletableFuture<String> posts =
                resource(() -> suspended(user), name -> name + slow(5)).get();
        advance(15);
        assertThat(posts).isCompletedWithValue("r10r5");
    }

    @Test
    void anAtomCanLoadItsFirstValue() {
        Atom<String> settings = atom("").extend(withSuspenseInit(() -> slow(10)));
        watch(settings);
        advance(10);
        settings.update(text -> text + "!");
        assertThat(log).containsExactly("pending", "r10", "r10!");
    }

    @Test
    void aWriteEndsTheLoadOfAnAtomOrItsFailure() {
        Atom<String> loading = atom("").extend(withSuspenseInit(() -> slow(10)));
        watch(loading);
        settle();
        loading.set("");
        assertThat(clock.timerCount()).isZero();
        Atom<String> broken = atom("").extend(withSuspenseInit(() -> slow(-10)));
        watch(broken);
        advance(10);
        broken.set("fixed");
        assertThat(log).containsExactly("pending", "", "pending", failure, "fixed");
    }

    @Test
    void workCanStartOverAfterEachSuspensionWithinOneRun() {
        Atom<String> settings = atom("").extend(withSuspenseInit(() -> slow(5)));
        AsyncCommand<String> greet =
                asyncCommand(() -> suspended(user) + settings.get()).extend(withSuspenseRetry());
        List<Integer> pending = record(greet.pending());
        greet.run();
        advance(5);
        greet.abort();
        CompletableFuture<String> greeting = greet.call();
        advance(10);
        assertThat(greeting).isCompletedWithValue("r10r5");
        assertThat(pending).containsExactly(0, 1, 0, 1, 0);
    }

    @Test
    void withoutThatASuspensionInWorkIsAClearFailure() {
        AsyncCommand<String> greet = asyncCommand(() -> suspended(user), "greet");
        greet.run();
        settle();
        assertThat(greet.error().get()).hasMessageContaining("greet").hasMessageContaining("withSuspenseRetry");
    }

    @Test
    void aPollNeitherSuspendsNorFailsItsReaders() {
        Deque<Integer> replies = new ArrayDeque<>(List.of(1, -1, 2));
        Resource<Void, String> polled = resource(() -> slow(replies.remove())).extend(withPolling(ofMillis(10)));
        Computed<String> value = computed(() -> suspended(polled));
        watch(value);
        advance(12);
        assertThat(polled.error().get()).isSameAs(failure);
        assertThat(polled.loaded().get()).isTrue();
        advance(12);
        assertThat(log).containsExactly("pending", "r1", "r2");
    }
}
