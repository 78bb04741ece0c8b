package reatom.core.persist;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.NonNull;
import org.jspecify.annotations.Nullable;
import reatom.core.async.Cache;
import reatom.core.async.CacheEntry;

/**
 * Tells a storage the type of a value when a class is not enough, as for a list. Use a factory method, or name any
 * generic type with an empty subclass.
 *
 * <pre>{@code
 * Atom<List<String>> recent = atom(List.of());
 * recent.extend(withPersist(storage, "recent", DataType.listOf(String.class)));
 *
 * Atom<Map<String, List<Todo>>> boards = atom(Map.of());
 * boards.extend(withPersist(storage, "boards", new DataType<Map<String, List<Todo>>>() {}));
 * }</pre>
 *
 * <p>A storage writes a value on another thread, so the value must not change afterwards. An array or a mutable JDK
 * collection is copied, one level deep. For any other mutable value, use a {@linkplain #snapshot(Class, Function,
 * Function) snapshot}.
 *
 * <p>Each value is read back and compared, member by member, before it is saved. If it would not come back equal, the
 * save fails and names the class and the member. A record comes back, and so does a class that has a constructor
 * without parameters and a getter for each field, final or not. A field with no getter fails, unless {@code equals}
 * ignores it, or it is transient, has {@code JsonIgnore}, or holds no data, as a listener does. An interface or a
 * subclass with no {@code JsonTypeInfo} fails too, and so does a {@code Long} or a date that is declared as
 * {@code Object}.
 *
 * @param <T> the type of the atom's value
 */
public class DataType<T extends @Nullable Object> {
    private final Type stored;
    private final Supplier<Function<T, @Nullable Object>> snapshots;
    private final Function<@Nullable Object, T> restore;

    /**
     * Takes the type from the subclass's type argument.
     *
     * @throws IllegalArgumentException if that is missing or holds a type variable
     */
    protected DataType() {
        if (!(getClass().getGenericSuperclass() instanceof ParameterizedType parent)
                || parent.getRawType() != DataType.class
                || JavaTypes.hasVariable(parent)) {
            throw new IllegalArgumentException("A DataType needs its whole type spelled out, as in"
                    + " new DataType<List<String>>() {}, but got " + getClass().getGenericSuperclass());
        }
        this.stored = parent.getActualTypeArguments()[0];
        this.snapshots = () -> JavaTypes::copyIfMutable;
        this.restore = DataType::<T>cast;
    }

    private DataType(
            Type stored, Supplier<Function<T, @Nullable Object>> snapshots, Function<@Nullable Object, T> restore) {
        this.stored = stored;
        this.snapshots = snapshots;
        this.restore = restore;
    }

    /** Returns the type of a list. */
    public static <E> DataType<List<E>> listOf(Class<E> element) {
        return plain(JavaTypes.generic(List.class, element));
    }

    /** Returns the type of a set, which is stored as a list and keeps its order. */
    public static <E> DataType<Set<E>> setOf(Class<E> element) {
        return plain(JavaTypes.generic(Set.class, element));
    }

    /** Returns the type of a map, which is stored as a list of pairs and keeps its order. A key may be a record. */
    public static <K, V> DataType<Map<K, V>> mapOf(Class<K> key, Class<V> value) {
        return plain(JavaTypes.generic(Map.class, key, value));
    }

    /**
     * Returns a type that is stored as an immutable snapshot. {@code toSnapshot} is tracked: a change of any atom that it
     * reads is saved too. Neither function is given null, which is stored as it is.
     */
    public static <T extends @Nullable Object, S> DataType<T> snapshot(
            Class<S> stored, Function<T, S> toSnapshot, Function<S, T> fromSnapshot) {
        return DataType.<T, S>snapshot(DataType.<S>of(stored), toSnapshot, fromSnapshot);
    }

    /** Like {@link #snapshot(Class, Function, Function)}, for a snapshot of a generic type. */
    public static <T extends @Nullable Object, S> DataType<T> snapshot(
            DataType<S> stored, Function<T, S> toSnapshot, Function<S, T> fromSnapshot) {
        requireNonNull(toSnapshot, "toSnapshot");
        requireNonNull(fromSnapshot, "fromSnapshot");
        return new DataType<T>(
                stored.stored,
                () -> {
                    Function<S, @Nullable Object> inner = stored.newSnapshots();
                    return value -> value == null ? null : inner.apply(toSnapshot.apply(value));
                },
                data -> data == null ? DataType.<T>cast(null) : fromSnapshot.apply(stored.restore(data)));
    }

