package reatom.javafx.testing;

import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.TestInstance.Lifecycle;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.AfterTestExecutionCallback;
import org.junit.jupiter.api.extension.ConditionEvaluationResult;
import org.junit.jupiter.api.extension.DynamicTestInvocationContext;
import org.junit.jupiter.api.extension.ExecutionCondition;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.InvocationInterceptor;
import org.junit.jupiter.api.extension.LifecycleMethodExecutionExceptionHandler;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolver;
import org.junit.jupiter.api.extension.ReflectiveInvocationContext;
import org.junit.jupiter.api.extension.TestExecutionExceptionHandler;
import org.junit.jupiter.api.extension.TestInstanceFactoryContext;
import org.junit.jupiter.api.extension.TestInstancePreConstructCallback;
import org.junit.platform.commons.support.AnnotationSupport;
import org.opentest4j.TestAbortedException;
import reatom.core.testing.Testing;
import reatom.core.testing.VirtualClock;
import reatom.javafx.lifetime.FxThread;

/**
 * Gives each test a fresh context, so that even static atoms start at their first value. It needs JUnit 5.10 or later.
 *
 * <!-- given: import org.testfx.framework.junit5.*; -->
 * <pre>{@code
 * @ExtendWith({ReatomExtension.class, ApplicationExtension.class})
 * class LoginTest { ... }
 * }</pre>
 *
 * <p>The context is the default on every thread. It exists before field initializers and any extension's set-up, and is
 * closed after all tear-down. So it does not matter whether TestFX's {@code ApplicationExtension} comes first. A test
 * method that has a {@link VirtualClock} parameter runs on that clock, from its set-up on. A model's test needs no
 * JavaFX toolkit. Without one, properties still work, and notify their listeners on the thread that writes.
 *
 * <p>An exception in an effect, a hook, a binding or a render goes to the context's error handler, and fails the test.
 * A test that expects such an exception sets its own handler: {@code Context.current().setErrorHandler(errors::add)}.
 * The development checks are on, and print their warnings. With {@link StrictChecks} a warning fails the test.
 *
 * <p>When a test fails, a report is added to its exception. It lists the async failures, the work and the timers that
 * still wait, the last changes of state, and a screenshot of each window. Secret values stay hidden. The screenshots go
 * to {@code reatom-screenshots} in the build's folder, or to the folder that the system property
 * {@code reatom.screenshots} names. For the report, the context records {@linkplain reatom.core.Cause causes}.
 *
 * <p>Tests must not run in parallel. No test sees what is written by a {@code BeforeAll} method, or by the field
 * initializers of a {@code PER_CLASS} test. You get a warning for each of these mistakes.
 *
 * <p>The dynamic tests of one {@code TestFactory} share its context and its clock, so each sees what the one before has
 * left. An exception in an effect, or a warning under {@link StrictChecks}, fails the factory.
 */
