package reatom.core.route;

import static java.util.Objects.requireNonNull;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The options of {@code withSearchParam}.
 *
 * @param <T> the type of the atom's value
 */
public final class SearchParamOptions<T extends @Nullable Object> {
    final String key;
    Function<? super T, ? extends @Nullable String> format;
    boolean replace;
    boolean omitInitial;

    @Nullable
    SearchScope scope;

    SearchParamOptions(String key, Function<? super T, ? extends @Nullable String> format) {
        this.key = requireNonNull(key, "key");
        this.format = format;
    }

    /** Sets how a value other than null is written. A null result removes the key. */
    public SearchParamOptions<T> format(Function<? super T, ? extends @Nullable String> format) {
        this.format = requireNonNull(format, "format");
        return this;
    }

    /** Makes writes replace the history entry instead of adding one, as typed text should. */
    public SearchParamOptions<T> replace() {
        replace = true;
        return this;
    }

    /** Leaves the key out of the URL when the atom's initial value is written. */
    public SearchParamOptions<T> omitInitial() {
        omitInitial = true;
        return this;
    }

    /**
     * Keeps the atom in the URL only on paths that fit {@code pattern}. A pattern that ends in "/*" covers a whole
     * subtree, and a move inside the subtree keeps the key. When the user leaves, the atom goes back to its initial
     * value. On other paths, the atom and the URL ignore each other.
     */
    public SearchParamOptions<T> path(String pattern) {
        scope = SearchScope.of(key, pattern);
        return this;
    }
}
