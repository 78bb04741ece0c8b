package reatom.benchmark;

import static reatom.core.Reatom.atom;
import static reatom.core.Reatom.computed;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.openjdk.jol.info.GraphLayout;
import reatom.core.Atom;
import reatom.core.Computed;
import reatom.core.ReadOnlyAtom;
import reatom.core.Reatom;

/** The size of the engine's objects, and what it allocates while a graph updates. */
final class MemoryReport {
    private static final int COUNT = 10_000;

    private MemoryReport() {}

    static void print() {
        // Without this, JOL cannot look into lambdas and records.
        System.setProperty("jol.magicFieldOffset", "true");
        Table table = new Table("Memory", List.of("Bytes"));
        table.row("An atom in use", List.of(atomSize()));
        table.row("A connected computed with one source, without its lambda", List.of(computedSize()));
        table.row("Allocated per steady update", List.of(String.format(Locale.ROOT, "%.2f", allocated())));
        table.print();
    }

    private static long atomSize() {
        Atom<?>[] atoms = new Atom<?>[COUNT + 1];
        Arrays.setAll(atoms, i -> atom(0));
        Arrays.stream(atoms).forEach(Atom::get);
        return (size((Object[]) atoms) - size(atoms[0])) / COUNT;
    }

    /** All the computeds share one lambda, so that it does not count. */
    private static long computedSize() {
        Atom<Integer> source = atom(0);
        Supplier<Integer> derive = () -> source.get();
        List<Computed<Integer>> computeds =
                Stream.generate(() -> computed(derive)).limit(COUNT).toList();
        source.get();
        long before = size(source);
        Reatom.effect(() -> computeds.forEach(Computed::get));
        GraphLayout all = GraphLayout.parseInstance(source);
        long linkSize = all.getClassSizes().keys().stream()
                .filter(type -> type.getSimpleName().equals("Link"))
                .mapToLong(type ->
                        all.getClassSizes().count(type) / all.getClassCounts().count(type))
                .sum();
        // The effect's own link to each computed, and the list's slot, are not the computed's.
        return (all.totalSize() - before) / COUNT - linkSize - Integer.BYTES;
    }

    private static long size(Object... roots) {
        return GraphLayout.parseInstance(roots).totalSize();
    }

    /** Booleans need no boxes, so all that is counted is the engine's. The graph has a diamond, a switch and an action. */
    private static double allocated() {
        Atom<Boolean> source = atom(false);
        ReadOnlyAtom<Boolean> same = computed(() -> source.get());
        ReadOnlyAtom<Boolean> opposite = computed(() -> !source.get());
        ReadOnlyAtom<Boolean> switching = computed(() -> source.get() ? same.get() : !opposite.get());
        int[] runs = new int[1];
        Reatom.effect(() -> runs[0] += same.get().equals(opposite.get()) ? 0 : 1);
        Reatom.effect(() -> runs[0] += switching.get() ? 1 : 0);
        source.subscribe(value -> runs[0]++);
        Runnable toggle = Reatom.action(() -> source.update(value -> !value));
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long bytes = 0;
        for (int pass = 0; pass < 2; pass++) {
            long before = threads.getCurrentThreadAllocatedBytes();
            for (int i = 0; i < COUNT; i++) {
                source.set(true);
                toggle.run();
            }
            bytes = threads.getCurrentThreadAllocatedBytes() - before;
        }
        return bytes / (2.0 * COUNT);
    }
}
