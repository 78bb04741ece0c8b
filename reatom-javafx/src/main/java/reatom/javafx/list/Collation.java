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
    private final Map<String, CollationKey> known = new HashMap<>();

    static boolean suits(List<?> values) {
        return values.stream().allMatch(value -> value == null || value instanceof String);
    }

    /** Returns the keys of {@code texts}. It forgets what it knows once most of that is of other texts. */
    List<@Nullable CollationKey> keysOf(List<?> texts) {
        if (known.size() > 2 * texts.size()) {
            known.clear();
        }
        List<@Nullable CollationKey> keys = new ArrayList<>(texts.size());
        for (Object value : texts) {
            keys.add(value instanceof String text ? known.computeIfAbsent(text, collator::getCollationKey) : null);
        }
        return keys;
    }
}
