package reatom.core.route;

import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Array;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Maps each component of a record to the parameter of the same name. */
final class RecordCodec<P> implements ParamsCodec<P> {
    private final Class<P> type;
    private final Constructor<P> constructor;
    private final List<ComponentCodec> components = new ArrayList<>();

    RecordCodec(Class<P> type, RoutePattern pattern, RoutePattern inherited) {
        this.type = type;
        List<String> unclaimed = new ArrayList<>(pattern.keys());
        unclaimed.removeAll(inherited.keys());
        for (RecordComponent component : type.getRecordComponents()) {
            String name = component.getName();
            TextType text = TextType.of(component.getType(), type.getSimpleName() + "." + name);
            components.add(new ComponentCodec(
                    name,
                    open(component.getAccessor()),
                    text,
                    pattern.pathKeys().contains(name)));
            unclaimed.remove(name);
        }
        if (!unclaimed.isEmpty()) {
            throw new IllegalArgumentException(
                    "Record " + type.getSimpleName() + " has no component for " + unclaimed + " of route " + pattern);
        }
        try {
            constructor = open(type.getDeclaredConstructor(
                    components.stream().map(ComponentCodec::type).toArray(Class<?>[]::new)));
        } catch (NoSuchMethodException error) {
            throw new IllegalArgumentException(type.getName() + " has no canonical constructor", error);
        }
    }

    private <M extends AccessibleObject> M open(M member) {
        if (!member.trySetAccessible()) {
            throw new IllegalArgumentException("Routes cannot read " + type.getName() + ": add \"opens "
                    + type.getPackageName() + " to reatom.core;\" to module-info.java, or use a ParamsCodec");
        }
        return member;
    }

    @Override
    public P decode(Map<String, String> values) {
        @Nullable Object[] arguments = new Object[components.size()];
        for (int i = 0; i < arguments.length; i++) {
            arguments[i] = components.get(i).read(values);
        }
        try {
            return constructor.newInstance(arguments);
        } catch (ReflectiveOperationException error) {
            throw failure(error);
        }
    }

    @Override
    public Map<String, String> encode(P params) {
        Map<String, String> values = new LinkedHashMap<>();
        try {
            for (ComponentCodec component : components) {
                Object value = component.accessor().invoke(params);
                if (value != null) {
                    values.put(component.name(), component.text().format().apply(value));
                }
            }
        } catch (ReflectiveOperationException error) {
            throw failure(error);
        }
        return values;
    }

    private RuntimeException failure(ReflectiveOperationException error) {
        return error instanceof InvocationTargetException && error.getCause() instanceof RuntimeException own
                ? own
                : new IllegalStateException("Cannot convert " + type.getName(), error);
    }

    private record ComponentCodec(String name, Method accessor, TextType text, boolean inPath) {
        Class<?> type() {
            return accessor.getReturnType();
        }

        /** A malformed path value throws. Any other value that is malformed or missing is null, zero or false. */
        @Nullable
        Object read(Map<String, String> values) {
            String value = values.get(name);
            try {
                return value == null ? absent() : text.parse().apply(value);
            } catch (RuntimeException malformed) {
                if (inPath) {
                    throw malformed;
                }
                return absent();
            }
        }

        private @Nullable Object absent() {
            return Array.get(Array.newInstance(type(), 1), 0);
        }
    }
}
