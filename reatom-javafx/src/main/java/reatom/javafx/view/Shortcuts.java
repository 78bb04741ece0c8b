package reatom.javafx.view;

import static java.util.Objects.requireNonNull;
import static reatom.core.Reatom.onCleanup;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.beans.value.ChangeListener;
import javafx.event.EventHandler;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.ComboBoxBase;
import javafx.scene.control.Spinner;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCharacterCombination;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCodeCombination;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyCombination.ModifierValue;
import javafx.scene.input.KeyEvent;
import org.jspecify.annotations.Nullable;
import reatom.core.Context;
import reatom.core.Disposable;
import reatom.javafx.lifetime.Contexts;
import reatom.javafx.lifetime.FxThread;
import reatom.javafx.lifetime.Lifetime;

/**
 * The keyboard shortcuts of one scene. They are an event filter and no accelerators, since a text field consumes Ctrl+Z even
 * with nothing to undo, and a list consumes Space and Enter.
 */
public final class Shortcuts implements EventHandler<KeyEvent> {
    /** With Ctrl or Cmd, these and the navigation keys edit text. */
    private static final Set<KeyCode> EDITING =
            Set.of(KeyCode.A, KeyCode.C, KeyCode.V, KeyCode.X, KeyCode.INSERT, KeyCode.BACK_SPACE, KeyCode.DELETE);

    /** Newest first. */
    private final List<Shortcut> shortcuts = new ArrayList<>();

    private Shortcuts() {}

    /** Runs {@code action} for {@code keys} in the scene of {@code owner}, while that is showing. */
    public static Disposable add(Node owner, String keys, Runnable action, Supplier<Boolean> enabled) {
        Shortcut shortcut = new Shortcut(
                owner,
                parse(keys),
                requireNonNull(action, "action"),
                requireNonNull(enabled, "enabled"),
                FxThread.install());
        ChangeListener<@Nullable Scene> move = (property, from, to) -> move(shortcut, from, to);
        return Lifetime.of(owner).whileShowing(() -> {
            move(shortcut, null, owner.getScene());
            owner.sceneProperty().addListener(move);
            onCleanup(() -> {
                owner.sceneProperty().removeListener(move);
                move(shortcut, owner.getScene(), null);
            });
        });
    }

    private static KeyCombination parse(String keys) {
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

    private static void move(Shortcut shortcut, @Nullable Scene from, @Nullable Scene to) {
        if (from != null) {
            of(from).shortcuts.remove(shortcut);
        }
        if (to != null) {
            of(to).shortcuts.add(0, shortcut);
        }
    }

    private static Shortcuts of(Scene scene) {
        if (scene.getProperties().get(Shortcuts.class) instanceof Shortcuts existing) {
            return existing;
        }
        Shortcuts made = new Shortcuts();
        scene.getProperties().put(Shortcuts.class, made);
        scene.addEventFilter(KeyEvent.KEY_PRESSED, made);
        return made;
    }

    @Override
    public void handle(KeyEvent event) {
        if (event.isConsumed() || editsText(event)) {
            return;
        }
        List<Node> focused =
                event.getTarget() instanceof Node node ? lineage(node).toList() : List.of();
        shortcuts.stream()
                .filter(shortcut -> shortcut.accepts(event))
                .min(Comparator.comparingInt(shortcut ->
                        focused.contains(shortcut.owner()) ? focused.indexOf(shortcut.owner()) : focused.size()))
                .ifPresent(shortcut -> {
                    event.consume();
                    shortcut.run();
                });
    }

    private static boolean editsText(KeyEvent event) {
        TextInputControl text = editorOf(event.getTarget());
        KeyCode key = event.getCode();
        if (text == null || key.isFunctionKey() || key == KeyCode.ESCAPE) {
            return false;
        }
        if (!event.isShortcutDown()) {
            return !event.isAltDown() && !event.isControlDown() && !event.isMetaDown();
        }
        // Typing is the newest step, so it is undone first.
        boolean undoes = (key == KeyCode.Z || key == KeyCode.Y) && text.isUndoable();
        return !event.isAltDown() && (undoes || key.isNavigationKey() || EDITING.contains(key));
    }

    private static @Nullable TextInputControl editorOf(Object target) {
        boolean hasEditor = (target instanceof Spinner<?> spinner && spinner.isEditable())
                || (target instanceof ComboBoxBase<?> box && box.isEditable());
        Object found = hasEditor ? ((Node) target).lookup(".text-input") : target;
        return found instanceof TextInputControl text ? text : null;
    }

    private static Stream<Node> lineage(Node node) {
        return Stream.concat(Stream.of(node), node.getParent() == null ? Stream.empty() : lineage(node.getParent()));
    }

    private record Shortcut(
            Node owner, KeyCombination keys, Runnable action, Supplier<Boolean> enabled, Context context) {
        boolean accepts(KeyEvent event) {
            return (keys.match(event) || typesSymbol(event))
                    && !owner.isDisabled()
                    && lineage(owner).allMatch(Node::isVisible)
                    && !context.isClosed()
                    && context.detached(enabled);
        }

        /** JavaFX misses a symbol that is on the keypad, or that takes Shift in the user's layout. */
        private boolean typesSymbol(KeyEvent event) {
            String symbol = keys instanceof KeyCodeCombination key && key.getCode() == KeyCode.PLUS
                    ? "+"
                    : keys instanceof KeyCharacterCombination typed ? typed.getCharacter() : null;
            if (symbol == null || Character.isLetterOrDigit(symbol.codePointAt(0)) || !symbol.equals(event.getText())) {
                return false;
            }
            boolean takesShift =
                    event.isShiftDown() && !symbol.equals(event.getCode().getChar());
            ModifierValue shift = takesShift ? ModifierValue.ANY : keys.getShift();
            return new KeyCombination(
                    shift, keys.getControl(), keys.getAlt(), keys.getMeta(), keys.getShortcut()) {}.match(event);
        }

        void run() {
            try {
                Contexts.run(context, action);
            } catch (RuntimeException error) {
                Contexts.rethrowUnlessSignal(error);
            }
        }
    }
}
