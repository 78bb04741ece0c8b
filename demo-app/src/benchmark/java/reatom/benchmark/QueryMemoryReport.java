package reatom.benchmark;

import static reatom.core.Reatom.atom;
import static reatom.core.Reatom.computed;
import static reatom.core.Reatom.effect;
import static reatom.core.primitive.Primitives.listAtom;
import static reatom.core.query.Queries.query;

import java.lang.management.ManagementFactory;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import reatom.benchmark.rows.AtomRow;
import reatom.core.Atom;
import reatom.core.Context;
import reatom.core.ReadOnlyAtom;
import reatom.core.primitive.ListAtom;

/** What a query keeps for each row of its source, beside a plain computed with a stream. The rows and their atoms do not count. */
final class QueryMemoryReport {
    private final Table table = new Table("Bytes for each row", List.of("Query", "Plain computed"));
    private ListAtom<AtomRow> rows = listAtom();

    private QueryMemoryReport() {}

    static void print() {
        try (Context context = Context.create()) {
            context.run(() -> new QueryMemoryReport().run());
        }
    }

    private void run() {
        Atom<Integer> least = atom(0);
        fill(200_000);
        filter("A filter that reads no atom, and keeps all", row -> row.id() >= 0);
        filter("A filter that reads a search text, and keeps all", row -> row.id() >= least.get());
        row(
                "A sort by a number",
                () -> query(rows).sortedBy(AtomRow::id),
                () -> computed(() -> rows.get().stream()
                        .sorted(Comparator.comparing(AtomRow::id))
                        .toList()));
        for (int size : List.of(100_000, 10_000)) {
            fill(size);
            row(
                    "A filter and a sort by each row's atoms, half open, of %,d rows".formatted(size),
                    () -> QueryRebuildBenchmark.shown(rows, least, true),
                    () -> QueryRebuildBenchmark.shown(rows, least, false));
        }
        table.print();
    }

    private void fill(int size) {
        rows = listAtom(AtomRow.rows(size));
        // An atom gets its state when it is first tracked.
        effect(() -> rows.get().forEach(row -> {
                    row.done().get();
                    row.rank().get();
                }))
                .dispose();
    }

    private void filter(String title, Predicate<AtomRow> test) {
        row(
                title,
                () -> query(rows).filter(test),
                () -> computed(() -> rows.get().stream().filter(test).toList()));
    }

    private void row(String title, Supplier<ReadOnlyAtom<?>> query, Supplier<ReadOnlyAtom<?>> plain) {
        table.row(title, List.of(bytesPerRow(query), bytesPerRow(plain)));
    }

    /** The subscription stays, so that nothing is freed during a later measurement. */
    private long bytesPerRow(Supplier<ReadOnlyAtom<?>> derive) {
        List<AtomRow> items = rows.get();
        long before = liveHeap();
        var unused = derive.get().subscribe(list -> {});
        return (liveHeap() - before) / items.size();
    }

    private static long liveHeap() {
        System.gc();
        System.gc();
        return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
    }
}
