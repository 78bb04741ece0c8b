package reatom.core.debug;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static reatom.core.Reatom.*;

import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import reatom.core.Atom;
import reatom.core.Computed;
import reatom.core.Disposable;
import reatom.core.Wiring;
import reatom.core.debug.model.DependencyDiagram;
import reatom.core.debug.model.Inspection;
import reatom.core.debug.model.Snapshot;
import reatom.core.debug.model.UnitHandle;
import reatom.core.debug.model.UnitSummary;

class InspectionTest extends DebugTestBase {
    private final Inspection inspection = new Inspection(context);
    private final Atom<Integer> count = atom(0, "count");

    @Test
    void lookingConnectsEvaluatesAndAddsNothing() {
        AtomicInteger runs = new AtomicInteger();
        Computed<Integer> twice = computed(() -> count.get() * 2 + 0 * runs.incrementAndGet(), "twice");
        twice.get();
        count.set(1);
        UnitHandle handle = find(inspection, "twice");
        assertThat(inspection.read(handle)).isEqualTo(new UnitSummary("computed", "0", true, 0, 1, null));
        assertThat(inspection.around(handle).boxes()).hasSize(2);
        assertThat(inspection.snapshot().size()).isEqualTo(1);
        assertThat(runs).hasValue(1);
        assertThat(count.isConnected()).isFalse();
        assertThat(context.namedUnits()).containsExactlyInAnyOrder(count, twice);
    }

    @Test
    void anUnreadAtomThatStartsFromAnotherDoesNotSpoilTheValueAroundIt() {
        Atom<Integer> copy = atom(0);
        Wiring.startFrom(copy, count);
        Atom<List<Object>> row = atom(List.of(), "row");
        row.set(List.of("cable", copy));
        assertThat(inspection.read(find(inspection, "row")).value()).isEqualTo("[\"cable\", <not read yet>]");
        assertThat(context.inspect(count).hasValue()).isFalse();
    }

    @Test
    void keepsNoUnitAlive() {
        Atom<Object> holder = atom("", "holder");
        Atom<Integer> brief = atom(0, "brief");
        brief.set(1);
        UnitHandle handle = find(inspection, "brief");
        Snapshot snapshot = inspection.snapshot();
        DependencyDiagram graph = inspection.around(handle);
        holder.set(brief);
        holder.set("");
        WeakReference<Object> gone = new WeakReference<>(brief);
        brief = null;
        for (int i = 0; i < 10 && !gone.refersTo(null); i++) {
            System.gc();
        }
        assertThat(gone.get()).isNull();
        assertThat(inspection.units("brief")).isEmpty();
        assertThat(inspection.read(graph.boxes().get(0).unit()).value()).isEqualTo("<collected>");
        assertThat(inspection.restore(snapshot)).isZero();
    }

    @Test
    void theTimelineKeepsTheNewestOfAFlood() {
        for (int i = 1; i <= 10_000; i++) {
            count.set(i);
        }
        assertThat(inspection.timeline("")).hasSize(2000);
        assertThat(inspection.timeline("").get(0).summary()).isEqualTo("count = 10000 (was 9999)");
        assertThat(inspection.read(find(inspection, "count")).runs()).isEqualTo(10_000);
    }

    @Test
    void searchesByWordsAndShowsInternalUnitsOnRequest() {
        List<Atom<Integer>> atoms = List.of(atom(0, "todo.List"), atom(0, "todo._cache"), atom(0, "list"));
        atoms.forEach(Atom::get);
        assertThat(inspection.units("")).extracting(UnitHandle::name).containsExactly("list", "todo.List");
        assertThat(inspection.units(" LIST todo")).extracting(UnitHandle::name).containsExactly("todo.List");
        assertThat(inspection.units("_")).extracting(UnitHandle::name).containsExactly("todo._cache");
        assertThat(inspection.units("_")).isSameAs(inspection.units("_"));
        assertThat(atoms).noneMatch(Atom::isConnected);
    }

    @Test
    void exportsTheGraphAsDotWithTextEscaped() {
        Computed<String> label = computed(() -> "n" + count.get(), "la\"bel");
        effect(label::get, "paint");
        assertThat(inspection.around(find(inspection, "la\"bel")).toDot().lines())
                .containsSubsequence(
                        "  n0 [label=\"la\\\"bel\\n\\\"n0\\\"\", style=bold];",
                        "  n1 [label=\"count\\n0\"];",
                        "  n2 [label=\"paint\\neffect\", style=dashed];",
                        "  n1 -> n0;",
                        "  n0 -> n2;");
    }

    @Test
    void aHubsGraphCountsWhatItLeavesOut() {
        IntStream.range(0, 1000).forEach(i -> count.subscribe(value -> {}));
        assertThat(inspection.around(find(inspection, "count")).boxes())
                .hasSize(14)
                .last()
                .extracting(DependencyDiagram.Box::title)
                .isEqualTo("988 more");
    }

    @Test
    void editsKeepTheTypeAndBadTextWritesNothing() {
        Atom<TimeUnit> unit = atom(TimeUnit.DAYS, "unit");
        Atom<Boolean> flag = atom(true, "flag");
        List.of(unit, flag, count).forEach(Atom::get);
        inspection.edit(find(inspection, "unit"), "hours");
        inspection.edit(find(inspection, "count"), " 7 ");
        assertThatThrownBy(() -> inspection.edit(find(inspection, "count"), "1.5"))
                .hasMessage("count takes a number of type Integer");
        assertThatThrownBy(() -> inspection.edit(find(inspection, "flag"), "nope"))
                .hasMessage("flag takes one of [true, false]");
        assertThat(List.of(unit.get(), flag.get(), count.get())).isEqualTo(List.of(TimeUnit.HOURS, true, 7));
    }

    @Test
    void aSnapshotIsRestoredWhollyOrNotAtAll() {
        Atom<String> text = atom("a", "text");
        List<String> seen = new ArrayList<>();
        effect(() -> seen.add(count.get() + text.get()));
        Snapshot snapshot = inspection.snapshot();
        batch(() -> {
            count.set(1);
            text.set("b");
        });
        Disposable refusing = Wiring.aroundWrite(text, (value, next) -> {
            throw new IllegalStateException("locked");
        });
        assertThatThrownBy(() -> inspection.restore(snapshot)).hasMessageContaining("locked");
        assertThat(count.get()).isEqualTo(1);
        refusing.dispose();
        assertThat(inspection.restore(snapshot)).isEqualTo(2);
        assertThat(seen).containsExactly("0a", "1b", "0a");
    }
}
