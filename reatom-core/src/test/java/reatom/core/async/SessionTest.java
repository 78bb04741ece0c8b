package reatom.core.async;

import static java.time.Duration.ofMillis;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static reatom.core.Reatom.atom;
import static reatom.core.Reatom.batch;
import static reatom.core.Reatom.computed;
import static reatom.core.Reatom.effect;
import static reatom.core.async.Async.asyncAction;
import static reatom.core.async.Async.asyncCommand;
import static reatom.core.async.Async.backoff;
import static reatom.core.async.Async.resource;
import static reatom.core.async.Async.stageResource;
import static reatom.core.async.Async.suspended;
import static reatom.core.async.Async.withCache;
import static reatom.core.async.Async.withPolling;
import static reatom.core.async.Async.withPreserve;
import static reatom.core.async.Async.withRetry;
import static reatom.core.async.Async.withRollback;
import static reatom.core.async.Async.withSession;
import static reatom.core.async.Async.withTransaction;
import static reatom.core.testing.Testing.settle;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import reatom.core.Atom;
import reatom.core.Computed;
import reatom.core.Context;
import reatom.core.persist.DataType;
import reatom.core.persist.MemoryStorage;
import reatom.core.persist.Persist;
import reatom.core.persist.Storage;

@SuppressWarnings("FutureReturnValueIgnored")
class SessionTest extends AsyncTestBase {
    private final Atom<String> user = atom("ann", "user");
    private final Atom<Integer> page = atom(10);
    private final Resource<Integer, String> inbox = resource(page, n -> user.get() + " " + logged(n), "inbox")
            .extend(withCache(c -> c.neverStale().ignoreAbort(true)))
            .extend(withSession(user));

    @Test
    void signingOutLeavesNothingAndSendsNothing() {
        inbox.extend(withPolling(ofMillis(50)));
        AsyncAction<Integer, String> failed = asyncAction(this::logged).extend(withSession(user));
        AsyncAction<Integer, String> retrying =
                asyncAction(this::logged).extend(withRetry(backoff())).extend(withSession(user));
        connect(inbox);
        failed.call(1);
        advance(1);
        failed.call(-1);
        CompletableFuture<String> waiting = retrying.call(-1);
        advance(10);
        page.set(20);
        advance(5);
        log.clear();

        user.set(null);
        advance(10_000);

        assertThat(log).isEmpty();
        assertAborted(waiting);
        assertThat(List.of(inbox, failed, retrying))
                .map(unit -> (Object) unit.status().get())
                .containsOnly(new AsyncStatus<>(false, false, false, false, false, false, false, null, null));
        assertThat(inbox.cache().entries().get()).isEmpty();
        assertThat(retrying.retries().get()).isZero();
        assertThatThrownBy(failed::retry).hasMessageContaining("never called");
    }

    @Test
    void theNextUserSeesNothingOfTheLastEvenInTheSameBatch() {
        List<String> seen = record(inbox.data());
        advance(10);
        batch(() -> {
            user.set("bob");
            assertThat(inbox.data().get()).isNull();
        });
        advance(10);
        user.set(null);
        user.set("cy");
        advance(10);
        assertThat(seen).containsExactly(null, "ann r10", null, "bob r10", null, "cy r10");
    }

    @Test
    void aReplyThatArrivesAfterwardsIsNotStored() {
        CompletableFuture<String> reply = new CompletableFuture<>();
        Resource<Void, String> profile =
                stageResource(() -> reply).extend(withCache()).extend(withSession(user));
        connect(profile);
        user.set(null);
        reply.complete("ann's");
        assertThat(profile.data().get()).isNull();
        assertThat(profile.cache().entries().get()).isEmpty();
    }

    @Test
    void aPersistedCacheOutlastsARestartButNotASignOutEvenIfNeverRead() {
        Storage storage = new MemoryStorage();
        Atom<String> account = atom((String) null);
        Supplier<Resource<Integer, String>> start = () -> {
            Resource<Integer, String> fresh = resource(page, this::logged)
                    .extend(withCache(c -> c.neverStale()))
                    .extend(withSession(account));
            fresh.cache()
                    .entries()
                    .extend(Persist.withPersist(storage, "inbox", DataType.cacheOf(Integer.class, String.class)));
            return fresh;
        };
        try (Context before = Context.create()) {
            before.run(() -> start.get().cache().put(10, "ann's"));
        }
        try (Context restarted = Context.create()) {
            restarted.run(() -> {
                Resource<Integer, String> restored = start.get();
                account.set("ann");
                assertThat(restored.data().get()).isEqualTo("ann's");
            });
        }
        Resource<Integer, String> unread = start.get();
        account.set("ann");

        account.set(null);
        try (Context later = Context.create()) {
            later.run(() -> assertThat(start.get().cache().entries().get()).isEmpty());
        }
        assertThat(unread.cache().entries().get()).isEmpty();
        assertThat(log).isEmpty();
    }

    @Test
    void neitherAnUndoNorAPreservedValueBringsTheOldDataBack() {
        inbox.data().extend(withRollback((before, written, current) -> before));
        Computed<String> steady = computed(() -> suspended(inbox)).extend(withPreserve());
        effect(steady::get);
        advance(10);
        asyncCommand(() -> {
                    inbox.data().set("deleted");
                    return slow(10);
                })
                .extend(withTransaction())
                .extend(withSession(user))
                .run();
        settle();
        user.set(null);
        assertThat(inbox.data().get()).isNull();
        user.set("bob");
        assertThatThrownBy(steady::get).isInstanceOf(PendingException.class);
    }

    @Test
    void anEqualUserChangesNothing() {
        connect(inbox);
        advance(10);
        user.set("ann");
        assertThat(inbox.data().get()).isEqualTo("ann r10");
    }
}
