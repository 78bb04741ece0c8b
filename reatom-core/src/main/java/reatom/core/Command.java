package reatom.core;

import org.jspecify.annotations.Nullable;

/**
 * An action with neither argument nor result.
 *
 * <pre>{@code
 * Command clear = action(() -> search.set(""), "clear");
 * clear.run();
 * }</pre>
 *
 * <p><b>Do not implement this interface.</b> The library can observe and extend its own actions only.
 */
public interface Command extends Action<@Nullable Void, @Nullable Void>, Runnable {

    /** Calls this action. */
    @Override
    default void run() {
        call(null);
    }

    @Override
    default Command extend(Extension<? super Action<@Nullable Void, @Nullable Void>> extension) {
        extension.applyTo(this);
        return this;
    }
}
