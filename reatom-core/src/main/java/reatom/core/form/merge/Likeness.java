package reatom.core.form.merge;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Tells how likely it is that a store has made one value out of another, on a scale from 0 to 1. */
public final class Likeness {
    /** For texts that differ only in case, spaces and punctuation. */
    public static final double SAME = 1;

    /** For rows whose fields are as much alike as not. */
    public static final double HALF = 0.5;

    /** Texts are compared by this many letters and digits at most, which bounds the cost. */
    private static final int LENGTH = 200;

    private Likeness() {}

    /** Compares two values that are not equal. Only texts can be alike, by the pairs of letters that they share. */
    public static double of(@Nullable Object first, @Nullable Object second) {
        if (!(first instanceof String one && second instanceof String other)) {
            return 0;
        }
        int[] pairs = pairsOf(one);
        int[] others = pairsOf(other);
        if (Arrays.equals(pairs, others)) {
            return SAME;
        }
        Arrays.sort(pairs);
        Arrays.sort(others);
        int shared = 0;
        for (int i = 0, j = 0; i < pairs.length && j < others.length; ) {
            int order = Integer.compare(pairs[i], others[j]);
            shared += order == 0 ? 1 : 0;
            i += order <= 0 ? 1 : 0;
            j += order >= 0 ? 1 : 0;
        }
        // The 1 keeps texts with the same pairs in another order below SAME.
        return 2.0 * shared / (pairs.length + others.length + 1);
    }

    /** Each letter or digit, in lower case, together with the one before it. */
    private static int[] pairsOf(String text) {
        int[] pairs = new int[Math.min(text.length(), LENGTH)];
        int count = 0;
        int pair = 0;
        for (int i = 0; i < text.length() && count < pairs.length; i++) {
            char each = text.charAt(i);
            if (Character.isLetterOrDigit(each) || Character.isSurrogate(each)) {
                pair = (pair << Character.SIZE) | Character.toLowerCase(each);
                pairs[count++] = pair;
            }
        }
        return Arrays.copyOf(pairs, count);
    }
}
