package reatom.javafx.tree;

import java.util.ArrayDeque;
import java.util.Deque;
import javafx.event.EventHandler;
import javafx.scene.control.TreeItem;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;

/** Handles the key that expands all rows, up to a limit. JavaFX's own handler would never end in an endless tree. */
record ExpandAllKeyFilter<T>(TreeControl<T> tree) implements EventHandler<KeyEvent> {
    private static final int MOST_ROWS = 2_000;

    @Override
    public void handle(KeyEvent event) {
        TreeItem<T> root = tree.root.get();
        if (event.getCode() != KeyCode.MULTIPLY || root == null) {
            return;
        }
        // In a cell's editor too: the character comes with another event, and this one would bubble up to the tree.
        event.consume();
        if (event.getTarget() != tree.control) {
            return;
        }
        Deque<TreeItem<T>> due = new ArrayDeque<>(root.getChildren());
        for (int rows = 0; rows < MOST_ROWS && !due.isEmpty(); rows++) {
            TreeItem<T> item = due.remove();
            if (due.size() < MOST_ROWS && !item.isLeaf()) {
                item.setExpanded(true);
                due.addAll(item.getChildren());
            }
        }
    }
}
