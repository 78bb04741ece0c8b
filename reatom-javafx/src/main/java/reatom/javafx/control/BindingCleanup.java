package reatom.javafx.control;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Consumer;
import javafx.beans.InvalidationListener;
import javafx.beans.Observable;
import javafx.beans.value.ChangeListener;
import javafx.beans.value.ObservableValue;
import javafx.event.Event;
import javafx.event.EventHandler;
import javafx.event.EventTarget;
import javafx.event.EventType;
import javafx.scene.Node;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;
import reatom.core.Disposable;
import reatom.javafx.lifetime.Lifetime;

/** The steps that take back what a binding did to a control. They run once, last first. */
final class BindingCleanup implements Disposable {
    private final Deque<Disposable> steps = new ArrayDeque<>();

    /** Runs {@code setUp}. If that throws, what it did so far is taken back. */
    static Disposable of(Consumer<BindingCleanup> setUp) {
        BindingCleanup cleanup = new BindingCleanup();
        try {
            setUp.accept(cleanup);
        } catch (RuntimeException error) {
            cleanup.dispose();
            throw error;
        }
        return cleanup;
    }

    /** Like {@link #of}, in place of the earlier binding of {@code key}. The result may be disposed on any thread. */
    static Disposable claim(EventTarget owner, Object key, Consumer<BindingCleanup> setUp) {
        Lifetime lifetime = Lifetime.of(owner);
        Disposable binding = lifetime.claim(key, () -> of(setUp));
        return () -> lifetime.onOwnersThread(binding::dispose);
    }

    void add(Disposable step) {
        steps.push(step);
    }

    /** Takes back one step now. */
    void remove(Disposable step) {
        if (steps.remove(step)) {
            step.dispose();
        }
    }

    void onChange(ObservableValue<?> value, Runnable changed) {
        ChangeListener<@Nullable Object> listener = (observed, was, is) -> changed.run();
        value.addListener(listener);
        add(() -> value.removeListener(listener));
    }

    void onInvalidation(Observable observable, Runnable invalidated) {
        InvalidationListener listener = observed -> invalidated.run();
        observable.addListener(listener);
        add(() -> observable.removeListener(listener));
    }

    <E extends Event> void filter(Node node, EventType<E> type, EventHandler<E> filter) {
        node.addEventFilter(type, filter);
        add(() -> node.removeEventFilter(type, filter));
    }

    <E extends Event> void filter(Window window, EventType<E> type, EventHandler<E> filter) {
        window.addEventFilter(type, filter);
        add(() -> window.removeEventFilter(type, filter));
    }

    @Override
    public void dispose() {
        while (!steps.isEmpty()) {
            steps.pop().dispose();
        }
    }
}