    /**
     * Returns the type of a list whose rows hold atoms of their own. The list is stored as immutable snapshots, one
     * for each row. {@code toSnapshot} is tracked, so a change of any atom that it reads is saved.
     *
     * <p>Snapshots are taken while the context is held. A change inside a row takes new snapshots of at most 256 rows,
     * however long the list is. Adding, removing or moving a row takes a few hundred for each place that it touches. It
     * also passes over the references to the rows between those places, or to all rows if the atom is no list atom.
     * Sorting or replacing the list takes a snapshot of every row.
     */
    public static <R, S> DataType<List<R>> rows(
            Class<S> stored, Function<R, S> toSnapshot, Function<S, R> fromSnapshot) {
        requireNonNull(toSnapshot, "toSnapshot");
        requireNonNull(fromSnapshot, "fromSnapshot");
        return new DataType<List<R>>(
                JavaTypes.generic(List.class, stored), () -> new RowSnapshots<>(toSnapshot)::take, data -> {
                    List<R> rows = new ArrayList<>();
                    DataType.<List<S>>cast(requireList(data))
                            .forEach(snapshot -> rows.add(fromSnapshot.apply(snapshot)));
                    return rows;
                });
    }

    /**
     * Returns the type of a {@linkplain Cache#entries cache's entries}. They come back with what is left of their
     * lifetimes. For a unit with no argument, pass {@code Void.class}.
     *
     * <p>Work that is still running is neither saved nor disturbed.
     */
    public static <A extends @Nullable Object, R extends @Nullable Object> DataType<List<CacheEntry<A, R>>> cacheOf(
            Class<@NonNull A> argument, Class<@NonNull R> result) {
        return DataType.<A, R>cacheOf(argument, DataType.<R>of(result));
    }

    /** Like {@link #cacheOf(Class, Class)}, for a result of a generic type or with a snapshot. */
    public static <A extends @Nullable Object, R extends @Nullable Object> DataType<List<CacheEntry<A, R>>> cacheOf(
            Class<@NonNull A> argument, DataType<R> result) {
        return new DataType<List<CacheEntry<A, R>>>(
                JavaTypes.generic(List.class, JavaTypes.generic(CacheEntry.class, argument, result.stored)),
                () -> new RowSnapshots<CacheEntry<A, R>, CacheEntry<A, @Nullable Object>>(
                        entry -> new CacheEntry<A, @Nullable Object>(
                                entry.argument(), result.newSnapshots().apply(entry.value()), entry.startedAt()))::take,
                data -> DataType.<A, @Nullable Object, R>withValues(
                        DataType.<List<CacheEntry<A, @Nullable Object>>>cast(requireList(data)), result::restore)) {
            @Override
            boolean isTrimmedByItsAtom() {
                return true;
            }
        };
    }

    private static <A extends @Nullable Object, V extends @Nullable Object, W extends @Nullable Object>
            List<CacheEntry<A, W>> withValues(List<CacheEntry<A, V>> entries, Function<V, W> change) {
        List<CacheEntry<A, W>> changed = new ArrayList<>();
        for (CacheEntry<A, V> entry : entries) {
            changed.add(new CacheEntry<A, W>(entry.argument(), change.apply(entry.value()), entry.startedAt()));
        }
        return changed;
    }

    private static Object requireList(@Nullable Object data) {
        if (data == null) {
            throw StorageException.unreadable("the data is null, not a list", null);
        }
        return data;
    }

    static <T extends @Nullable Object> DataType<T> of(Class<?> type) {
        return plain(requireNonNull(type, "type"));
    }

    private static <T extends @Nullable Object> DataType<T> plain(Type type) {
        return new DataType<T>(type, () -> JavaTypes::copyIfMutable, DataType::<T>cast);
    }

    // The payload has checked the value against the stored type.
    @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals", "NullAway"})
    private static <T extends @Nullable Object> T cast(@Nullable Object value) {
        return (T) value;
    }

    /** Returns whether the atom's own init middleware drops parts of a restored value, and so has the last word. */
    boolean isTrimmedByItsAtom() {
        return false;
    }

    final Type storedType() {
        return stored;
    }

    /** Returns a function that takes snapshots of one atom in one context; it may remember its earlier work. */
    final Function<T, @Nullable Object> newSnapshots() {
        return snapshots.get();
    }

    final T restore(@Nullable Object data) {
        return restore.apply(data);
    }

    @Override
    public final String toString() {
        return stored.getTypeName();
    }
}
