package reatom.javafx.pane;

import java.util.List;
import java.util.function.Consumer;

/**
 * A place for controls: a {@link TweakPane}, a folder or a page of tabs. What is declared in it shows in the order of
 * declaration. Declaring builds nothing, and any thread may do it.
 */
public sealed interface Section permits TweakPane, SectionBody {

    /** Returns the pane's title, extended by a dot and the title of each folder on the way here, as in {@code Game.Sound}. */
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

    /** Declares a line, which shows while something above it and something below it do. */
    default void separator() {
        SectionBody.of(this).newSeparator();
    }
}
