package reatom.core.async;

import java.util.ArrayList;
import java.util.List;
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

    /** Forgets all, and returns those that are still in use. */
    List<Scope> takeAll() {
        List<Scope> inUse = scopes.stream().filter(Scope::isInUse).toList();
        scopes.clear();
        nextSweep = 0;
        return inUse;
    }
}
