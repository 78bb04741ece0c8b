package reatom.core.extension;

import static reatom.core.Reatom.batch;
import static reatom.core.Reatom.onCleanup;

import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import reatom.core.Action;
import reatom.core.Context;
import reatom.core.ControlFlow;
import reatom.core.ReadOnlyAtom;
import reatom.core.Reatom;
import reatom.core.Scope;
import reatom.core.Wiring;

/** Waits for the next value of an atom, or the next call of an action. It is noticed among the hooks, so that none is missed, and delivered among the effects. */
final class NextOutcome<T extends @Nullable Object> {
    private final CompletableFuture<T> future = new CompletableFuture<>();
    private final Scope listening = Scope.current().child("take");
    private final AtomicBoolean decided = new AtomicBoolean();

    static <T extends @Nullable Object> CompletableFuture<T> value(
            Supplier<T> source, Predicate<T> test, boolean takesCurrent) {
        Supplier<T> atom = source instanceof ReadOnlyAtom ? source : Reatom.<T>computed(source);
        NextOutcome<T> take = new NextOutcome<>();
        AtomicBoolean started = new AtomicBoolean();
        return take.listen(() -> Wiring.reaction(
                () -> {
                    boolean next = started.getAndSet(true);
                    try {
                        T value = atom.get();
                        if ((next || takesCurrent) && test.test(value)) {
                            take.decide(next, () -> take.future.complete(value));
                        }
                    } catch (Throwable error) {
                        if ((next || takesCurrent) && !(error instanceof ControlFlow)) {
                            take.decide(next, () -> take.future.completeExceptionally(error));
                        }
                    }
                },
                null));
    }

    static <A extends @Nullable Object, R extends @Nullable Object, T extends @Nullable Object>
            CompletableFuture<T> call(Action<A, R> action, Function<R, CompletionStage<T>> outcome) {
        NextOutcome<T> take = new NextOutcome<>();
        return take.listen(() -> {
            onCleanup(HookExtensions.<A, R>afterCall(
                    action, (result, argument) -> take.await(() -> outcome.apply(result)))::dispose);
            onCleanup(HookExtensions.afterError(
                    action, (error, argument) -> take.await(() -> CompletableFuture.<T>failedFuture(error)))::dispose);
            // Hooks connect nothing, and a connect hook may be what calls the action.
            action.subscribe(call -> {});
        });
    }

    private CompletableFuture<T> listen(Runnable subscribe) {
        batch(() -> {
            if (!listening.isAborted()) {
                listening.run(subscribe);
            }
            ScheduledTask.<T>tie(future, listening);
        });
        return future;
    }

    private void await(Supplier<CompletionStage<T>> outcome) {
        // Hooks fire in every context.
        if (Context.current() == listening.context()) {
            outcome.get().whenComplete((value, thrown) -> {
                Throwable error = thrown instanceof CompletionException ? thrown.getCause() : thrown;
                if (error == null) {
                    decide(true, () -> future.complete(value));
                } else if (!(error instanceof ControlFlow || error instanceof CancellationException)) {
                    decide(true, () -> future.completeExceptionally(error));
                }
            });
        }
    }

    private void decide(boolean later, Runnable complete) {
        if (decided.getAndSet(true) || listening.isAborted()) {
            return;
        }
        if (later) {
            listening.context().run(() -> Wiring.dispatch(complete));
        } else {
            complete.run();
        }
    }
}
