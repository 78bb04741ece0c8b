package reatom.javafx.view;

import static org.assertj.core.api.Assertions.assertThat;
import static reatom.core.route.Routes.url;
import static reatom.javafx.ReatomFx.bindHistory;
import static reatom.javafx.ReatomFx.onShortcut;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import javafx.event.EventType;
import javafx.scene.AccessibleRole;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.ComboBoxBase;
import javafx.scene.control.DatePicker;
import javafx.scene.control.ListView;
import javafx.scene.control.PasswordField;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Spinner;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCodeCombination;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyCombination.ModifierValue;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import reatom.core.Disposable;
import reatom.javafx.FxTestBase;
import reatom.javafx.quirk.KeyClaim;
import reatom.javafx.quirk.KeyPlatform;

/**
 * A key that edits text on Linux, Windows or macOS goes to the focused editor, whatever its class. Any other key runs its shortcut
 * once. {@code -Dkeys.seed} tries other sequences.
 */
class EditingKeysTest extends FxTestBase {
    private static final long SEED = Long.getLong("keys.seed", 1);

    private static final String EDITING =
            "A, Shift+A, 7, Space, Shift+Slash=?, Delete, Backspace, Left, Shift+Right, Home, Shift+End,"
                    + " Shift+Insert, Shortcut+A, Shortcut+C, Shortcut+V, Shortcut+X, Shortcut+Z, Shortcut+Shift+Z, Shortcut+Left,"
                    + " Shortcut+Shift+End, Shortcut+Backspace";
    private static final String OTHER =
            "F2, Shift+F5, Esc, Shortcut+S, Shortcut+Shift+N, Shortcut+1, Shortcut+Alt+S, Shortcut+Alt+Left";

    /** A key with the text of its press, and the character that it types. */
    private record Stroke(KeyCodeCombination keys, String text, String typed, boolean edits) {}

    private static List<Stroke> strokesOf(KeyPlatform platform) {
        String editing = EDITING
                + switch (platform) {
                    case LINUX -> ", Ctrl+H, Ctrl+Delete, Ctrl+Insert";
                    case WINDOWS ->
                        ", Ctrl+H, Ctrl+Y, Ctrl+Alt+E=\u20ac, Ctrl+Alt+Q=@, Ctrl+Alt+Minus=\\, Alt+Numpad 1=\u263a";
                    case MAC ->
                        ", Alt+Left, Alt+Shift+Right, Alt+Backspace, Alt+Delete, Alt+Up, Alt+L=@, Alt+Shift+2=\u20ac";
                };
        String other = OTHER + (platform == KeyPlatform.MAC ? ", Shortcut+H, Ctrl+Z" : ", Alt+Left, Alt+F, Alt+Up");
        List<Stroke> strokes = new ArrayList<>();
        for (String name : (editing + ", " + other).split(", ", -1)) {
            String[] parts = name.split("=", -1);
            KeyCodeCombination keys = (KeyCodeCombination) KeyCombination.valueOf(parts[0]);
            boolean edits = List.of(editing.split(", ", -1)).contains(name);
            boolean character = keys.getCode().isLetterKey() || keys.getCode().isDigitKey() || name.equals("Space");
            String own = character ? keys.getCode().getChar().toLowerCase(Locale.ROOT) : "";
            String typed = parts.length > 1 ? parts[1] : name.matches("(Shift\\+)?.|Space") ? own : "";
            // The press of an AltGr key may or may not name the character.
            strokes.add(new Stroke(keys, name.endsWith("Q=@") ? typed : own, typed, edits));
        }
        return strokes;
    }

    /** Another library's editor. It takes a character when that is typed, and any other key of its own when that is pressed. */
    private final class CodeEditor extends Region {
        CodeEditor(AccessibleRole role) {
            setAccessibleRole(role);
            addEventHandler(KeyEvent.ANY, event -> {
                if (current.edits()
                        && (event.getEventType() == KeyEvent.KEY_TYPED
                                || current.typed().isEmpty())) {
                    event.consume();
                }
            });
        }
    }

    private Stroke current;

