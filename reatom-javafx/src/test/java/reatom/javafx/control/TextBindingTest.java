package reatom.javafx.control;

import static org.assertj.core.api.Assertions.assertThat;
import static reatom.core.Reatom.atom;
import static reatom.javafx.ReatomFx.bindValue;

import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import javafx.scene.control.TextField;
import javafx.scene.input.InputMethodEvent;
import javafx.scene.input.InputMethodHighlight;
import javafx.scene.input.InputMethodTextRun;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.junit.jupiter.api.Test;
import reatom.core.Atom;
import reatom.core.Wiring;
import reatom.javafx.FxTestBase;

class TextBindingTest extends FxTestBase {
    private final Atom<String> text = atom("abcd", "text");
    private TextField field;

    private void showField(Function<String, String> rewrite) {
        Wiring.aroundWrite(text, (value, next) -> next.accept(rewrite.apply(value)));
        field = new TextField();
        bindValue(field, text);
        inWindow(field);
        // Gaining the focus selects the text, and otherwise that happens in the first pulse, whenever it comes.
        field.requestFocus();
        field.positionCaret(2);
    }

    private void type(String typed) {
        field.fireEvent(new KeyEvent(KeyEvent.KEY_TYPED, typed, "", KeyCode.UNDEFINED, false, false, false, false));
        nextEvent();
    }

    private void compose(String composed, String committed) {
        List<InputMethodTextRun> runs = composed.isEmpty()
                ? List.of()
                : List.of(new InputMethodTextRun(composed, InputMethodHighlight.UNSELECTED_RAW));
        field.fireEvent(new InputMethodEvent(InputMethodEvent.INPUT_METHOD_TEXT_CHANGED, runs, committed, -1));
        nextEvent();
    }

    private void assertShows(String withCaret) {
        assertThat(new StringBuilder(field.getText()).insert(field.getCaretPosition(), '|'))
                .hasToString(withCaret);
        assertThat(text.get()).isEqualTo(field.getText());
    }

    @Test
    void typingKeepsTheCaretAndCanBeUndone() {
        showField(value -> value);
        type("X");
        assertShows("abX|cd");
        field.undo();
        assertShows("ab|cd");
    }

    @Test
    void soDoesTypingThatTheModelRewrites() {
        showField(value -> value.toLowerCase(Locale.ROOT));
        type("X");
        type("Y");
        assertShows("abxy|cd");
        field.undo();
        nextEvent();
        assertShows("ab|cd");
        field.redo();
        assertShows("abxy|cd");
    }

    @Test
    void aRefusedEditIsTakenBackAlthoughTheAtomDidNotChange() {
        showField(value -> value.replaceAll("\\d", ""));
        type("7");
        assertShows("ab|cd");
    }

    @Test
    void theCaretFollowsItsTextWhenTheModelChanges() {
        showField(value -> value);
        text.set("abcdef");
        assertShows("ab|cdef");
        text.set("--abcdef");
        assertShows("--ab|cdef");
        text.set(null);
        assertThat(field.getText()).isEmpty();
        assertThat(text.get()).isNull();
    }

    @Test
    void aCompositionIsLeftAloneUntilItEnds() {
        showField(value -> value.toLowerCase(Locale.ROOT));
        compose("K", "");
        compose("KA", "");
        assertThat(field.getText()).isEqualTo("abKAcd");
        compose("", "Z");
        assertShows("abz|cd");
    }

    @Test
    void bindingAgainLeavesTheFirstAtomAlone() {
        showField(value -> value);
        Atom<String> other = atom("");
        bindValue(field, other);
        type("x");
        assertThat(List.of(text.get(), other.get())).containsExactly("abcd", "x");
    }
}
