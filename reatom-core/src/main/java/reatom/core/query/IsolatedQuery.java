package reatom.core.query;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import reatom.core.Atom;
import reatom.core.Context;
import reatom.core.ReadOnlyAtom;
import reatom.core.Reatom;
import reatom.core.graph.Definition;
import reatom.core.graph.Graph;
import reatom.core.graph.Node;
import reatom.core.query.BackgroundInput.Argument;
import reatom.core.query.BackgroundInput.Snapshot;

/**
 * A user's query over two input atoms, to be run in contexts of its own. Every other atom would have its initial value there,
 * so such a context refuses them.
 */
final class IsolatedQuery {
    private final String name;

    /** Null in every other context. */
    private final Atom<@Nullable Snapshot> rows = Reatom.<@Nullable Snapshot>atom(null);

    /** An atom of its own, so that an edit of the rows does not mark every row that reads the argument. */
    private final Atom<@Nullable Argument> argument = Reatom.<@Nullable Argument>atom(null);

    private final ReadOnlyAtom<?> result;

    <T, A> IsolatedQuery(String name, BiFunction<Query<T>, ReadOnlyAtom<A>, ? extends ReadOnlyAtom<?>> query) {
        this.name = name;
        this.result = requireNonNull(
                query.apply(
                        SourceOperator.<T>queryOf(
                                () -> OperatorState.<List<T>>cast(
                                        given(rows.get()).list()),
                                null),
                        Reatom.<A>computed(() ->
                                OperatorState.<A>cast(given(argument.get()).value()))),
                "The function of " + name + " returned null, and not a query");
    }

    private <V> V given(@Nullable V given) {
        if (given == null) {
            throw new IllegalStateException("The rows and the argument of " + name + " exist only on its worker. "
                    + "Read them inside a function of the query, such as the test of a filter, and show its data().");
        }
        return given;
    }

    /** Makes a context for this query, whose stray errors go to {@code owner}. The caller closes it. */
    Context newContext(Context owner) {
        Context context = Context.create();
        context.setErrorHandler(owner::report);
        Graph graph = context.call(OperatorState::currentGraph);
        graph.beforeNewAtom = atom -> requireInput(atom, graph.host());
        return context;
    }

    @SuppressWarnings("ReferenceEquality")
    private void requireInput(Definition atom, @Nullable Node reader) {
        if (atom != rows.origin() && atom != argument.origin()) {
            String through =
                    reader == null || reader.unit.givenName() == null ? "" : " (through " + reader.name() + ")";
            throw new IllegalStateException("A function of " + name + " uses the atom " + atom.name() + through
                    + ", which has no value on the worker. Make that value a part of the argument of inBackground. "
                    + "If the rows have atoms of their own, use query in place of inBackground.");
        }
    }

    /** Returns the result for {@code given}. The current context must be one of this query's. */
    @Nullable
    Object resultFor(BackgroundInput given) {
        return Reatom.<@Nullable Object>batch(() -> {
            rows.set(given.rows());
            Argument before = argument.get();
            argument.set(given.argument());
            if (before != null && before.mutation() != given.argument().mutation()) {
                argument.mutate(changedElsewhere -> {});
            }
            if (!result.isConnected()) {
                // Only an observed query costs the size of a change.
                var unused = Reatom.effect(this::observe);
            }
            return result.get();
        });
    }

    private void observe() {
        try {
            result.get();
        } catch (Throwable thrownToTheCallerToo) {
            // The effect must go on, so that the query recovers with the next input.
        }
    }
}
