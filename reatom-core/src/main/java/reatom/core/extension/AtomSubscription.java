package reatom.core.extension;

import static java.util.Objects.requireNonNull;
import static reatom.core.Reatom.effect;

import java.util.concurrent.Flow;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import reatom.core.AbortException;
import reatom.core.Atom;
import reatom.core.Context;
import reatom.core.ControlFlow;
import reatom.core.ReadOnlyAtom;
import reatom.core.Reatom;
import reatom.core.Scope;
import reatom.core.Wiring;

/** Feeds one subscriber from an atom. One effect sends all items and errors, so they never overlap. */
final class AtomSubscription<T> implements Flow.Subscription {
    private final Context context;
    private final ReadOnlyAtom<T> atom;
    private final Scope scope;

    /** How many items the subscriber has asked for and not got, or -1 after an illegal request. */
    private final AtomicLong demand = new AtomicLong();

    /** Counts requests, to wake the effect. */
    private final Atom<Long> requests;

    /** Null once the stream has ended. */
    private final AtomicReference<Flow.@Nullable Subscriber<? super T>> subscriber;

    private @Nullable T sent;

    AtomSubscription(Context context, ReadOnlyAtom<T> atom, Flow.Subscriber<? super T> subscriber) {
        this.context = context;
        this.atom = atom;
        this.scope = context.scope().child(atom.name() + ".publisher");
        this.requests = Reatom.atom(0L, Wiring.nameOf(atom, "_requests"));
        this.subscriber = new AtomicReference<>(subscriber);
    }

    void start() {
        requireNonNull(subscriber.get()).onSubscribe(this);
        ConnectionWrites.write(scope, () -> effect(this::send, Wiring.nameOf(atom, "publisher")));
        try {
            scope.onAbort(() -> end(Flow.Subscriber::onComplete));
        } catch (AbortException ended) {
            // The listener has run.
        }
    }

    @Override
    public void request(long count) {
        demand.updateAndGet(open -> open < 0 || count <= 0 ? -1 : open + Math.min(count, Long.MAX_VALUE - open));
        ConnectionWrites.write(scope, () -> requests.update(n -> n + 1));
    }

    @Override
    public void cancel() {
        end(ignored -> {});
    }

    private void send() {
        requests.get();
        T value;
        try {
            if (demand.get() < 0) {
                throw new IllegalArgumentException(
                        "A subscriber of " + atom.name() + " must request a positive number of items");
            }
            value = requireNonNull(atom.get(), () -> atom.name() + " holds null, which a Flow cannot carry");
        } catch (Throwable error) {
            if (!(error instanceof ControlFlow)) {
                end(ended -> ended.onError(error));
            }
            return;
        }
        Flow.Subscriber<? super T> target = subscriber.get();
        if (target != null && demand.get() > 0 && !value.equals(sent)) {
            sent = value;
            demand.updateAndGet(open -> open > 0 ? open - 1 : open);
            try {
                signal(() -> target.onNext(value));
            } catch (Throwable error) {
                cancel();
                throw error;
            }
        }
    }

    private void end(Consumer<Flow.Subscriber<? super T>> lastSignal) {
        Flow.Subscriber<? super T> target = subscriber.getAndSet(null);
        if (target != null) {
            scope.abort("the stream has ended");
            signal(() -> lastSignal.accept(target));
        }
    }

    private void signal(Runnable call) {
        context.<@Nullable Void>detached(() -> {
            call.run();
            return null;
        });
    }
}
