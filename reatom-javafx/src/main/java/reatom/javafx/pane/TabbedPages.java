package reatom.javafx.pane;

import static reatom.core.Reatom.atom;
import static reatom.javafx.ReatomFx.bind;
import static reatom.javafx.ReatomFx.bindValue;
import static reatom.javafx.ReatomFx.forEach;
import static reatom.javafx.ReatomFx.handler;
import static reatom.javafx.pane.PaneLayouts.styled;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import reatom.core.Atom;
import reatom.core.Reatom;

/** A row of tabs above the page that is selected. */
final class TabbedPages extends PaneContainer<TabbedPages.Page> {
    private final SectionBody parent;

    /** The page that the user chose. While it has nothing to show, another stands in for it. */
    private final Atom<Optional<Page>> chosen = atom(Optional.empty());

    TabbedPages(SectionBody parent) {
        super(parent.name + ".tabs");
        this.parent = parent;
    }

    List<Section> newPages(List<Map.Entry<String, SectionOptions>> pages) {
        if (pages.isEmpty()) {
            throw new IllegalArgumentException(name + " needs at least one page");
        }
        return pages.stream()
                .<Section>map(page -> new Page(page.getKey(), page.getValue()))
                .toList();
    }

    @Override
    void announce(boolean showing) {
        parent.setShown(this, showing);
    }

    private @Nullable Page selected() {
        List<Page> pages = shown.get();
        Page wanted = chosen.get().orElse(null);
        return pages.stream()
                .min(Comparator.comparing((Page page) -> page != wanted).thenComparing(page -> !page.preferred))
                .orElse(null);
    }

    @Override
    Node draw() {
        HBox bar = styled(new HBox(), "tweak-tab-bar");
        forEach(bar, shown, page -> page, page -> page.get().drawTab());
        VBox tabs = styled(new VBox(bar), "tweak-tabs");
        forEach(tabs, shown, page -> page, page -> page.get().build());
        bar.addEventFilter(KeyEvent.KEY_PRESSED, handler(event -> {
            int step = ArrowKeys.right(event);
            List<Page> pages = shown.get();
            if (step != 0 && pages.size() == bar.getChildren().size()) {
                int next = Math.floorMod(pages.indexOf(selected()) + step, pages.size());
                chosen.set(Optional.of(pages.get(next)));
                bar.getChildren().get(next).requestFocus();
                event.consume();
            }
        }));
        return tabs;
    }

    final class Page extends SectionBody {
        private final boolean preferred;

        Page(String title, SectionOptions options) {
            super(parent.declarations, TabbedPages.this.name + "." + title, title, options.pinned || parent.pinned);
            preferred = Boolean.TRUE.equals(options.expanded);
        }

        @Override
        void announce(boolean showing) {
            TabbedPages.this.setShown(this, showing);
        }

        @Override
        void open() {
            chosen.set(Optional.of(this));
        }

        @Override
        Node draw() {
            return drawColumn(this::isSelected);
        }

        private Node drawTab() {
            ToggleButton tab = PaneLayouts.plain(new ToggleButton(title), "tweak-tab");
            HBox.setHgrow(tab, Priority.ALWAYS);
            bindValue(tab, Reatom.<Boolean>writableComputed(this::isSelected, pressed -> open()));
            bind(tab, Node::focusTraversableProperty, this::isSelected);
            return tab;
        }

        private boolean isSelected() {
            return selected() == this;
        }
    }
}
