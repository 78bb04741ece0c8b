package reatom.core.async;

import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import reatom.core.Action;
import reatom.core.Extension;

/**
 * An {@link AsyncAction} with no argument. It is a {@link Runnable}, so you can give it to a button.
 *
 * <!-- given: Atom<String> notes; -->
 * <pre>{@code
 * AsyncCommand<Path> saveNotes = asyncCommand(() -> Files.writeString(Path.of("notes.txt"), notes.get()));
 * onAction(saveButton, saveNotes);
 * bind(label, Label::textProperty, () -> saveNotes.error().get() == null ? "" : "Could not save");
 * }</pre>
 *
 * <p><b>Do not implement this interface.</b> The extensions work only on the actions that {@link Async} makes.
 *
 * @param <R> the type of the result
 */
public interface AsyncCommand<R extends @Nullable Object> extends AsyncAction<@Nullable Void, R>, Runnable {

    /** Starts a run and returns its future. */
    default CompletableFuture<R> call() {
        return call(null);
    }

    /** Starts a run. */
    @Override
    default void run() {
        var unused = call();
    }

    @Override
    default AsyncCommand<R> extend(AsyncExtension<@Nullable Void, R> extension) {
        extension.applyTo(this);
        return this;
    }

    @Override
    default AsyncCommand<R> extend(Extension<? super Action<@Nullable Void, CompletableFuture<R>>> extension) {
        extension.applyTo(this);
        return this;
    }
}
