package reatom.core.route;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import reatom.core.ReadOnlyAtom;

/** The query of the URL as a map; the last duplicate wins. The edits of one batch make at most one history entry. */
public interface SearchParams extends ReadOnlyAtom<Map<String, String>> {

    /** Sets one key and keeps the others, as a new history entry. Null removes the key. */
    void set(String key, @Nullable String value);

    /** Like {@link #set}, in place of the current history entry. */
    void replace(String key, @Nullable String value);
}
