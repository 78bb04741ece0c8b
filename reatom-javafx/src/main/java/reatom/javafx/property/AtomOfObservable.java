package reatom.javafx.property;

import static java.util.Objects.requireNonNull;
import static reatom.core.Reatom.onCleanup;

import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.function.Supplier;
import javafx.beans.Observable;
import org.jspecify.annotations.Nullable;
import reatom.core.Atom;
import reatom.core.Context;
import reatom.core.ReadOnlyAtom;
import reatom.core.ReadOnlyAtomView;
import reatom.core.Reatom;
import reatom.core.Wiring;
import reatom.javafx.lifetime.Contexts;
import reatom.javafx.lifetime.FxThread;

/**
 * The one atom of a JavaFX value or collection, here called the observable. The observable's value is the true one.
 * Each context holds a copy of that value, its <em>state</em>, so that any thread can read it.
 *
 * <pre>
 * write on the FX thread  ------------------------------> observable --listener--> state of every context
 * write on another thread --> unsent, and state --later-----^
 * </pre>
 *
 * <p>A rollback takes back what was written through the atom. What was written to the observable itself stays.
 *
 * @param <T> the type of the value
 */
public final class AtomOfObservable<T extends @Nullable Object> {
    private static final WeakCache ALL = new WeakCache();

    private final ObservableAdapter<T> adapter;
    private final Atom<T> state;

    /**
     * The atom that users get. Its extensions see only the users' writes, and cannot block a change of the observable.
     */
    private final Atom<T> atom;

    private final ReadOnlyAtom<T> readOnly;
    private final Set<Context> contexts = new CopyOnWriteArraySet<>();

    /** Each entry changes only while its context is held. */
    private final Map<Context, Unsent<T>> unsent = new ConcurrentHashMap<>(1);

    private volatile T latest;

    /** The thread that last used the observable, and so may look at it. The fields below are its own. */
    private volatile Thread owner = Thread.currentThread();

    private boolean writingSteps;
    private boolean stepUnread;
    private boolean notifying;
    private boolean waitsForDialog;

    /** Whether the effects of a change wait for the observable to reach its change listeners. */
    private boolean effectsHeld;

    /** A write that has not reached the observable, and what that held when the write was made. */
    private record Unsent<T extends @Nullable Object>(T base, T value) {}

    private AtomOfObservable(ObservableAdapter<T> adapter) {
        this.adapter = adapter;
        latest = Reatom.<T>peek(adapter::read);
        state = Reatom.<T>lazyAtom(this::join).extend(Reatom.<T>withEquality(adapter::same));
        atom = adapter.isWritable()
                ? new NonBlockingAtom<T>(Reatom.<T>writableComputed(state, this::write), state)
                        .extend(Reatom.<T>withEquality(adapter::same))
                : state;
        readOnly = new ReadOnlyAtomView<T>(atom) {};
        Wiring.<T>aroundRead(atom, read -> {
            catchUp();
            return read.get();
        });
        AtomUpdater listener = new AtomUpdater(this, adapter.observable());
        Wiring.whileConnected(state, () -> {
            listener.countConnections(this, 1);
            onCleanup(() -> listener.countConnections(this, -1));
        });
        adapter.observable().addListener(listener);
        adapter.addChangeListener(listener);
    }

    /** Returns the atom of an observable, seen as a {@code kind}: a list property is both a value and a list. */
    public static <T extends @Nullable Object> AtomOfObservable<T> of(
            Observable observable, Class<?> kind, Supplier<ObservableAdapter<T>> adapter) {
        FxThread.install();
        return ALL.get(() -> new AtomOfObservable<T>(adapter.get()), observable, kind);
    }

    /** Returns the atom of a writable observable. */
    public Atom<T> writable() {
        return atom;
    }

    /** Returns the atom, with no way to write it. */
    public ReadOnlyAtom<T> readOnly() {
        return readOnly;
    }

    /** Reads tracked, past any extensions of the atom. */
    public T watch() {
        if (atom != state) {
            catchUp();
        }
        return state.get();
    }

    private T join() {
        contexts.add(Context.current());
        return latest;
    }

    /**
     * Brings the state up to date before a read. A listener that was added to the observable before ours must not read
     * an old value, and the FX thread must not read a value that the observable does not have yet.
     */
    private void catchUp() {
        if (!unsent.isEmpty() && FxThread.isHere() && !mustWait() && unsent.containsKey(Context.current())) {
            Context context = Context.current();
            var unused = context.tryBatch(() -> Contexts.run(context, this::send));
        } else if (owner == Thread.currentThread() && (stepUnread || Reatom.peek(() -> adapter.hasLeft(latest)))) {
            pull();
        }
    }

