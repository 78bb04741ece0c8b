package reatom.javafx.pane;

import static java.util.Objects.requireNonNull;
import static reatom.javafx.ReatomFx.bind;
import static reatom.javafx.ReatomFx.forEach;
import static reatom.javafx.pane.PaneLayouts.styled;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Supplier;
import javafx.scene.Node;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import reatom.javafx.control.NodeRevealer;
import reatom.javafx.lifetime.Contexts;

/** The inside of a section: a column of elements. */
abstract non-sealed class SectionBody extends PaneContainer<PaneElement> implements Section {
    final PaneDeclarations declarations;
    final String title;
    final boolean pinned;
    private final List<Separator> separators = new CopyOnWriteArrayList<>();

    SectionBody(PaneDeclarations declarations, String name, String title, boolean pinned) {
        super(name);
        this.declarations = declarations;
        this.title = requireNonNull(title, "title");
        this.pinned = pinned;
    }

    static SectionBody of(Section section) {
        return requireNonNull(section, "section") instanceof TweakPane pane ? pane.root : (SectionBody) section;
    }

    @Override
    public final String name() {
        return name;
    }

    final Section newFolder(String title, SectionOptions options) {
        return new Folder(this, title, options);
    }

    final void newSeparator() {
        separators.add(new Separator(name + ".separator"));
    }

    /** Expands this section, or selects its tab. */
    abstract void open();

    /** Makes the column, which is hidden while {@code open} is false. */
    final Region drawColumn(Supplier<Boolean> open) {
        VBox column = styled(new VBox(), "tweak-content");
        forEach(
                column,
                this::separated,
                element -> element,
                element -> element.get().build());
        bind(column, Node::visibleProperty, open);
        column.managedProperty().bind(column.visibleProperty());
        NodeRevealer.setOpener(column, () -> Contexts.run(declarations.context, this::open));
        return column;
    }

    /** Returns the shown children, with at most one separator between two of them. */
    private List<PaneElement> separated() {
        List<PaneElement> elements = new ArrayList<>();
        for (PaneElement child : shown.get()) {
            long above = elements.isEmpty() ? child.place : elements.get(elements.size() - 1).place;
            separators.stream()
                    .filter(line -> above < line.place && line.place < child.place)
                    .findFirst()
                    .ifPresent(elements::add);
            elements.add(child);
        }
        return elements;
    }

    @Override
    public final String toString() {
        return name;
    }

    private static final class Separator extends PaneElement {
        Separator(String name) {
            super(name, nextPlace());
        }

        @Override
        Node draw() {
            return styled(new Region(), "tweak-separator");
        }
    }
}
