package reatom.core;

import static org.assertj.core.api.Assertions.assertThat;
import static reatom.core.Reatom.computed;

import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.extension.ExtendWith;
import reatom.core.graph.Graph;

/** Gives each test a fresh default context, and fails it on an error that it did not expect. */
@ExtendWith(NoWarnings.class)
abstract class EngineTestBase {
    final List<Throwable> errors = new CopyOnWriteArrayList<>();
    final List<Object> log = new ArrayList<>();
    Context context;
    private Disposable asDefault;

    @BeforeEach
    void openContext() {
        context = Context.create();
        context.setErrorHandler(errors::add);
        asDefault = context.makeDefault();
    }

    @AfterEach
    void closeContext() {
        assertThat(context.isHeldByCurrentThread()).isFalse();
        context.close();
        asDefault.dispose();
        assertThat(errors).isEmpty();
    }

    Throwable takeError() {
        assertThat(errors).hasSize(1);
        return errors.remove(0);
    }

    /** A computed that logs its name on each run. */
    <T> Computed<T> logged(String name, Supplier<T> derive) {
        return computed(
                () -> {
                    log.add(name);
                    return derive.get();
                },
                name);
    }

    static void assertCollected(WeakReference<?> reference) {
        for (int i = 0; i < 10 && !reference.refersTo(null); i++) {
            System.gc();
        }
        assertThat(reference.get()).isNull();
    }

    static <T> T onAnotherThread(Supplier<T> work) {
        return CompletableFuture.supplyAsync(work, task -> new Thread(task).start())
                .orTimeout(30, TimeUnit.SECONDS)
                .join();
    }

    static void runOnAnotherThread(Runnable work) {
        onAnotherThread(Graph.returningNull(work));
    }
}
