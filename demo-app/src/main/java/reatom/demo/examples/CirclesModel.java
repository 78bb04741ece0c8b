package reatom.demo.examples;

import static java.util.Objects.requireNonNull;
import static reatom.core.Reatom.action;
import static reatom.core.Reatom.atom;
import static reatom.core.Reatom.computed;
import static reatom.core.extension.Extensions.history;
import static reatom.core.extension.Extensions.withHistory;
import static reatom.core.primitive.Primitives.listAtom;

import java.util.Comparator;
import org.jspecify.annotations.Nullable;
import reatom.core.Action;
import reatom.core.Atom;
import reatom.core.Command;
import reatom.core.Computed;
import reatom.core.extension.History;
import reatom.core.primitive.ListAtom;

/** Circles with undo. An adjustment goes to a draft outside the history, so that all of it becomes one step. */
final class CirclesModel {
    final History history = history(1000, "circles.history");
    final ListAtom<Disc> discs = listAtom("circles");
    final Atom<@Nullable Point> pointer = atom(null, "circles.pointer");
    final Atom<Integer> draft = atom(0, "circles.draft");
    private final Atom<@Nullable Disc> adjusting = atom(null, "circles.adjusting");

    /** The circle that is being adjusted, or else the nearest of those under the pointer. */
    final Computed<@Nullable Disc> selected = computed(
            () -> {
                Point at = pointer.get();
                return adjusting.get() != null || at == null ? adjusting.get() : discAt(at);
            },
            "circles.selected");

    final Action<Point, @Nullable Void> draw = action(
            at -> {
                if (discAt(at) == null) {
                    discs.add(new Disc(at, history.atom(48)));
                }
            },
            "circles.draw");

    final Action<Disc, @Nullable Void> beginAdjusting = action(
            disc -> {
                adjusting.set(disc);
                draft.set(disc.diameter().get());
            },
            "circles.beginAdjusting");

    final Command endAdjusting = action(
            () -> {
                requireNonNull(adjusting.get(), "No circle is being adjusted")
                        .diameter()
                        .set(draft.get());
                adjusting.set(null);
            },
            "circles.endAdjusting");

    CirclesModel() {
        discs.extend(withHistory(history));
    }

    double radiusOf(Disc disc) {
        return (disc.equals(adjusting.get()) ? draft : disc.diameter()).get() / 2.0;
    }

    private @Nullable Disc discAt(Point at) {
        return discs.get().stream()
                .filter(disc -> disc.centre().distanceTo(at) <= radiusOf(disc))
                .min(Comparator.comparingDouble(disc -> disc.centre().distanceTo(at)))
                .orElse(null);
    }

    record Disc(Point centre, Atom<Integer> diameter) {}

    record Point(double x, double y) {
        double distanceTo(Point other) {
            return Math.hypot(x - other.x, y - other.y);
        }
    }
}
