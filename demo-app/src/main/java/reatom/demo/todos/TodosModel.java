package reatom.demo.todos;

import static java.util.Objects.requireNonNull;
import static reatom.core.Reatom.action;
import static reatom.core.Reatom.atom;
import static reatom.core.Reatom.batch;
import static reatom.core.Reatom.computed;
import static reatom.core.Reatom.writableComputed;
import static reatom.core.async.Async.asyncCommand;
import static reatom.core.async.Async.resource;
import static reatom.core.async.Async.withPolling;
import static reatom.core.extension.Extensions.history;
import static reatom.core.extension.Extensions.withHistory;
import static reatom.core.persist.Persist.preload;
import static reatom.core.persist.Persist.withPersist;
import static reatom.core.primitive.Primitives.listAtom;
import static reatom.core.query.Queries.query;
import static reatom.core.route.Routes.withSearchParam;
import static reatom.demo.account.AccountModel.session;
import static reatom.demo.account.AccountModel.signedIn;

import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import reatom.core.Atom;
import reatom.core.Command;
import reatom.core.Computed;
import reatom.core.ReadOnlyAtom;
import reatom.core.async.AsyncCommand;
import reatom.core.async.Resource;
import reatom.core.extension.History;
import reatom.core.persist.DataType;
import reatom.core.primitive.ListAtom;
import reatom.core.query.Query;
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

    /** Asks again every minute while a due date is on the screen, so that a todo becomes overdue at midnight. */
    final Resource<?, LocalDate> today = resource(() -> LocalDate.now(ZoneId.systemDefault()), "todos.today")
            .extend(withPolling(Duration.ofMinutes(1)));

    final Query<Todo> visible = query(todos).filter(todo -> filter.get().accepts(todo));
    final ReadOnlyAtom<Integer> remaining =
            query(todos).filter(Filter.ACTIVE::accepts).size();
    final Computed<Integer> completed = computed(() -> todos.size().get() - remaining.get(), "todos.completed");
    final Atom<Boolean> allDone =
            writableComputed(() -> remaining.get() == 0 && completed.get() > 0, this::tickAll, "todos.allDone");

    final Command add = action(this::addTyped, "todos.add");
    final Command clearCompleted = action(this::removeCompleted, "todos.clearCompleted");
    final AsyncCommand<?> addSamples = asyncCommand(this::addSampleTodos, "todos.addSamples");

    /** The todo that the latest step has changed, or null if it changed many. Being recorded, it travels with the steps. */
    private final Atom<@Nullable Todo> lastChanged = atom(null, "todos.lastChanged");

    private TodosModel(Account account) {
        DataType<List<Todo>> rows = DataType.rows(Todo.Saved.class, Todo::save, saved -> Todo.of(saved, history));
        todos.extend(withPersist(Disk.storage, "todos-" + account.id(), rows)).extend(withHistory(history));
        lastChanged.extend(withHistory(history));
        preload(todos);
    }

    boolean isOverdue(Todo todo) {
        LocalDate due = todo.details().get().due();
        if (due == null || todo.done().get()) {
            return false;
        }
        LocalDate now = today.data().get();
        return now != null && due.isBefore(now);
    }

    void edit(Todo todo) {
        commitEdit();
        editing.set(todo);
        draft.set(todo.title().get());
    }

    /** An emptied title deletes the todo. */
    void commitEdit() {
        Todo todo = editing.get();
        String title = draft.get().strip();
        editing.set(null);
        if (todo != null && title.isEmpty()) {
            remove(todo);
        } else if (todo != null && !title.equals(todo.title().get())) {
            // The selection is left alone: it may be a click on another row that ends the edit.
            lastChanged.set(todo);
            todo.title().set(title);
        }
    }

    void toggle(Todo todo) {
        change(todo, () -> todo.done().update(done -> !done));
    }

    void remove(Todo todo) {
        change(todo, () -> todos.remove(todo));
    }

    Details setDetails(Todo todo, Details details) {
        if (!details.equals(todo.details().get())) {
            change(todo, () -> todo.details().set(details));
        }
        return details;
    }

    /** Moves a todo past its visible neighbour: up for -1, down for 1. */
    void move(Todo todo, int step) {
        int to = visible.get().indexOf(todo) + step;
        if (to >= 0 && to < visible.get().size()) {
            moveTo(todo, visible.get().get(to));
        }
    }

    /** Moves a todo to the place of another. */
    void moveTo(Todo todo, Todo target) {
        int from = todos.get().indexOf(todo);
        int to = todos.get().indexOf(target);
        if (from >= 0 && to >= 0 && from != to) {
            change(todo, () -> todos.move(from, to));
        }
    }

    void undo() {
        List<Todo> before = visible.get();
        Todo todo = lastChanged.get();
        history.undo();
        select(todo, before);
    }

    void redo() {
        List<Todo> before = visible.get();
        history.redo();
        select(lastChanged.get(), before);
    }

    /** Makes one step of the history, which undo and redo show by selecting {@code todo}. */
    private void change(Todo todo, Runnable edit) {
        batch(() -> {
            List<Todo> before = visible.get();
            lastChanged.set(todo);
            edit.run();
            select(todo, before);
        });
    }

    /** Selects a todo or, if it has just left the visible ones, the one that takes its place. */
    private void select(@Nullable Todo todo, List<Todo> before) {
        List<Todo> rows = visible.get();
        if (todo != null && rows.contains(todo)) {
            selected.set(todo);
        } else if (todo != null && before.contains(todo)) {
            selected.set(rows.isEmpty() ? null : rows.get(Math.min(before.indexOf(todo), rows.size() - 1)));
        }
    }

    private void addTyped() {
        if (!newTitle.get().isBlank()) {
            Todo todo = newTodo(newTitle.get().strip());
            lastChanged.set(todo);
            todos.add(todo);
            if (!filter.get().accepts(todo)) {
                filter.set(Filter.ALL);
            }
            selected.set(todo);
        }
        newTitle.set("");
    }

    private void tickAll(boolean done) {
        lastChanged.set(null);
        todos.get().forEach(todo -> todo.done().set(done));
    }

    private void removeCompleted() {
        lastChanged.set(null);
        todos.removeIf(Filter.COMPLETED::accepts);
    }

    /** Runs on a worker. The FX thread waits for a batch, so each adds only a thousand, and leaves time for a frame. */
    private void addSampleTodos() {
        Todo mark = newTodo("");
        for (int added = 0; added < 100_000; added += 1_000) {
            List<Todo> part = IntStream.rangeClosed(added + 1, added + 1_000)
                    .mapToObj(n -> newTodo("Sample todo " + n))
                    .toList();
            batch(() -> {
                // Unless the user has made a step since the last part, this step takes the place of that part's.
                if (mark.equals(lastChanged.get())) {
                    List<Todo> rows = todos.get();
                    history.undo();
                    todos.set(rows);
                }
                lastChanged.set(mark);
                todos.addAll(part);
                // Reading the queries here leaves the FX thread only the rows in view to do.
                visible.get();
                remaining.get();
            });
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(16));
        }
    }

    private Todo newTodo(String title) {
        return Todo.of(new Todo.Saved(title, false, null), history);
    }

    enum Filter {
        ALL,
        ACTIVE,
        COMPLETED;

        boolean accepts(Todo todo) {
            return this == ALL || todo.done().get() == (this == COMPLETED);
        }
    }
}
