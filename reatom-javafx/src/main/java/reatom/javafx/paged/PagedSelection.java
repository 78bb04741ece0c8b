package reatom.javafx.paged;

import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;
import javafx.event.EventHandler;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.IndexedCell;
import javafx.scene.control.ListView;
import javafx.scene.control.MultipleSelectionModel;
import javafx.scene.control.SelectionMode;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.util.Subscription;
import org.jspecify.annotations.Nullable;
import reatom.core.Disposable;
import reatom.javafx.quirk.FlowParts;
import reatom.javafx.quirk.LargeSelections;
import reatom.javafx.quirk.RangeStart;
import reatom.javafx.selection.RowMoves;
import reatom.javafx.selection.RowRestorer;
import reatom.javafx.selection.ScrollAnchor;

/**
 * Keeps a selection of several rows to those that are <em>seen</em>: the rows that have come, and those on the screen.
 *
 * <p>Unseen rows are dropped after the event that selected them. That is too late for a long range, which takes JavaFX's models
 * quadratic time, so the keys and clicks that ask for one are handled here.
 */
final class PagedSelection {
    /** The longest range that is left to JavaFX. */
    private static final int SHORT = 1_000;

    private final PagedControl<?> control;
    private final PagedItems<?> items;
    private Subscription indices = Subscription.EMPTY;

    /** Null if the selection has changed since it was read. Reading a large one is slow. */
    private @Nullable List<Integer> rows;

    PagedSelection(PagedControl<?> control, PagedItems<?> items) {
        this.control = control;
        this.items = items;
    }

    /** Handles long ranges, and tells {@code changed} of each change of the selection, until the result is disposed. */
    Disposable start(Runnable changed) {
        EventHandler<KeyEvent> onKey = this::keyPressed;
        EventHandler<MouseEvent> onMouse = this::mousePressed;
        control.node().addEventFilter(KeyEvent.KEY_PRESSED, onKey);
        control.node().addEventFilter(MouseEvent.MOUSE_PRESSED, onMouse);
        Runnable forget = () -> {
            rows = null;
            changed.run();
        };
        Subscription models = control.selection().subscribe(model -> {
            indices.unsubscribe();
            indices = model == null
                    ? Subscription.EMPTY
                    : model.getSelectedIndices().subscribe(forget);
            forget.run();
        });
        return () -> {
            models.unsubscribe();
            indices.unsubscribe();
            control.node().removeEventFilter(MouseEvent.MOUSE_PRESSED, onMouse);
            control.node().removeEventFilter(KeyEvent.KEY_PRESSED, onKey);
        };
    }

    /** Returns whether the selection has changed since it was last {@linkplain #trim trimmed}. */
    boolean hasChanged() {
        return rows == null;
    }

    /** Returns the selected rows as they are, for a model that must not be touched. */
    List<Integer> selected() {
        MultipleSelectionModel<?> model = control.selection().getValue();
        return rows != null ? rows : model == null ? List.of() : List.copyOf(model.getSelectedIndices());
    }

    /** Like {@link #trim}, but it deselects nothing. */
    List<Integer> peekTrimmed() {
        List<Integer> selected = selected();
        return rows != null || selected.size() <= 1
                ? selected
                : selected.stream().filter(seen()::test).toList();
    }

    /** Deselects the unseen rows, and returns the others. One row alone stays selected wherever it is. */
    List<Integer> trim() {
        MultipleSelectionModel<?> model = control.selection().getValue();
        List<Integer> known = rows;
        if (model == null || known != null) {
            return known == null ? List.of() : known;
        }
        IntPredicate seen = seen();
        List<Integer> selected = List.copyOf(model.getSelectedIndices());
        if (selected.size() > 1 && !selected.stream().allMatch(seen::test)) {
            RowRestorer restorer = new RowRestorer(control.node(), new Keeping(seen));
            LargeSelections.prepareToClear(model);
            restorer.release();
            restorer.restore();
            selected = List.copyOf(model.getSelectedIndices());
        }
        rows = selected;
        return selected;
    }

    private IntPredicate seen() {
        IntSummaryStatistics screen = control.onScreen();
        return row -> items.pages().get(row) != null || (row >= screen.getMin() && row <= screen.getMax());
    }

