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
 * The options of {@code bindTree}. They are for trees whose children have to be loaded.
 *
 * <!-- given: record Entry(String path, boolean isFile, Resource<?, List<Entry>> listing) {} TreeView<Entry> tree;
 * Atom<List<Entry>> drives; -->
 * <pre>{@code
 * bindTree(tree, drives, entry -> suspended(entry.listing()), Entry::path, options -> options
 *         .leaf(Entry::isFile)
 *         .loadingText("Reading"));
 * }</pre>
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
     * Says which items can have no children. The test may read atoms. The tree then reads the children of another item
     * only when its row is expanded, and unsubscribes from them when the row is collapsed.
     *
     * <p>Use this option if reading the children starts a load. Without it, each row in view reads its children to
     * learn whether it needs an arrow.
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
