package reatom.core.persist.json;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonProperty;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.BeanDescription;
import tools.jackson.databind.DeserializationConfig;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.SerializationConfig;
import tools.jackson.databind.introspect.AnnotatedField;
import tools.jackson.databind.introspect.AnnotatedMember;
import tools.jackson.databind.introspect.BeanPropertyDefinition;
import tools.jackson.databind.introspect.ClassIntrospector;

/**
 * The members that hold the state of a program's class. They are reached through Jackson, because a module opens its
 * packages to that.
 *
 * @param stored the properties that are written and have a field or a setter, unlike those that a getter derives
 * @param unstored the fields that no property stands for, and that are neither transient nor ignored
 * @param writtenNames the names of all properties that are written
 * @param hasEquals whether the class compares by content
 */
record ClassMembers(List<DataMember> stored, List<DataMember> unstored, Set<String> writtenNames, boolean hasEquals) {
    private static volatile ClassValue<ClassMembers> ofClass = newCache();

    private static ClassValue<ClassMembers> newCache() {
        return new ClassValue<>() {
            @Override
            protected ClassMembers computeValue(Class<?> type) {
                return find(type);
            }
        };
    }

    /** A module may change which members of a class are stored. */
    static void forgetAll() {
        ofClass = newCache();
    }

    /** A field or a getter, by its name in Java. */
    record DataMember(String name, AnnotatedMember accessor) {
        @Nullable
        Object valueIn(Object owner) {
            return accessor.getValue(owner);
        }
    }

    static ClassMembers of(Class<?> type) {
        return ofClass.get(type);
    }

    /** Returns whether the class is the JDK's or JavaFX's, whose fields are not ours to look at. */
    static boolean isPlatform(Class<?> type) {
        return type.getClassLoader() == null
                || type.getClassLoader() == ClassLoader.getPlatformClassLoader()
                || type.getName().startsWith("javafx.")
                || type.getName().startsWith("com.sun.");
    }

    static List<Field> fieldsOf(Class<?> type) {
        List<Field> fields = new ArrayList<>();
        for (Class<?> level = type; level != null && !isPlatform(level); level = level.getSuperclass()) {
            for (Field field : level.getDeclaredFields()) {
                if (holdsState(field)) {
                    fields.add(field);
                }
            }
        }
        return fields;
    }

    /** Returns the nearest "Class.member" under {@code root} whose type mentions {@code wanted}. */
    static Optional<String> holderOf(Class<?> wanted, JavaType root) {
        Set<Class<?>> seen = new HashSet<>();
        Deque<Class<?>> owners = new ArrayDeque<>(classesIn(root));
        for (Class<?> owner = owners.poll(); owner != null; owner = owners.poll()) {
            for (Field field : seen.add(owner) ? fieldsOf(owner) : List.<Field>of()) {
                List<Class<?>> mentioned = classesIn(JsonData.mapper().constructType(field.getGenericType()));
                if (mentioned.contains(wanted)) {
                    return Optional.of(owner.getName() + "." + field.getName());
                }
                owners.addAll(mentioned);
            }
        }
        return Optional.empty();
    }

    private static List<Class<?>> classesIn(JavaType type) {
        List<Class<?>> classes = new ArrayList<>(List.of(type.getRawClass()));
        List<JavaType> inner = type.isArrayType()
                ? List.of(type.getContentType())
                : type.getBindings().getTypeParameters();
        // A bound that refers to itself, as in Enum<E>, has no bindings of its own.
        inner.forEach(part -> classes.addAll(classesIn(part)));
        return classes;
    }

    private static ClassMembers find(Class<?> type) {
        List<DataMember> stored = new ArrayList<>();
        List<DataMember> unstored = new ArrayList<>();
        Set<String> written = new HashSet<>();
        if (!isPlatform(type)) {
            SerializationConfig config = JsonData.mapper().serializationConfig();
            DeserializationConfig reading = JsonData.mapper().deserializationConfig();
            JavaType javaType = config.constructType(type);
            ClassIntrospector introspector = config.classIntrospectorInstance().forOperation(config);
            BeanDescription bean = introspector.introspectForSerialization(
                    javaType, introspector.introspectClassAnnotations(javaType));
            Set<String> fieldNames = new HashSet<>();
            fieldsOf(type).forEach(field -> fieldNames.add(field.getName()));
            Set<String> ignored = new HashSet<>(reading.classIntrospectorInstance()
                    .forOperation(reading)
                    .introspectForDeserialization(javaType, bean.getClassInfo())
                    .getIgnoredPropertyNames());
            var listed = config.getDefaultPropertyIgnorals(type, bean.getClassInfo());
            ignored.addAll(listed == null ? Set.of() : listed.getIgnored());
            Set<String> covered = new HashSet<>(ignored);
            for (BeanPropertyDefinition property : bean.findProperties()) {
                AnnotatedMember accessor = property.getAccessor();
                String name = property.getInternalName();
                if (accessor != null) {
                    written.add(property.getName());
                    covered.add(name);
                    boolean held =
                            fieldNames.contains(name) || property.hasSetter() || property.hasConstructorParameter();
                    if (held && !ignored.contains(property.getName())) {
                        add(stored, name, accessor);
                    }
                }
            }
            for (AnnotatedField field : bean.getClassInfo().fields()) {
                if (fieldNames.contains(field.getName())
                        && !covered.contains(field.getName())
                        && !field.hasAnnotation(JsonIgnore.class)
                        && !field.hasAnnotation(JsonProperty.class)) {
                    add(unstored, field.getName(), field);
                }
            }
        }
        return new ClassMembers(stored, unstored, written, hasEquals(type));
    }

    private static void add(List<DataMember> members, String name, AnnotatedMember accessor) {
        try {
            accessor.fixAccess(true);
            members.add(new DataMember(name, accessor));
        } catch (RuntimeException closedModule) {
            // Only the class's own equals can speak for this member.
        }
    }

    private static boolean holdsState(Field field) {
        return !field.isSynthetic() && (field.getModifiers() & (Modifier.STATIC | Modifier.TRANSIENT)) == 0;
    }

    private static boolean hasEquals(Class<?> type) {
        try {
            return type.getMethod("equals", Object.class).getDeclaringClass() != Object.class;
        } catch (NoSuchMethodException impossible) {
            return false;
        }
    }
}
