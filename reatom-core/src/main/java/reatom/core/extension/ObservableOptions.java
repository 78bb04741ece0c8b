package reatom.core.extension;

import static java.util.Objects.requireNonNull;

import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import reatom.core.Disposable;

/**
 * How {@link Extensions#withObservable} reaches the source. Each part is optional.
 *
 * @param <T> the type of the value
 */
public final class ObservableOptions<T extends @Nullable Object> {
    @Nullable
    Function<Consumer<T>, Disposable> listen;

    @Nullable
    Supplier<T> read;

    @Nullable
    Consumer<T> write;

    ObservableOptions() {}

    /** Sets how to add a listener, which any thread may call, and how to remove it. The atom listens while it is connected. */
    public ObservableOptions<T> listen(Function<Consumer<T>, Disposable> listen) {
        this.listen = requireNonNull(listen, "listen");
        return this;
    }

    /**
     * Sets how to get the source's value. Every read of the atom calls {@code read}, unless another thread holds the
     * context. So a source that has not changed must give equal values.
     */
    public ObservableOptions<T> read(Supplier<T> read) {
        this.read = requireNonNull(read, "read");
        return this;
    }

    /** Sets what receives the atom's value when a batch that wrote it ends. What came from the source is not sent back. */
    public ObservableOptions<T> write(Consumer<T> write) {
        this.write = requireNonNull(write, "write");
        return this;
    }
}
