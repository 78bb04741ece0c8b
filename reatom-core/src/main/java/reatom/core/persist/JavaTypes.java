package reatom.core.persist;

import static java.util.stream.Collectors.joining;

import java.lang.invoke.MethodType;
import java.lang.reflect.Array;
import java.lang.reflect.GenericArrayType;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.lang.reflect.WildcardType;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedList;
import java.util.List;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Reflection for {@link DataType}. */
final class JavaTypes {
    private JavaTypes() {}

    static Type generic(Class<?> raw, Type... arguments) {
        return new GenericType(raw, List.of(arguments));
    }

    static Class<?> boxedClassOf(Type type) {
        Type raw = type instanceof ParameterizedType generic ? generic.getRawType() : type;
        return raw instanceof Class<?> plain
                ? MethodType.methodType(plain).wrap().returnType()
                : Object.class;
    }

    static boolean hasVariable(Type type) {
        if (type instanceof ParameterizedType generic) {
            return Arrays.stream(generic.getActualTypeArguments()).anyMatch(JavaTypes::hasVariable);
        }
        if (type instanceof WildcardType wildcard) {
            return hasVariable(wildcard.getUpperBounds()[0]);
        }
        return type instanceof GenericArrayType array
                ? hasVariable(array.getGenericComponentType())
                : type instanceof TypeVariable;
    }

    /** Copies an array or one of the JDK's mutable collections, so that a change in place cannot race with the writer. */
    static @Nullable Object copyIfMutable(@Nullable Object value) {
        if (value instanceof ArrayList<?> list) {
            return list.clone();
        } else if (value instanceof LinkedList<?> list) {
            return list.clone();
        } else if (value instanceof ArrayDeque<?> deque) {
            return deque.clone();
        } else if (value instanceof HashSet<?> set) {
            return set.clone();
        } else if (value instanceof TreeSet<?> set) {
            return set.clone();
        } else if (value instanceof EnumSet<?> set) {
            return set.clone();
        } else if (value instanceof HashMap<?, ?> map) {
            return map.clone();
        } else if (value instanceof TreeMap<?, ?> map) {
            return map.clone();
        } else if (value instanceof EnumMap<?, ?> map) {
            return map.clone();
        } else if (value != null && value.getClass().isArray()) {
            int length = Array.getLength(value);
            Object copy = Array.newInstance(value.getClass().getComponentType(), length);
            System.arraycopy(value, 0, copy, 0, length);
            return copy;
        }
        return value;
    }

    private record GenericType(Class<?> raw, List<Type> arguments) implements ParameterizedType {
        @Override
        public Type[] getActualTypeArguments() {
            return arguments.toArray(Type[]::new);
        }

        @Override
        public Type getRawType() {
            return raw;
        }

        @Override
        public @Nullable Type getOwnerType() {
            return null;
        }

        @Override
        public String toString() {
            return arguments.stream().map(Type::getTypeName).collect(joining(", ", raw.getName() + "<", ">"));
        }
    }
}
