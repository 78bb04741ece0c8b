package reatom.javafx.property;

import static reatom.core.Reatom.peek;

import java.util.HashSet;
import java.util.Set;
import javafx.beans.InvalidationListener;
import javafx.beans.Observable;
import javafx.beans.WeakInvalidationListener;
import org.jspecify.annotations.Nullable;
import reatom.core.Atom;
import reatom.core.Context;
import reatom.core.Local;
import reatom.core.ReadOnlyAtom;
import reatom.javafx.lifetime.Contexts;
import reatom.javafx.lifetime.FxThread;

/**
 * Reads and writes an atom in one context, for a property that has no value of its own.
 *
 * @param <T> the type of the atom's value
 */
final class PropertyDelegate<T extends @Nullable Object> {
    /** The bound properties of an atom, which only the atom keeps. */
    private static final Local<Set<PropertyDelegate<?>>> BOUND = new Local<>();

    final ReadOnlyAtom<T> atom;
    final Context context = FxThread.install();
    final PropertyListeners<T> listeners;

    /** Stands for null in the primitive forms. */
    private final @Nullable T zero;

    /** The last value seen, which is the answer while the atom is suspended and once the context is closed. */
    private @Nullable T last;

    private @Nullable Observable source;
    private @Nullable InvalidationListener sourceListener;
    private @Nullable InvalidationListener weakSourceListener;

    PropertyDelegate(ReadOnlyAtom<T> atom, @Nullable T zero) {
        this.atom = atom;
        this.zero = zero;
        this.listeners = new PropertyListeners<>(this);
    }

    /** Reads untracked: JavaFX reads a property whenever it likes, also in the middle of a render. */
    T get() {
        T told = listeners.readWhileTelling();
        if (told != null) {
            return told;
        }
        if (context.isClosed()) {
            return seen(last);
        }
        T value;
        try {
            value = seen(Context.current() == context ? peek(atom) : context.<T>detached(atom));
        } catch (RuntimeException error) {
            Contexts.rethrowUnlessSignal(error);
            value = seen(last);
        }
        listeners.wasRead(value);
        return value;
    }

    /** Notes the atom's value, and returns it as the property gives it. */
    @SuppressWarnings("NullAway") // Only the object and String forms have no zero, and JavaFX allows null in those.
    T seen(@Nullable T value) {
        last = value;
        return value != null ? value : zero;
    }

    void set(T value) {
        if (source != null) {
            throw new IllegalStateException("The property of " + atom.name() + " is bound, so it cannot be set");
        }
        write(value);
    }

    void bind(Observable observable, Runnable copy) {
        unbind();
        source = observable;
        // Weak, as in JavaFX: the source must not keep the atom alive.
        sourceListener = invalid -> copy.run();
        weakSourceListener = new WeakInvalidationListener(sourceListener);
        observable.addListener(weakSourceListener);
        Contexts.run(context, () -> BOUND.ofUnit(atom, HashSet::new).add(this));
        copy.run();
    }

    void unbind() {
        if (source != null) {
            source.removeListener(weakSourceListener);
            Contexts.run(context, () -> BOUND.ofUnit(atom, HashSet::new).remove(this));
        }
        source = null;
        sourceListener = null;
        weakSourceListener = null;
    }

    boolean isBound() {
        return source != null;
    }

    void write(T value) {
        Atom<T> writable = (Atom<T>) atom;
        if (context.isClosed()) {
            return;
        }
        if (Context.current() == context) {
            writable.set(value);
        } else {
            context.run(() -> writable.set(value));
        }
    }
}
