package reatom.javafx.lifetime;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import reatom.core.AbortException;
import reatom.core.Disposable;
import reatom.core.ReadOnlyAtom;
import reatom.core.Unit;
import reatom.core.graph.Effect;
import reatom.core.graph.Links;

/**
 * Applies a tracked value each time that it changes. It implements an atom in order to be subscribed to: that tracks {@link #get} and leaves {@link
 * #accept} untracked, with no computed in between and no allocation per update.
 */
final class TrackedValueWork<T extends @Nullable Object> extends RestartableWork
        implements ReadOnlyAtom<@Nullable T>, Consumer<@Nullable T> {
    private final Supplier<? extends T> value;
    private final Consumer<? super T> apply;

    /** A throw in a subscription's first run would end it, so that one is reported here. */
    private boolean firstRun;

    /** Whether the last {@link #get} gave no value. */
    private boolean skipped;

    private @Nullable Effect subscription;

    /** Whether a change came while the owner had left, and might yet come back in the same event. */
    private boolean missed;

    TrackedValueWork(Lifetime lifetime, Supplier<? extends T> value, Consumer<? super T> apply) {
        super(lifetime);
        this.value = value;
        this.apply = apply;
    }

    void applyOnce() {
        try {
            Contexts.run(context, () -> apply.accept(value.get()));
        } catch (RuntimeException error) {
            Contexts.rethrowUnlessSignal(error);
        }
    }

    @Override
    Disposable begin() {
        missed = false;
        firstRun = true;
        try {
            Disposable started = subscribe(this);
            subscription = (Effect) started;
            return started;
        } finally {
            firstRun = false;
        }
    }

    @Override
    boolean followsAtoms() {
        return true;
    }

    @Override
    List<Unit> sources() {
        Effect effect = subscription;
        return effect == null
                ? List.of()
                : Links.sources(effect).stream()
                        .filter(node -> node.unit instanceof Unit)
                        .map(node -> (Unit) node.unit)
                        .toList();
    }

    @Override
    void resume() {
        Effect effect = subscription;
        if (missed && effect != null) {
            missed = false;
            Contexts.run(context, effect::invalidate);
        }
    }

    @Override
    public @Nullable T get() {
        if (!lifetime.isShowing()) {
            missed = true;
            // A run that is called off before its first read keeps its dependencies, so they stay connected.
            throw new AbortException(name(), "its owner is not showing");
        }
        skipped = false;
        try {
            return value.get();
        } catch (Throwable error) {
            if (!firstRun) {
                throw error;
            }
            skipped = true;
            context.report(error);
            return null;
        }
    }

    @Override
    @SuppressWarnings("NullAway") // Unless skipped, it is what the supplier of T returned.
    public void accept(@Nullable T current) {
        try {
            if (!skipped) {
                apply.accept(current);
            }
        } catch (Throwable error) {
            context.report(error);
        }
    }

    @Override
    public String name() {
        return value instanceof Unit unit ? unit.name() : "binding";
    }

    @Override
    public boolean isConnected() {
        return lifetime.isShowing();
    }

    @Override
    public Unit origin() {
        return this;
    }
}
