package reatom.core.route;

import static reatom.core.Reatom.computed;

import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import reatom.core.Atom;
import reatom.core.Local;
import reatom.core.ReadOnlyAtom;
import reatom.core.Wiring;

/** Keeps an atom in a key of the query. The URL is the truth: the atom derives from it, and a write edits it. */
final class SearchParamBinding<T extends @Nullable Object> {
    private final Atom<T> atom;
    private final Function<String, ? extends T> parse;
    private final SearchParamOptions<T> options;
    private final Local<InitialValue<T>> initial = new Local<>();
    private final ReadOnlyAtom<QueryValue> slot = computed(this::findSlot);

    SearchParamBinding(Atom<T> atom, Function<String, ? extends T> parse, SearchParamOptions<T> options) {
        this.atom = atom;
        this.parse = parse;
        this.options = options;
    }

    void install() {
        // Only for its refusal of a lens, whose parent would never get the value in the URL.
        Wiring.<T>aroundInit(atom, (value, next) -> next.apply(value)).dispose();
        Wiring.<T>aroundCompute(atom, (previous, next) -> derive(next.apply(previous)));
        Wiring.<T>aroundWrite(atom, this::write);
        if (options.scope != null) {
            options.scope.define();
        }
    }

    private QueryValue findSlot() {
        SearchScope scope = options.scope;
        if (scope != null) {
            scope.use();
        }
        Address address = Navigation.ADDRESS.get();
        boolean bound = scope == null || scope.contains(address);
        return new QueryValue(bound, bound ? address.params().get(options.key) : null);
    }

    private T derive(T previous) {
        T fallback = initialOr(previous);
        String text = slot.get().text();
        if (text == null) {
            return fallback;
        }
        try {
            // A written value stands, even if its text would parse to another.
            return text.equals(format(previous)) ? previous : parse.apply(text);
        } catch (RuntimeException malformed) {
            return fallback;
        }
    }

    private void write(T value, Consumer<T> next) {
        T before = atom.get();
        next.accept(value);
        T after = atom.get();
        if (slot.get().bound() && !Objects.equals(before, after)) {
            boolean omit = options.omitInitial && Objects.equals(after, initialOr(before));
            try {
                Navigation.editQuery(options.key, omit ? null : format(after), options.replace);
            } finally {
                // The URL may have stayed, for a question about leaving or an error. The atom then stays with it.
                if (!Objects.equals(slot.get().text(), omit ? null : format(after))) {
                    Wiring.invalidate(atom);
                }
            }
            // Derived now, or else a step back to the earlier text would look like no change.
            atom.get();
        }
    }

    /** The first value that this is called with, in each context, is the atom's own. */
    private T initialOr(T first) {
        return initial.ofUnit(atom, () -> new InitialValue<T>(first)).value();
    }

    private @Nullable String format(T value) {
        return value == null ? null : options.format.apply(value);
    }

    /** Whether the binding applies on the current path, and the key's text if it does. */
    private record QueryValue(boolean bound, @Nullable String text) {}

    private record InitialValue<T extends @Nullable Object>(T value) {}
}
