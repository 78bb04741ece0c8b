package reatom.core.async;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import reatom.core.Scope;

/** The scopes of calls that have ended and left something running. Everything here needs the context held. */
final class EndedCallScopes {
    private final List<Scope> scopes = new ArrayList<>();

    /** The size at which the scopes that have since fallen out of use are dropped, so that adding costs O(1) on the mean. */
    private int nextSweep;

    void addIfInUse(Scope scope) {
        if (scope.isInUse()) {
            if (scopes.size() >= nextSweep) {
                scopes.removeIf(other -> !other.isInUse());
                nextSweep = 2 * scopes.size();
            }
            scopes.add(scope);
        }
    }

    /** Aborts these scopes, and those of the calls that are {@code active}. */
    void abortWith(Collection<Scope> active, String reason) {
        List<Scope> all = Stream.concat(scopes.stream().filter(Scope::isInUse), active.stream())
                .toList();
        scopes.clear();
        nextSweep = 0;
        all.forEach(scope -> scope.abort(reason));
    }
}