    void changed() {
        if (writingSteps) {
            // To copy a collection at each step would take quadratic time.
            stepUnread = true;
            return;
        }
        boolean inPlace = adapter.reportsContents() && !adapter.hasLeft(latest);
        T before = latest;
        readObservable();
        // Later listeners must find the computeds up to date, and the effects must find the stock bindings and views
        // so.
        boolean hold = FxThread.hasStarted() && FxThread.isHere() && !Objects.equals(before, latest);
        effectsHeld |= hold;
        Runnable publish = () -> asListener(() -> inEachContext(this::publish));
        if (hold) {
            FxThread.holdingEffects(publish);
        } else {
            publish.run();
        }
        if (inPlace) {
            changedInPlace();
        }
    }

    /** Runs the effects that {@link #changed} has held. */
    void reachedChangeListeners() {
        if (effectsHeld) {
            effectsHeld = false;
            asListener(() -> inEachContext(() -> {}));
        }
    }

    void changedInPlace() {
        asListener(() -> inEachContext(this::announce));
    }

    private void asListener(Runnable work) {
        boolean outer = notifying;
        notifying = true;
        try {
            work.run();
        } finally {
            notifying = outer;
            resumeSending();
        }
    }

    private void pull() {
        readObservable();
        inEachContext(this::publish);
    }

    private void readObservable() {
        owner = Thread.currentThread();
        stepUnread = false;
        latest = Reatom.<T>peek(adapter::read);
    }

    private void inEachContext(Runnable work) {
        if (contexts.removeIf(Context::isClosed)) {
            unsent.keySet().removeIf(Context::isClosed);
        }
        for (Context context : contexts) {
            Contexts.run(context, work);
        }
    }

    /** Gives the current context what the observable holds, with any unsent write on top. */
    private void publish() {
        T value = latest;
        Unsent<T> waiting = unsent.computeIfPresent(
                Context.current(),
                (context, write) -> adapter.same(write.base(), value)
                        ? write
                        : new Unsent<T>(value, adapter.merge(write.base(), write.value(), value)));
        state.set(waiting == null ? value : waiting.value());
        Wiring.onRollback(this::publish);
    }

    private void announce() {
        state.mutate(value -> {});
        if (atom != state) {
            atom.mutate(value -> {});
        }
        Wiring.onRollback(this::announce);
    }

    private void write(T given) {
        T value = adapter.accept(given);
        Context context = FxThread.install();
        Contexts.run(context, () -> {
            if (FxThread.isHere() && !mustWait()) {
                writeNow(value);
            } else {
                writeLater(context, value);
            }
        });
    }

    private boolean mustWait() {
        return writingSteps
                || ((notifying || effectsHeld) && adapter.forbidsWritesByListeners() && FxThread.hasStarted());
    }

    private void writeNow(T value) {
        owner = Thread.currentThread();
        catchUp();
        T before = state.get();
        if (!adapter.same(value, before)) {
            Wiring.onRollback(() -> put(before));
            put(value);
        }
    }

    private void writeLater(Context context, T value) {
        Unsent<T> earlier = unsent.get(context);
        unsent.put(context, new Unsent<T>(earlier == null ? state.get() : earlier.base(), value));
        state.set(value);
        Wiring.onRollback(() -> {
            unsent.compute(context, (key, undone) -> earlier);
            publish();
        });
        if (earlier == null) {
            Wiring.dispatch(() -> {
                if (mustWait()) {
                    sendLater(context);
                } else {
                    send();
                }
            });
        }
    }

    /** If the observable is still in its event then, a listener has opened a dialog, and the write waits for that to close. */
    private void sendLater(Context context) {
        FxThread.later(() -> {
            if (mustWait()) {
                waitsForDialog = true;
            } else {
                Contexts.run(context, this::send);
            }
        });
    }

    private void resumeSending() {
        if (waitsForDialog && !mustWait()) {
            waitsForDialog = false;
            contexts.forEach(this::sendLater);
        }
    }

    private void send() {
        Context context = Context.current();
        if (unsent.containsKey(context)) {
            pull();
            try {
                put(requireNonNull(unsent.remove(context)).value());
            } catch (RuntimeException refused) {
                context.report(refused);
            }
        }
    }

    private void put(T value) {
        boolean outer = writingSteps;
        try {
            if (!adapter.same(value, latest)) {
                if (adapter.writesInSteps()) {
                    writingSteps = true;
                    state.set(value);
                }
                adapter.write(value);
            }
        } finally {
            writingSteps = outer;
            // The observable may have refused or changed the value.
            pull();
            resumeSending();
        }
    }
}
