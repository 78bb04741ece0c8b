package reatom.core.async;

import static java.time.Duration.ofMillis;
import static org.assertj.core.api.Assertions.assertThat;
import static reatom.core.async.Async.asyncAction;
import static reatom.core.async.Async.await;
import static reatom.core.async.Async.fork;
import static reatom.core.async.Async.resource;
import static reatom.core.async.Async.withAbort;
import static reatom.core.async.Async.withDebounce;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;

/** Work that waits for other work ends, and is not dropped in silence for what somebody else did. */
@SuppressWarnings("FutureReturnValueIgnored")
class AwaitCallTest extends AsyncTestBase {
    private AsyncAction<String, String> refresh(int kind) {
        AsyncAction<String, String> refresh = asyncAction(
                account -> {
                    slow(100);
                    return "token of " + account;
                },
                "refresh");
        return switch (kind) {
            case 0 -> refresh.extend(withAbort());
            case 1 -> refresh.extend(withAbort(AbortStrategy.FIRST_IN_WIN));
            default -> refresh.extend(withDebounce(ofMillis(80)));
        };
    }

    @Test
    void everySaveGetsTheResultOfASharedCall() {
        Random random = new Random(1);
        for (int round = 0; round < 30; round++) {
            AsyncAction<String, String> refresh = refresh(round % 3);
            AsyncAction<String, String> save = asyncAction(text -> await(refresh.call("a")));
            List<CompletableFuture<String>> saves = new ArrayList<>();
            for (int step = 0; step < 5; step++) {
                if (random.nextBoolean()) {
                    saves.add(save.call("text"));
                } else {
                    refresh.call("a");
                }
                advance(1 + random.nextInt(150));
            }
            advance(500);
            assertThat(saves).allSatisfy(each -> assertThat(each).isCompletedWithValue("token of a"));
        }
    }

    @Test
    void aSaveFailsAloudWhenItsCallGivesWayToADifferentOne() {
        for (int kind = 0; kind < 3; kind++) {
            AsyncAction<String, String> refresh = refresh(kind);
            AsyncAction<String, String> save = asyncAction(text -> await(refresh.call("a")));
            refresh.call("b");
            save.call("text");
            advance(10);
            refresh.call("b");
            advance(500);
            assertThat(save.error().get()).hasMessageStartingWith("refresh gave no result");
        }
    }

    @Test
    void aSearchThatItsOwnNewerCallReplacesShowsNoError() {
        AsyncAction<String, String> fetch = refresh(0);
        AsyncAction<String, String> search = asyncAction(text -> await(fetch.call(text)));
        CompletableFuture<String> older = search.call("a");
        advance(10);
        search.call("b");
        advance(500);
        assertThat(older).isCancelled();
        assertThat(search.error().get()).isNull();
        assertThat(search.data().get()).isEqualTo("token of b");
    }

    @Test
    void resourcesThatAwaitEachOtherFailWithTheirNames() {
        for (int size = 1; size <= 4; size++) {
            List<Resource<?, String>> ring = new ArrayList<>();
            for (int i = 0; i < size; i++) {
                int next = (i + 1) % size;
                ring.add(resource(
                        () -> next % 2 == 0
                                ? await(ring.get(next).get())
                                : ring.get(next).get().join(),
                        "step" + i));
            }
            ring.get(0).get();
            advance(10);
            assertThat(ring)
                    .allSatisfy(step -> assertThat(step.error().get())
                            .hasMessageContainingAll("waits for itself", "step0", "step" + (ring.size() - 1)));
        }
    }

    @Test
    void aForkMayAwaitTheResourceThatStartedIt() {
        List<Resource<?, String>> self = new ArrayList<>();
        CompletableFuture<String> seen = new CompletableFuture<>();
        self.add(resource(() -> {
            fork(() -> seen.complete(await(self.get(0).get())));
            slow(50);
            return "done";
        }));
        self.get(0).get();
        advance(100);
        assertThat(seen).isCompletedWithValue("done");
    }
}
