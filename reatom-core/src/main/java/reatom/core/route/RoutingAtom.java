package reatom.core.route;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import reatom.core.ReadOnlyAtom;
import reatom.core.Reatom;
import reatom.core.Unit;
import reatom.core.check.LibraryUnits;

/** A computed that, before each read, lets the context learn of the routes defined since the last one. */
class RoutingAtom<T extends @Nullable Object> implements ReadOnlyAtom<T> {
    private final @Nullable RouteNode<?> route;
    private final ReadOnlyAtom<T> value;

    /** {@code route} is the one that a read counts as a use of, if any. */
    RoutingAtom(@Nullable RouteNode<?> route, Supplier<T> derive, String name) {
        this.route = route;
        this.value = LibraryUnits.mark(Reatom.<T>computed(derive, name));
    }

    @Override
    public T get() {
        KnownRoutes.use(route);
        return value.get();
    }

    @Override
    public final Unit origin() {
        return value;
    }

    @Override
    public final String toString() {
        return name();
    }
}
