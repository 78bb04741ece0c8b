package reatom.core.persist;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static reatom.core.Reatom.*;
import static reatom.core.persist.Persist.*;
import static reatom.core.primitive.Primitives.listAtom;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import reatom.core.Atom;
import reatom.core.Context;
import reatom.core.primitive.ListAtom;

class RowsTest extends PersistTestBase {
    record Saved(String title, boolean done) {}

    record Todo(Atom<String> title, Atom<Boolean> done) {
        static Todo of(Saved saved) {
            return new Todo(atom(saved.title()), atom(saved.done()));
        }

        Saved save() {
            return new Saved(title.get(), done.get());
        }
    }

    int snapshotsTaken;
    int restoredWithTheContextHeld;

    ListAtom<Todo> todos(Storage storage) {
        ListAtom<Todo> todos = listAtom(List.of(), "todos");
        return todos.extend(withPersist(
                storage,
                "todos",
                DataType.rows(
                        Saved.class,
                        todo -> {
                            snapshotsTaken++;
                            return todo.save();
                        },
                        saved -> {
                            restoredWithTheContextHeld += Context.current().isHeldByCurrentThread() ? 1 : 0;
                            return Todo.of(saved);
                        })));
    }

    static Todo todo(Object title) {
        return Todo.of(new Saved(title.toString(), false));
    }

    static List<Todo> many(int count) {
        return IntStream.range(0, count).mapToObj(RowsTest::todo).toList();
    }

    static List<Saved> contents(ListAtom<Todo> todos) {
        return batch(() -> todos.get().stream().map(Todo::save).toList());
    }

    @Test
    void aChangeInsideARowIsSavedAlsoInTheBatchThatLoadedIt() {
        Recording storage = new Recording();
        storage.seed("todos", List.of(new Saved("a", false)));
        ListAtom<Todo> todos = todos(storage);
        batch(() -> todos.get().get(0).done().set(true));
        assertThat(storage.written).containsExactly(List.of(new Saved("a", true)));
    }

    @Test
    void aBatchThatChangesARowAndTheListIsSavedWhole() {
        Recording storage = new Recording();
        storage.seed("todos", List.of(new Saved("a", false)));
        ListAtom<Todo> todos = todos(storage);
        Todo first = todos.get().get(0);
        batch(() -> {
            first.title().set("b");
            todos.add(todo("c"));
        });
        assertThat(storage.written).containsExactly(List.of(new Saved("b", false), new Saved("c", false)));
    }

    @Test
    void aRolledBackRowIsNotSavedAndIsStillWatched() {
        Recording storage = new Recording();
        storage.seed("todos", List.of(new Saved("a", false)));
        ListAtom<Todo> todos = todos(storage);
        assertThatThrownBy(() -> transaction(() -> {
                    todos.get().get(0).done().set(true);
                    throw new IllegalStateException("undo");
                }))
                .hasMessage("undo");
        assertThat(storage.written).isEmpty();
        todos.get().get(0).title().set("b");
        assertThat(storage.written).containsExactly(List.of(new Saved("b", false)));
    }

    @Test
    void aRemovedRowIsLetGo() {
        ListAtom<Todo> todos = todos(new MemoryStorage());
        todos.addAll(many(3));
        assertThat(todos.removeAt(1).done().isConnected()).isFalse();
    }

    @Test
    void inAHundredThousandRowsAnEditSnapshotsOnlyItsNeighbours() {
        JsonFileStorage storage = open();
        ListAtom<Todo> todos = todos(storage);
        todos.set(many(100_000));
        List<Runnable> edits = List.of(
                () -> todos.get().get(70_000).done().set(true),
                () -> todos.add(0, todo("first")),
                () -> todos.add(todo("last")),
                () -> todos.removeAt(50_000),
                () -> todos.move(10, 90_000));
        for (Runnable edit : edits) {
            snapshotsTaken = 0;
            edit.run();
            assertThat(snapshotsTaken).isBetween(1, 1_024);
        }
        storage.flush();
        List<Saved> reloaded = afterRestart(() -> {
            preload(todos);
            return contents(todos);
        });
        assertThat(reloaded.equals(contents(todos))).isTrue();
        assertThat(restoredWithTheContextHeld).isZero();
    }

    @Test
    void whatIsStoredMatchesTheRowsAfterAnyEdits() {
        MemoryStorage storage = new MemoryStorage();
        ListAtom<Todo> todos = todos(storage);
        todos.set(many(2_500));
        List<Todo> earlier = todos.get();
        Random random = new Random(1);
        for (int step = 0; step < 600; step++) {
            int size = todos.get().size();
            int at = random.nextInt(size);
            switch (random.nextInt(10)) {
                case 0 -> todos.addAll(at, many(random.nextInt(40)));
                case 1 -> todos.removeAt(at);
                case 2 -> todos.move(at, random.nextInt(size));
                case 3 -> todos.add(todos.get().get(at));
                case 4 -> todos.removeIf(todo -> random.nextInt(200) == 0);
                case 5 -> todos.get().get(at).title().set("step " + step);
                case 6 -> todos.replace(at, todo(step));
                case 7 ->
                    batch(() -> {
                        todos.removeAt(at);
                        todos.add(random.nextInt(size), todo(at));
                        todos.swap(at, random.nextInt(size));
                    });
                case 8 -> {
                    List<Todo> now = todos.get();
                    todos.set(earlier);
                    earlier = now;
                }
                default -> {
                    if (step % 10 == 0) {
                        todos.sort(Comparator.comparing(todo -> todo.title().get()));
                    }
                }
            }
            assertThat(storage.read("todos").orElseThrow().dataAs(Object.class)).isEqualTo(contents(todos));
        }
    }

    @Test
    void aRestoredListAtomIsImmutableLikeAnyOther() {
        ListAtom<Todo> todos = todos(new MemoryStorage(Map.of("todos", List.of(new Saved("a", false)))));
        assertThatThrownBy(() -> todos.get().clear()).isInstanceOf(UnsupportedOperationException.class);
    }

    @Test
    void rowsWithAtomsAreRefusedWithoutASnapshot() {
        JsonFileStorage storage = open();
        Atom<Todo> one = atom(todo("a")).extend(withPersist(storage, "one", Todo.class));
        one.set(todo("b"));
        assertThatClosingFails(storage).hasMessageContaining("use DataType.snapshot or DataType.rows");
        errors.clear();
    }
}
