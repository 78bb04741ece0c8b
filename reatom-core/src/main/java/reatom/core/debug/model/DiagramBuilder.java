package reatom.core.debug.model;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import reatom.core.Context;
import reatom.core.Unit;
import reatom.core.UnitState;
import reatom.core.debug.model.DependencyDiagram.Arrow;
import reatom.core.debug.model.DependencyDiagram.Box;

/** Walks from one unit to find its {@link DependencyDiagram}, with the context held. */
final class DiagramBuilder {
    private static final int DEPTH = 3;
    private static final int COLUMN_HEIGHT = 12;

    private final Context context;
    private final Function<Unit, UnitHandle> handles;
    private final Function<UnitHandle, UnitSummary> readings;
    private final List<Box> boxes = new ArrayList<>();
    private final Set<Arrow> arrows = new LinkedHashSet<>();
    private final Map<Unit, Integer> placed = new HashMap<>();

    DiagramBuilder(Context context, Function<Unit, UnitHandle> handles, Function<UnitHandle, UnitSummary> readings) {
        this.context = context;
        this.handles = handles;
        this.readings = readings;
    }

    DependencyDiagram around(Unit centre) {
        place(centre, 0);
        for (int direction : new int[] {-1, 1}) {
            List<Unit> reached = List.of(centre);
            for (int distance = 1; distance <= DEPTH; distance++) {
                reached = fill(direction * distance, reached);
            }
        }
        return new DependencyDiagram(List.copyOf(boxes), List.copyOf(arrows));
    }

    /** Fills a column with the neighbours of the one before it, and returns the units that it added. */
    private List<Unit> fill(int column, List<Unit> inner) {
        int full = boxes.size() + COLUMN_HEIGHT;
        List<Unit> added = new ArrayList<>();
        Set<Integer> cutShort = new LinkedHashSet<>();
        int leftOut = 0;
        for (Unit unit : inner) {
            int from = requireNonNull(placed.get(unit));
            int leftOutBefore = leftOut;
            UnitState state = context.inspect(unit);
            for (Unit next : column < 0 ? state.sources() : state.dependants()) {
                Integer box = placed.get(next);
                if (box != null) {
                    join(from, box, column);
                } else if (boxes.size() < full) {
                    join(from, place(next, column), column);
                    added.add(next);
                } else {
                    leftOut++;
                }
            }
            for (String name : column < 0 ? List.<String>of() : state.subscribers()) {
                if (boxes.size() < full) {
                    join(from, add(new Box(null, DisplayNames.printable(name), "effect", column)), column);
                } else {
                    leftOut++;
                }
            }
            if (leftOut > leftOutBefore) {
                cutShort.add(from);
            }
        }
        if (leftOut > 0) {
            int rest = add(new Box(null, leftOut + " more", "not drawn", column));
            cutShort.forEach(from -> join(from, rest, column));
        }
        return added;
    }

    private int place(Unit unit, int column) {
        UnitHandle handle = handles.apply(unit);
        UnitSummary reading = readings.apply(handle);
        int box = add(
                new Box(handle, handle.name(), reading.value().isEmpty() ? reading.kind() : reading.value(), column));
        placed.put(unit, box);
        return box;
    }

    private int add(Box box) {
        boxes.add(box);
        return boxes.size() - 1;
    }

    private void join(int inner, int outer, int column) {
        arrows.add(column < 0 ? new Arrow(outer, inner) : new Arrow(inner, outer));
    }
}
