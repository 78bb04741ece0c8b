package reatom.core.extension;

import static reatom.core.Reatom.onCleanup;

import java.util.Objects;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import reatom.core.Atom;
import reatom.core.Context;
import reatom.core.Disposable;
import reatom.core.Local;
import reatom.core.Reatom;
import reatom.core.Scope;
import reatom.core.Wiring;

/** Keeps an atom and a source outside Reatom in step. */
final class ObservableSync<T extends @Nullable Object> {
    private final Atom<T> atom;
    private final ObservableOptions<T> source;

    /** Whether the atom holds a write that the source has not had yet, so that the source's value is the older one. */
    private final Atom<Boolean> unsent;

    /** Whether the write under way comes from the source. */
    private final Local<AtomicBoolean> adopting = new Local<>();

    ObservableSync(Atom<T> atom, ObservableOptions<T> source) {
        this.atom = atom;
        this.source = source;
        this.unsent = Reatom.atom(false, Wiring.nameOf(atom, "_unsent"));
    }

    void install() {
        Wiring.<T>aroundWrite(atom, this::write);
        Supplier<T> read = source.read;
        if (read != null) {
            Wiring.<T>aroundInit(atom, (value, next) -> read.get());
            Wiring.<T>aroundRead(atom, next -> {
                // A reader that does not hold the context must not wait for it, and gets the last value that was
                // adopted.
                if (Context.current().isHeldByCurrentThread()) {
                    refresh(read);
                }
                return next.get();
            });
        }
        Function<Consumer<T>, Disposable> listen = source.listen;
        if (listen != null) {
            Wiring.whileConnected(atom, () -> connect(listen));
        }
    }

    private void connect(Function<Consumer<T>, Disposable> listen) {
        Scope connection = Scope.current();
        onCleanup(listen.apply(value -> ConnectionWrites.write(connection, () -> adopt(value)))::dispose);
        // The source may have changed between the subscriber's read and now.
        atom.get();
    }

    private void refresh(Supplier<T> read) {
        Context.current().<@Nullable Void>detached(() -> {
            if (!unsent.get() && !isAdopting().get() && !Scope.current().isAborted()) {
                adopt(read.get());
            }
            return null;
        });
    }

    private void adopt(T value) {
        AtomicBoolean flag = isAdopting();
        boolean outer = flag.getAndSet(true);
        try {
            unsent.set(false);
            atom.set(value);
        } finally {
            flag.set(outer);
        }
    }

    private void write(T value, Consumer<T> next) {
        if (isAdopting().get()) {
            next.accept(value);
            return;
        }
        T before = atom.get();
        boolean waiting = unsent.get();
        unsent.set(true);
        if (!waiting) {
            Wiring.later(() -> send(before));
        }
        next.accept(value);
    }

    private void send(T before) {
        try {
            Consumer<T> write = source.write;
            if (write != null && unsent.get() && !Objects.equals(before, atom.get())) {
                write.accept(atom.get());
            }
        } finally {
            unsent.set(false);
        }
        // The source may have refused or changed the value, without telling its listeners.
        atom.get();
    }

    private AtomicBoolean isAdopting() {
        return adopting.ofUnit(atom, AtomicBoolean::new);
    }
}
