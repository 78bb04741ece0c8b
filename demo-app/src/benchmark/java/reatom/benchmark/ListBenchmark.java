package reatom.benchmark;

import static reatom.core.Reatom.atom;
import static reatom.core.primitive.Primitives.listAtom;
import static reatom.javafx.ReatomFx.toObservableList;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import javafx.collections.ListChangeListener;
import javafx.stage.Stage;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.RunnerException;
import reatom.benchmark.TodoTable.Todo;
import reatom.core.Atom;
import reatom.core.ReadOnlyAtom;
import reatom.core.primitive.ListAtom;

/** Observable lists, alone and in a showing table. A table's figures count CSS and layout, but not painting. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Warmup(iterations = 1, time = 2)
@Measurement(iterations = 5, time = 200, timeUnit = TimeUnit.MILLISECONDS)
@Fork(
        value = 1,
        jvmArgsAppend = {"-Xms1g", "-Xmx1g", "-XX:+AlwaysPreTouch"})
public class ListBenchmark {
    private static final List<Integer> SIZES = List.of(10_000, 100_000);

    @Param
    public Change change;

    @Param({"10000", "100000"})
    public int size;

    private IntConsumer step;
    private int steps;

    /** What is timed. A quick one is repeated in one task, so that the hand-over to the FX thread hardly counts. */
    public enum Change {
        APPEND("Append to a list atom, or take that back", 1000),
        DIFF_ONE("Keyed diff, one row removed or put back", 1),
        DIFF_ALL("Keyed diff, all rows shuffled", 1),
        TABLE_EDIT("Table: edit a visible row's atom", 20),
        TABLE_APPEND("Table: append, or take that back", 20),
        TABLE_MOVE("Table: move the first row to the end, or back", 2),
        TABLE_SORTED("Table sorted by title: edit a title", 1);

        final String title;
        final int repeats;

        Change(String title, int repeats) {
            this.title = title;
            this.repeats = repeats;
        }
    }

    @Setup
    public void prepare() throws TimeoutException {
        Headless.start();
        if (change.name().startsWith("TABLE")) {
            TodoTable table = Headless.call(() -> new TodoTable(size));
            Headless.show(() -> table.view);
            step = Headless.call(() -> inTable(table));
            return;
        }
        step = Headless.call(() -> switch (change) {
            case APPEND -> append(observed(listAtom(TodoTable.rows(size))));
            case DIFF_ONE -> alternate(rows -> rows.remove(size / 2));
            default -> alternate(rows -> Collections.shuffle(rows, new Random(1)));
        });
    }

    @TearDown
    public void exit() {
        Headless.stop();
    }

    @Benchmark
    public void run() {
        Headless.run(() -> {
            for (int i = 0; i < change.repeats; i++) {
                step.accept(steps++);
            }
        });
    }

    private static <A extends ReadOnlyAtom<List<Todo>>> A observed(A todos) {
        toObservableList(todos, Todo::id).addListener((ListChangeListener<Todo>) event -> event.next());
        return todos;
    }

    private static IntConsumer append(ListAtom<Todo> todos) {
        Todo extra = Todo.of(-1);
        return turn -> {
            if (turn % 2 == 0) {
                todos.add(extra);
            } else {
                todos.pollLast();
            }
        };
    }

    private IntConsumer alternate(Consumer<List<Todo>> edit) {
        List<Todo> first = TodoTable.rows(size);
        List<Todo> second = new ArrayList<>(first);
        edit.accept(second);
        Atom<List<Todo>> todos = observed(atom(first));
        return turn -> todos.set(turn % 2 == 0 ? second : first);
    }

    private IntConsumer inTable(TodoTable table) {
        table.layOut();
        if (change == Change.TABLE_SORTED) {
            table.view.getSortOrder().add(table.title);
        }
        Atom<String> title = table.rows.get(TodoTable.TOP + 5).title();
        IntConsumer edit = switch (change) {
            case TABLE_APPEND -> append(table.todos);
            case TABLE_MOVE -> turn -> table.todos.move(turn % 2 * (size - 1), (turn + 1) % 2 * (size - 1));
            default -> turn -> title.set(turn % 2 == 0 ? "Todo 2" : "Todo 8");
        };
        return edit.andThen(turn -> table.layOut());
    }

    static void print() throws RunnerException, TimeoutException {
        Map<String, Double> nanos = new HashMap<>();
        for (RunResult result : Jmh.run(ListBenchmark.class, options -> options)) {
            nanos.put(result.getParams().getParam("change") + result.getParams().getParam("size"), Jmh.median(result));
        }
        Table table = new Table("Change", List.of("10,000 rows", "100,000 rows"));
        for (Change change : Change.values()) {
            table.row(
                    change.title,
                    SIZES.stream()
                            .map(size -> Table.time(nanos.get(change.name() + size) / change.repeats))
                            .toList());
        }
        Headless.start();
        List<Counts> counts = SIZES.stream().map(ListBenchmark::count).toList();
        table.row(
                "Cells that one row's edit touches",
                counts.stream().map(Counts::touched).toList());
        table.row(
                "Rows with subscriptions", counts.stream().map(Counts::showing).toList());
        table.row(
                "Rows with subscriptions once the window is closed",
                counts.stream().map(Counts::closed).toList());
        table.print();
    }

    private record Counts(int touched, long showing, long closed) {}

    private static Counts count(int size) {
        TodoTable table = Headless.call(() -> new TodoTable(size));
        Stage stage = Headless.show(() -> table.view);
        Headless.run(table::layOut);
        int touched = Headless.call(() -> {
            table.titlesRead = 0;
            table.rows.get(TodoTable.TOP + 5).title().set("Edited");
            table.layOut();
            return table.titlesRead;
        });
        long showing = Headless.call(table::connectedRows);
        Headless.run(stage::hide);
        return new Counts(touched, showing, Headless.call(table::connectedRows));
    }
}
