package reatom.core.form.support;

import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import reatom.core.Context;
import reatom.core.Disposable;
import reatom.core.Unit;
import reatom.core.Wiring;
import reatom.core.async.Async;

/** Waits, without a thread, until a tracked function has an answer. Only meanwhile does it subscribe to anything. */
public final class Polling {
    private Polling() {}

    /** Returns a future of the first result of {@code poll} that is not null, or of what it throws. It ends with the scope. */
    public static <T> CompletableFuture<T> until(Unit owner, Supplier<@Nullable T> poll) {
        CompletableFuture<T> answer = new CompletableFuture<>();
        Disposable watching = Wiring.reaction(
                () -> {
                    try {
                        T found = poll.get();
                        if (found != null) {
                            Wiring.later(() -> answer.complete(found));
                        }
                    } catch (Throwable error) {
                        Wiring.later(() -> answer.completeExceptionally(error));
                    }
                },
                Wiring.nameOf(owner, "_waiting"));
        var unused = answer.whenComplete((found, error) -> watching.dispose());
        return Async.wrap(answer);
    }

    /** Like {@link #until}, but outside the caller's scope. */
    public static <T> CompletableFuture<T> detached(Unit owner, Supplier<@Nullable T> poll) {
        return Context.current().detached(() -> Polling.<T>until(owner, poll));
    }
}
