package reatom.core.extension;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static reatom.core.Reatom.atom;
import static reatom.core.Reatom.batch;
import static reatom.core.Reatom.computed;
import static reatom.core.Reatom.effect;
import static reatom.core.extension.Extensions.history;
import static reatom.core.extension.Extensions.withChangeHook;
import static reatom.core.extension.Extensions.withHistory;
import static reatom.core.primitive.Primitives.listAtom;

import java.lang.ref.WeakReference;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import reatom.core.Atom;
import reatom.core.Context;
import reatom.core.KitTestBase;
import reatom.core.Unit;
import reatom.core.primitive.ListAtom;
import reatom.core.primitive.ListChange;
import reatom.core.primitive.Primitives;

class HistoryTest extends KitTestBase {
    final History history = history(3, "history");
    final Atom<Integer> count = atom(0).extend(withHistory(history));
    final Atom<String> text = history.atom("");

    record Row(Atom<String> title) {}

    @Test
    void aBatchIsOneStep() {
        computed(() -> count.get() + text.get()).subscribe(seen::add);
        batch(() -> {
            count.set(1);
            count.set(2);
            text.update(value -> value + "a");
        });
        text.set("b");
        history.undo();
        history.undo();
        history.undo();
        history.redo();
        assertThat(seen).containsExactly("0", "2a", "2b", "2a", "0", "2a");
    }

    @Test
    void aWriteDropsWhatWasUndoneAndClearDropsAll() {
        computed(() -> history.canUndo().get() + " " + history.canRedo().get()).subscribe(seen::add);
        count.set(1);
        history.undo();
        count.set(2);
        history.redo();
        history.clear();
        assertThat(seen).containsExactly("false false", "true false", "false true", "true false", "false false");
        assertThat(count.get()).isEqualTo(2);
    }

    @Test
    void onlyTheLastStepsAreKept() {
        IntStream.rangeClosed(1, 5).forEach(count::set);
        IntStream.rangeClosed(1, 5).forEach(unused -> history.undo());
        assertThat(count.get()).isEqualTo(2);
        assertThatThrownBy(() -> history(0, "edits")).hasMessageContaining("edits must keep at least 1 step");
    }

    @Test
    void whatChangesNothingOrIsSkippedIsNoStep() {
        count.set(1);
        history.undo();
        batch(() -> {
            count.set(5);
            count.set(0);
        });
        rolledBack(() -> text.set("a"));
        history.skip(() -> text.set("loaded"));
        assertThat(history.canUndo().get()).isFalse();
        assertThat(history.canRedo().get()).isTrue();
    }

    @Test
    void aRolledBackUndoLosesNoStep() {
        batch(() -> {
            count.set(1);
            rolledBack(history::undo);
        });
        assertThat(count.get()).isEqualTo(1);
        history.undo();
        assertThat(count.get()).isZero();
    }

    @Test
    void undoInsideABatchEndsTheStepSoFar() {
        batch(() -> {
            count.set(1);
            history.undo();
            text.set("a");
        });
        assertThat(count.get() + text.get()).isEqualTo("0a");
        history.undo();
        assertThat(count.get() + text.get()).isEqualTo("0");
        assertThat(history.canUndo().get()).isFalse();
    }

    @Test
    void whatHooksAndEffectsWriteBelongsToTheStepAndDoesNotSpoilRedo() {
        Atom<Integer> copy = history.atom(0);
        count.extend(withChangeHook((value, previous) -> text.set("count " + value)));
        effect(() -> copy.set(count.get()));
        count.set(1);
        history.undo();
        assertThat(count.get() + copy.get()).isZero();
        assertThat(history.canUndo().get()).isFalse();
        history.redo();
        assertThat(count.get() + " " + copy.get() + " " + text.get()).isEqualTo("1 1 count 1");
    }

    @Test
    void eachContextHasItsOwnSteps() {
        count.set(1);
        try (Context other = Context.create()) {
            assertThat(other.call(history.canUndo())).isFalse();
        }
    }

    @Test
    void rowsMadeLaterAreCoveredAndReleasedWithTheirSteps() {
        ListAtom<Row> rows = Primitives.<Row>listAtom().extend(withHistory(history));
        rows.addAll(Stream.generate(() -> new Row(history.atom("new")))
                .limit(100_000)
                .toList());
        rows.get().get(7).title().set("edited");
        WeakReference<Unit> title =
                new WeakReference<>(rows.get().get(7).title().origin());
        rows.removeAt(7);
        history.undo();
        assertThat(rows.get().get(7).title().get()).isEqualTo("edited");
        history.undo();
        assertThat(rows.get().get(7).title().get()).isEqualTo("new");
        rows.removeAt(7);
        IntStream.rangeClosed(1, 3).forEach(count::set);
        assertIsCollected(title);
        assertThat(rows.size().get()).isEqualTo(99_999);
    }

    @Test
    void anUndoneListEditHasChangeRecords() {
        ListAtom<String> list = listAtom(List.of("a", "b")).extend(withHistory(history));
        list.removeAt(0);
        list.onChange((value, previous) ->
                seen.addAll(ListChange.between(previous, value).orElseThrow()));
        history.undo();
        assertThat(seen).containsExactly(new ListChange.Added<>(0, List.of("a")));
    }
}
