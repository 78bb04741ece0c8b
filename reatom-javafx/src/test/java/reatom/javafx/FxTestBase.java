package reatom.javafx;

import static org.assertj.core.api.Assertions.assertThat;
import static reatom.javafx.ReatomFx.bind;

import java.lang.ref.WeakReference;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.InvocationInterceptor;
import org.junit.jupiter.api.extension.ReflectiveInvocationContext;
import org.testfx.api.FxToolkit;
import reatom.core.Context;
import reatom.javafx.testing.ReatomExtension;

/** Runs each test on the FX thread, in a fresh context, and fails it on an error that it did not take. */
@ExtendWith({ReatomExtension.class, FxTestBase.OnFxThread.class})
@ExtendWith(NoWarnings.class)
public abstract class FxTestBase {
    protected final List<Object> log = new ArrayList<>();
    private final List<Throwable> errors = new CopyOnWriteArrayList<>();

    @BeforeAll
    static void startToolkit() throws Exception {
        FxToolkit.registerPrimaryStage();
    }

    /** Shows the nodes in a new window, and returns their box. */
    protected static VBox inWindow(Node... nodes) {
        VBox box = new VBox(nodes);
        stageOf(box).show();
        return box;
    }

    /** Returns a window that is not yet showing. */
    protected static Stage stageOf(Parent root) {
        Stage stage = new Stage();
        stage.setScene(new Scene(root));
        return stage;
    }

    /** Ends the current event: runs what is queued for the FX thread, and what that queues. */
    protected static void nextEvent() {
        Object key = new Object();
        Platform.runLater(() -> Platform.runLater(() -> Platform.exitNestedEventLoop(key, null)));
        Platform.enterNestedEventLoop(key);
    }

    protected static void layOut(Parent root) {
        root.applyCss();
        root.layout();
    }

    /** Runs {@code work} on another thread, while the FX thread is busy. */
    protected static void onWorker(Runnable work) {
        CompletableFuture.runAsync(work, task -> new Thread(task).start())
                .orTimeout(20, TimeUnit.SECONDS)
                .join();
    }

    protected static Label boundLabel(Supplier<?> value) {
        Label label = new Label();
        bind(label, Label::textProperty, () -> String.valueOf(value.get()));
        return label;
    }

    /** Returns the texts of the visible labels at and below {@code node}. */
    protected static List<String> texts(Node node) {
        if (!node.isVisible()) {
            return List.of();
        }
        if (node instanceof Label label) {
            return List.of(label.getText());
        }
        return node instanceof Parent parent
                ? parent.getChildrenUnmodifiable().stream()
                        .flatMap(child -> texts(child).stream())
                        .toList()
                : List.of();
    }

    protected static void assertCollected(WeakReference<?> reference) {
        for (int i = 0; i < 10 && !reference.refersTo(null); i++) {
            collectGarbage();
            nextEvent();
        }
        assertThat(reference.get()).isNull();
    }

    /** The JVM skips a collection while the renderer's native code holds an array, so this asks until one has run. */
    public static void collectGarbage() {
        WeakReference<Object> garbage = new WeakReference<>(new Object());
        while (!garbage.refersTo(null)) {
            System.gc();
        }
    }

    protected Throwable takeError() {
        assertThat(errors).hasSize(1);
        return errors.remove(0);
    }

    static final class OnFxThread implements InvocationInterceptor {
        @Override
        public void interceptTestMethod(
                Invocation<Void> invocation, ReflectiveInvocationContext<Method> method, ExtensionContext test)
                throws Throwable {
            List<Throwable> errors = ((FxTestBase) test.getRequiredTestInstance()).errors;
            Context.current().setErrorHandler(errors::add);
            CompletableFuture<Throwable> outcome = new CompletableFuture<>();
            Platform.runLater(() -> outcome.complete(run(invocation, errors)));
            Throwable failure = outcome.get(60, TimeUnit.SECONDS);
            if (failure != null) {
                errors.forEach(failure::addSuppressed);
                throw failure;
            }
            assertThat(errors).isEmpty();
        }

        @Override
        public void interceptTestTemplateMethod(
                Invocation<Void> invocation, ReflectiveInvocationContext<Method> method, ExtensionContext test)
                throws Throwable {
            interceptTestMethod(invocation, method, test);
        }

        private static Throwable run(Invocation<Void> invocation, List<Throwable> errors) {
            Thread.currentThread().setUncaughtExceptionHandler((thread, error) -> errors.add(error));
            try {
                invocation.proceed();
                return null;
            } catch (Throwable failure) {
                return failure;
            } finally {
                List.copyOf(Window.getWindows()).forEach(Window::hide);
                Thread.currentThread().setUncaughtExceptionHandler(null);
            }
        }
    }
}
