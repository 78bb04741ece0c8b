package reatom.core.query;

import static java.util.Objects.requireNonNull;

import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import reatom.core.Computed;
import reatom.core.Reatom;

/**
 * Makes the computeds that hold the state of operators. A state is immutable, so it is per context, and a rollback or a
 * throw leaves the last one whole.
 */
final class OperatorState {
    private OperatorState() {}

    /** Derives each state from the one before it, which at first is null. */
    static <S> Supplier<S> derive(Function<@Nullable S, S> next, @Nullable String name) {
        Computed<@Nullable S> state = Reatom.<@Nullable S>computed(null, next::apply, name);
        return () -> requireNonNull(state.get());
    }
}