    @ParameterizedTest
    @EnumSource
    void editorsKeepTheirKeysAndEveryOtherKeyRunsItsShortcutOnce(KeyPlatform platform) {
        Spinner<Integer> spinner = new Spinner<>(0, 9, 0);
        spinner.setEditable(true);
        ComboBox<String> box = new ComboBox<>();
        box.setEditable(true);
        CodeEditor withInputMethod = new CodeEditor(AccessibleRole.PARENT);
        withInputMethod.setOnInputMethodTextChanged(event -> {});
        List<Node> editors = List.of(
                new TextField(),
                new TextArea(),
                new PasswordField(),
                spinner,
                box,
                new DatePicker(),
                withInputMethod,
                new CodeEditor(AccessibleRole.TEXT_AREA),
                new CodeEditor(AccessibleRole.PARENT));
        Region drawing = new Region() {};
        drawing.setOnMouseClicked(event -> {});
        List<Node> nodes = new ArrayList<>(editors);
        nodes.addAll(List.of(new Button(), new ListView<String>() {}, drawing));
        VBox page = inWindow(new ScrollPane(new VBox(nodes.toArray(Node[]::new))));
        page.getScene().getProperties().put(KeyPlatform.class, platform);
        List<Stroke> strokes = strokesOf(platform);
        strokes.forEach(stroke -> onShortcut(page, stroke.keys().getName(), () -> log.add(stroke)));
        List<KeyCode> reached = new ArrayList<>();
        page.addEventFilter(KeyEvent.KEY_PRESSED, event -> reached.add(event.getCode()));

        Random random = new Random(SEED);
        for (int step = 0; step < 2000; step++) {
            Node focused = nodes.get(random.nextInt(nodes.size()));
            current = strokes.get(random.nextInt(strokes.size()));
            if (focused.lookup(".text-input") instanceof TextInputControl text) {
                text.setText("");
                text.appendText("1");
            }
            log.clear();
            reached.clear();
            strike(focused, current, platform);
            if (focused instanceof ComboBoxBase<?> opened) {
                opened.hide();
                ((TextField) opened.lookup(".text-input")).clear();
            }
            boolean kept = current.edits() && editors.contains(focused);
            String what = "%s in %s, seed %d".formatted(current, focused, SEED);
            assertThat(log).as(what).isEqualTo(kept ? List.of() : List.of(current));
            assertThat(!kept || !reached.isEmpty()).as(what).isTrue();
        }
    }

    @Test
    void everyKeyThatChangesAStockInputOfThisSystemIsKnown() {
        for (TextInputControl input : List.of(new TextField(), new TextArea())) {
            KeyPlatform platform = KeyPlatform.of(inWindow(input).getScene());
            for (KeyCode key : KeyCode.values()) {
                for (int held = 0; held < 16; held++) {
                    input.setText("one two\nthree four\nfive");
                    input.selectRange(9, 11);
                    input.replaceSelection("new");
                    input.selectRange(10, 11);
                    List<Object> before = List.of(input.getText(), input.getSelection());
                    KeyEvent press = new KeyEvent(
                            input,
                            input,
                            KeyEvent.KEY_PRESSED,
                            "",
                            "",
                            key,
                            (held & 1) > 0,
                            (held & 2) > 0,
                            (held & 4) > 0,
                            (held & 8) > 0);
                    KeyClaim claim = KeyClaim.on(press, platform, false);
                    if (claim != KeyClaim.EDITS && key != KeyCode.TAB) {
                        input.fireEvent(press);
                        assertThat(List.of(input.getText(), input.getSelection()))
                                .as("%s", press)
                                .isEqualTo(before);
                    }
                }
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void optionLeftMovesByAWordOnlyOnMacOs(KeyPlatform platform) {
        DatePicker picker = new DatePicker();
        Button button = new Button();
        VBox page = inWindow(picker, button);
        page.getScene().getProperties().put(KeyPlatform.class, platform);
        Disposable unused = bindHistory(page.getScene());
        Stroke back = new Stroke(new KeyCodeCombination(KeyCode.LEFT, KeyCombination.ALT_DOWN), "", "", false);
        for (Node focused : List.of(picker, button)) {
            url().go("/first");
            url().go("/second");
            strike(focused, back, platform);
            assertThat(url().get().toString())
                    .endsWith(platform == KeyPlatform.MAC && focused == picker ? "/second" : "/first");
        }
    }

    @Test
    void typingThatWasUndoneIsRedoneFirst() {
        TextField input = new TextField();
        VBox page = inWindow(input);
        onShortcut(page, "Shortcut+Shift+Z", () -> log.add("redo"));
        input.appendText("typed");
        input.undo();
        Stroke redo = new Stroke((KeyCodeCombination) KeyCombination.valueOf("Shortcut+Shift+Z"), "", "", true);
        strike(input, redo, KeyPlatform.of(page.getScene()));
        assertThat(log).isEmpty();
    }

    private static void strike(Node focused, Stroke stroke, KeyPlatform platform) {
        focused.fireEvent(eventOf(KeyEvent.KEY_PRESSED, stroke, platform));
        if (!stroke.typed().isEmpty()) {
            focused.fireEvent(eventOf(KeyEvent.KEY_TYPED, stroke, platform));
        }
        focused.fireEvent(eventOf(KeyEvent.KEY_RELEASED, stroke, platform));
    }

    private static KeyEvent eventOf(EventType<KeyEvent> type, Stroke stroke, KeyPlatform platform) {
        KeyCodeCombination keys = stroke.keys();
        boolean shortcut = keys.getShortcut() == ModifierValue.DOWN;
        return new KeyEvent(
                type,
                stroke.typed(),
                stroke.text(),
                keys.getCode(),
                keys.getShift() == ModifierValue.DOWN,
                keys.getControl() == ModifierValue.DOWN || (shortcut && platform != KeyPlatform.MAC),
                keys.getAlt() == ModifierValue.DOWN,
                shortcut && platform == KeyPlatform.MAC);
    }
}
