package reatom.core.route;

import java.util.LinkedHashSet;
import java.util.Set;
import reatom.core.Local;

/** The paths on which a key of the query is bound to an atom. It does not refer to the atom, which stays collectable. */
record SearchScope(String key, RoutePattern pattern, boolean subtree) {
    private static final Local<Set<SearchScope>> IN_USE = new Local<>();

    static SearchScope of(String key, String path) {
        boolean subtree = path.endsWith("/*");
        return new SearchScope(
                key, RoutePattern.ROOT.append(subtree ? path.substring(0, path.length() - 1) : path), subtree);
    }

    boolean contains(Address address) {
        return subtree ? pattern.capture(address) != null : pattern.matchesExactly(address);
    }

    /** From now on, this context keeps the key while the path moves inside this scope. The context is held. */
    void keepKey() {
        IN_USE.ofContext(LinkedHashSet::new).add(this);
    }

    /** Adds to {@code to} the keys that stay with a move from {@code from}. The context is held. */
    static Address carryKeys(Address from, Address to) {
        Address result = to;
        if (!from.segments().equals(to.segments())) {
            for (SearchScope scope : IN_USE.ofContext(LinkedHashSet::new)) {
                if (scope.contains(from) && scope.contains(to) && !to.params().containsKey(scope.key)) {
                    result = result.with(scope.key, from.params().get(scope.key));
                }
            }
        }
        return result;
    }
}
