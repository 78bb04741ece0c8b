package reatom.core.extension;

import static java.util.Objects.requireNonNull;
import static reatom.core.Reatom.atom;
import static reatom.core.Reatom.onCleanup;

import java.util.concurrent.CompletionException;
import java.util.concurrent.Flow;
import org.jspecify.annotations.Nullable;
import reatom.core.AbortException;
import reatom.core.Atom;
import reatom.core.Computed;
import reatom.core.Reatom;
import reatom.core.Scope;
import reatom.core.Wiring;

/** One subscription to a publisher, for as long as an atom is connected. It asks for one item at a time. */
final class AtomSubscriber<T extends @Nullable Object> implements Flow.Subscriber<T> {
    private final Scope connection = Scope.current();
    private final Atom<ItemOrError<T>> latest;
    private volatile Flow.@Nullable Subscription subscription;

    private AtomSubscriber(Atom<ItemOrError<T>> latest) {
        this.latest = latest;
    }

    static <T extends @Nullable Object> Computed<T> follow(
            Flow.Publisher<? extends T> publisher, T initial, @Nullable String name) {
        Atom<ItemOrError<T>> latest = atom(new ItemOrError<T>(initial, null), name == null ? null : name + "._latest");
        Wiring.whileConnected(latest, () -> {
            // A failure ends with its subscription, or the next subscriber would throw before it could connect.
            onCleanup(() -> latest.update(signal -> new ItemOrError<T>(signal.item(), null)));
            publisher.subscribe(new AtomSubscriber<T>(latest));
        });
        return Reatom.<T>computed(() -> latest.get().itemOrThrow(), name);
    }

    @Override
    public void onSubscribe(Flow.Subscription offered) {
        requireNonNull(offered, "A publisher must not signal a null subscription");
        if (subscription != null) {
            offered.cancel();
            return;
        }
        subscription = offered;
        try {
            connection.onAbort(offered::cancel);
        } catch (AbortException disconnected) {
            // The listener has run, and so the subscription is cancelled.
            return;
        }
        offered.request(1);
    }

    @Override
    public void onNext(T item) {
        requireNonNull(item, "A publisher must not signal a null item");
        ConnectionWrites.write(connection, () -> latest.set(new ItemOrError<T>(item, null)));
        if (!connection.isAborted()) {
            requireNonNull(subscription).request(1);
        }
    }

    @Override
    public void onError(Throwable error) {
        requireNonNull(error, "A publisher must not signal a null error");
        ConnectionWrites.write(connection, () -> latest.update(signal -> new ItemOrError<T>(signal.item(), error)));
    }

    @Override
    public void onComplete() {
        // The last item stays.
    }

    private record ItemOrError<T extends @Nullable Object>(
            T item, @Nullable Throwable error) {
        T itemOrThrow() {
            if (error != null) {
                throw error instanceof RuntimeException unchecked ? unchecked : new CompletionException(error);
            }
            return item;
        }
    }
}
