package reatom.javafx.lifetime;

import static reatom.core.Reatom.atom;

import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import reatom.core.Atom;
import reatom.core.Disposable;
import reatom.core.ReadOnlyAtom;
import reatom.core.Unit;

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

    /** The only dependency while the owner has left and may yet come back in the same event. */
    private @Nullable Atom<Boolean> back;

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
        back = null;
        firstRun = true;
        try {
            return subscribe(this);
        } finally {
            firstRun = false;
        }
    }

    @Override
    void resume() {
        Atom<Boolean> awaited = back;
        back = null;
        if (awaited != null) {
            Contexts.run(context, () -> awaited.set(true));
        }
    }

    @Override
    public @Nullable T get() {
        skipped = !lifetime.isShowing();
        if (skipped) {
            back = atom(false);
            var unused = back.get();
            return null;
        }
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
