package reatom.javafx.view;

import static java.util.Objects.requireNonNull;
import static reatom.core.Reatom.onCleanup;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import javafx.beans.value.ChangeListener;
import javafx.event.Event;
import javafx.event.EventHandler;
import javafx.event.EventType;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.input.KeyEvent;
import org.jspecify.annotations.Nullable;
import reatom.core.Disposable;
import reatom.javafx.lifetime.FxThread;
import reatom.javafx.lifetime.Lifetime;
import reatom.javafx.lifetime.OwnerTree;
import reatom.javafx.quirk.KeyClaim;
import reatom.javafx.quirk.KeyPlatform;

/**
 * The keyboard shortcuts of one scene. They are an event filter and no accelerators, since a text field consumes Ctrl+Z even
 * with nothing to undo, and a list consumes Space and Enter. The focused node comes first only if it has a {@link KeyClaim}.
 */
public final class Shortcuts {
    private final Scene scene;

    /** Newest first. */
    private final List<Shortcut> shortcuts = new ArrayList<>();

    /** Takes back the listeners that wait for the rest of the last key press. */
    private final List<Disposable> waiting = new ArrayList<>();

    /** The shortcut whose keys the focused node has been offered. */
    private @Nullable Shortcut offered;

    /** Tells a listener that is left over from an earlier press. */
    private int presses;

    private boolean pageUndidLast;

    private Shortcuts(Scene scene) {
        this.scene = scene;
        scene.addEventFilter(KeyEvent.KEY_PRESSED, this::pressed);
    }

    /** Runs {@code action} for {@code keys} in {@code scene}, unless a shortcut with an owner takes them. */
    static Disposable add(Scene scene, String keys, Runnable action) {
        Shortcut shortcut = new Shortcut(null, keys, action, () -> true);
        of(scene).shortcuts.add(shortcut);
        return () -> move(shortcut, scene, null);
    }

    /** Runs {@code action} for {@code keys} in the scene of {@code owner}, while that is showing. */
    public static Disposable add(Node owner, String keys, Runnable action, Supplier<Boolean> enabled) {
        Shortcut shortcut = new Shortcut(requireNonNull(owner, "owner"), keys, action, enabled);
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

    @SuppressWarnings("ReferenceEquality")
    private static void move(Shortcut shortcut, @Nullable Scene from, @Nullable Scene to) {
        if (from != null) {
            of(from).shortcuts.remove(shortcut);
            if (of(from).offered == shortcut) {
                of(from).stopWaiting();
            }
        }
        if (to != null) {
            of(to).shortcuts.add(0, shortcut);
        }
    }

    private static Shortcuts of(Scene scene) {
        if (scene.getProperties().get(Shortcuts.class) instanceof Shortcuts existing) {
            return existing;
        }
        Shortcuts made = new Shortcuts(scene);
        scene.getProperties().put(Shortcuts.class, made);
        return made;
    }

    private void pressed(KeyEvent event) {
        stopWaiting();
        Shortcut shortcut = event.isConsumed() ? null : nearest(event);
        if (shortcut == null) {
            return;
        }
        KeyPlatform platform = KeyPlatform.of(scene);
        KeyClaim claim = KeyClaim.on(event, platform, pageUndidLast);
        if (platform.undoesOrRedoes(event)) {
            pageUndidLast = claim == KeyClaim.NONE;
        }
        // What waits must not keep the focused node, which may be about to go.
        KeyEvent keys = event.copyFor(scene, scene);
        if (claim == KeyClaim.NONE) {
            event.consume();
            run(shortcut, keys);
            return;
        }
        offered = shortcut;
        ignoreEcho(keys);
        if (claim == KeyClaim.EDITS) {
            if (platform.types(event)) {
                // An editor may take only the typed character, and leave the press to a menu's accelerator.
                ifNotConsumed(event, () -> {});
            }
        } else if (claim == KeyClaim.IF_CONSUMED) {
            ifNotConsumed(event, () -> run(shortcut, keys));
        } else {
            ifNotConsumed(
                    event,
                    () -> ifNotTyped(() -> {
                        OpenEdits.save();
                        run(shortcut, keys);
                    }));
        }
    }

    private @Nullable Shortcut nearest(KeyEvent event) {
        List<Shortcut> matching = shortcuts.stream()
                .filter(shortcut -> shortcut.accepts(event, KeyPlatform.of(scene)))
                .toList();
        if (matching.size() > 1 && event.getTarget() instanceof Node focused) {
            for (Node above : OwnerTree.pathUp(focused)) {
                for (Shortcut shortcut : matching) {
                    if (shortcut.owner() == above) {
                        return shortcut;
                    }
                }
            }
        }
        return matching.isEmpty() ? null : matching.get(0);
    }

    private void run(Shortcut shortcut, KeyEvent pressed) {
        stopWaiting();
        try {
            shortcut.run();
        } finally {
            // The action may have shown a dialog, and the echo comes after that.
            ignoreEcho(pressed);
        }
    }

    /** Only macOS is known to let other events come between a key and its echo. */
    private void ignoreEcho(KeyEvent pressed) {
        if (KeyPlatform.of(scene) == KeyPlatform.MAC) {
            waiting.add(Menus.ignoreEcho(scene, pressed));
        } else if (scene.getAccelerators().keySet().stream().anyMatch(keys -> keys.match(pressed))) {
            FxThread.later(Menus.ignoreEcho(scene, pressed)::dispose);
        }
    }

    /** Consumes the press and runs {@code then} once its target has let it pass, before a scroll pane around that can take it. */
    private void ifNotConsumed(KeyEvent pressed, Runnable then) {
        int press = presses;
        EventHandler<Event> handler = await(KeyEvent.KEY_PRESSED, event -> {
            if (press == presses) {
                event.consume();
                then.run();
            }
        });
        pressed.getTarget().addEventHandler(Event.ANY, handler);
        FxThread.later(() -> pressed.getTarget().removeEventHandler(Event.ANY, handler));
    }

    /** Runs {@code then} when the key's character has passed its target, or when the key is released and has typed none. */
    private void ifNotTyped(Runnable then) {
        boolean[] typed = {false};
        EventHandler<KeyEvent> filter = event -> {
            if (event.getEventType() == KeyEvent.KEY_TYPED) {
                typed[0] |= KeyPlatform.isPrintable(event.getCharacter());
            } else if (event.getEventType() == KeyEvent.KEY_RELEASED && !typed[0]) {
                then.run();
            }
        };
        scene.addEventFilter(KeyEvent.ANY, filter);
        waiting.add(() -> scene.removeEventFilter(KeyEvent.ANY, filter));
        await(KeyEvent.KEY_TYPED, event -> then.run());
    }

    /** Handles what the scene's own handlers leave. A handler of any event runs after those of a single type. */
    private EventHandler<Event> await(EventType<KeyEvent> type, EventHandler<Event> body) {
        EventHandler<Event> handler = event -> {
            if (event.getEventType() == type && !event.isConsumed()) {
                body.handle(event);
            }
        };
        scene.addEventHandler(Event.ANY, handler);
        waiting.add(() -> scene.removeEventHandler(Event.ANY, handler));
        return handler;
    }

    private void stopWaiting() {
        waiting.forEach(Disposable::dispose);
        waiting.clear();
        offered = null;
        presses++;
    }
}
