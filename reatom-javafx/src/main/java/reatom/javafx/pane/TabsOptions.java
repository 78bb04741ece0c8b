package reatom.javafx.pane;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** The pages of {@linkplain Section#tabs(Consumer) tabs}. */
public final class TabsOptions {
    final List<Map.Entry<String, SectionOptions>> pages = new ArrayList<>();

    TabsOptions() {}

    /** Adds a page. */
    public TabsOptions page(String title) {
        return page(title, options -> {});
    }

    /** Adds a page with options. */
    public TabsOptions page(String title, Consumer<SectionOptions> options) {
        pages.add(Map.entry(requireNonNull(title, "title"), SectionOptions.of(options)));
        return this;
    }
}
