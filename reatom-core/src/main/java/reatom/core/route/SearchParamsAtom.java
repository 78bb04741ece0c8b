package reatom.core.route;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The one {@link SearchParams}. */
final class SearchParamsAtom extends RoutingAtom<Map<String, String>> implements SearchParams {
    static final SearchParamsAtom INSTANCE = new SearchParamsAtom();

    private SearchParamsAtom() {
        super(null, () -> Navigation.ADDRESS.get().params(), "searchParams");
    }

    @Override
    public Map<String, String> get() {
        return UrlReads.read(super::get, history -> history.current().params());
    }

    @Override
    public void set(String key, @Nullable String value) {
        Navigation.editQuery(key, value, false);
    }

    @Override
    public void replace(String key, @Nullable String value) {
        Navigation.editQuery(key, value, true);
    }
}
