package reatom.core.primitive;

import static java.util.Objects.requireNonNull;
import static reatom.core.Reatom.atom;

import java.util.EnumSet;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import reatom.core.Atom;
import reatom.core.AtomView;
import reatom.core.Wiring;

/** What all primitives share: they refuse null, and remember the value to reset to. */
abstract class PrimitiveView<T> extends AtomView<T> {
    final T initial;

    PrimitiveView(T initial, @Nullable String name) {
        this(initial, value -> value, name);
    }

    /** {@code freeze} makes a value that comes from outside immutable. */
    PrimitiveView(T initial, UnaryOperator<T> freeze, @Nullable String name) {
        super(guarded(atom(requireNonNull(initial, "initial"), name), freeze));
        this.initial = initial;
    }

    private static <T> Atom<T> guarded(Atom<T> state, UnaryOperator<T> freeze) {
        UnaryOperator<T> admit = value -> freeze.apply(requireNonNull(value, () -> state.name() + " cannot hold null"));
        Wiring.<T>normalize(state, admit);
        return state;
    }

    public final void reset() {
        set(initial);
    }

    static final class OfBoolean extends PrimitiveView<Boolean> implements BooleanAtom {
        OfBoolean(boolean initial, @Nullable String name) {
            super(initial, name);
        }
    }

    static final class OfString extends PrimitiveView<String> implements StringAtom {
        OfString(String initial, @Nullable String name) {
            super(initial, name);
        }
    }

    static final class OfEnum<E extends Enum<E>> extends PrimitiveView<E> implements EnumAtom<E> {
        private final List<E> variants;

        OfEnum(E initial, @Nullable String name) {
            super(initial, name);
            variants = List.copyOf(EnumSet.allOf(initial.getDeclaringClass()));
        }

        @Override
        public List<E> variants() {
            return variants;
        }
    }
}
