package reatom.core.async;

import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;
import static reatom.core.Reatom.atom;
import static reatom.core.Reatom.batch;
import static reatom.core.Reatom.computed;
import static reatom.core.Reatom.resultAction;
import static reatom.core.async.Async.asyncAction;
import static reatom.core.async.Async.backoff;
import static reatom.core.async.Async.resource;
import static reatom.core.async.Async.withAbort;
import static reatom.core.async.Async.withCache;
import static reatom.core.async.Async.withDebounce;
import static reatom.core.async.Async.withInitialData;
import static reatom.core.async.Async.withPolling;
import static reatom.core.async.Async.withPreserve;
import static reatom.core.async.Async.withResultCache;
import static reatom.core.async.Async.withRetry;
import static reatom.core.async.Async.withRollback;
import static reatom.core.async.Async.withSession;
import static reatom.core.async.Async.withSuspenseInit;
import static reatom.core.async.Async.withTransaction;
import static reatom.core.testing.Testing.settle;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import reatom.core.Atom;
import reatom.core.Context;
import reatom.core.Unit;

/** What must not wait while another thread holds the context. */
class HeldContextTest extends AsyncTestBase {
    private <T> T whileHeld(Supplier<T> body) {
        return batch(() -> CompletableFuture.supplyAsync(body, task -> new Thread(task).start())
                .orTimeout(20, TimeUnit.SECONDS)
                .join());
    }

    @Test
    void definingAnyUnitOrExtension() {
        Atom<String> user = atom("ann");
        user.subscribe(name -> {});
        List<Unit> defined = whileHeld(() -> List.of(
                resource(user, name -> name, "profile")
                        .extend(withCache())
                        .extend(withSession(user))
                        .extend(withPolling(ofSeconds(1)))
                        .extend(withDebounce(ofSeconds(1)))
                        .extend(withInitialData("")),
                asyncAction(this::slow)
                        .extend(withTransaction())
                        .extend(withRetry(backoff()))
                        .extend(withAbort()),
                resultAction((String text) -> text)
                        .extend(withResultCache())
                        .extend(withAbort())
                        .extend(new TransactionFamily().withTransaction()),
                atom(0).extend(withRollback()).extend(withSuspenseInit(() -> 1)),
                computed(() -> 1).extend(withPreserve())));
        assertThat(defined).hasSize(5);
        try (Context fresh = Context.create()) {
            assertThat(fresh.call(() -> whileHeld(() -> fresh.call(AsyncRuntime::current)))
                            .clock())
                    .isSameAs(AsyncClock.system());
        }
    }

    @Test
    void readingStoredState() {
        Atom<Integer> likes = atom(0).extend(withRollback());
        likes.set(1);
        Resource<Void, String> loaded = resource(() -> "data").extend(withCache());
        connect(loaded);
        settle();
        assertThat(whileHeld(() -> likes.get() + " " + loaded.data().get() + " "
                        + loaded.error().get() + " "
                        + loaded.cache().entries().get().size()))
                .isEqualTo("1 data null 1");
    }
}
