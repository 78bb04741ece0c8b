package reatom.project;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds the layers that docs/architecture.md draws. */
class ArchitectureTest {
    /** Lowest first. A package may use those in its own row and in the rows before it. */
    private static final List<List<String>> LAYERS = List.of(
            List.of("core.lock"),
            List.of("core.graph", "core.collection"),
            List.of("core.check"),
            List.of("core"),
            List.of("core.extension", "core.primitive", "core.number", "core.draft", "core.update"),
            List.of("core.query", "core.async.worker"),
            List.of("core.async.cache", "core.async.optimistic", "core.async.paged"),
            List.of("core.async"),
            List.of("core.form", "core.route", "core.persist", "core.debug", "core.testing", "core.jdbc"),
            List.of("javafx.quirk"),
            List.of("javafx.property", "javafx.lifetime"),
            List.of("javafx.collection"),
            List.of("javafx.view"),
            List.of("javafx.control", "javafx.selection", "javafx.fxml"),
            List.of("javafx.cell", "javafx.column", "javafx.tree"),
            List.of("javafx.paged", "javafx.testing"),
            List.of("javafx"),
            List.of("javafx.pane", "javafx.inspector"),
            List.of("demo"));

    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("reatom");

    @Test
    void dependenciesPointDown() {
        List<String> upwards = CLASSES.stream()
                .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
                .filter(use -> use.getTargetClass().getPackageName().startsWith("reatom."))
                .filter(use -> layerOf(use.getTargetClass()) > layerOf(use.getOriginClass()))
                .map(use -> use.getDescription())
                .toList();
        assertThat(upwards).isEmpty();
    }

    @Test
    void theKitsUseNothingHiddenButTheirOwnRoomsAndTheListedHelpers() {
        List<String> open = List.of("", ".async", ".extension", ".primitive", ".query", ".draft", ".number", ".check");
        List<String> hidden = Stream.of("form", "route", "persist")
                .map(kit -> "reatom.core." + kit)
                .flatMap(kit -> CLASSES.stream()
                        .filter(type -> type.getPackageName().startsWith(kit))
                        .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
                        .map(use -> use.getTargetClass().getPackageName())
                        .filter(used -> used.startsWith("reatom.core") && !used.startsWith(kit))
                        .filter(used -> !open.contains(used.substring("reatom.core".length())))
                        .map(used -> kit + " uses " + used))
                .distinct()
                .toList();
        // A form says which of its own hooks and chains do not count as looking at a failure.
        assertThat(hidden).containsExactly("reatom.core.form uses reatom.core.async.worker");
    }

    @Test
    void noTwoPackagesDependOnEachOther() {
        slices().matching("reatom.(**)").should().beFreeOfCycles().check(CLASSES);
    }

    @Test
    void theCoreAndTheDemosModelsKnowNothingOfJavaFx() {
        noClasses()
                .that()
                .resideInAPackage("reatom.core..")
                .or()
                .haveNameMatching("reatom\\.demo\\..*Model(\\$.*)?")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("javafx..", "reatom.javafx..")
                .check(CLASSES);
    }

    @Test
    void onlyTheQuirksTheLockAndTheChecksWalkAStack() {
        List<String> walks = CLASSES.stream()
                .filter(type -> !type.getPackageName().matches("reatom\\.(javafx\\.quirk|core\\.lock|core\\.check)"))
                .flatMap(type -> type.getAccessesFromSelf().stream())
                .filter(use -> use.getTargetOwner().isEquivalentTo(StackWalker.class)
                        || (use.getTargetOwner().isAssignableTo(Thread.class)
                                && use.getName().matches("getStackTrace|getAllStackTraces")))
                .map(use -> use.getDescription())
                .toList();
        assertThat(walks).isEmpty();
    }

    @Test
    void noClassNameIsUsedTwiceInTheLibraries() {
        assertThat(CLASSES.stream()
                        .filter(type ->
                                type.isTopLevelClass() && !type.getName().startsWith("reatom.demo."))
                        .map(JavaClass::getSimpleName)
                        .filter(name -> !name.equals("package-info")))
                .isNotEmpty()
                .doesNotHaveDuplicates();
    }

    @Test
    void theDemoLeavesThreadsSkinsAndListenersToTheLibrary() {
        List<String> plumbing = CLASSES.stream()
                .filter(type -> type.getPackageName().startsWith("reatom.demo"))
                .flatMap(type -> type.getAccessesFromSelf().stream())
                .filter(use -> use.getTargetOwner().getName().startsWith("javafx.scene.control.skin.")
                        || (use.getTargetOwner().getName().matches("(javafx|atlantafx)\\..*")
                                && use.getName()
                                        .matches("runLater|lookup|lookupAll|getSkin|subscribe|add\\w*Listener")))
                .map(use -> use.getDescription())
                .toList();
        assertThat(plumbing).isEmpty();
    }

    private static int layerOf(JavaClass type) {
        String name = type.getPackageName() + ".";
        String room = LAYERS.stream()
                .flatMap(List::stream)
                .filter(candidate -> name.startsWith("reatom." + candidate + "."))
                .max(Comparator.comparingInt(String::length))
                .orElseThrow(() -> new AssertionError(name + " belongs to no layer"));
        return LAYERS.stream()
                .takeWhile(layer -> !layer.contains(room))
                .toList()
                .size();
    }
}
