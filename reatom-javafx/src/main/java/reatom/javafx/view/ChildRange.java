package reatom.javafx.view;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javafx.collections.ObservableList;
import javafx.scene.Node;

/** A run of a parent's children. Changing it never takes a surviving node out of the scene, so focus stays. */
final class ChildRange {
    private static final int FEW = 32;

    private final ObservableList<Node> children;
    private List<Node> current = List.of();
    private int start;

    ChildRange(ObservableList<Node> children) {
        this.children = children;
        this.start = children.size();
    }

    void set(List<Node> next) {
        if (next.equals(current)) {
            return;
        }
        Set<Node> wanted = new HashSet<>(next);
        if (wanted.size() < next.size()) {
            throw new IllegalArgumentException("Two rows of a forEach are the same node: make a new one for each item");
        }
        int first = current.isEmpty() ? -1 : children.indexOf(current.get(0));
        start = first >= 0 ? first : start;
        Set<Node> gone = new HashSet<>(current);
        gone.removeAll(wanted);
        current = next;
        remove(gone);
        Set<Node> present = new HashSet<>(children);
        List<Node> fresh = next.stream().filter(node -> !present.contains(node)).toList();
        if (!fresh.isEmpty()) {
            children.addAll(Math.min(start + next.indexOf(fresh.get(0)), children.size()), fresh);
        }
        List<Node> ordered = new ArrayList<>(children);
        ordered.removeAll(wanted);
        start = Math.min(start, ordered.size());
        ordered.addAll(start, next);
        if (!ordered.equals(children)) {
            // With the same nodes, JavaFX takes this as a permutation.
            children.setAll(ordered);
        }
    }

    private void remove(Set<Node> gone) {
        if (gone.size() > FEW) {
            // JavaFX takes quadratic time to remove scattered children, and linear time for a run at the end.
            List<Node> goneLast = new ArrayList<>(children);
            goneLast.removeAll(gone);
            int kept = goneLast.size();
            children.stream().filter(gone::contains).forEach(goneLast::add);
            children.setAll(goneLast);
            children.remove(kept, children.size());
        } else if (!gone.isEmpty()) {
            children.removeAll(gone);
        }
    }
}
