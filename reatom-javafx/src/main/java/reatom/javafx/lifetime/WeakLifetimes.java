package reatom.javafx.lifetime;

import java.lang.ref.WeakReference;
import java.util.Collections;
import java.util.Map;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;

/** Finds the lifetimes of owners that have no map of properties. Such an owner holds its lifetime through a listener. */
final class WeakLifetimes {
    private static final Map<Object, WeakReference<Lifetime>> KNOWN = Collections.synchronizedMap(new WeakHashMap<>());

    private WeakLifetimes() {}

    static @Nullable Lifetime get(Object owner) {
        WeakReference<Lifetime> reference = KNOWN.get(owner);
        return reference == null ? null : reference.get();
    }

    static void put(Object owner, Lifetime lifetime) {
        KNOWN.put(owner, new WeakReference<>(lifetime));
    }
}
