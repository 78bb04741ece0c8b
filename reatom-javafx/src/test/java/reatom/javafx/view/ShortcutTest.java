package reatom.javafx.view;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static reatom.core.Reatom.atom;
import static reatom.javafx.ReatomFx.onShortcut;

import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Spinner;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.VBox;
import org.junit.jupiter.api.Test;
import reatom.core.Atom;
import reatom.javafx.FxTestBase;

class ShortcutTest extends FxTestBase {
    private static void press(Node focused, KeyCode key, boolean shortcut) {
        boolean mac = System.getProperty("os.name").startsWith("Mac");
        focused.fireEvent(
                new KeyEvent(KeyEvent.KEY_PRESSED, "", "", key, false, shortcut && !mac, false, shortcut && mac));
    }

    @Test
    void itWorksInTheWholeSceneWhileItsOwnerCouldBeUsed() {
        Button save = new Button();
        Button other = new Button();
        VBox holder = new VBox(save);
        Atom<Boolean> enabled = atom(true);
        onShortcut(save, "Shortcut+S", () -> log.add("saved"), enabled);
        inWindow(holder, other);
        List<Runnable> toggles = List.of(
                () -> enabled.update(on -> !on),
                () -> holder.setDisable(!holder.isDisable()),
                () -> holder.setVisible(!holder.isVisible()),
                () -> holder.getChildren().setAll(holder.getChildren().isEmpty() ? List.of(save) : List.of()));
        for (Runnable toggle : toggles) {
            toggle.run();
            press(other, KeyCode.S, true);
            assertThat(log).isEmpty();
            toggle.run();
            press(other, KeyCode.S, true);
            assertThat(log).containsExactly("saved");
            log.clear();
        }
    }

    @Test
    void theOwnerNearestTheFocusWins() {
        Button left = new Button();
        Button right = new Button();
        onShortcut(left, "F2", () -> log.add("left"));
        onShortcut(inWindow(left, right), "F2", () -> log.add("both"));
        press(left, KeyCode.F2, false);
        press(right, KeyCode.F2, false);
        assertThat(log).containsExactly("left", "both");
    }

    @Test
    void aTextInputKeepsItsEditingKeysAndUndoesItsTypingFirst() {
        TextField text = new TextField();
        Spinner<Integer> spinner = new Spinner<>(0, 9, 0);
        spinner.setEditable(true);
        VBox root = inWindow(text, spinner);
        List.of("Delete", "Shortcut+A", "Shortcut+Z", "F5")
                .forEach(keys -> onShortcut(root, keys, () -> log.add(keys)));
        for (Node input : List.of(text, spinner)) {
            press(input, KeyCode.DELETE, false);
            press(input, KeyCode.A, true);
        }
        text.appendText("typed");
        press(text, KeyCode.Z, true);
        assertThat(text.getText()).isEmpty();
        assertThat(log).isEmpty();
        press(text, KeyCode.Z, true);
        press(text, KeyCode.F5, false);
        assertThat(log).containsExactly("Shortcut+Z", "F5");
    }

    @Test
    void anUnknownKeyIsRefused() {
        for (String keys : List.of("Ctrl+Dlete", "Strg+S", "")) {
            assertThatThrownBy(() -> onShortcut(new Button(), keys, () -> {})).hasMessageContaining("is no shortcut");
        }
    }

    @Test
    void aSymbolMatchesWhicheverKeyTypesIt() {
        Button button = new Button();
        inWindow(button);
        List.of("Ctrl+Plus", "?", "Ctrl+-").forEach(keys -> onShortcut(button, keys, () -> log.add(keys)));
        button.fireEvent(new KeyEvent(KeyEvent.KEY_PRESSED, "", "+", KeyCode.EQUALS, true, true, false, false));
        button.fireEvent(new KeyEvent(KeyEvent.KEY_PRESSED, "", "+", KeyCode.ADD, false, true, false, false));
        button.fireEvent(new KeyEvent(KeyEvent.KEY_PRESSED, "", "?", KeyCode.SLASH, true, false, false, false));
        assertThat(log).containsExactly("Ctrl+Plus", "Ctrl+Plus", "?");
        log.clear();
        button.fireEvent(new KeyEvent(KeyEvent.KEY_PRESSED, "", "+", KeyCode.ADD, false, false, false, false));
        button.fireEvent(new KeyEvent(KeyEvent.KEY_PRESSED, "", "-", KeyCode.MINUS, true, true, false, false));
        assertThat(log).isEmpty();
    }
}
