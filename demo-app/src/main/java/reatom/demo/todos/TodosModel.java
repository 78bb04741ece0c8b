package reatom.demo.todos;

import static java.util.Objects.requireNonNull;
import static reatom.core.Reatom.action;
import static reatom.core.Reatom.atom;
import static reatom.core.Reatom.computed;
import static reatom.core.Reatom.writableComputed;
import static reatom.core.extension.Extensions.history;
import static reatom.core.extension.Extensions.withHistory;
import static reatom.core.persist.Persist.preload;
import static reatom.core.persist.Persist.withPersist;
import static reatom.core.primitive.Primitives.listAtom;
import static reatom.core.route.Routes.withSearchParam;
import static reatom.demo.account.AccountModel.session;
import static reatom.demo.account.AccountModel.signedIn;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import reatom.core.Action;
import reatom.core.Atom;
import reatom.core.Command;
import reatom.core.Computed;
import reatom.core.async.Resource;
import reatom.core.extension.History;
import reatom.core.persist.DataType;
import reatom.core.primitive.ListAtom;
import reatom.core.route.Route;
import reatom.demo.account.Account;
import reatom.demo.common.Disk;

/** One account's todos and their undo history. */
public final class TodosModel {
    /** The screen. */
    public static final Route<?> route = signedIn.route("/todos");

    /** Loads the todos off the FX thread. They last from screen to screen, until the user logs out. */
    public static final Resource<Account, TodosModel> loader =
            signedIn.loader(params -> requireNonNull(session.get()), TodosModel::new, "todos.loader");

    static final Atom<Filter> filter =
            atom(Filter.ALL, "todos.filter").extend(withSearchParam("filter", Filter.class, c -> c.omitInitial()));

    final History history = history(100, "todos.history");
    final ListAtom<Todo> todos = listAtom("todos");
    final Atom<String> newTitle = atom("", "todos.newTitle");
    final Atom<@Nullable Todo> selected = atom(null, "todos.selected");
    final Atom<@Nullable Todo> editing = atom(null, "todos.editing");
    final Atom<String> draft = atom("", "todos.draft");

    final Computed<List<Todo>> visible = computed(
            () -> filter.get() == Filter.ALL ? todos.get() : where(filter.get() == Filter.COMPLETED), "todos.visible");
    final Computed<Integer> remaining = computed(() -> where(false).size(), "todos.remaining");
    final Computed<Integer> completed = computed(() -> todos.size().get() - remaining.get(), "todos.completed");
    final Atom<Boolean> allDone = writableComputed(
            () -> remaining.get() == 0 && completed.get() > 0,
            done -> todos.get().forEach(todo -> todo.done().set(done)),
            "todos.allDone");

    final Command add = action(this::addTyped, "todos.add");
    final Command clearCompleted =
            action(() -> todos.removeIf(todo -> todo.done().get()), "todos.clearCompleted");
    final Command addSamples = action(
            () -> todos.addAll(IntStream.rangeClosed(1, 100_000)
                    .mapToObj(n -> newTodo("Sample todo " + n))
                    .toList()),
            "todos.addSamples");
    /** Selects a todo, and asks the view to scroll to it. */
    final Action<Todo, @Nullable Void> select = action(selected::set, "todos.select");

    final Action<Todo, @Nullable Void> remove = action(this::removeTodo, "todos.remove");

    final Action<Todo, @Nullable Void> toggle = action(this::toggleTodo, "todos.toggle");

    private TodosModel(Account account) {
        DataType<List<Todo>> rows = DataType.rows(Todo.Saved.class, Todo::save, saved -> Todo.of(saved, history));
        todos.extend(withPersist(Disk.storage, "todos-" + account.id(), rows)).extend(withHistory(history));
        preload(todos);
    }

    void edit(Todo todo) {
        commitEdit();
        editing.set(todo);
        draft.set(todo.title().get());
    }

    /** An emptied title deletes the todo. */
    void commitEdit() {
        Todo todo = editing.get();
        editing.set(null);
        if (todo != null && draft.get().isBlank()) {
            remove.call(todo);
        } else if (todo != null) {
            todo.title().set(draft.get().strip());
        }
    }

    /** Moves a todo past its visible neighbour: up for -1, down for 1. */
    void move(Todo todo, int step) {
        int to = visible.get().indexOf(todo) + step;
        if (to >= 0 && to < visible.get().size()) {
            todos.move(
                    todos.get().indexOf(todo), todos.get().indexOf(visible.get().get(to)));
        }
        select.call(todo);
    }

    private void addTyped() {
        if (!newTitle.get().isBlank()) {
            Todo todo = newTodo(newTitle.get().strip());
            todos.add(todo);
            select.call(todo);
        }
        newTitle.set("");
    }

    private void removeTodo(Todo todo) {
        keepPlace(todo, () -> todos.remove(todo));
    }

    private void toggleTodo(Todo todo) {
        keepPlace(todo, () -> todo.done().update(done -> !done));
    }

    /** If the change takes the todo out of view, selects the one that takes its place. */
    private void keepPlace(Todo todo, Runnable change) {
        int place = Math.max(0, visible.get().indexOf(todo));
        change.run();
        List<Todo> left = visible.get();
        selected.set(left.isEmpty() ? null : left.get(Math.min(place, left.size() - 1)));
    }

    private Todo newTodo(String title) {
        return Todo.of(new Todo.Saved(title, false, null), history);
    }

    private List<Todo> where(boolean done) {
        return todos.get().stream().filter(todo -> todo.done().get() == done).toList();
    }

    enum Filter {
        ALL,
        ACTIVE,
        COMPLETED
    }
}
