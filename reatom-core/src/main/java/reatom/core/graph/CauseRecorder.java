package reatom.core.graph;

import org.jspecify.annotations.Nullable;

/** Is told of calls, writes and runs while a context is {@link Graph#recording}. To the engine, a cause is any object. */
public interface CauseRecorder {

    /** Returns whether a call must be recorded. Asked at every call, and may turn the recording on. */
    boolean recordsCalls();

    /** Returns the cause that stands for a call of {@code action}. */
    Object startCall(Node action, @Nullable Object argument);

    /** Returns the cause that stands for a run of a computed or an effect. */
    Object startRun(Node node);

    /** Ends a call or a run. */
    void end(Object cause, @Nullable Object result, @Nullable Throwable error);

    /** Notes that {@code run} has changed the value of a computed. */
    void recomputed(Object run, @Nullable Object value, @Nullable Object previous);

    /** Returns the cause that stands for a write to {@code atom}, which has just been made. */
    Object written(Node atom, @Nullable Object previous);
}
