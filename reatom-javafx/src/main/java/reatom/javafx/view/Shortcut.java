package reatom.javafx.view;

import static java.util.Objects.requireNonNull;

import java.util.function.Supplier;
import javafx.scene.Node;
import javafx.scene.input.KeyCharacterCombination;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCodeCombination;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyCombination.ModifierValue;
import javafx.scene.input.KeyEvent;
import org.jspecify.annotations.Nullable;
import reatom.core.Context;
import reatom.javafx.lifetime.Contexts;
import reatom.javafx.lifetime.FxThread;
import reatom.javafx.lifetime.OwnerTree;
import reatom.javafx.quirk.KeyPlatform;

/**
 * Keys with their action.
 *
 * @param owner the node that must be visible and enabled, or null for a shortcut of the whole scene
 */
public record Shortcut(
        @Nullable Node owner, KeyCombination keys, Runnable action, Supplier<Boolean> enabled, Context context) {

    Shortcut(@Nullable Node owner, String keys, Runnable action, Supplier<Boolean> enabled) {
        this(
                owner,
                parse(keys),
                requireNonNull(action, "action"),
                requireNonNull(enabled, "enabled"),
                FxThread.install());
    }

    /** Reads keys such as {@code "Shortcut+S"}, and throws an {@link IllegalArgumentException} with advice for other text. */
    public static KeyCombination parse(String keys) {
        String problem = "\"" + keys + "\" is no shortcut: write it like \"Shortcut+S\", \"Alt+Up\" or \"F2\"";
        KeyCombination parsed;
        try {
            parsed = KeyCombination.valueOf(requireNonNull(keys, "keys"));
        } catch (IllegalArgumentException | IndexOutOfBoundsException malformed) {
            throw new IllegalArgumentException(problem, malformed);
        }
        // JavaFX takes a name that it does not know for a character, which then never matches.
        if (parsed instanceof KeyCharacterCombination typed
                && typed.getCharacter().codePoints().count() != 1) {
            throw new IllegalArgumentException(problem);
        }
        return parsed;
    }

    boolean accepts(KeyEvent event, KeyPlatform platform) {
        return (platform.matches(keys, event) || typesSymbol(platform.resolve(keys), event))
                && (owner == null
                        || (!owner.isDisabled()
                                && OwnerTree.pathUp(owner).stream().allMatch(Node::isVisible)))
                && !context.isClosed()
                && context.detached(enabled);
    }

    /** JavaFX misses a symbol that is on the keypad, or that takes Shift in the user's layout. */
    private static boolean typesSymbol(KeyCombination keys, KeyEvent event) {
        String symbol = keys instanceof KeyCodeCombination key && key.getCode() == KeyCode.PLUS
                ? "+"
                : keys instanceof KeyCharacterCombination typed ? typed.getCharacter() : null;
        if (symbol == null || Character.isLetterOrDigit(symbol.codePointAt(0)) || !symbol.equals(event.getText())) {
            return false;
        }
        boolean takesShift =
                event.isShiftDown() && !symbol.equals(event.getCode().getChar());
        ModifierValue shift = takesShift ? ModifierValue.ANY : keys.getShift();
        return new KeyCombination(shift, keys.getControl(), keys.getAlt(), keys.getMeta(), keys.getShortcut()) {}.match(
                event);
    }

    void run() {
        try {
            Contexts.run(context, action);
        } catch (RuntimeException error) {
            Contexts.rethrowUnlessSignal(error);
        }
    }
}
