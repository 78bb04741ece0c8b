package reatom.javafx.lifetime;

import static reatom.core.Reatom.batch;

import reatom.core.Context;
import reatom.core.ControlFlow;

/** Enters a context from JavaFX code, which may be running in another context, or inside an effect. */
public final class Contexts {
    private Contexts() {}

    /** Runs {@code body} as an untracked batch of {@code context}, outside any scope. Does nothing once that is closed. */
    public static void run(Context context, Runnable body) {
        if (!context.isClosed()) {
            context.detached(() -> {
                batch(body);
                return true;
            });
        }
    }

    /** Swallows an abort or a suspension, which JavaFX would report as a failure, and throws anything else. */
    public static void rethrowUnlessSignal(RuntimeException error) {
        if (!(error instanceof ControlFlow)) {
            throw error;
        }
    }
}
