package reatom.core.async.worker;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import org.jspecify.annotations.Nullable;
import reatom.core.Context;

/** Unwraps, classifies and reports the errors of async work. */
public final class AsyncErrors {
    private AsyncErrors() {}

    public static Throwable unwrap(Throwable error) {
        Throwable found = error;
        for (Throwable cause = found.getCause(); cause != null && wraps(found, cause); cause = found.getCause()) {
            found = cause;
        }
        return found;
    }

    /** Whether an unwrapped error stands for an abort. */
    public static boolean isAbort(@Nullable Throwable error) {
        return error instanceof CancellationException;
    }

    /** Returns {@code error}, its causes and what they have suppressed, each once. */
    public static Set<Throwable> chainOf(Throwable error) {
        Set<Throwable> found = Collections.newSetFromMap(new IdentityHashMap<>());
        Deque<Throwable> open = new ArrayDeque<>(List.of(error));
        for (Throwable next = open.poll(); next != null; next = open.poll()) {
            if (found.add(next)) {
                Optional.ofNullable(next.getCause()).ifPresent(open::add);
                Collections.addAll(open, next.getSuppressed());
            }
        }
        return found;
    }

    /** Throws {@code error} as it is. The result lets a caller write {@code throw}. */
    @SuppressWarnings("unchecked")
    public static <E extends Throwable> RuntimeException rethrow(Throwable error) throws E {
        throw (E) error;
    }

    /** Runs user code that has no caller to throw to. */
    public static void reporting(Runnable code) {
        try {
            code.run();
        } catch (Throwable error) {
            Context.current().report(error);
        }
    }

    private static boolean wraps(Throwable error, Throwable cause) {
        // Newer JDKs put a fresh CancellationException around the stored one.
        return error instanceof CompletionException
                || error instanceof ExecutionException
                || (isAbort(error) && isAbort(cause));
    }
}
