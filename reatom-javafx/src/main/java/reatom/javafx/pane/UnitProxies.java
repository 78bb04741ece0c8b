package reatom.javafx.pane;

import static reatom.core.Reatom.atom;
import static reatom.core.Reatom.onCleanup;
import static reatom.core.extension.Extensions.attach;
import static reatom.core.extension.Extensions.withErrorHook;

import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import reatom.core.Action;
import reatom.core.Atom;
import reatom.core.Context;
import reatom.core.ReadOnlyAtom;
import reatom.core.Reatom;
import reatom.core.Unit;
import reatom.core.Wiring;
import reatom.javafx.control.Controls;
import reatom.javafx.lifetime.Contexts;

/** Makes the atoms and functions that controls use in place of their units. A control that subscribed to its own unit would keep itself showing. */
final class UnitProxies {
    private UnitProxies() {}

    /**
     * Returns an atom that follows {@code source} without connecting it, until the current scope ends. Writes go through an
     * action called {@code name}, which the logger and the inspector then give as their cause.
     */
    static <T extends @Nullable Object> Atom<T> of(ReadOnlyAtom<T> source, String name) {
        Context context = Context.current();
        Atom<Long> changes = atom(0L);
        Runnable changed = () -> {
            if (Context.current() == context) {
                changes.update(count -> count + 1);
            }
        };
        onCleanup(Wiring.<T>afterChange(source, (value, previous) -> changed.run())::dispose);
        onCleanup(attach(source, withErrorHook((error, argument) -> changed.run()))::dispose);
        Consumer<T> edit = UnitProxies.<T>named(name, source, value -> {
            if (!(source instanceof Atom<T> writable)) {
                throw new IllegalStateException(name + " cannot write " + source.name() + ", which is read-only");
            }
            Controls.<T>writeEdit(writable, value);
            // The hook comes when the batch ends, and the writer may read before that.
            changed.run();
        });
        Supplier<T> read = () -> {
            var unused = changes.get();
            return Reatom.<T>peek(source);
        };
        Atom<T> standIn = Reatom.<T>writableComputed(read, edit);
        // The source has done the comparing, and its value may have been changed in place.
        standIn.extend(Reatom.<T>withEquality((next, old) -> false));
        Wiring.inheritSecrecy(standIn, source);
        return standIn;
    }

    /** Returns a function that calls {@code action} in the current context, through an action called {@code name}. */
    static <A extends @Nullable Object> Consumer<A> of(Action<A, ?> action, String name) {
        Context context = Context.current();
        Consumer<A> call = UnitProxies.<A>named(name, action, action::call);
        return argument -> Contexts.run(context, () -> call.accept(argument));
    }

    private static <A extends @Nullable Object> Consumer<A> named(String name, Unit target, Consumer<A> body) {
        Action<A, ?> action = Reatom.<A>action(body, name);
        Wiring.inheritSecrecy(action, target);
        return action::call;
    }
}
