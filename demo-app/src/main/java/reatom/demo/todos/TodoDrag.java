package reatom.demo.todos;

import static reatom.core.Reatom.atom;
import static reatom.javafx.ReatomFx.bindPseudoClass;
import static reatom.javafx.ReatomFx.handler;
import static reatom.javafx.ReatomFx.onShortcut;

import javafx.scene.Node;
import javafx.scene.input.MouseEvent;
import org.jspecify.annotations.Nullable;
import reatom.core.Atom;
import reatom.core.ReadOnlyAtom;

/** Reorders the todos with the mouse. A line shows where the dragged one will go, and nothing moves before the release. */
final class TodoDrag {
    private final TodosModel model;
    private final Atom<@Nullable Todo> dragged = atom(null, "todos.dragged");
    private final Atom<@Nullable Todo> target = atom(null, "todos.dropTarget");

    TodoDrag(TodosModel model, Node list) {
        this.model = model;
        list.setOnMouseDragExited(handler(event -> target.set(null)));
        list.setOnMouseDragReleased(handler(event -> drop()));
        list.addEventFilter(MouseEvent.MOUSE_RELEASED, handler(event -> cancel()));
        onShortcut(list, "Esc", this::cancel, () -> dragged.get() != null);
    }

    /** Lets {@code row} be dragged, and dropped on. */
    void attach(Node row, ReadOnlyAtom<Todo> todo) {
        row.setOnDragDetected(handler(event -> {
            if (event.isPrimaryButtonDown() && model.editing.get() == null) {
                dragged.set(todo.get());
                row.startFullDrag();
            }
        }));
        row.setOnMouseDragOver(handler(event -> target.set(todo.get())));
        bindPseudoClass(row, "drop-above", () -> direction(todo.get()) < 0);
        bindPseudoClass(row, "drop-below", () -> direction(todo.get()) > 0);
    }

    /** Returns how far down the dragged todo would move, if it is over {@code todo}, and else 0. */
    private int direction(Todo todo) {
        if (dragged.get() == null || !todo.equals(target.get())) {
            return 0;
        }
        return model.visible.get().indexOf(todo) - model.visible.get().indexOf(dragged.get());
    }

    private void drop() {
        Todo todo = dragged.get();
        Todo place = target.get();
        if (todo != null && place != null) {
            model.moveTo(todo, place);
        }
        cancel();
    }

    private void cancel() {
        dragged.set(null);
        target.set(null);
    }
}
