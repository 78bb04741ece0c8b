package reatom.javafx.fxml;

import static reatom.core.Reatom.onCleanup;

import java.util.IdentityHashMap;
import java.util.List;
import javafx.beans.value.ChangeListener;
import javafx.beans.value.ObservableValue;
import javafx.scene.Parent;
import org.jspecify.annotations.Nullable;
import reatom.core.Context;
import reatom.core.Disposable;
import reatom.javafx.lifetime.Contexts;
import reatom.javafx.lifetime.Lifetime;
import reatom.javafx.property.ListenerInterceptor;
import reatom.javafx.quirk.StockClasses;

/**
 * Gives the expressions of a view its lifetime. An expression listens for good, so on the property of an atom it would keep
 * that atom connected, and the atom would keep the view.
 */
final class ExpressionLifetimes extends ListenerInterceptor {
    private final Context context = Context.current();

    /** By the listener of each step of a path such as {@code controller.user.name}. */
    private final IdentityHashMap<Object, Step<?>> steps = new IdentityHashMap<>();

    private @Nullable Lifetime lifetime;

    void liveWith(Parent view) {
        lifetime = Lifetime.of(view);
        List.copyOf(steps.values()).forEach(Step::start);
    }

    @Override
    protected <V extends @Nullable Object> boolean takes(
            ObservableValue<V> property, ChangeListener<? super V> listener) {
        if (!StockClasses.isOfFxmlExpression(listener)) {
            return false;
        }
        // A step listens anew when the one before it has changed.
        Step<V> step = new Step<V>(property, listener);
        Step<?> earlier = steps.put(listener, step);
        if (earlier != null) {
            earlier.stop();
        }
        step.start();
        return true;
    }

    private final class Step<V extends @Nullable Object> implements ChangeListener<V> {
        private final ObservableValue<V> property;
        private final ChangeListener<? super V> listener;
        private @Nullable Disposable running;
        private boolean stopped;

        Step(ObservableValue<V> property, ChangeListener<? super V> listener) {
            this.property = property;
            this.listener = listener;
        }

        void start() {
            Lifetime view = lifetime;
            if (view != null && !stopped) {
                Contexts.run(context, () -> running = view.whileShowing(this::listen));
            }
        }

        void stop() {
            stopped = true;
            if (running != null) {
                running.dispose();
            }
        }

        private void listen() {
            property.addListener(this);
            onCleanup(() -> property.removeListener(this));
            V now = property.getValue();
            changed(property, now, now);
        }

        @Override
        public void changed(ObservableValue<? extends V> observed, V was, V is) {
            during(() -> listener.changed(observed, was, is));
        }
    }
}
