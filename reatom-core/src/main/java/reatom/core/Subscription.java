package reatom.core;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import reatom.core.graph.Effect;
import reatom.core.graph.Unchecked;

/** An effect that tracks one source and hands its value to untracked code, which owns nothing. */
final class Subscription<T extends @Nullable Object> extends EffectUnit {
    // All three are null once disposed.
    private @Nullable Unit source;
    private @Nullable Supplier<T> read;
    private @Nullable Consumer<? super T> subscriber;

    private Subscription(ContextGraph graph, Unit source, Supplier<T> read, Consumer<? super T> subscriber) {
        super(graph, graph.scheduler.effects, null, null);
        this.onlyReads = true;
        this.source = source;
        this.read = read;
        this.subscriber = subscriber;
    }

    static <T extends @Nullable Object> Disposable toValues(ReadOnlyAtom<T> atom, Consumer<? super T> subscriber) {
        return new Subscription<T>(ContextGraph.current(), atom, atom, subscriber).started();
    }

    static <T extends @Nullable Object> Disposable toChanges(
            ReadOnlyAtom<T> atom, BiConsumer<? super T, ? super T> subscriber) {
        return Subscription.<T>toValues(atom, new Consumer<T>() {
            private boolean started;
            private @Nullable T last;

            @Override
            public void accept(T value) {
                T previous = Unchecked.cast(last);
                last = value;
                try {
                    if (started) {
                        subscriber.accept(value, previous);
                    }
                } catch (StackOverflowError mayBeTriedAgain) {
                    last = previous;
                    throw mayBeTriedAgain;
                }
                started = true;
            }
        });
    }

    static <A extends @Nullable Object, R extends @Nullable Object> Disposable toCalls(
            Action<A, R> action, Consumer<? super Call<A, R>> subscriber) {
        CallDelivery<A, R> delivery = new CallDelivery<>(subscriber);
        Subscription<List<Call<A, R>>> subscription =
                new Subscription<>(ContextGraph.current(), action, () -> Wiring.calls(action), delivery);
        delivery.subscription = subscription;
        return subscription.started();
    }

    @Override
    public String name() {
        Unit unit = source;
        return unit == null ? "subscriber" : unit.name() + ".subscriber";
    }

    @Override
    protected void perform() {
        T current = requireNonNull(read).get();
        leaveRun();
        if (!isDisposed()) {
            requireNonNull(subscriber).accept(current);
        }
    }

    @Override
    protected void forgetCode() {
        source = null;
        read = null;
        subscriber = null;
    }

    /** Delivers calls one by one, except those made before subscribing. One that throws does not hold up the rest. */
    private static final class CallDelivery<A extends @Nullable Object, R extends @Nullable Object>
            implements Consumer<List<Call<A, R>>> {
        private final Consumer<? super Call<A, R>> subscriber;
        private @Nullable Effect subscription;
        private boolean started;

        CallDelivery(Consumer<? super Call<A, R>> subscriber) {
            this.subscriber = subscriber;
        }

        @Override
        public void accept(List<Call<A, R>> calls) {
            Effect owner = requireNonNull(subscription);
            for (int i = 0; started && i < calls.size() && !owner.isDisposed(); i++) {
                Call<A, R> call = calls.get(i);
                owner.graph.runReporting(() -> subscriber.accept(call));
            }
            started = true;
        }
    }
}
