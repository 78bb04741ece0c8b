package reatom.javafx;

import static java.util.Objects.requireNonNull;

import java.util.concurrent.CompletableFuture;
import java.util.function.Predicate;
import javafx.event.Event;
import javafx.event.EventHandler;
import javafx.event.EventTarget;
import javafx.event.EventType;
import reatom.core.Context;
import reatom.core.async.Async;
import reatom.javafx.lifetime.FxThread;

/** A future of one JavaFX event. Its handler is on the target only for as long as the future is open. */
final class NextEvent {
    private NextEvent() {}

    static <E extends Event> CompletableFuture<E> of(EventTarget target, EventType<E> type, Predicate<? super E> test) {
        requireNonNull(target, "target");
        requireNonNull(type, "type");
        requireNonNull(test, "test");
        Context context = FxThread.install();
        CompletableFuture<E> next = new CompletableFuture<>();
        CompletableFuture<E> inScope = Async.wrap(next);
        EventHandler<E> handler = event -> failing(next, () -> {
            if (!next.isDone() && context.call(() -> test.test(event))) {
                next.complete(event);
            }
        });
        onFxThread(() -> failing(next, () -> {
            target.addEventHandler(type, handler);
            var unused =
                    next.whenComplete((event, error) -> onFxThread(() -> target.removeEventHandler(type, handler)));
        }));
        return inScope;
    }

    private static void failing(CompletableFuture<?> future, Runnable step) {
        try {
            step.run();
        } catch (RuntimeException error) {
            future.completeExceptionally(error);
        }
    }

    private static void onFxThread(Runnable step) {
        if (FxThread.isHere()) {
            step.run();
        } else {
            FxThread.later(step);
        }
    }
}
