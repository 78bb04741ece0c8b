package reatom.javafx.pane;

import java.util.List;
import java.util.function.Consumer;

/**
 * A place for controls: a {@link TweakPane}, a folder or a page of tabs. Its contents show in the order in which you
 * declare them.
 *
 * <!-- given: TweakPane pane; -->
 * <pre>{@code
 * Section sound = pane.folder("Sound");
 * Atom<Boolean> muted = atom(false, "muted").extend(withBinding(sound));
 * }</pre>
 *
 * <p>Declaring builds no node and computes no value. Any thread may declare, also before JavaFX has started.
 */
public sealed interface Section permits TweakPane, SectionBody {

    /**
     * Returns the pane's title and the title of each folder on the way here, joined by dots, as in {@code Game.Sound}.
     * The names of what you declare here extend this name, as in {@code Game.Sound.tabs} and
     * {@code Game.Sound.separator}.
     */
    String name();

    /** Declares a collapsible folder, which shows while something in it does. */
    default Section folder(String title) {
        return folder(title, options -> {});
    }

    /** Declares a {@linkplain #folder(String) folder} with options. */
    default Section folder(String title, Consumer<SectionOptions> options) {
        return SectionBody.of(this).newFolder(title, SectionOptions.of(options));
    }

    /** Declares tabs, and returns a page for each title, in order. A page's tab shows while something on the page does. */
    default List<Section> tabs(String... titles) {
        return tabs(options -> List.of(titles).forEach(options::page));
    }

    /** Declares {@linkplain #tabs(String...) tabs} whose pages have options. */
    default List<Section> tabs(Consumer<TabsOptions> pages) {
        TabsOptions chosen = new TabsOptions();
        pages.accept(chosen);
        return new TabbedPages(SectionBody.of(this)).newPages(chosen.pages);
    }

    /** Declares a line. It shows only while there is a control above it and a control below it. */
    default void separator() {
        SectionBody.of(this).newSeparator();
    }
}
