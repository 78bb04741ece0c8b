package reatom.core.async.cache;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/** What a cache compares in place of an argument, in a form that a hash map can hold. */
public final class CacheKey {
    private final @Nullable Object value;
    private final int hash;
    private final BiPredicate<@Nullable Object, @Nullable Object> equal;

    private CacheKey(@Nullable Object value, int hash, BiPredicate<@Nullable Object, @Nullable Object> equal) {
        this.value = value;
        this.hash = hash;
        this.equal = equal;
    }

    /** Returns a key that is found by its hash code. Arrays count by their content. */
    public static CacheKey hashed(@Nullable Object value) {
        return new CacheKey(value, Arrays.deepHashCode(new Object[] {value}), Objects::deepEquals);
    }

    /** Returns a key that is found by comparing it with each other one. All keys of a cache must hold the same type. */
    @SuppressWarnings("unchecked")
    public static <T extends @Nullable Object> CacheKey compared(T value, BiPredicate<? super T, ? super T> equal) {
        return new CacheKey(value, 0, (BiPredicate<@Nullable Object, @Nullable Object>) equal);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof CacheKey key && equal.test(key.value, value);
    }

    @Override
    public int hashCode() {
        return hash;
    }
}
