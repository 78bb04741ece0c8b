package reatom.benchmark;

import static reatom.core.Reatom.atom;
import static reatom.core.Reatom.computed;
import static reatom.core.primitive.Primitives.listAtom;
import static reatom.core.query.Queries.query;

import java.util.Comparator;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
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
import org.openjdk.jmh.annotations.Warmup;
import reatom.benchmark.rows.AtomRow;
import reatom.core.Atom;
import reatom.core.ReadOnlyAtom;
import reatom.core.primitive.ListAtom;

/** What touches every one of 100,000 rows, in a query and in a plain computed with a stream. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Warmup(iterations = 1, time = 4)
@Measurement(iterations = 5, time = 600, timeUnit = TimeUnit.MILLISECONDS)
@Fork(
        value = 1,
        jvmArgsAppend = {"-Xms2g", "-Xmx2g", "-XX:+AlwaysPreTouch"})
public class QueryRebuildBenchmark {
    @Param({"true", "false"})
    public boolean incremental;

    @Param
    public Work work;

    private final Atom<Integer> search = atom(0);
    private ListAtom<AtomRow> rows;

    public enum Work {
        BUILD,
        SHARED
    }

    @Setup
    public void prepare() {
        rows = listAtom(AtomRow.rows(100_000));
        if (work == Work.SHARED) {
            shown(rows, search, incremental).subscribe(list -> {});
        }
        System.gc();
    }

    /** An even {@code search} matches all rows, and an odd one a scattered third. */
    static ReadOnlyAtom<List<AtomRow>> shown(ListAtom<AtomRow> rows, Atom<Integer> search, boolean incremental) {
        Predicate<AtomRow> test = row ->
                (search.get() % 2 == 0 || row.id() % 3 == 0) && !row.done().get();
        if (incremental) {
            return query(rows).filter(test).sortedBy(row -> row.rank().get());
        }
        return computed(() -> rows.get().stream()
                .filter(test)
                .sorted(Comparator.comparing(row -> row.rank().get()))
                .toList());
    }

    /** A search goes there and back, so that each call does the same work. */
    @Benchmark
    public void run() {
        if (work == Work.BUILD) {
            shown(rows, search, incremental).subscribe(list -> {}).dispose();
        } else {
            search.set(1);
            search.set(0);
        }
    }
}
