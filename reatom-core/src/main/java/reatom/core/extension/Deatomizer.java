package reatom.core.extension;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import reatom.core.ReadOnlyAtom;
import reatom.core.Unit;

/** One walk of {@link Extensions#deatomize}. */
final class Deatomizer {
    private final Set<Object> path = Collections.newSetFromMap(new IdentityHashMap<>());

    /** How many atoms were read. If a container adds none, it needs no copy. */
    private int atoms;

    @Nullable
    Object unwrap(@Nullable Object value) {
        if (!(value instanceof ReadOnlyAtom
                || value instanceof List
                || value instanceof Set
                || value instanceof Map
                || value instanceof Record)) {
            return value;
        }
        if (!path.add(value)) {
            throw new IllegalArgumentException("Cannot deatomize "
                    + (value instanceof Unit unit
                            ? unit.name()
                            : "a " + value.getClass().getName()) + ": it contains itself");
        }
        int before = atoms;
        Object copy = copy(value);
        path.remove(value);
        return atoms == before ? value : copy;
    }

    private @Nullable Object copy(Object value) {
        if (value instanceof ReadOnlyAtom<?> atom) {
            atoms++;
            return unwrap(atom.get());
        }
        if (value instanceof Collection<?> items) {
            List<@Nullable Object> copy = new ArrayList<>(items.size());
            items.forEach(item -> copy.add(unwrap(item)));
            return value instanceof Set
                    ? Collections.unmodifiableSet(new LinkedHashSet<>(copy))
                    : Collections.unmodifiableList(copy);
        }
        Map<@Nullable Object, @Nullable Object> copy = new LinkedHashMap<>();
        if (value instanceof Map<?, ?> entries) {
            entries.forEach((key, item) -> copy.put(key, unwrap(item)));
        } else {
            for (RecordComponent component : value.getClass().getRecordComponents()) {
                copy.put(component.getName(), unwrap(read(component, value)));
            }
        }
        return Collections.unmodifiableMap(copy);
    }

    private static @Nullable Object read(RecordComponent component, Object owner) {
        Method accessor = component.getAccessor();
        String what = "Cannot deatomize " + owner.getClass().getName() + "." + component.getName();
        try {
            accessor.trySetAccessible();
            return accessor.invoke(owner);
        } catch (IllegalAccessException closed) {
            throw new IllegalArgumentException(what + ": open its package to reatom.core", closed);
        } catch (InvocationTargetException thrown) {
            throw new IllegalArgumentException(what + ": its accessor threw", thrown.getCause());
        }
    }
}
