package reatom.javafx.pane;

import static reatom.core.Reatom.effect;
import static reatom.core.Reatom.onCleanup;

import java.util.function.Supplier;
import javafx.scene.Node;
import org.jspecify.annotations.Nullable;
import reatom.core.Action;
import reatom.core.Context;
import reatom.core.Disposable;
import reatom.core.ReadOnlyAtom;
import reatom.core.Unit;
import reatom.core.Wiring;
import reatom.javafx.lifetime.Contexts;

/** A control that was declared on a unit. Each time that the unit connects, it adds a new element to its section. */
final class ControlDeclaration {
    private final SectionBody section;
    private final Unit unit;
    private final String name;
    private final boolean pinned;
    private final ControlFactory maker;
    private final long place = PaneElement.nextPlace();
    private @Nullable Disposable hook;

    /** Makes one kind of control. */
    interface ControlFactory {

        /** Runs on any thread, in a scope that ends when the unit disconnects. The result runs on the FX thread. */
        Supplier<Node> connect(String name);
    }

    private ControlDeclaration(
            SectionBody section, Unit unit, String kind, ControlOptions options, ControlFactory maker) {
        this.section = section;
        this.unit = unit;
        this.name = section.name + "." + unit.name() + "." + kind;
        this.pinned = options.pinned || section.pinned;
        this.maker = maker;
    }

    static void add(Section section, Unit unit, String kind, ControlOptions options, ControlFactory maker) {
        SectionBody branch = SectionBody.of(section);
        branch.declarations.add(new ControlDeclaration(branch, unit, kind, options, maker));
    }

    /** Starts to follow the unit's connection. A pin lasts as long as the current scope. */
    void watch() {
        hook = Wiring.whileConnected(unit, this::connected);
        if (pinned) {
            effect(this::depend, name + ".pin");
        }
    }

    void unwatch() {
        if (hook != null) {
            hook.dispose();
            hook = null;
        }
    }

    private void depend() {
        if (unit instanceof Action<?, ?> action) {
            var unused = Wiring.calls(action);
        } else if (unit instanceof ReadOnlyAtom<?> atom) {
            try {
                var unused = atom.get();
            } catch (RuntimeException shownByTheControl) {
                // The dependency stands, and the control shows or reports the error.
            }
        }
    }

    private void connected() {
        Context context = section.declarations.context;
        if (Context.current() != context) {
            return;
        }
        Supplier<Node> drawing = maker.connect(name);
        PaneElement control = new PaneElement(name, place) {
            @Override
            Node draw() {
                return drawing.get();
            }
        };
        section.setShown(control, true);
        onCleanup(() -> Contexts.run(context, () -> section.setShown(control, false)));
    }
}
