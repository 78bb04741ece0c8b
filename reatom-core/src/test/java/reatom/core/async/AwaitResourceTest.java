package reatom.core.async;

import static java.time.Duration.ofMillis;
import static org.assertj.core.api.Assertions.assertThat;
import static reatom.core.Reatom.action;
import static reatom.core.Reatom.atom;
import static reatom.core.Reatom.batch;
import static reatom.core.Reatom.computed;
import static reatom.core.Reatom.effect;
import static reatom.core.Reatom.resultAction;
import static reatom.core.async.Async.asyncAction;
import static reatom.core.async.Async.asyncCommand;
import static reatom.core.async.Async.await;
import static reatom.core.async.Async.backoff;
import static reatom.core.async.Async.fork;
import static reatom.core.async.Async.resource;
import static reatom.core.async.Async.stageAction;
import static reatom.core.async.Async.stageCommand;
import static reatom.core.async.Async.suspended;
import static reatom.core.async.Async.withCache;
import static reatom.core.async.Async.withDebounce;
import static reatom.core.async.Async.withRetry;
import static reatom.core.async.Async.withSuspenseRetry;
import static reatom.core.async.Async.wrap;
import static reatom.core.testing.Testing.settle;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import reatom.core.AbortException;
import reatom.core.Atom;
import reatom.core.Computed;
import reatom.core.Disposable;
import reatom.core.NoWarnings;

/** Work that waits for a resource goes on with the new result, whatever makes the resource load again. */
@SuppressWarnings("FutureReturnValueIgnored")
class AwaitResourceTest extends AsyncTestBase {
    private final Atom<Integer> input = atom(100, "input");
    private final Resource<Integer, String> user = resource(input, this::logged, "user");

    /** Starts one waiter of each kind. */
    private List<CompletableFuture<String>> waiters() {
        CompletableFuture<String> handedIn = user.get();
        List<CompletableFuture<String>> all = List.of(
                asyncCommand(() -> await(user.get())).call(),
                asyncCommand(() -> user.get().join()).call(),
                asyncCommand(() -> await(user.get().thenApply(name -> name))).call(),
                asyncCommand(() -> await(CompletableFuture.anyOf(user.get())).toString())
                        .call(),
                asyncCommand(() -> handedIn.get()).call(),
                asyncCommand(() -> {
                            slow(60);
                            return await(handedIn);
                        })
                        .call(),
                asyncCommand(() -> suspended(user)).extend(withSuspenseRetry()).call(),
                stageCommand(() -> user.get()).call(),
                stageCommand(() -> user.get().thenCompose(CompletableFuture::completedFuture))
                        .call(),
                resultAction((String none) -> user.get().thenApply(name -> name))
                        .call(""),
                batch(() -> user.get().thenApply(name -> name)),
                fork(() -> await(user.get())),
                wrap(handedIn),
                resource(() -> await(user.get())).get(),
                resource(() -> suspended(user), name -> name).get());
        advance(50);
        return all;
    }

    private void assertAllGet(String result, Runnable reload) {
        List<CompletableFuture<String>> all = waiters();
        reload.run();
        advance(200);
        assertThat(all).allSatisfy(waiter -> assertThat(waiter).isCompletedWithValue(result));
    }

    @Test
    void aNewArgument() {
        connect(user);
        assertAllGet("r70", () -> input.set(70));
    }

    @Test
    void aNewArgumentThatNobodyObserves() {
        assertAllGet("r70", () -> input.set(70));
    }

    @Test
    void aRetry() {
        assertAllGet("r100", user::retry);
    }

    @Test
    void aReset() {
        assertAllGet("r100", user::reset);
    }

    @Test
    void anInvalidatedCache() {
        user.extend(withCache());
        assertAllGet("r100", user.cache()::invalidate);
    }

    @Test
    void theLossOfTheLastSubscriberDoesNotEvenRestartTheLoad() {
        assertAllGet("r100", connect(user)::dispose);
        assertThat(log).containsExactly(100);
    }

    @Test
    void aLoadStopsWhenItsSubscriberAndItsWaiterLeaveTogether() {
        Resource<Void, String> page = resource(() -> await(user.get()));
        Disposable view = effect(() -> List.of(user.ready().get(), page.ready().get()));
        settle();
        view.dispose();
        settle();
        assertThat(clock.timerCount()).isZero();
    }

    @Test
    void anActionThatOnlyStartsTheLoadIsNoWaiter() {
        action(() -> {
                    user.get();
                })
                .run();
        Disposable view = connect(user);
        settle();
        view.dispose();
        settle();
        assertThat(clock.timerCount()).isZero();
    }

