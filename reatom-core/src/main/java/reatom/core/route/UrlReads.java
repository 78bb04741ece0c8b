package reatom.core.route;

import static java.util.Objects.requireNonNull;

import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.function.Supplier;
import reatom.core.Context;

/** Reads what follows from the URL's history alone, as a stored atom is read: without waiting for the context. */
final class UrlReads {
    private UrlReads() {}

    /** Returns what {@code tracked} reads, or while another thread holds the context a part of the committed history. */
    static <T> T read(Supplier<T> tracked, Function<VisitedAddresses, T> part) {
        Context context = Context.current();
        if (context.isHeldByCurrentThread()) {
            return tracked.get();
        }
        // A batch of its own, so that the redirects of routes that are new here have been followed by the read below.
        AtomicReference<T> result = new AtomicReference<>();
        return context.tryBatch(() -> KnownRoutes.use(null)) && context.tryBatch(() -> result.set(tracked.get()))
                ? requireNonNull(result.get())
                : part.apply(Navigation.HISTORY.get());
    }
}
