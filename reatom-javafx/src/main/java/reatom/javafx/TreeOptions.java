package reatom.javafx;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import reatom.javafx.tree.TreeSource;

/**
 * The options of {@code bindTree}.
 *
 * @param <T> the type of the items
 */
public final class TreeOptions<T> {
    private @Nullable Predicate<? super T> leaf;

    private String loadingText = "Loading…";

    private TreeOptions() {}

    static <T> TreeSource<T> source(
            Supplier<? extends List<? extends T>> roots,
            Function<? super T, ? extends @Nullable List<? extends T>> children,
            Function<? super T, ?> key,
            Consumer<TreeOptions<T>> options) {
        TreeOptions<T> chosen = new TreeOptions<>();
        options.accept(chosen);
        return new TreeSource<T>(roots, children, key, chosen.leaf, chosen.loadingText);
    }

    /**
     * Tells which items can have no children. The children of the others are then read only when their row is expanded,
     * and not to learn whether it needs an arrow. Use it where reading them starts a load. It may read atoms.
     */
    public TreeOptions<T> leaf(Predicate<? super T> isLeaf) {
        leaf = requireNonNull(isLeaf, "isLeaf");
        return this;
    }

    /** Sets the text of the row that stands for children that are loading. */
    public TreeOptions<T> loadingText(String text) {
        loadingText = requireNonNull(text, "text");
        return this;
    }
}
