package reatom.javafx.column;

import java.text.Collator;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A text that sorts as under JavaFX's default comparator. That analyses both texts in each comparison; this does so once. */
final class CollatedText implements Comparable<CollatedText> {
    final String text;
    private final Factory factory;
    private byte @Nullable [] key;

    private CollatedText(String text, Factory factory) {
        this.text = text;
        this.factory = factory;
    }

    /** Makes the texts of one column. Rows with the same text share one, as long as there are few different ones. */
    static final class Factory {
        private static final int REMEMBERED = 4096;

        private final Collator collator = Collator.getInstance();
        private final Map<String, CollatedText> recent = new HashMap<>();

        CollatedText of(String text) {
            if (recent.size() == REMEMBERED) {
                recent.clear();
            }
            return recent.computeIfAbsent(text, added -> new CollatedText(added, this));
        }
    }

    private byte[] key() {
        if (key == null) {
            key = factory.collator.getCollationKey(text).toByteArray();
        }
        return key;
    }

    @Override
    public int compareTo(CollatedText other) {
        return Arrays.compareUnsigned(key(), other.key());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof CollatedText collated && text.equals(collated.text);
    }

    @Override
    public int hashCode() {
        return text.hashCode();
    }

    @Override
    public String toString() {
        return text;
    }
}
