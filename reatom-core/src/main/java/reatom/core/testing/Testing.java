package reatom.core.testing;

import static java.util.Objects.requireNonNull;

import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import reatom.core.Action;
import reatom.core.Call;
import reatom.core.Command;
import reatom.core.Disposable;
import reatom.core.ReadOnlyAtom;

/** Mocks and recorders for tests. Each works in the current context only, and ends when that closes. Meant for a static import. */
public final class Testing {
    private Testing() {}

    /** Makes {@code atom} give what {@code value} returns, tracked, until the result is disposed. Its dependants follow. */
    public static <T extends @Nullable Object> Disposable mock(ReadOnlyAtom<T> atom, Supplier<? extends T> value) {
        return Mocks.<T>ofAtom(atom, requireNonNull(value, "value"));
    }

    /** Makes {@code action} run {@code body} in place of its own body and middleware, until the result is disposed. */
    public static <A extends @Nullable Object, R extends @Nullable Object> Disposable mock(
            Action<A, R> action, Function<? super A, ? extends R> body) {
        return Mocks.<A, R>ofAction(action, requireNonNull(body, "body"));
    }

    /** Like {@link #mock(Action, Function)}, for an action with neither argument nor result. */
    public static Disposable mock(Command command, Runnable body) {
        requireNonNull(body, "body");
        return Mocks.<@Nullable Void, @Nullable Void>ofAction(command, none -> {
            body.run();
            return null;
        });
    }

    /** Subscribes to {@code atom}, and records its current value and each one that a subscriber then gets. */
    public static <T extends @Nullable Object> Recorder<T> recordValues(ReadOnlyAtom<T> atom) {
        return new Recorder<T>(atom, atom::subscribe);
    }

    /** Subscribes to {@code action}, and records each call that does not throw. */
    public static <A extends @Nullable Object, R extends @Nullable Object> Recorder<Call<A, R>> recordCalls(
            Action<A, R> action) {
        return new Recorder<Call<A, R>>(action, action::subscribe);
    }
}
