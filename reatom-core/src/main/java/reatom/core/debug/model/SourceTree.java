package reatom.core.debug.model;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import reatom.core.Atom;
import reatom.core.Context;
import reatom.core.Unit;
import reatom.core.check.CheckedUnit;
import reatom.core.check.LibraryUnits;

/** The units behind a binding, as an indented list. It looks through the computeds that the library has put in between. */
public final class SourceTree {
    private static final int MOST_ROWS = 30;
    private static final int MOST_VISITS = 500;
    private static final int MOST_LEVELS = 4;

    /** A unit, and how many listed units lie between it and the binding. */
    public record Row(UnitHandle unit, int level) {}

    private final Context context;
    private final UnitCatalog catalog;
    private final List<Row> rows = new ArrayList<>();
    private final Set<Unit> visited = new HashSet<>();

    private SourceTree(Context context, UnitCatalog catalog) {
        this.context = context;
        this.catalog = catalog;
    }

    /** The context must be held. */
    static List<Row> of(Context context, UnitCatalog catalog, List<Unit> sources) {
        SourceTree tree = new SourceTree(context, catalog);
        tree.add(sources, 0);
        return tree.rows;
    }

    private void add(List<Unit> units, int level) {
        for (Unit view : units) {
            Unit unit = view.origin();
            if (rows.size() >= MOST_ROWS || visited.size() >= MOST_VISITS || level >= MOST_LEVELS) {
                return;
            }
            if (visited.add(unit)) {
                List<Unit> sources = context.inspect(unit).sources();
                boolean shown = isShown(unit, sources.isEmpty());
                if (shown) {
                    rows.add(new Row(catalog.handleOf(unit), level));
                }
                add(sources, shown ? level + 1 : level);
            }
        }
    }

    private static boolean isShown(Unit unit, boolean isLeaf) {
        if (DisplayNames.isGenerated(unit.name())) {
            return CheckedUnit.isAskedFor(unit) || (isLeaf && unit instanceof Atom);
        }
        return DisplayNames.isPublic(unit.name()) && (isLeaf || !LibraryUnits.isMarked(unit));
    }
}
