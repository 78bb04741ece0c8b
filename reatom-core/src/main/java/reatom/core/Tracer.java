package reatom.core;

import org.jspecify.annotations.Nullable;

/**
 * Watches everything that happens in a context.
 *
 * <p><b>For authors of extensions.</b> Pass a tracer to {@link Context#trace} to build a logger or an inspector. The
 * tracer is called at once, while the context is held, and must neither read nor write atoms.
 */
public interface Tracer {

    /** An action call, a run of a computed or an effect, or a {@linkplain Cause#begin task} began. */
    default void started(Cause run, @Nullable Object argument) {}

    /** What {@link #started} announced has ended, with a result or an error. */
    default void ended(Cause run, @Nullable Object result, @Nullable Throwable error) {}

    /** A write, a rollback or a rerun changed the value of the cause's unit. A first value is no change. */
    default void changed(Cause change, @Nullable Object value, @Nullable Object previous) {}
}
