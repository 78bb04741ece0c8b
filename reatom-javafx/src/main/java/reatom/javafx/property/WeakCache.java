package reatom.javafx.property;

import java.lang.ref.ReferenceQueue;
import java.lang.ref.WeakReference;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Finds a value by the identity of several objects, and keeps neither them nor the value alive. It never waits for user code. */
final class WeakCache {
    private final Map<IdentityKey, WeakValue> entries = new ConcurrentHashMap<>();
    private final ReferenceQueue<Object> collected = new ReferenceQueue<>();

    /** Returns the value of {@code parts}. If two threads create one at once, both get the same. */
    @SuppressWarnings("unchecked") // Callers make the value's class a part of its key.
    <V> V get(Supplier<V> create, Object... parts) {
        IdentityKey key = new IdentityKey(parts);
        Object found = valueOf(entries.get(key));
        if (found != null) {
            return (V) found;
        }
        for (Object gone; (gone = collected.poll()) != null; ) {
            entries.remove(((WeakValue) gone).key, gone);
        }
        V made = create.get();
        synchronized (this) {
            found = valueOf(entries.get(key));
            if (found != null) {
                return (V) found;
            }
            // The old key goes too: once its parts are collected, only its own entry could remove it.
            entries.remove(key);
            entries.put(key, new WeakValue(key, made, collected));
            return made;
        }
    }

    private static @Nullable Object valueOf(@Nullable WeakValue entry) {
        return entry == null ? null : entry.get();
    }

    private static final class WeakValue extends WeakReference<Object> {
        final IdentityKey key;

        WeakValue(IdentityKey key, Object value, ReferenceQueue<Object> queue) {
            super(value, queue);
            this.key = key;
        }
    }

    private static final class IdentityKey {
        private final WeakReference<?>[] parts;
        private final int hash;

        IdentityKey(Object[] objects) {
            parts = new WeakReference<?>[objects.length];
            int sum = 0;
            for (int i = 0; i < objects.length; i++) {
                parts[i] = new WeakReference<>(objects[i]);
                sum = 31 * sum + System.identityHashCode(objects[i]);
            }
            hash = sum;
        }

        @Override
        public boolean equals(@Nullable Object other) {
            if (!(other instanceof IdentityKey key) || key.parts.length != parts.length) {
                return false;
            }
            for (int i = 0; key != this && i < parts.length; i++) {
                Object part = parts[i].get();
                if (part == null || part != key.parts[i].get()) {
                    return false;
                }
            }
            return true;
        }

        @Override
        public int hashCode() {
            return hash;
        }
    }
}
