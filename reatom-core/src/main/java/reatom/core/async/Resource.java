package reatom.core.async;

import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import reatom.core.AbortException;
import reatom.core.Extension;
import reatom.core.ReadOnlyAtom;
import reatom.core.Reatom;

/**
 * Data that is loaded on a background thread, and loaded again whenever its argument changes. {@link Async#resource}
 * makes one from two functions. The first is tracked and gives the argument, and the second loads the data for it.
 *
 * <pre>{@code
 * Resource<String, List<Customer>> customers = resource(() -> search.get(), text -> store.findCustomers(text));
 *
 * Node view = resourceView(customers, loaded -> {
 *     ListView<Customer> list = new ListView<>();
 *     bindItems(list, loaded, Customer::id);
 *     return list;
 * });
 * }</pre>
 *
 * <p>A resource starts when you read it or one of its atoms, such as {@link #data}. A new argument aborts the load of
 * the old one, so an old answer never replaces a newer one. {@link #ready} stays false between the two loads.
 *
 * <p>When the last subscriber leaves, a running load is aborted, unless other work waits for it. It starts again at the
 * next read. The result of a finished load is kept.
 *
 * <p>If the argument function throws, its exception is the resource's {@link #error}. If there is nothing to load, let
 * it throw {@link AbortException}. The resource then <em>rests</em>: it loads nothing and shows no error, until an atom
 * that the function has read changes.
 *
 * <h2>Waiting for a resource</h2>
 *
 * <p>{@link #get()} returns the future of the current load, so other work can wait with {@code await(customers.get())}.
 * If the resource loads again meanwhile, the wait goes on and gives the new result. That holds for {@code await},
 * {@code join} and {@code wrap}, and for code that an action, a batch or async work chains on the future. It also holds
 * when work waits for a computed whose value is such a chain. Any other chain, such as an {@code allOf} in a computed,
 * follows only the load that it was made from.
 *
 * <p>No result may come, because the resource rests, or was aborted, or has left the one load that a chain follows. The
 * waiting work then fails, with an error that names the resource.
 *
 * <p>There is one exception, for a resource that depends on another. Suppose that {@code orders} is made as
 * {@code resource(user::get, future -> load(await(future)))}, so that its argument is the future of the resource
 * {@code user}. While {@code user} rests, {@code orders} does not fail. It rests too, and loads when {@code user} does.
 *
 * <p><b>Do not implement this interface.</b> The extensions work only on the resources that {@link Async} makes.
 *
 * @param <A> the type of the argument
 * @param <R> the type of the result
 */
public interface Resource<A extends @Nullable Object, R extends @Nullable Object>
        extends AsyncUnit<A, R>, ReadOnlyAtom<CompletableFuture<R>> {

    /**
     * Returns whether the {@link #data} is left over from an earlier argument. That is so while the current argument is
     * loading, after its load has failed, and while there is no argument. Loading the same argument again does not make
     * the data outdated. Data that is {@linkplain Async#withMerge merged} is never outdated.
     */
    ReadOnlyAtom<Boolean> outdated();

    /**
     * Returns whether the {@link #data} holds a result for the current argument. It stays true while the same argument
     * loads again, and when that load fails. So a view can keep its content, and show the error beside it.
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
