package reatom.core.form.validation;

import java.text.BreakIterator;
import java.util.Collection;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import reatom.core.form.text.TypedText;

/** The tests behind the ready-made rules. */
public final class ValueChecks {
    private static final Pattern MAILBOX = Pattern.compile("[^\\s\\p{Z}\\p{C}@.,;:<>()\\[\\]\"\\\\]+");
    private static final Pattern LABEL = Pattern.compile("(?!-)[\\p{L}\\p{M}\\p{N}-]+(?<!-)");
    private static final int MAX_ADDRESS_LENGTH = 254;

    private ValueChecks() {}

    public static boolean isPresent(@Nullable Object value) {
        if (value instanceof CharSequence text) {
            return !TypedText.clean(text.toString()).isEmpty();
        }
        if (value instanceof Collection<?> items) {
            return !items.isEmpty();
        }
        return value instanceof Map<?, ?> map ? !map.isEmpty() : value != null && !value.equals(false);
    }

    /** Counts characters as a reader does: a letter with its accents is one, and so is a surrogate pair. */
    public static int length(@Nullable CharSequence text) {
        BreakIterator characters = BreakIterator.getCharacterInstance(Locale.ROOT);
        characters.setText(text == null ? "" : text.toString());
        int count = 0;
        while (characters.next() != BreakIterator.DONE) {
            count++;
        }
        return count;
    }

    public static int size(@Nullable Collection<?> items) {
        return items == null ? 0 : items.size();
    }

    public static boolean isEmail(String text) {
        int at = text.indexOf('@');
        return text.length() <= MAX_ADDRESS_LENGTH
                && at >= 0
                && text.indexOf('.', at) >= 0
                && allMatch(text.substring(0, at), MAILBOX)
                && allMatch(text.substring(at + 1), LABEL);
    }

    private static boolean allMatch(String dotted, Pattern piece) {
        for (String each : dotted.split("\\.", -1)) {
            if (!piece.matcher(each).matches()) {
                return false;
            }
        }
        return true;
    }
}
