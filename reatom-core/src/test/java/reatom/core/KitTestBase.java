package reatom.core;

import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static reatom.core.Reatom.transaction;

import java.lang.ref.WeakReference;
import java.util.List;

/** Lends the engine tests' fresh context to the tests of other packages. */
public abstract class KitTestBase extends EngineTestBase {
    protected final List<Object> seen = log;

    protected Context context() {
        return context;
    }

    protected Throwable reportedError() {
        return takeError();
    }

    protected static void assertIsCollected(WeakReference<?> reference) {
        assertCollected(reference);
    }

    /** Runs {@code writes} in a transaction that then fails. */
    protected static void rolledBack(Runnable writes) {
        Runnable failing = () -> {
            writes.run();
            throw new IllegalStateException("roll back");
        };
        assertThatThrownBy(() -> transaction(failing)).hasMessage("roll back");
    }
}
