package reatom.javafx.pane;

import static reatom.core.Reatom.atom;
import static reatom.javafx.ReatomFx.bindValue;
import static reatom.javafx.ReatomFx.handler;
import static reatom.javafx.pane.PaneLayouts.styled;

import javafx.scene.Node;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import reatom.core.Atom;

/** A section that its title collapses. The root of a pane is one too. */
final class Folder extends SectionBody {
    private final @Nullable SectionBody parent;
    private final Atom<Boolean> expanded;

    /** Makes the root of a pane. */
    Folder(PaneDeclarations declarations, String title, SectionOptions options) {
        this(declarations, null, "".equals(title) ? "pane" : title, title, options);
    }

    Folder(SectionBody parent, String title, SectionOptions options) {
        this(parent.declarations, parent, parent.name + "." + title, title, options);
    }

    private Folder(
            PaneDeclarations declarations,
            @Nullable SectionBody parent,
            String name,
            String title,
            SectionOptions options) {
        super(declarations, name, title, options.pinned || (parent != null && parent.pinned));
        this.parent = parent;
        expanded = atom(!Boolean.FALSE.equals(options.expanded));
    }

    @Override
    void announce(boolean showing) {
        if (parent != null) {
            parent.setShown(this, showing);
        }
    }

    @Override
    void open() {
        expanded.set(true);
    }

    @Override
    Node draw() {
        VBox folder = title.isEmpty() ? new VBox(drawColumn(() -> true)) : new VBox(drawTitle(), drawColumn(expanded));
        return styled(folder, parent == null ? "tweak-root" : "tweak-folder");
    }

    private Node drawTitle() {
        ToggleButton bar =
                PaneLayouts.plain(new ToggleButton(title, styled(new Region(), "tweak-arrow")), "tweak-title");
        bindValue(bar, expanded);
        bar.addEventFilter(KeyEvent.KEY_PRESSED, handler(event -> {
            int direction = ArrowKeys.right(event);
            if (direction != 0) {
                expanded.set(direction > 0);
                event.consume();
            }
        }));
        return bar;
    }
}
