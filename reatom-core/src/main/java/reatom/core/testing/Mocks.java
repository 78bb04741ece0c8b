package reatom.core.testing;

import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import reatom.core.Action;
import reatom.core.Atom;
import reatom.core.Context;
import reatom.core.Disposable;
import reatom.core.ReadOnlyAtom;
import reatom.core.Reatom;
import reatom.core.Scope;
import reatom.core.Wiring;

/** Installs mocks as middleware. That belongs to a unit in every context, so a mock's does nothing in all but its own. */
final class Mocks {
    private Mocks() {}

    static <A extends @Nullable Object, R extends @Nullable Object> Disposable ofAction(
            Action<A, R> action, Function<? super A, ? extends R> body) {
        Context context = Context.current();
        return untilClosed(
                Wiring.<A, R>aroundCall(
                        action,
                        (argument, next) -> Context.current() == context ? body.apply(argument) : next.apply(argument)),
                () -> {});
    }

    static <T extends @Nullable Object> Disposable ofAtom(ReadOnlyAtom<T> atom, Supplier<? extends T> value) {
        return atom.origin() instanceof Atom<?> writable
                ? Mocks.<T>ofReads(atom, writable, value)
                : Mocks.<T>ofDerivation(atom, value);
    }

    private static <T extends @Nullable Object> Disposable ofDerivation(
            ReadOnlyAtom<T> atom, Supplier<? extends T> value) {
        Context context = Context.current();
        Disposable mock = untilClosed(
                Wiring.<T>aroundCompute(
                        atom, (previous, next) -> Context.current() == context ? value.get() : next.apply(previous)),
                () -> Wiring.invalidate(atom));
        Wiring.invalidate(atom);
        return mock;
    }

    private static <T extends @Nullable Object> Disposable ofReads(
            ReadOnlyAtom<T> atom, Atom<?> writable, Supplier<? extends T> value) {
        Context context = Context.current();
        Atom<Boolean> mocked = Reatom.atom(true);
        Disposable mock = untilClosed(
                Wiring.<T>aroundRead(
                        atom, next -> Context.current() == context && mocked.get() ? value.get() : next.get()),
                () -> mocked.set(false));
        if (context.inspect(atom).hasValue()) {
            // Those who have read the real value must read again.
            writable.mutate(unchanged -> {});
        }
        return mock;
    }

    /** Removes the middleware when the result is disposed or the context closes. An open context then gets {@code restore}. */
    private static Disposable untilClosed(Disposable middleware, Runnable restore) {
        Scope root = Context.current().scope();
        Scope life = root.child("mock");
        life.onAbort(() -> {
            middleware.dispose();
            if (!root.isAborted()) {
                restore.run();
            }
        });
        return () -> life.abort("it was disposed");
    }
}
