package reatom.core.async;

import static java.util.Objects.requireNonNull;

import java.lang.ref.WeakReference;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import reatom.core.AbortException;
import reatom.core.Atom;
import reatom.core.Context;
import reatom.core.Disposable;
import reatom.core.Wiring;
import reatom.core.async.worker.DetachedBatch;

/** Clears a unit when its user signs out or is replaced. See {@link Async#withSession}. */
final class SignOutHandler {
    private SignOutHandler() {}

    static <U extends @Nullable Object> void install(AbstractAsyncUnit<?, ?> unit, Atom<U> user) {
        if (unit.settings.sessionUser != null) {
            throw new IllegalStateException(unit.name() + " already has a session");
        }
        unit.settings.sessionUser = user;
        // The user's atom lasts for good, and must not keep the units of every screen alive.
        WeakReference<AbstractAsyncUnit<?, ?>> weak = new WeakReference<>(unit);
        AtomicReference<Disposable> middleware = new AtomicReference<>(() -> {});
        // Not a hook: no read after the write may see the old user's data, even in the same batch.
        middleware.set(Wiring.<U>aroundWrite(user, (value, next) -> {
            AbstractAsyncUnit<?, ?> alive = weak.get();
            if (alive == null) {
                requireNonNull(middleware.get()).dispose();
                next.accept(value);
                return;
            }
            Object before = signedIn(user);
            next.accept(value);
            if (before != null && !before.equals(signedIn(user))) {
                DetachedBatch.run(Context.current(), () -> forget(alive, user));
            }
        }));
    }

    /** Makes a resource's tracked part depend on the user, and rest while there is none. */
    static void requireUser(AbstractAsyncUnit<?, ?> unit) {
        Atom<?> user = unit.settings.sessionUser;
        if (user != null && user.get() == null) {
            throw new AbortException(unit.name(), "nobody is signed in");
        }
    }

    private static @Nullable Object signedIn(Atom<?> user) {
        try {
            return user.get();
        } catch (RuntimeException pendingOrFailed) {
            return null;
        }
    }

    private static void forget(AbstractAsyncUnit<?, ?> unit, Atom<?> user) {
        unit.reset();
        if (unit.settings.cache != null) {
            unit.cache().clear();
        }
        // The aborted calls of all units undo their optimistic writes among the hooks, and an undo may put old rows
        // back.
        Wiring.later(() -> Wiring.later(() -> {
            if (signedIn(user) == null) {
                unit.resetData();
            }
        }));
    }
}
