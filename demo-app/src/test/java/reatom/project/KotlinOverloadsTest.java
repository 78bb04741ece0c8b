package reatom.project;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaMethod;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/**
 * Kotlin does not choose between two overloads by what a lambda returns. It picks the one whose lambda returns nothing, and
 * drops the result in silence, unless that overload is marked as the last resort.
 */
class KotlinOverloadsTest {
    private static final String LAST_RESORT = "kotlin.internal.LowPriorityInOverloadResolution";

    @Test
    void anOverloadThatDropsALambdasResultIsTheLastResort() {
        List<JavaMethod> dropping = new ArrayList<>();
        for (JavaClass type : new ClassFileImporter()
                .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
                .importPackages("reatom.core", "reatom.javafx")) {
            List<JavaMethod> methods = type.getMethods().stream()
                    .filter(method -> !type.getPackageName().matches(".*\\.(graph|lock|worker)")
                            && type.getModifiers().contains(JavaModifier.PUBLIC)
                            && method.getModifiers().contains(JavaModifier.PUBLIC))
                    .toList();
            methods.stream()
                    .filter(method -> methods.stream()
                            .anyMatch(other -> other != method
                                    && other.getName().equals(method.getName())
                                    && dropsWhatItKeeps(method.getRawParameterTypes(), other.getRawParameterTypes())))
                    .forEach(dropping::add);
        }
        assertThat(dropping).hasSizeGreaterThanOrEqualTo(7);
        assertThat(dropping)
                .filteredOn(method -> !method.isAnnotatedWith(LAST_RESORT))
                .isEmpty();
    }

    /** Whether one call could fit both, and only {@code other} takes the result of one of its lambdas. */
    private static boolean dropsWhatItKeeps(List<JavaClass> method, List<JavaClass> other) {
        if (method.size() != other.size()) {
            return false;
        }
        boolean drops = false;
        for (int i = 0; i < method.size(); i++) {
            Class<?> type = method.get(i).reflect();
            Class<?> otherType = other.get(i).reflect();
            Optional<Method> lambda = lambdaOf(type);
            Optional<Method> otherLambda = lambdaOf(otherType);
            if (lambda.isPresent() && otherLambda.isPresent()) {
                // A Kotlin lambda that declares no parameter fits both none and one.
                if (Math.max(1, lambda.get().getParameterCount())
                        != Math.max(1, otherLambda.get().getParameterCount())) {
                    return false;
                }
                drops |= lambda.get().getReturnType() == void.class
                        && otherLambda.get().getReturnType() != void.class;
            } else if (!type.isAssignableFrom(otherType)) {
                // Where another argument fits better, such as a Command that has no result, that rightly decides.
                return false;
            }
        }
        return drops;
    }

    private static Optional<Method> lambdaOf(Class<?> type) {
        List<Method> abstracts = Arrays.stream(type.getMethods())
                .filter(method -> Modifier.isAbstract(method.getModifiers())
                        && !method.getName().equals("equals"))
                .toList();
        return type.isInterface() && abstracts.size() == 1 ? Optional.of(abstracts.get(0)) : Optional.empty();
    }
}