    private void keyPressed(KeyEvent event) {
        if (event.getTarget() != control.node() || event.isAltDown()) {
            return;
        }
        int focus = control.focused().getAsInt();
        boolean handled = event.isShiftDown()
                ? extendTo(targetOf(event, focus), event.isShortcutDown())
                : event.isShortcutDown() && event.getCode() == KeyCode.A && selectAll(focus);
        if (handled) {
            event.consume();
        }
    }

    /** Returns the row to which a key extends the selection, or -1 if it makes no range. */
    private int targetOf(KeyEvent event, int focus) {
        boolean sideways =
                control.node() instanceof ListView<?> list && list.getOrientation() == Orientation.HORIZONTAL;
        int step = switch (event.getCode()) {
            case UP, KP_UP -> sideways ? 0 : -1;
            case DOWN, KP_DOWN -> sideways ? 0 : 1;
            case LEFT, KP_LEFT -> sideways ? -1 : 0;
            case RIGHT, KP_RIGHT -> sideways ? 1 : 0;
            case PAGE_UP -> -(int) control.onScreen().getCount();
            case PAGE_DOWN -> (int) control.onScreen().getCount();
            default -> 0;
        };
        return switch (event.getCode()) {
            case HOME -> 0;
            case END -> items.size() - 1;
            case SPACE -> focus;
            default -> step == 0 || event.isShortcutDown() ? -1 : Math.max(0, Math.min(focus + step, items.size() - 1));
        };
    }

    private void mousePressed(MouseEvent event) {
        if (!event.isShiftDown() || event.isShortcutDown() || event.getButton() == MouseButton.MIDDLE) {
            return;
        }
        List<IndexedCell<?>> lines = FlowParts.rowsOf(control.node());
        for (Node node = event.getTarget() instanceof Node hit ? hit : null; node != null; node = node.getParent()) {
            if (node instanceof IndexedCell<?> line && lines.contains(line) && extendTo(line.getIndex(), false)) {
                control.node().requestFocus();
                event.consume();
            }
        }
    }

    private boolean selectAll(int focus) {
        MultipleSelectionModel<?> model = multiple();
        if (model == null || items.size() <= SHORT) {
            return false;
        }
        select(model, 0, items.size() - 1, focus);
        return true;
    }

    /** Returns false if the range is left to JavaFX. */
    private boolean extendTo(int target, boolean adding) {
        MultipleSelectionModel<?> model = multiple();
        RangeStart start = new RangeStart(control.node());
        int focus = Math.max(0, control.focused().getAsInt());
        int from = start.row() >= 0 ? start.row() : focus;
        int length = Math.max(Math.abs(target - from), Math.abs(target - focus));
        if (model == null || target < 0 || target >= items.size() || length <= SHORT) {
            return false;
        }
        ScrollAnchor.of(control.node()).reveal(target);
        control.node().layout();
        if (!adding) {
            model.clearSelection();
        }
        select(model, Math.min(from, target), Math.max(from, target), target);
        start.moveTo(from);
        return true;
    }

    /** Adds the seen rows from {@code first} to {@code last}. If {@code lead} is among them, it gets the focus. */
    private void select(MultipleSelectionModel<?> model, int first, int last, int lead) {
        IntPredicate seen = seen();
        int[] chosen = IntStream.concat(
                        IntStream.rangeClosed(first, last).filter(row -> row != lead), IntStream.of(lead))
                .filter(seen)
                .toArray();
        if (chosen.length > 0) {
            model.selectIndices(chosen[0], Arrays.copyOfRange(chosen, 1, chosen.length));
        }
    }

    private @Nullable MultipleSelectionModel<?> multiple() {
        MultipleSelectionModel<?> model = control.selection().getValue();
        return model != null && model.getSelectionMode() == SelectionMode.MULTIPLE ? model : null;
    }

    /** No row moves, but some count as gone. */
    private record Keeping(IntPredicate kept) implements RowMoves {
        @Override
        public IntSupplier follow(int row) {
            return () -> kept.test(row) ? row : -1;
        }

        @Override
        public IntSupplier place(int row) {
            return () -> row;
        }

        @Override
        public IntStream arrivals() {
            return IntStream.empty();
        }

        @Override
        public boolean keepsCell(int row) {
            return true;
        }
    }
}
