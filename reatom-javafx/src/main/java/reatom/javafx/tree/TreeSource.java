package reatom.javafx.tree;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Where the items of a tree come from.
 *
 * @param roots the top rows
 * @param children the children of an item
 * @param key what tells siblings apart
 * @param leaf tells without reading them whether an item can have no children, or null
 * @param loadingText the text of the row that stands for children that are on their way
 * @param <T> the type of the items
 */
public record TreeSource<T>(
        Supplier<? extends @Nullable List<? extends T>> roots,
        Function<? super T, ? extends @Nullable List<? extends T>> children,
        Function<? super T, ?> key,
        @Nullable Predicate<? super T> leaf,
        String loadingText) {

    /** Refuses a missing function. */
    public TreeSource {
        requireNonNull(roots, "roots");
        requireNonNull(children, "children");
        requireNonNull(key, "key");
    }
}
