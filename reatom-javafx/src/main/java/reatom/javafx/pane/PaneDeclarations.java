package reatom.javafx.pane;

import static reatom.core.Reatom.onCleanup;

import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import reatom.core.Context;
import reatom.core.Scope;
import reatom.javafx.lifetime.Contexts;
import reatom.javafx.lifetime.FxThread;

/**
 * The declarations of a pane. While the pane is hidden it holds them, and their units know nothing of it. While it shows,
 * each unit holds its declaration through a hook, and the pane holds it weakly. So neither keeps the other alive for good: a
 * long-lived atom can be shown on many short-lived panes, and the other way round.
 */
final class PaneDeclarations {
    final Context context = Context.current();

    // Guarded by this. No user code runs under that lock.
    private final List<ControlDeclaration> waiting = new ArrayList<>();
    private final List<WeakReference<ControlDeclaration>> watched = new ArrayList<>();
    private @Nullable Scope showing;

    void add(ControlDeclaration declaration) {
        Scope scope;
        synchronized (this) {
            waiting.add(declaration);
            scope = showing;
        }
        if (scope != null) {
            // Later, because a pin puts the atom in use, and more extensions may follow in the caller's chain.
            FxThread.later(() -> Contexts.run(context, () -> {
                if (!scope.isAborted()) {
                    scope.run(this::watchWaiting);
                }
            }));
        }
    }

    /** Follows the units' connections until the current scope ends. */
    void watch() {
        Scope scope = Scope.current();
        synchronized (this) {
            showing = scope;
        }
        onCleanup(this::rest);
        watchWaiting();
    }

    private void watchWaiting() {
        List<ControlDeclaration> due;
        synchronized (this) {
            due = List.copyOf(waiting);
            waiting.clear();
            if (!due.isEmpty()) {
                watched.removeIf(reference -> reference.refersTo(null));
                due.forEach(declaration -> watched.add(new WeakReference<>(declaration)));
            }
        }
        due.forEach(ControlDeclaration::watch);
    }

    private void rest() {
        List<ControlDeclaration> alive;
        synchronized (this) {
            showing = null;
            alive = watched.stream()
                    .map(WeakReference::get)
                    .filter(Objects::nonNull)
                    .toList();
            watched.clear();
            waiting.addAll(0, alive);
        }
        alive.forEach(ControlDeclaration::unwatch);
    }
}
