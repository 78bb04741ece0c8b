package reatom.core.async;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import reatom.core.async.cache.CacheKey;
import reatom.core.async.worker.DurationChecks;

/**
 * The options of {@link Async#withCache(Consumer)}.
 *
 * <!-- given: Resource<String, List<Customer>> customers; -->
 * <pre>{@code
 * customers.extend(withCache(options -> options.length(50).staleTime(Duration.ofMinutes(1))));
 * }</pre>
 *
 * @param <A> the type of the argument
 */
public final class CacheOptions<A extends @Nullable Object> {
    /** A short cache is as quick without hashing, and so also finds keys whose class has no {@code hashCode}. */
    private static final int LONGEST_UNHASHED = 16;

    int length = 5;

    /** The largest value stands for no limit. */
    long staleMillis = Duration.ofMinutes(5).toMillis();

    private Function<? super A, ? extends @Nullable Object> key = argument -> argument;
    private @Nullable BiPredicate<? super A, ? super A> equality;
    private @Nullable Boolean swr;
    private @Nullable Boolean ignoreAbort;

    private CacheOptions() {}

    static <A extends @Nullable Object> CacheOptions<A> from(Consumer<CacheOptions<A>> configure) {
        CacheOptions<A> options = new CacheOptions<>();
        requireNonNull(configure, "options").accept(options);
        return options;
    }

    /**
     * Sets how many results are kept. The default is 5. Beyond that, the result whose run started longest ago is
     * dropped.
     */
    public CacheOptions<A> length(int entries) {
        if (entries < 1) {
            throw new IllegalArgumentException("A cache's length must be at least 1, but is " + entries);
        }
        length = entries;
        return this;
    }

    /** Sets how long after the start of its run a result is deleted; 5 minutes by default. */
    public CacheOptions<A> staleTime(Duration lifetime) {
        staleMillis = Math.max(
                1, TimeUnit.MILLISECONDS.convert(DurationChecks.requirePositive(lifetime, "A cache's staleTime")));
        return this;
    }

    /** Keeps results however old they are. */
    public CacheOptions<A> neverStale() {
        staleMillis = Long.MAX_VALUE;
        return this;
    }

    /**
     * Makes arguments with the same key share a result. By default the key is the argument itself, which is null for a
     * unit with no argument. Keys are compared with {@code equals} and {@code hashCode}, and arrays by their content.
     */
    public CacheOptions<A> key(Function<? super A, ? extends @Nullable Object> toKey) {
        key = requireNonNull(toKey, "toKey");
        return this;
    }

    /** Compares arguments with {@code equal}, in place of their keys. A look-up then takes time in proportion to the entries. */
    public CacheOptions<A> equality(BiPredicate<? super A, ? super A> equal) {
        equality = requireNonNull(equal, "equal");
        return this;
    }

    /**
     * Turns "stale while revalidate" on or off. With it, a stored result shows at once, and the work also runs in the
     * background to renew it. {@link AsyncStatus#isRefreshing} is true meanwhile. By default it is on only where the
     * key is null, as it is for a unit with no argument.
     */
    public CacheOptions<A> swr(boolean on) {
        swr = on;
        return this;
    }

    /**
     * Sets whether the work of an aborted run may finish, so that its result is stored and later runs can share it. The
     * work is then neither interrupted nor cancelled. Its writes to atoms still throw, and so do {@code sleep} and
     * {@code await}. By default it is on where the key is null, and with {@link #swr}.
     */
    public CacheOptions<A> ignoreAbort(boolean on) {
        ignoreAbort = on;
        return this;
    }

    CacheKey keyOf(A argument) {
        if (equality != null) {
            return CacheKey.<A>compared(argument, equality);
        }
        Object value = key.apply(argument);
        return length > LONGEST_UNHASHED
                ? CacheKey.hashed(value)
                : CacheKey.<@Nullable Object>compared(value, Objects::deepEquals);
    }

    boolean revalidates(A argument) {
        return swr != null ? swr : key.apply(argument) == null;
    }

    boolean ignoresAbort(A argument) {
        return ignoreAbort != null ? ignoreAbort : revalidates(argument) || key.apply(argument) == null;
    }
}
