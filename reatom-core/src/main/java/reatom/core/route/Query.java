package reatom.core.route;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The one {@link SearchParams}. */
final class Query extends RoutingAtom<Map<String, String>> implements SearchParams {
    static final Query INSTANCE = new Query();

    private Query() {
        super(null, () -> Navigation.ADDRESS.get().params(), "searchParams");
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
