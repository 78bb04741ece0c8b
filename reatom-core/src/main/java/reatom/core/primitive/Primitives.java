package reatom.core.primitive;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import reatom.core.collection.TreeList;
import reatom.core.collection.TrieMap;
import reatom.core.collection.TrieSet;

/**
 * Creates atoms that come with the usual edits of their type. Import its methods statically. The value of such an
 * atom is never null, although a collection may hold nulls.
 *
 * <pre>{@code
 * NumberAtom<Integer> clicks = numberAtom(0);
 * SetAtom<String> tags = setAtom(List.of("new"));
 *
 * clicks.increment();
 * tags.toggle("urgent");
 * }</pre>
 */
public final class Primitives {
    private Primitives() {}

    /** Creates a boolean atom. */
    public static BooleanAtom booleanAtom(boolean initial) {
        return booleanAtom(initial, null);
    }

    /** Creates a named boolean atom. */
    public static BooleanAtom booleanAtom(boolean initial, @Nullable String name) {
        return new PrimitiveView.OfBoolean(initial, name);
    }

    /** Creates an atom of an int. */
    public static NumberAtom<Integer> numberAtom(int initial) {
        return numberAtom(initial, null);
    }

    /** Creates a named atom of an int. */
    public static NumberAtom<Integer> numberAtom(int initial, @Nullable String name) {
        return new NumberView<>(initial, NumberView.INT, name);
    }

    /** Creates an atom of a long. */
    public static NumberAtom<Long> numberAtom(long initial) {
        return numberAtom(initial, null);
    }

    /** Creates a named atom of a long. */
    public static NumberAtom<Long> numberAtom(long initial, @Nullable String name) {
        return new NumberView<>(initial, NumberView.LONG, name);
    }

    /** Creates an atom of a double. */
    public static NumberAtom<Double> numberAtom(double initial) {
        return numberAtom(initial, null);
    }

    /** Creates a named atom of a double. */
    public static NumberAtom<Double> numberAtom(double initial, @Nullable String name) {
        return new NumberView<>(initial, NumberView.DOUBLE, name);
    }

    /** Creates a string atom. */
    public static StringAtom stringAtom(String initial) {
        return stringAtom(initial, null);
    }

    /** Creates a named string atom. */
    public static StringAtom stringAtom(String initial, @Nullable String name) {
        return new PrimitiveView.OfString(initial, name);
    }

    /** Creates an atom of one of the constants of an enum. */
    public static <E extends Enum<E>> EnumAtom<E> enumAtom(E initial) {
        return enumAtom(initial, null);
    }

    /** Creates a named enum atom. */
    public static <E extends Enum<E>> EnumAtom<E> enumAtom(E initial, @Nullable String name) {
        return new PrimitiveView.OfEnum<>(initial, name);
    }

    /** Creates an empty list atom. */
    public static <T> ListAtom<T> listAtom() {
        return listAtom(List.of(), null);
    }

    /** Creates a named, empty list atom. */
    public static <T> ListAtom<T> listAtom(@Nullable String name) {
        return listAtom(List.of(), name);
    }

    /** Creates a list atom that starts with a copy of {@code initial}. */
    public static <T> ListAtom<T> listAtom(Collection<? extends T> initial) {
        return listAtom(initial, null);
    }

    /** Creates a named list atom that starts with a copy of {@code initial}. */
    public static <T> ListAtom<T> listAtom(Collection<? extends T> initial, @Nullable String name) {
        return new CollectionView.OfList<T>(TreeList.<T>of(requireNonNull(initial, "initial")), name);
    }

    /** Creates an empty set atom. */
    public static <T> SetAtom<T> setAtom() {
        return setAtom(Set.of(), null);
    }

    /** Creates a named, empty set atom. */
    public static <T> SetAtom<T> setAtom(@Nullable String name) {
        return setAtom(Set.of(), name);
    }

    /** Creates a set atom that starts with a copy of {@code initial}. */
    public static <T> SetAtom<T> setAtom(Collection<? extends T> initial) {
        return setAtom(initial, null);
    }

    /** Creates a named set atom that starts with a copy of {@code initial}. */
    public static <T> SetAtom<T> setAtom(Collection<? extends T> initial, @Nullable String name) {
        return new CollectionView.OfSet<T>(TrieSet.<T>of(requireNonNull(initial, "initial")), name);
    }

    /** Creates an empty map atom. */
    public static <K, V> MapAtom<K, V> mapAtom() {
        return mapAtom(Map.of(), null);
    }

    /** Creates a named, empty map atom. */
    public static <K, V> MapAtom<K, V> mapAtom(@Nullable String name) {
        return mapAtom(Map.of(), name);
    }

    /** Creates a map atom that starts with a copy of {@code initial}. */
    public static <K, V> MapAtom<K, V> mapAtom(Map<? extends K, ? extends V> initial) {
        return mapAtom(initial, null);
    }

    /** Creates a named map atom that starts with a copy of {@code initial}. */
    public static <K, V> MapAtom<K, V> mapAtom(Map<? extends K, ? extends V> initial, @Nullable String name) {
        return new CollectionView.OfMap<K, V>(TrieMap.<K, V>of(requireNonNull(initial, "initial")), name);
    }
}
