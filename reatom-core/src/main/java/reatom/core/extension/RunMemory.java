package reatom.core.extension;

import static reatom.core.Reatom.peek;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.function.BiPredicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import reatom.core.Action;
import reatom.core.Atom;
import reatom.core.Computed;
import reatom.core.Local;
import reatom.core.ReadOnlyAtom;
import reatom.core.Reatom;
import reatom.core.Unit;
import reatom.core.Wiring;

/** What a computed, an effect or an action remembers from run to run. The class of a lambda stands for its place in the code. */
final class RunMemory {
    private static final Local<Map<MemoryKey, Object>> MEMOS = new Local<>();
    private static final Local<Map<Unit, Map<Class<?>, Object>>> SEEN = new Local<>();

    private RunMemory() {}

    static <T extends @Nullable Object> T memo(Object key, Supplier<T> derive, BiPredicate<T, T> equal) {
        Object inner = MEMOS.ofRunningUnit(HashMap::new)
                .computeIfAbsent(
                        new MemoryKey(derive.getClass(), key),
                        site -> Reatom.<T>computed(derive, nameInHost("_memo")).extend(Reatom.<T>withEquality(equal)));
        return RunMemory.<Computed<T>>cast(inner).get();
    }

    static <T extends @Nullable Object> void ifChanged(ReadOnlyAtom<T> atom, ChangeCallback<T> callback) {
        if (Wiring.runningUnit().orElse(null) instanceof Action<?, ?> action) {
            throw new IllegalStateException(
                    "ifChanged works only inside a computed or an effect, and " + action.name() + " is an action");
        }
        // The last value is kept in an atom, so that a transaction that undoes the run undoes this too.
        Atom<Optional<PresentValue<T>>> seen = cast(SEEN.ofRunningUnit(WeakHashMap::new)
                .computeIfAbsent(atom.origin(), source -> new HashMap<>())
                .computeIfAbsent(callback.getClass(), site -> Reatom.atom(Optional.empty(), nameInHost("_seen"))));
        T value = atom.get();
        peek(() -> {
            PresentValue<T> last = seen.get().orElse(null);
            if (last == null || !Objects.equals(last.value(), value)) {
                seen.set(Optional.of(new PresentValue<T>(value)));
                callback.changed(value, last == null ? null : last.value(), last == null);
            }
        });
    }

    private static @Nullable String nameInHost(String key) {
        return Wiring.runningUnit().map(host -> Wiring.nameOf(host, key)).orElse(null);
    }

    @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"}) // One place in the code stores one type.
    private static <T> T cast(Object stored) {
        return (T) stored;
    }

    private record MemoryKey(Class<?> code, Object key) {}
}
