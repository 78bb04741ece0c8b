package reatom.javafx.list;

import java.text.CollationKey;
import java.text.Collator;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Orders texts as JavaFX's default comparator does. That analyses both texts in each comparison; this does so once. */
final class Collation {
    private final Collator collator = Collator.getInstance();
    private Map<String, CollationKey> known = Map.of();

    static boolean suits(List<?> values) {
        return values.stream().allMatch(value -> value == null || value instanceof String);
    }

    /** Returns the keys of {@code texts}, and forgets all others. */
    List<@Nullable CollationKey> keysOf(List<?> texts) {
        Map<String, CollationKey> used = new HashMap<>(2 * texts.size());
        List<@Nullable CollationKey> keys = new ArrayList<>(texts.size());
        for (Object value : texts) {
            keys.add(value instanceof String text ? used.computeIfAbsent(text, this::keyOf) : null);
        }
        known = used;
        return keys;
    }

    private CollationKey keyOf(String text) {
        CollationKey key = known.get(text);
        return key != null ? key : collator.getCollationKey(text);
    }
}