    @Test
    void aCallFailsAloudWhenTheResourceIsStoppedForGood() {
        AsyncCommand<String> save = asyncCommand(() -> await(user.get()));
        save.run();
        settle();
        user.abort("cancel was pressed");
        settle();
        assertThat(save.error().get()).hasMessage("user gave no result: cancel was pressed");
        assertThat(log).containsExactly(100);
    }

    @Test
    void aWaiterGoesOnWithTheNextChainOfAComputed() {
        Atom<Integer> key = atom(10);
        Resource<Integer, String> source = resource(key, this::slow, "source");
        Computed<CompletableFuture<String>> chain = computed(() -> source.get().thenApply(name -> name + "!"));
        AsyncCommand<String> save = asyncCommand(() -> await(chain.get()));
        Resource<?, String> tracks = resource(chain, future -> await(future));
        tracks.onReject((error, argument) -> log.add(error));
        connect(tracks);
        save.call();
        advance(5);
        key.set(20);
        advance(50);
        assertThat(save.data().get()).isEqualTo("r20!");
        assertThat(tracks.data().get()).isEqualTo("r20!");
        assertThat(log).isEmpty();
    }

    @Test
    void aChainThatCannotFollowAReloadFailsItsWaiterAloud() {
        Computed<CompletableFuture<Void>> all = computed(() -> CompletableFuture.allOf(user.get()));
        AsyncCommand<Void> save = asyncCommand(() -> await(all.get()));
        connect(user);
        save.call();
        advance(5);
        input.set(20);
        advance(50);
        assertThat(save.error().get()).hasMessageStartingWith("user gave no result");
    }

    @Test
    void onlyAResourceThatTracksARestingOneRestsWithIt() {
        Resource<Integer, String> resting = resource(
                () -> {
                    throw new AbortException("choice", "nothing is chosen");
                },
                this::slow,
                "resting");
        Resource<?, String> tracks = resource(resting, future -> await(future));
        Resource<?, String> waits = resource(() -> await(resting.get()));
        connect(tracks);
        connect(waits);
        settle();
        assertThat(tracks.get()).isCancelled();
        assertThat(waits.error().get()).hasMessage("resting gave no result: nothing is chosen");
    }

    @Test
    @Tag(NoWarnings.ON_PURPOSE)
    void everyCallEndsWithAResultAnErrorOrAnAbortThatItsCallerAskedFor() {
        for (int seed = 0; seed < 60; seed++) {
            Random random = new Random(seed);
            Atom<Integer> key = atom(5);
            Resource<Integer, String> first = resource(key, this::slow);
            if (random.nextBoolean()) {
                first.extend(withCache(c -> c.swr(random.nextBoolean()).neverStale()));
            }
            if (random.nextBoolean()) {
                first.extend(withRetry(backoff().first(ofMillis(2)).retries(1)));
            }
            if (random.nextBoolean()) {
                first.extend(withDebounce(ofMillis(2)));
            }
            List<Resource<?, String>> resources = List.of(
                    first,
                    resource(() -> await(first.get()) + slow(3)),
                    resource(() -> suspended(first), name -> name + slow(3)));
            List<AsyncAction<Resource<?, String>, String>> actions = List.of(
                    asyncAction(source -> await(source.get())),
                    asyncAction(source -> await(
                            computed(() -> source.get().thenApply(name -> name)).get())),
                    asyncAction(source -> source.get().join() + source.retry().join()),
                    stageAction(source -> source.get().thenApply(name -> name)));
            List<CompletableFuture<String>> calls = new ArrayList<>();
            Set<Integer> cancelled = new HashSet<>();
            Deque<Disposable> views = new ArrayDeque<>();
            for (int step = 0; step < 30; step++) {
                Resource<?, String> some = resources.get(random.nextInt(3));
                switch (random.nextInt(11)) {
                    case 0, 1, 2 ->
                        calls.add(actions.get(random.nextInt(actions.size())).call(some));
                    case 3, 4 -> key.set(random.nextInt(12) - 3);
                    case 5 -> some.retry();
                    case 6 -> some.reset();
                    case 7 -> views.add(connect(some));
                    case 8 -> Optional.ofNullable(views.poll()).ifPresent(Disposable::dispose);
                    case 9 -> some.abort();
                    default -> {
                        int last = calls.size() - 1;
                        if (last >= 0
                                && !calls.get(last).isDone()
                                && calls.get(last).cancel(true)) {
                            cancelled.add(last);
                        }
                    }
                }
                advance(random.nextInt(3));
            }
            advance(2000);
            for (int i = 0; i < calls.size(); i++) {
                assertThat(calls.get(i)).as("seed %d, call %d", seed, i).isDone();
                assertThat(calls.get(i).isCancelled())
                        .as("seed %d, call %d", seed, i)
                        .isEqualTo(cancelled.contains(i));
            }
            views.forEach(Disposable::dispose);
        }
    }
}
