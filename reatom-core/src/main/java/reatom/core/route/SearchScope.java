package reatom.core.route;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArraySet;
import reatom.core.Local;
import reatom.core.check.Place;

/** The paths on which a key of the query is bound to an atom. It does not refer to the atom, which stays collectable. */
record SearchScope(String key, RoutePattern pattern, boolean subtree) {
    private static final Set<SearchScope> STATIC = new CopyOnWriteArraySet<>();
    private static final Local<Set<SearchScope>> IN_CONTEXT = new Local<>();
    private static final Local<Set<SearchScope>> CAUGHT_UP = new Local<>();

    static SearchScope of(String key, String path) {
        boolean subtree = path.endsWith("/*");
        return new SearchScope(
                key, RoutePattern.ROOT.append(subtree ? path.substring(0, path.length() - 1) : path), subtree);
    }

    boolean contains(Address address) {
        return subtree ? pattern.capture(address) != null : pattern.matchesExactly(address);
    }

    /** Called where an atom is bound. As with a route, a static initializer's scope applies in every context. */
    void define() {
        (Place.isInStaticInitializer() ? STATIC : inContext()).add(this);
    }

    /** Called at each use: makes up for the moves that this context made before it knew the scope. The context is held. */
    void use() {
        inContext().add(this);
        if (CAUGHT_UP.ofContext(HashSet::new).add(this)) {
            Navigation.restore(this::carryThrough);
        }
    }

    /** Adds to {@code to} the keys that stay with a move from {@code from}. */
    static Address carryKeys(Address from, Address to) {
        Address result = to;
        for (Set<SearchScope> scopes : List.of(STATIC, inContext())) {
            for (SearchScope scope : scopes) {
                result = scope.carry(from, result);
            }
        }
        return result;
    }

    private Address carryThrough(List<Address> visited) {
        return visited.stream().reduce(this::carry).orElseThrow();
    }

    private Address carry(Address from, Address to) {
        boolean inside = !from.segments().equals(to.segments()) && contains(from) && contains(to);
        return inside && !to.params().containsKey(key)
                ? to.with(key, from.params().get(key))
                : to;
    }

    private static Set<SearchScope> inContext() {
        return IN_CONTEXT.ofContextUnlocked(CopyOnWriteArraySet::new);
    }
}
