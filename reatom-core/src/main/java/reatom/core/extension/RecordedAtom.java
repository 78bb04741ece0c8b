package reatom.core.extension;

import static reatom.core.Reatom.batch;
import static reatom.core.Reatom.peek;

import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import reatom.core.Atom;
import reatom.core.ReadOnlyAtomView;

/** A view that tells a history of each write. It is one small object, where middleware would be a dozen per atom. */
final class RecordedAtom<T extends @Nullable Object> extends ReadOnlyAtomView<T> implements Atom<T> {
    private final History history;
    private final Atom<T> atom;

    RecordedAtom(History history, Atom<T> atom) {
        super(atom);
        this.history = history;
        this.atom = atom;
    }

    @Override
    public void set(T value) {
        record(() -> atom.set(value));
    }

    @Override
    public void update(UnaryOperator<T> change) {
        record(() -> atom.update(change));
    }

    @Override
    public void mutate(Consumer<? super T> change) {
        atom.mutate(change);
    }

    private void record(Runnable write) {
        Runnable untracked = () -> peek(() -> history.<T>record(atom, write));
        batch(untracked);
    }
}
