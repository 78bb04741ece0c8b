package reatom.javafx.view;

import static java.util.Objects.requireNonNull;
import static reatom.core.Reatom.computed;
import static reatom.core.Reatom.onCleanup;

import java.util.List;
import java.util.function.Supplier;
import javafx.scene.Node;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;
import reatom.core.Computed;
import reatom.core.Disposable;
import reatom.core.Scope;
import reatom.core.check.BindingCheck;
import reatom.core.check.Checks;
import reatom.javafx.lifetime.Lifetime;
import reatom.javafx.lifetime.SkinlessContent;

/** Shows the node that a render function returns, and replaces it when an atom that the function read differs. */
public final class Component extends LayoutProxy {
    private static final String UNMOUNTED = "its component was unmounted";

    private final TrackedRender<Node> render;
    private final Lifetime lifetime = Lifetime.ofHost(this);
    private final @Nullable ReplacedInputCheck check = Checks.isOn() ? new ReplacedInputCheck() : null;

    private Component(Supplier<? extends @Nullable Node> function) {
        render = new TrackedRender<>(function);
        RenderFailure failure = new RenderFailure(this);
        lifetime.track(render::get, result -> {
            swap(result.node());
            failure.set(result.thrown());
        });
    }

    /** Makes a component. Work that a render started ends with the next render, and if asked also on unmounting. */
    public static Region of(Supplier<? extends @Nullable Node> render, boolean abortOnUnmount) {
        Component component = new Component(render);
        if (abortOnUnmount) {
            component.onUnmount(() -> component.render.discard(UNMOUNTED));
        }
        return component;
    }

    /** Makes a component that runs {@code init} once per mount, and renders with what that returns. */
    public static Region factory(Supplier<? extends Supplier<? extends @Nullable Node>> init) {
        FactoryRender factory = new FactoryRender(init);
        Component component = new Component(factory::render);
        Runnable end = () -> {
            factory.end(UNMOUNTED);
            component.render.invalidate();
        };
        component.onUnmount(end);
        // One that an enclosing render makes and then drops unseen is never unmounted.
        Scope maker = Scope.current();
        if (maker != maker.context().scope() && !maker.isAborted()) {
            Disposable unseen = maker.onAbort(end);
            component.lifetime.whileShowing(unseen::dispose);
        }
        return component;
    }

    /** Makes a component that renders one of two branches, and ignores changes that leave the condition as it is. */
    public static Region branch(
            Supplier<Boolean> condition,
            Supplier<? extends @Nullable Node> then,
            Supplier<? extends @Nullable Node> otherwise) {
        requireNonNull(condition, "condition");
        requireNonNull(then, "then");
        requireNonNull(otherwise, "otherwise");
        Supplier<? extends Boolean> test =
                Checks.isOn() ? BindingCheck.around(condition, "The condition of show") : condition;
        Computed<Boolean> holds = computed(() -> Boolean.TRUE.equals(test.get()));
        return branch(() -> holds.get() ? then.get() : otherwise.get());
    }

    /** Makes a component whose work ends on unmounting. It keeps its node for a remount if it had started none. */
    static Region branch(Supplier<? extends @Nullable Node> render) {
        Component component = new Component(render);
        component.onUnmount(() -> component.render.discardIfWorking(UNMOUNTED));
        return component;
    }

    private void onUnmount(Runnable cleanup) {
        lifetime.whileShowing(() -> onCleanup(cleanup));
    }

    private void swap(@Nullable Node next) {
        if (next != child() || (next != null && next.getParent() != this)) {
            if (check != null) {
                check.beforeSwap(next);
            }
            Lifetime.discarding(() -> {
                standFor(next);
                getChildren().setAll(next == null ? List.of() : List.of(next));
                SkinlessContent.showBelow(next);
            });
        }
    }
}
