package reatom.core.async;

import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import reatom.core.AbortException;
import reatom.core.Extension;
import reatom.core.ReadOnlyAtom;
import reatom.core.Reatom;

/**
 * An async computed: a tracked function gives the argument, and work turns that into a result. It starts when it or one
 * of its atoms is read. A new argument aborts the run before, and so does the loss of the last subscriber. Its own value
 * is the future of the current run. Work that waits for that goes on with the next run, if this one is replaced.
 *
 * <p>If the tracked function throws, that is the resource's error. If it throws {@link AbortException}, the resource
 * rests until one of the atoms that it read changes.
 *
 * @param <A> the type of the argument
 * @param <R> the type of the result
 */
public interface Resource<A extends @Nullable Object, R extends @Nullable Object>
        extends AsyncUnit<A, R>, ReadOnlyAtom<CompletableFuture<R>> {

    /**
     * Returns whether the data is left from another argument: the current one is loading or has failed, or there is none.
     * Loading the same argument again does not outdate the data, and merged data is never outdated.
     */
    ReadOnlyAtom<Boolean> outdated();

    /**
     * Returns whether the data holds a result for the current argument. It stays true while that is loaded again, and when
     * that fails, so a view can keep its content and show the error beside it.
     */
    default ReadOnlyAtom<Boolean> loaded() {
        return Reatom.computed(() -> status().get().isFulfilled() && !outdated().get());
    }

    @Override
    default Resource<A, R> extend(AsyncExtension<A, R> extension) {
        extension.applyTo(this);
        return this;
    }

    /** Applies an extension and returns this resource. */
    default Resource<A, R> extend(Extension<? super Resource<A, R>> extension) {
        extension.applyTo(this);
        return this;
    }
}
