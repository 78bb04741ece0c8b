package reatom.javafx.testing;

import java.util.List;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArraySet;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.InvocationInterceptor.Invocation;
import reatom.core.Cause;
import reatom.core.Context;
import reatom.core.Disposable;
import reatom.core.Tracer;
import reatom.core.check.Checks;
import reatom.core.check.Place;

/**
 * The code that runs once for all tests of a class: the field initializers of a shared instance, and {@code BeforeAll}
 * methods. No test's context exists then, so no test sees what that code writes. This warns of each such write.
 */
@SuppressWarnings("deprecation") // Before 5.13, JUnit closes only a CloseableResource.
final class SharedSetUp implements AutoCloseable, ExtensionContext.Store.CloseableResource {
    /** On for the whole class, so that its static atoms are known by their lines too. */
    private final Runnable turnChecksOff = Checks.turnOn();

    private final Set<String> warnings = new CopyOnWriteArraySet<>();

    <T extends @Nullable Object> T run(Invocation<T> setUp) throws Throwable {
        Thread thread = Thread.currentThread();
        Disposable tracing = Context.current().trace(new Tracer() {
            @Override
            public void changed(Cause change, @Nullable Object value, @Nullable Object previous) {
                if (Thread.currentThread() == thread && change.kind() == Cause.Kind.WRITE && !isInAComputed(change)) {
                    warnOfWrite(Place.ofCaller());
                }
            }
        });
        try {
            return setUp.proceed();
        } finally {
            tracing.dispose();
        }
    }

    List<String> warnings() {
        return List.copyOf(warnings);
    }

    @Override
    public void close() {
        turnChecksOff.run();
    }

    /** What a computed writes, as a resource does when it starts, is written again in each test. */
    private static boolean isInAComputed(Cause step) {
        return step.kind() == Cause.Kind.COMPUTE
                || step.parent().filter(SharedSetUp::isInAComputed).isPresent();
    }

    private void warnOfWrite(Place place) {
        String warning = "No test will see the write at " + place + ". Each test has a fresh context, and the field"
                + " initializers of a PER_CLASS test and @BeforeAll methods run before that exists.\nMove the write into"
                + " a @BeforeEach method. See docs/testing.md#what-tests-share";
        if (warnings.add(warning)) {
            System.getLogger("reatom").log(System.Logger.Level.WARNING, warning);
        }
    }
}
