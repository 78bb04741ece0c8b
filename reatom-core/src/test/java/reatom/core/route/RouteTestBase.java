package reatom.core.route;

import static org.assertj.core.api.Assertions.assertThat;
import static reatom.core.route.Routes.url;

import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.extension.ExtendWith;
import reatom.core.Context;
import reatom.core.Disposable;
import reatom.core.NoWarnings;

/** Gives each test a fresh default context, and fails it on an error that it did not expect. */
@Timeout(value = 30, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
@ExtendWith(NoWarnings.class)
abstract class RouteTestBase {
    final List<Throwable> errors = new CopyOnWriteArrayList<>();
    final List<Object> log = new CopyOnWriteArrayList<>();
    private Context context;
    private Disposable asDefault;

    @BeforeEach
    void openContext() {
        context = Context.create();
        context.setErrorHandler(errors::add);
        asDefault = context.makeDefault();
    }

    @AfterEach
    void closeContext() {
        context.close();
        asDefault.dispose();
        assertThat(errors).isEmpty();
    }

    Throwable takeError() {
        assertThat(errors).hasSize(1);
        return errors.remove(0);
    }

    static String here() {
        return url().get().toString();
    }

    /** Goes back to the start, and returns the places on the way, the current one first. */
    static List<String> walkBack() {
        List<String> places = new ArrayList<>(List.of(here()));
        while (url().canGoBack().get()) {
            url().back();
            places.add(here());
        }
        return places;
    }

    static void assertCollected(WeakReference<?> reference) {
        for (int i = 0; i < 10 && !reference.refersTo(null); i++) {
            System.gc();
        }
        assertThat(reference.get()).isNull();
    }
}
