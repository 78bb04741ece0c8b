package reatom.core.async;

import static org.assertj.core.api.Assertions.assertThat;
import static reatom.core.async.Async.asyncAction;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;

@SuppressWarnings("FutureReturnValueIgnored")
class StatusTest extends AsyncTestBase {
    private final AsyncAction<Integer, String> load = asyncAction(this::slow);

    private String flags() {
        AsyncStatus<String> status = load.status().get();
        return ((status.isPending() ? "pending " : "")
                        + (status.isFirstPending() ? "first " : "")
                        + (status.isFulfilled() ? "fulfilled " : "")
                        + (status.isRejected() ? "rejected " : "")
                        + (status.isSettled() ? "settled " : "")
                        + (status.isEverPending() ? "everPending " : "")
                        + (status.isEverSettled() ? "everSettled" : ""))
                .trim();
    }

    @Test
    void settlesOnlyWhenNothingElseIsPending() {
        assertThat(flags()).isEmpty();
        load.call(10);
        assertThat(flags()).isEqualTo("pending first everPending");
        load.call(-20);
        assertThat(flags()).isEqualTo("pending everPending");
        advance(10);
        assertThat(flags()).isEqualTo("pending everPending everSettled");
        advance(10);
        assertThat(flags()).isEqualTo("rejected settled everPending everSettled");
        assertThat(load.status().get().error()).isSameAs(failure);
    }

    @Test
    void anAbortRestoresTheOutcomeBefore() {
        load.call(10).cancel(true);
        assertThat(flags()).isEqualTo("everPending");
        load.call(10);
        advance(10);
        load.call(10).cancel(true);
        assertThat(flags()).isEqualTo("fulfilled settled everPending everSettled");
    }

    @Test
    void aResetIgnoresRunsThatHaveStarted() {
        load.call(10);
        load.resetStatus();
        assertThat(flags()).isEmpty();
        assertThat(load.pending().get()).isEqualTo(1);
        advance(10);
        assertThat(flags()).isEmpty();
        load.call(10);
        assertThat(flags()).isEqualTo("pending first everPending");
    }

    @Test
    void mirrorsTheDataAndNotifiesOnlyOfADifference() {
        load.call(10);
        load.call(10);
        List<AsyncStatus<String>> seen = record(load.status());
        load.call(10);
        load.data().set("edited");
        assertThat(seen).map(AsyncStatus::data).containsExactly(null, "edited");
    }

    @Test
    void aStartClearsTheOutcomeAndAnAbortBringsAFailureBack() {
        load.call(-10);
        advance(10);
        CompletableFuture<String> again = load.call(10);
        assertThat(flags()).isEqualTo("pending everPending everSettled");
        again.cancel(true);
        assertThat(flags()).isEqualTo("rejected settled everPending everSettled");
    }
}
