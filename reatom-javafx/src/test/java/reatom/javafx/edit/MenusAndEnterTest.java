package reatom.javafx.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static reatom.core.Reatom.atom;
import static reatom.core.form.Forms.field;
import static reatom.core.form.Forms.form;
import static reatom.javafx.ReatomFx.addEditableColumn;
import static reatom.javafx.ReatomFx.bindField;
import static reatom.javafx.ReatomFx.bindSubmit;
import static reatom.javafx.ReatomFx.onAction;
import static reatom.javafx.ReatomFx.onShortcut;

import java.util.List;
import javafx.collections.FXCollections;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TableView;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import reatom.core.Atom;
import reatom.core.form.Field;
import reatom.javafx.quirk.KeyPlatform;

/** A command sees the open edit and runs once, however it is given. The system menu of macOS is played by {@code fire()}. */
class MenusAndEnterTest extends EditTestBase {
    private final Atom<String> name = atom("Oak");
    private final TableView<Integer> table = new TableView<>(FXCollections.observableArrayList(0));

    private MenuItem savingItem() {
        MenuItem item = new MenuItem("Save");
        item.setOnAction(event -> log.add(name.get()));
        return item;
    }

    @Test
    void anItemOfAnyMenuSeesTheTextOfTheOpenCell() {
        addEditableColumn(table, "", row -> name);
        List<MenuItem> items = List.of(savingItem(), savingItem(), savingItem(), savingItem(), new MenuItem());
        onAction(items.get(4), () -> log.add(name.get()));
        table.setContextMenu(new ContextMenu(items.get(2)));
        Menu file = new Menu("File", null, items.get(0), new Menu("More", null, items.get(1)));
        show(new MenuBar(file), new MenuButton("", null, items.get(3)), table);
        for (MenuItem item : items) {
            String text = "Elm " + items.indexOf(item);
            retype(enter(table), text);
            item.fire();
            assertThat(log).endsWith(text);
            leave();
        }
        retype(enter(table), "Ash");
        file.show();
        assertThat(name.get())
                .as("so that an item which needs changes is enabled")
                .isEqualTo("Ash");
    }

    @ParameterizedTest
    @EnumSource
    void aShortcutOfAnyKeysSeesTheTextOfTheOpenCell(KeyPlatform platform) {
        addEditableColumn(table, "", row -> name);
        show(table);
        stage.getScene().getProperties().put(KeyPlatform.class, platform);
        for (KeyCode key : List.of(KeyCode.DIGIT1, KeyCode.S, KeyCode.COMMA)) {
            for (boolean alt : List.of(false, true)) {
                String keys = "Shortcut+" + (alt ? "Alt+" : "") + key.getName();
                onShortcut(root, keys, () -> log.add(name.get()));
                retype(enter(table), keys);
                pressShortcut(table.lookup(".text-input"), key, alt, platform);
                assertThat(log).endsWith(keys);
                leave();
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void theSystemMenuDoesNotRepeatAShortcut(KeyPlatform platform) {
        MenuItem item = savingItem();
        item.setAccelerator(KeyCombination.valueOf("Shortcut+S"));
        Menu file = new Menu("File", null, item);
        MenuBar bar = new MenuBar(file);
        bar.setUseSystemMenuBar(true);
        onShortcut(elsewhere, "Shortcut+S", () -> log.add("keys"));
        show(bar);
        stage.getScene().getProperties().put(KeyPlatform.class, platform);
        for (int i = 0; i < 2; i++) {
            pressShortcut(elsewhere, KeyCode.S, false, platform);
            if (platform == KeyPlatform.MAC) {
                settle();
                item.fire();
            }
        }
        assertThat(log).containsExactly("keys", "keys");

        // Later versions of JavaFX send no echo.
        pressShortcut(elsewhere, KeyCode.S, false, platform);
        settle();
        file.show();
        item.fire();
        assertThat(log).containsExactly("keys", "keys", "keys", "Oak");
    }

    @Test
    void enterReachesTheDefaultButtonWhileTheSubmitButtonIsDisabled() {
        Field<String> note = field("");
        TextField input = new TextField();
        Button apply = new Button();
        Button close = new Button();
        close.setDefaultButton(true);
        close.setOnAction(event -> log.add("close"));
        bindField(input, note);
        bindSubmit(apply, form(note).values(note).onSubmitVoid(text -> {}), note.dirty());
        show(input, apply, close);
        enter(input);
        press(KeyCode.ENTER);
        assertThat(log).containsExactly("close");
        type(input, "changed");
        press(KeyCode.ENTER);
        assertThat(log).containsExactly("close");
    }

    private static void pressShortcut(Node focused, KeyCode key, boolean alt, KeyPlatform platform) {
        boolean mac = platform == KeyPlatform.MAC;
        focused.fireEvent(new KeyEvent(KeyEvent.KEY_PRESSED, "", "", key, false, !mac, alt, mac));
        focused.fireEvent(new KeyEvent(KeyEvent.KEY_RELEASED, "", "", key, false, !mac, alt, mac));
    }
}
