package reatom.javafx.property;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import reatom.core.Atom;
import reatom.core.Context;
import reatom.core.ReadOnlyAtom;
import reatom.core.Unit;

/**
 * A writable computed of a stored atom, which reads without waiting as that does: while another thread holds the context,
 * it gives the stored atom's committed value.
 */
final class NonBlockingAtom<T extends @Nullable Object> implements Atom<T> {
    private final Atom<T> computed;
    private final ReadOnlyAtom<T> stored;

    NonBlockingAtom(Atom<T> computed, ReadOnlyAtom<T> stored) {
        this.computed = computed;
        this.stored = stored;
    }

    @Override
    public T get() {
        Context context = Context.current();
        if (context.isHeldByCurrentThread()) {
            return computed.get();
        }
        List<T> value = new ArrayList<>(1);
        return context.tryBatch(() -> value.add(computed.get())) ? value.get(0) : stored.get();
    }

    @Override
    public void set(T value) {
        computed.set(value);
    }

    @Override
    public void update(UnaryOperator<T> change) {
        computed.update(change);
    }

    @Override
    public void mutate(Consumer<? super T> change) {
        computed.mutate(change);
    }

    @Override
    public Unit origin() {
        return computed.origin();
    }

    @Override
    public String toString() {
        return name();
    }
}
