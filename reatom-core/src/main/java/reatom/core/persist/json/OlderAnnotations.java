package reatom.core.persist.json;

import com.fasterxml.jackson.annotation.JacksonAnnotationsInside;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Executable;
import java.lang.reflect.Member;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.Version;
import tools.jackson.databind.JacksonModule;
import tools.jackson.databind.cfg.MapperConfig;
import tools.jackson.databind.introspect.Annotated;
import tools.jackson.databind.introspect.AnnotatedClass;
import tools.jackson.databind.introspect.NopAnnotationIntrospector;
import tools.jackson.databind.module.SimpleModule;

/**
 * Warns, once for each class, of the annotations that only Jackson 2 understands. Jackson 3 shares the basic annotations with
 * it, but passes over those of its databind package, such as one that masks a field.
 */
final class OlderAnnotations extends NopAnnotationIntrospector {
    private static final long serialVersionUID = 1;
    private static final String JACKSON_2 = "com.fasterxml.jackson.databind.annotation";

    private static final ClassValue<AtomicBoolean> LOOKED_AT = new ClassValue<>() {
        @Override
        protected AtomicBoolean computeValue(Class<?> type) {
            return new AtomicBoolean();
        }
    };

    static JacksonModule module() {
        return new SimpleModule("annotations of Jackson 2") {
            @Override
            public void setupModule(SetupContext context) {
                context.insertAnnotationIntrospector(new OlderAnnotations());
            }
        };
    }

    @Override
    public Version version() {
        return Version.unknownVersion();
    }

    // Jackson asks these two questions of every class that it writes or reads.

    @Override
    public @Nullable Object findSerializer(MapperConfig<?> config, Annotated annotated) {
        lookAt(annotated);
        return null;
    }

    @Override
    public @Nullable Object findDeserializer(MapperConfig<?> config, Annotated annotated) {
        lookAt(annotated);
        return null;
    }

    private static void lookAt(Annotated annotated) {
        Class<?> type = annotated.getRawType();
        if (!(annotated instanceof AnnotatedClass) || LOOKED_AT.get(type).getAndSet(true)) {
            return;
        }
        Set<String> found = new TreeSet<>();
        collect(type, found);
        if (!found.isEmpty()) {
            System.getLogger("reatom")
                    .log(
                            System.Logger.Level.WARNING,
                            type.getName() + " is stored with Jackson 3, which ignores these annotations of Jackson 2: "
                                    + String.join(", ", found)
                                    + ". A field that they rename or mask is stored as it is."
                                    + " Add their twins from tools.jackson.databind.annotation. If that changes what is"
                                    + " stored, give the atom a new version and a migration");
        }
    }

    private static void collect(@Nullable Class<?> type, Set<String> found) {
        if (type == null || ClassMembers.isPlatform(type)) {
            return;
        }
        collect(type, "the class", found);
        Stream.<AnnotatedElement[]>of(
                        type.getDeclaredFields(), type.getDeclaredMethods(), type.getDeclaredConstructors())
                .flatMap(Arrays::stream)
                .forEach(member -> {
                    collect(member, ((Member) member).getName(), found);
                    if (member instanceof Executable code && !type.isRecord()) {
                        Arrays.stream(code.getParameters())
                                .forEach(parameter -> collect(parameter, "a parameter", found));
                    }
                });
        collect(type.getSuperclass(), found);
        Arrays.stream(type.getInterfaces()).forEach(parent -> collect(parent, found));
    }

    private static void collect(AnnotatedElement element, String place, Set<String> found) {
        collect(element, place, found, new HashSet<>());
    }

    private static void collect(AnnotatedElement element, String place, Set<String> found, Set<Class<?>> bundles) {
        for (Annotation annotation : element.getDeclaredAnnotations()) {
            Class<?> kind = annotation.annotationType();
            if (kind.getPackageName().equals(JACKSON_2)) {
                if (!hasTwin(element, kind)) {
                    found.add("@" + kind.getSimpleName() + " on " + place);
                }
            } else if (kind.isAnnotationPresent(JacksonAnnotationsInside.class) && bundles.add(kind)) {
                collect(kind, place, found, bundles);
            }
        }
    }

    /** A class that both versions of Jackson map has the annotations of both. */
    private static boolean hasTwin(AnnotatedElement element, Class<?> kind) {
        String twin = "tools.jackson.databind.annotation." + kind.getSimpleName();
        return Arrays.stream(element.getDeclaredAnnotations())
                .anyMatch(other -> other.annotationType().getName().equals(twin));
    }
}