public final class ReatomExtension
        implements TestInstancePreConstructCallback,
                ExecutionCondition,
                ParameterResolver,
                AfterTestExecutionCallback,
                AfterEachCallback,
                TestExecutionExceptionHandler,
                LifecycleMethodExecutionExceptionHandler,
                InvocationInterceptor {
    private static final ExtensionContext.Namespace NAMESPACE =
            ExtensionContext.Namespace.create(ReatomExtension.class);

    private static final String EARLY = "the context of the next test";

    /** Called by JUnit. */
    public ReatomExtension() {}

    /**
     * Waits until the workers have ended and the screen is up to date. Call it before a test looks at a control.
     *
     * <!-- given: org.testfx.api.FxRobot robot; -->
     * <pre>{@code
     * robot.clickOn("Save");
     * ReatomExtension.settle();
     * assertEquals("Saved", label.getText());
     * }</pre>
     *
     * <p>It {@linkplain Testing#settle() settles} the context, lets the FX thread run what is queued, and lays out the
     * showing windows, so that their cells and skins exist. Any thread may call it, also without the toolkit.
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
        if (test.getTestMethod().isEmpty()) {
            sharedSetUpOf(test);
        }
        open(test);
        return ConditionEvaluationResult.enabled("Reatom disables no test");
    }

    @Override
    public <T> T interceptTestClassConstructor(
            Invocation<T> invocation, ReflectiveInvocationContext<Constructor<T>> constructor, ExtensionContext test)
            throws Throwable {
        boolean isShared = test.getTestMethod().isEmpty()
                && test.getTestInstanceLifecycle().orElse(null) == Lifecycle.PER_CLASS;
        return isShared ? sharedSetUpOf(test).<T>run(invocation) : invocation.proceed();
    }

    @Override
    public void interceptBeforeAllMethod(
            Invocation<Void> invocation, ReflectiveInvocationContext<Method> method, ExtensionContext testClass)
            throws Throwable {
        sharedSetUpOf(testClass).run(invocation);
    }

    /** JUnit tells no exception handler of a dynamic test. */
    @Override
    public void interceptDynamicTest(
            Invocation<Void> invocation, DynamicTestInvocationContext dynamic, ExtensionContext test) throws Throwable {
        try {
            invocation.proceed();
        } catch (Throwable failure) {
            throw explained(test, failure);
        }
    }

    @Override
    public void handleTestExecutionException(ExtensionContext test, Throwable failure) throws Throwable {
        throw explained(test, failure);
    }

    @Override
    public void handleBeforeEachMethodExecutionException(ExtensionContext test, Throwable failure) throws Throwable {
        throw explained(test, failure);
    }

    @Override
    public void handleAfterEachMethodExecutionException(ExtensionContext test, Throwable failure) throws Throwable {
        throw explained(test, failure);
    }

    /** TestFX may close the windows before {@link #afterEach} finds that the test has failed. */
    @Override
    public void afterTestExecution(ExtensionContext test) {
        TestContext context = test.getStore(NAMESPACE).get(test.getUniqueId(), TestContext.class);
        if (context != null && test.getExecutionException().isEmpty()) {
            context.prepareReport(nameOf(test), isStrict(test));
        }
    }

    @Override
    public void afterEach(ExtensionContext test) throws Exception {
        // Such as a failure in TestFX's set-up, which no handler is told of.
        test.getExecutionException().ifPresent(failure -> explained(test, failure));
        TestContext context = test.getStore(NAMESPACE).get(test.getUniqueId(), TestContext.class);
        if (context == null) {
            return;
        }
        try {
            context.check();
            if (test.getExecutionException().isEmpty() && isStrict(test)) {
                context.checkStrictly();
            }
        } catch (AssertionError failure) {
            throw test.getExecutionException().isEmpty() ? explained(test, failure) : failure;
        }
    }

    private static <E extends Throwable> E explained(ExtensionContext test, E failure) {
        if (!(failure instanceof TestAbortedException)) {
            for (ExtensionContext owner : andParents(test)) {
                TestContext context = owner.getStore(NAMESPACE).get(owner.getUniqueId(), TestContext.class);
                if (context != null) {
                    context.explain(failure, nameOf(owner));
                    break;
                }
            }
        }
        return failure;
    }

    private static String nameOf(ExtensionContext test) {
        return test.getRequiredTestClass().getSimpleName() + "."
                + test.getRequiredTestMethod().getName();
    }

    private static boolean isStrict(ExtensionContext test) {
        return andParents(test).stream()
                .anyMatch(owner -> AnnotationSupport.isAnnotated(owner.getElement(), StrictChecks.class));
    }

    private static List<ExtensionContext> andParents(ExtensionContext test) {
        return Stream.iterate(
                        Optional.of(test), Optional::isPresent, owner -> owner.flatMap(ExtensionContext::getParent))
                .flatMap(Optional::stream)
                .toList();
    }

    private static SharedSetUp sharedSetUpOf(ExtensionContext testClass) {
        ExtensionContext.Store store = testClass.getStore(NAMESPACE);
        SharedSetUp setUp = store.get(setUpKey(testClass), SharedSetUp.class);
        if (setUp == null) {
            setUp = new SharedSetUp();
            store.put(setUpKey(testClass), setUp);
        }
        return setUp;
    }

    private static String setUpKey(ExtensionContext testClass) {
        return "the set-up of " + testClass.getUniqueId();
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
            TestContext context = takeEarlyContext(test).orElseGet(TestContext::new);
            store.put(test.getUniqueId(), context);
            for (ExtensionContext owner : andParents(test)) {
                Optional.ofNullable(store.get(setUpKey(owner), SharedSetUp.class))
                        .ifPresent(setUp -> setUp.warnings().forEach(context::addWarning));
            }
            if (List.of(test.getRequiredTestMethod().getParameterTypes()).contains(VirtualClock.class)) {
                Testing.virtualClock();
            }
        }
    }
}
