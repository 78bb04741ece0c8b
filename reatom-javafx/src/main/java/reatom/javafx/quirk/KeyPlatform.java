package reatom.javafx.quirk;

import java.util.Set;
import javafx.scene.Scene;
import javafx.scene.input.KeyCharacterCombination;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCodeCombination;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyCombination.ModifierValue;
import javafx.scene.input.KeyEvent;

/** Which keys edit text on each system. JavaFX keeps that in classes that are no API. */
public enum KeyPlatform {
    LINUX,
    WINDOWS,
    MAC;

    private static final String NAME = System.getProperty("os.name", "");
    private static final KeyPlatform HERE = NAME.startsWith("Mac") ? MAC : NAME.startsWith("Windows") ? WINDOWS : LINUX;
    private static final Set<KeyCode> CLIPBOARD = Set.of(KeyCode.A, KeyCode.C, KeyCode.V, KeyCode.X, KeyCode.INSERT);

    /** Returns the system that this runs on, unless a test has put another in the scene's properties, under this class. */
    public static KeyPlatform of(Scene scene) {
        return scene.getProperties().get(KeyPlatform.class) instanceof KeyPlatform chosen ? chosen : HERE;
    }

    /** Whether the key is one that an editor uses to type, delete, move, select, copy or paste. */
    public boolean edits(KeyEvent event) {
        KeyCode key = event.getCode();
        if (key.isFunctionKey() || key == KeyCode.ESCAPE) {
            return false;
        }
        boolean movesOrDeletes = key.isNavigationKey() || key == KeyCode.BACK_SPACE || key == KeyCode.DELETE;
        if (isShortcutOnly(event)) {
            boolean plainOnPc = this != MAC && !event.isShiftDown();
            return movesOrDeletes
                    || CLIPBOARD.contains(key)
                    || (plainOnPc && (key == KeyCode.H || key == KeyCode.BACK_SLASH));
        } else if (isAltOnly(event) && this == MAC && movesOrDeletes) {
            return true;
        }
        return types(event) || !(event.isControlDown() || event.isAltDown() || event.isMetaDown());
    }

    /** Whether the key types a character: alone, with Option on macOS, with AltGr, or as part of an Alt code on Windows. */
    public boolean types(KeyEvent event) {
        KeyCode key = event.getCode();
        if (!hasCharacter(event) || event.isMetaDown()) {
            return false;
        } else if (!event.isControlDown()) {
            return !event.isAltDown()
                    || this == MAC
                    || (this == WINDOWS && key.name().startsWith("NUMPAD"));
        }
        return event.isAltDown()
                && this != MAC
                && isPrintable(event.getText())
                && (key.isLetterKey() || (key.isDigitKey() && !key.isKeypadKey() && !event.isShiftDown()))
                && !event.getText().equalsIgnoreCase(key.getChar());
    }

    /** Windows reports AltGr as Ctrl+Alt. Only the typed event that may follow tells the two apart for certain. */
    public boolean mayType(KeyEvent event) {
        return this == WINDOWS && event.isControlDown() && event.isAltDown() && hasCharacter(event);
    }

    /** Whether the key is that of undo or redo. */
    public boolean undoesOrRedoes(KeyEvent event) {
        return isShortcutOnly(event) && (event.getCode() == KeyCode.Z || event.getCode() == KeyCode.Y);
    }

    /** Whether {@code event} is a press of {@code keys} on this system. */
    public boolean matches(KeyCombination keys, KeyEvent event) {
        try {
            return resolve(keys).match(event);
        } catch (UnsupportedOperationException noLayout) {
            // The headless platform of JavaFX 26 cannot tell which key types a character.
            return false;
        }
    }

    /** Returns {@code keys} with Ctrl or Cmd in place of the modifier Shortcut. */
    public KeyCombination resolve(KeyCombination keys) {
        ModifierValue none = ModifierValue.UP;
        ModifierValue control = this != MAC && keys.getControl() == none ? keys.getShortcut() : keys.getControl();
        ModifierValue meta = this == MAC && keys.getMeta() == none ? keys.getShortcut() : keys.getMeta();
        return keys instanceof KeyCodeCombination code
                ? new KeyCodeCombination(code.getCode(), keys.getShift(), control, keys.getAlt(), meta, none)
                : new KeyCharacterCombination(
                        ((KeyCharacterCombination) keys).getCharacter(),
                        keys.getShift(),
                        control,
                        keys.getAlt(),
                        meta,
                        none);
    }

    /** Whether {@code text} is something that an editor would insert. */
    public static boolean isPrintable(String text) {
        return !text.isEmpty() && !Character.isISOControl(text.charAt(0));
    }

    private static boolean hasCharacter(KeyEvent event) {
        KeyCode key = event.getCode();
        // macOS gives its arrows and function keys texts from Unicode's private area.
        return (isPrintable(event.getText())
                        && Character.getType(event.getText().charAt(0)) != Character.PRIVATE_USE)
                || key.isLetterKey()
                || key.isDigitKey()
                || key.name()
                        .matches("DEAD_.*|SPACE|COMMA|MINUS|PLUS|PERIOD|SEMICOLON|EQUALS|LESS|.*(SLASH|BRACKET|QUOTE)");
    }

    private boolean isShortcutOnly(KeyEvent event) {
        return !event.isAltDown() && (this == MAC ? event.isMetaDown() : event.isControlDown());
    }

    private static boolean isAltOnly(KeyEvent event) {
        return event.isAltDown() && !event.isControlDown() && !event.isMetaDown();
    }
}
