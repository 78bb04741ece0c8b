package reatom.javafx.testing;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.TestInstance.Lifecycle;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.ConditionEvaluationResult;
import org.junit.jupiter.api.extension.ExecutionCondition;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolver;
import org.junit.jupiter.api.extension.TestInstanceFactoryContext;
import org.junit.jupiter.api.extension.TestInstancePreConstructCallback;
import reatom.core.testing.Testing;
import reatom.core.testing.VirtualClock;
import reatom.javafx.lifetime.FxThread;

/**
 * Gives each test a fresh context, which is the default on every thread, and fails the test if an error reaches that
 * context's handler. The context exists before field initializers and any extension's set-up, and is closed after all
 * tear-down, so the order beside TestFX's {@code ApplicationExtension} does not matter. Tests must not run in parallel.
 *
 * <p>A test that expects an error sets its own handler: {@code Context.current().setErrorHandler(errors::add)}.
 *
 * <p>A test method that has a {@link VirtualClock} parameter runs on that clock, from its set-up on.
 */
public final class ReatomExtension
        implements TestInstancePreConstructCallback, ExecutionCondition, ParameterResolver, AfterEachCallback {
    private static final ExtensionContext.Namespace NAMESPACE =
            ExtensionContext.Namespace.create(ReatomExtension.class);

    private static final String EARLY = "the context of the next test";

    /** Called by JUnit. */
    public ReatomExtension() {}

    /**
     * {@linkplain Testing#settle() Settles} the context, lets the FX thread run what is queued, and lays out the showing
     * windows, so that their cells and skins exist. Any thread may call it, also without the toolkit.
     */
    public static void settle() {
        Testing.settle();
        if (FxThread.hasStarted()) {
            FxThreadWaits.drain();
            FxThreadWaits.run(FxThreadWaits::layOutWindows);
            Testing.settle();
        }
    }

    @Override
    public boolean supportsParameter(ParameterContext parameter, ExtensionContext test) {
        return parameter.getParameter().getType() == VirtualClock.class;
    }

    @Override
    public VirtualClock resolveParameter(ParameterContext parameter, ExtensionContext test) {
        return Testing.virtualClock();
    }

    @Override
    public ExtensionContextScope getTestInstantiationExtensionContextScope(ExtensionContext root) {
        return ExtensionContextScope.TEST_METHOD;
    }

    @Override
    public void preConstructTestInstance(TestInstanceFactoryContext factory, ExtensionContext test) {
        // Before 5.12, JUnit does not say which test the instance is for. That test takes the context over.
        if (test.getTestMethod().isEmpty()
                && test.getTestInstanceLifecycle().orElse(null) == Lifecycle.PER_METHOD
                && test.getStore(NAMESPACE).get(EARLY) == null) {
            test.getStore(NAMESPACE).put(EARLY, new TestContext());
        }
        open(test);
    }

    /** Disables nothing. For a shared test instance, this is the only call that precedes every {@code beforeEach}. */
    @Override
    public ConditionEvaluationResult evaluateExecutionCondition(ExtensionContext test) {
        open(test);
        return ConditionEvaluationResult.enabled("Reatom disables no test");
    }

    @Override
    public void afterEach(ExtensionContext test) throws Exception {
        TestContext context = test.getStore(NAMESPACE).get(test.getUniqueId(), TestContext.class);
        if (context != null) {
            context.check();
        }
    }

    /** A context that no test takes, because a constructor threw, is closed with the store of its class. */
    private static Optional<TestContext> takeEarlyContext(ExtensionContext test) {
        return test.getParent()
                .flatMap(
                        parent -> Optional.ofNullable(parent.getStore(NAMESPACE).remove(EARLY, TestContext.class))
                                .or(() -> takeEarlyContext(parent)));
    }

    private static void open(ExtensionContext test) {
        ExtensionContext.Store store = test.getStore(NAMESPACE);
        if (test.getTestMethod().isPresent() && store.get(test.getUniqueId()) == null) {
            store.put(test.getUniqueId(), takeEarlyContext(test).orElseGet(TestContext::new));
            if (List.of(test.getRequiredTestMethod().getParameterTypes()).contains(VirtualClock.class)) {
                Testing.virtualClock();
            }
        }
    }
}
