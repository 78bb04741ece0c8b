package reatom.core.extension;

import static org.assertj.core.api.Assertions.assertThat;
import static reatom.core.extension.Extensions.history;
import static reatom.core.extension.Extensions.withHistory;
import static reatom.core.form.Forms.field;
import static reatom.core.form.Forms.required;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import reatom.core.Atom;
import reatom.core.form.Field;

class HistoryGroupTest {
    private final History history = history();
    private final Atom<Integer> x = history.atom(0);

    private <T> List<T> undoAll(Atom<T> atom) {
        List<T> seen = new ArrayList<>();
        while (history.canUndo().get()) {
            history.undo();
            seen.add(atom.get());
        }
        return seen;
    }

    private void drag(String key, int... places) {
        for (int place : places) {
            history.group(key, () -> x.set(place));
        }
    }

    @Test
    void aGroupEndsWithAnotherStepOrAnUndo() {
        drag("first", 1, 2);
        drag("second", 3, 4);
        x.set(5);
        drag("second", 6, 7);
        history.undo();
        history.redo();
        drag("second", 8);
        assertThat(undoAll(x)).containsExactly(7, 5, 4, 2, 0);
    }

    @Test
    void aDragThroughItsStartDoesNotJoinTheStepBefore() {
        x.set(1);
        drag("drag", 2, 1, 3);
        assertThat(undoAll(x)).containsExactly(1, 0);
    }

    @Test
    void typingIsGroupedOnlyOnRequest() {
        Field<String> text = field("").extend(withHistory(history));
        List.of("a", "ab").forEach(text.text()::set);
        assertThat(undoAll(text)).containsExactly("a", "");
        history.groupTypingAndDrags();
        List.of("a", "ab").forEach(text.text()::set);
        assertThat(undoAll(text)).containsExactly("");
    }

    @Test
    void aRewriteChangesPastAndUndoneValuesAndDropsEmptySteps() {
        List.of(1, 2, 3, 4).forEach(x::set);
        history.undo();
        history.rewrite(x, value -> value == 4 ? 40 : value == 1 ? 2 : value);
        history.redo();
        assertThat(x.get()).isEqualTo(40);
        assertThat(undoAll(x)).containsExactly(3, 2, 0);
    }

    @Test
    void anUndoEndsTheErrorOfAnyField() {
        Field<String> text = field("a").validate(required()).extend(withHistory(history));
        text.set("");
        assertThat(text.check().join()).hasSize(1);
        history.undo();
        assertThat(text.error().get()).isNull();
    }
}
