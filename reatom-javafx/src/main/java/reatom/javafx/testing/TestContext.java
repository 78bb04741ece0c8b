package reatom.javafx.testing;

import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.junit.jupiter.api.extension.ExtensionContext;
import reatom.core.Context;
import reatom.core.Disposable;
import reatom.javafx.lifetime.FxThread;

/** The context of one test, with the errors that reached its handler. */
@SuppressWarnings("deprecation") // Before 5.13, JUnit closes only a CloseableResource.
final class TestContext implements AutoCloseable, ExtensionContext.Store.CloseableResource {
    private final Context context = Context.create();
    private final Queue<Throwable> errors = new ConcurrentLinkedQueue<>();
    private final Disposable asDefault;

    TestContext() {
        context.setErrorHandler(errors::add);
        context.run(FxThread::install);
        asDefault = context.makeDefault();
    }

    /** Lets the effects that wait for the FX thread run, and throws if anything has failed since the last check. */
    void check() {
        FxThreadWaits.run(() -> {});
        Throwable first = errors.poll();
        if (first != null) {
            AssertionError failure = new AssertionError("An effect, a hook or a binding threw " + first, first);
            for (Throwable other = errors.poll(); other != null; other = errors.poll()) {
                failure.addSuppressed(other);
            }
            throw failure;
        }
    }

    @Override
    public void close() {
        try {
            // Cleanups may touch nodes.
            FxThreadWaits.run(context::close);
            check();
        } finally {
            asDefault.dispose();
        }
    }
}
