package reatom.core.check;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import reatom.core.graph.Links;
import reatom.core.graph.Node;
import reatom.core.graph.RunWatcher;

/**
 * Finds the render, binding, computed or effect that makes a unit, reads it, and so makes it anew when it changes.
 *
 * <p>To make a unit is no mistake, and nor is it to read one that a cache has just made. So this waits for proof: the unit has
 * caused a run, and that run has made another on the same line and no longer reads the first.
 */
final class CheckedRuns implements RunWatcher {
    /** Queries have a computed for each row, and the search need not see them all. */
    private static final int MAX_NODES = 200;

    /** The texts that the present run got from the {@code toString} of a unit, with the lines that asked. */
    final Map<String, Place> printed = new HashMap<>();

    final EndlessCallCheck calls = new EndlessCallCheck();

    private final Set<UsersCall> madeInThisRun = new HashSet<>();
    private final Set<UsersCall> cachedQueries = new HashSet<>();

    /** Empty between runs, so that the units which name this object as their maker keep nothing alive. */
    private final List<Suspect> suspects = new ArrayList<>();

    private record Suspect(Node source, UsersCall site) {}

    static CheckedRuns of(Node node) {
        if (node.runWatcher() instanceof CheckedRuns known) {
            return known;
        }
        CheckedRuns runs = new CheckedRuns();
        node.extras().watcher = runs;
        return runs;
    }

    void made(UsersCall site) {
        // A tree goes through the children of a row at each change anyway, so its function may make a query of them.
        if (site.makesQuery()
                && UsersCall.isInside(frame -> frame.getClassName().startsWith("reatom.javafx.tree."))) {
            return;
        }
        if (madeInThisRun.add(site) && site.makesQuery() && UsersCall.isInside("computeIfAbsent")) {
            cachedQueries.add(site);
        }
    }

    @Override
    public void beforeRun(Node node) {
        madeInThisRun.clear();
        printed.clear();
        suspects.clear();
        if (!Checks.isOn()) {
            return;
        }
        Node cause = Links.firstChanged(node);
        calls.beforeRun(cause);
        for (Node source : Links.sources(node)) {
            List<CheckedUnit> own = ownUnitsBehind(source);
            UsersCall site = source == cause ? siteOfChange(own) : null;
            if (site == null) {
                // To build a query again costs all its rows, whatever has caused the run.
                site = first(own, unit -> unit.site.makesQuery() && !cachedQueries.contains(unit.site));
            }
            if (site != null) {
                suspects.add(new Suspect(source, site));
            }
        }
    }

    private static @Nullable UsersCall siteOfChange(List<CheckedUnit> own) {
        UsersCall site = first(own, unit -> unit.site.makesResource());
        return site != null ? site : first(own, unit -> unit.changedByOthers || unit.site.makesQuery());
    }

    private static @Nullable UsersCall first(List<CheckedUnit> units, Predicate<CheckedUnit> test) {
        return units.stream().filter(test).map(unit -> unit.site).findFirst().orElse(null);
    }

    /** Returns {@code source} and what it derives from, as far as they were made here. */
    private List<CheckedUnit> ownUnitsBehind(Node source) {
        List<CheckedUnit> own = new ArrayList<>();
        List<Node> open = new ArrayList<>(List.of(source));
        Set<Node> reached = new LinkedHashSet<>(open);
        for (int i = 0; i < open.size() && i < MAX_NODES; i++) {
            CheckedUnit unit = CheckedUnit.of(open.get(i));
            if (unit != null && unit.maker == this) {
                own.add(unit);
                Links.sources(open.get(i)).stream().filter(reached::add).forEach(open::add);
            }
        }
        return own;
    }

    @Override
    public void afterRun(Node node) {
        if (!suspects.isEmpty()) {
            Set<Node> sources = Links.sources(node);
            for (Suspect suspect : suspects) {
                if (!sources.contains(suspect.source()) && madeInThisRun.contains(suspect.site())) {
                    report(suspect.site());
                }
            }
            suspects.clear();
        }
        CheckedUnit unit = CheckedUnit.of(node);
        if (node.hasValue() && unit != null && unit.site.makesComputed()) {
            BindingCheck.reportPrintedAtoms(this, node.lastGoodValue());
        }
    }

    private static void report(UsersCall site) {
        String made = " at " + site.place() + " is made by a render, a binding or a computed that also reads it. ";
        String outside = " once, outside that function: in a field of your model, for example.";
        if (site.makesResource()) {
            Checks.report(
                    Mistake.RESOURCE_MADE_BY_READER,
                    site.place(),
                    "The resource" + made + "Each answer makes a new resource, which loads again.",
                    "Make the resource" + outside);
        } else if (site.makesQuery()) {
            Checks.report(
                    Mistake.QUERY_MADE_BY_READER,
                    site.place(),
                    "The query" + made + "Each change makes a new query, which runs every row again.",
                    "Make the query" + outside);
        } else if (site.makesAsyncAction()) {
            Checks.report(
                    Mistake.ATOM_MADE_BY_READER,
                    site.place(),
                    "The async action" + made + "Each call makes a new action, which knows nothing of that call.",
                    "Make the action" + outside);
        } else {
            Checks.report(
                    Mistake.ATOM_MADE_BY_READER,
                    site.place(),
                    "The atom" + made + "Each write makes a new atom, which has the starting value again.",
                    "Make the atom" + outside);
        }
    }
}
