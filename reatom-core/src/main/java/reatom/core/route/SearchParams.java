package reatom.core.route;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import reatom.core.ReadOnlyAtom;

/**
 * The query of the URL, as a map. If a key stands twice, its last value counts. The edits of one batch make at most
 * one history entry.
 *
 * <p><b>Do not implement this interface.</b> Get the only instance from {@link Routes#searchParams}.
 */
public interface SearchParams extends ReadOnlyAtom<Map<String, String>> {

    /** Sets one key and keeps the others, as a new history entry. Null removes the key. */
    void set(String key, @Nullable String value);

    /** Like {@link #set}, in place of the current history entry. */
    void replace(String key, @Nullable String value);
}
