package reatom.benchmark;

import static reatom.core.Reatom.atom;
import static reatom.core.primitive.Primitives.listAtom;
import static reatom.javafx.ReatomFx.addCheckColumn;
import static reatom.javafx.ReatomFx.addColumn;
import static reatom.javafx.ReatomFx.bindItems;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import reatom.core.Atom;
import reatom.core.primitive.ListAtom;

/** A table of atomized rows, which counts how often a title is read for a cell or a sort. */
final class TodoTable {
    /** The first row in view. */
    static final int TOP = 1000;

    final List<Todo> rows;
    final ListAtom<Todo> todos;
    final TableView<Todo> view = new TableView<>();
    final TableColumn<Todo, String> title;
    int titlesRead;

    record Todo(int id, Atom<String> title, Atom<Boolean> done) {
        static Todo of(int id) {
            return new Todo(id, atom("Todo " + new Random(id).nextInt(1_000_000)), atom(false));
        }
    }

    TodoTable(int size) {
        rows = rows(size);
        todos = listAtom(rows);
        addCheckColumn(view, "Done", Todo::done);
        title = addColumn(view, "Title", todo -> {
            titlesRead++;
            return todo.title().get();
        });
        bindItems(view, todos, Todo::id);
        view.scrollTo(TOP);
        view.getSelectionModel().select(TOP + 2);
    }

    static List<Todo> rows(int size) {
        return IntStream.range(0, size).mapToObj(Todo::of).toList();
    }

    void layOut() {
        view.applyCss();
        view.layout();
    }

    long connectedRows() {
        return rows.stream()
                .filter(todo -> todo.title().isConnected() || todo.done().isConnected())
                .count();
    }
}
