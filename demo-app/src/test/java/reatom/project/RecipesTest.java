package reatom.project;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static reatom.core.Reatom.atom;
import static reatom.core.Reatom.batch;
import static reatom.core.Reatom.computed;
import static reatom.core.Reatom.writableComputed;
import static reatom.core.form.Forms.formLocale;
import static reatom.core.form.Forms.formMessages;
import static reatom.core.primitive.Primitives.setAtom;
import static reatom.javafx.ReatomFx.bind;
import static reatom.javafx.ReatomFx.bindStyleClass;
import static reatom.javafx.ReatomFx.bindValue;
import static reatom.javafx.ReatomFx.component;
import static reatom.javafx.ReatomFx.watch;
import static reatom.javafx.ReatomFx.whileShowing;
import static reatom.javafx.testing.ReatomExtension.settle;

import java.io.IOException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.MessageFormat;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.ResourceBundle;
import java.util.Set;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import javax.tools.ToolProvider;
import org.controlsfx.control.CheckComboBox;
import org.controlsfx.control.RangeSlider;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.testfx.api.FxRobot;
import org.testfx.api.FxToolkit;
import reatom.core.Atom;
import reatom.core.Computed;
import reatom.core.primitive.SetAtom;
import reatom.demo.NoWarnings;
import reatom.javafx.fxml.Fxml;
import reatom.javafx.testing.ReatomExtension;

/** Runs the code of docs/recipes.md, and checks that the page shows that code. */
@ExtendWith(ReatomExtension.class)
@ExtendWith(NoWarnings.class)
class RecipesTest {
    private static final Path PAGE = Snippets.ROOT.resolve("docs/recipes.md");

    private final FxRobot robot = new FxRobot();
    private VBox page;
    private Scene scene;

    // Stand-ins for the API of JavaFX 22.
    private enum ColorScheme {
        LIGHT,
        DARK
    }

    private record Platform(ObjectProperty<ColorScheme> colorSchemeProperty) {
        private static final Platform PREFERENCES = new Platform(new SimpleObjectProperty<>());

        static Platform getPreferences() {
            return PREFERENCES;
        }
    }

    @BeforeEach
    void openWindow() throws Exception {
        FxToolkit.registerPrimaryStage();
        robot.interact(() -> {
            page = new VBox();
            scene = new Scene(page, 400, 300);
            Stage stage = new Stage();
            stage.setScene(scene);
            stage.show();
        });
    }

    @AfterEach
    void closeWindow() throws Exception {
        FxToolkit.cleanupStages();
    }

    @Test
    void thePageShowsTheCodeOfThisClass() throws IOException {
        String tested = bare(Files.readString(Path.of("src/test/java/reatom/project/RecipesTest.java")));
        assertThat(Snippets.blocks(PAGE, "java")).isNotEmpty().allMatch(block -> tested.contains(bare(block)));
    }

    private static String bare(String code) {
        return code.replaceAll("(?m)^import .*|//.*|\\s", "");
    }

    @Test
    void textsFollowTheLanguage() {
        Atom<Integer> unread = atom(1500);
        Label label = new Label();
        URL url = getClass().getResource("/recipes/title.fxml");
        Atom<Locale> language = formLocale();
        Computed<ResourceBundle> texts = computed(() -> ResourceBundle.getBundle("recipes.texts", language.get()));

        bind(
                label,
                Label::textProperty,
                () -> new MessageFormat(texts.get().getString("unread"), language.get())
                        .format(new Object[] {unread.get()}));
        whileShowing(page, () -> texts.subscribe(formMessages()::set));
        Node view = component(() -> {
            ResourceBundle bundle = texts.get();
            return Fxml.load(url, options -> options.resources(bundle));
        });

        show(label, view);
        robot.interact(() -> language.set(Locale.ENGLISH));
        assertThat(label.getText()).isEqualTo("1,500 unread");
        assertThat(((Label) view.lookup("#title")).getText()).isEqualTo("Inbox");
        robot.interact(() -> language.set(Locale.GERMAN));
        assertThat(label.getText()).isEqualTo("1.500 ungelesen");
        assertThat(((Label) view.lookup("#title")).getText()).isEqualTo("Posteingang");
        assertThat(formMessages().get().getString("form.required")).isEqualTo("Pflichtfeld");
    }

    @Test
    void theThemeFollowsTheSystemUnlessOneIsChosen() {
        ObjectProperty<ColorScheme> system = Platform.getPreferences().colorSchemeProperty();
        robot.interact(() -> {
            system.set(ColorScheme.DARK);
            enum Theme {
                SYSTEM,
                LIGHT,
                DARK
            }

            Atom<Theme> theme = atom(Theme.SYSTEM, "theme");
            bindStyleClass(
                    scene.getRoot(),
                    "dark",
                    () -> theme.get() == Theme.SYSTEM
                            ? watch(Platform.getPreferences().colorSchemeProperty()) == ColorScheme.DARK
                            : theme.get() == Theme.DARK);

            assertThat(page.getStyleClass()).contains("dark");
            system.set(ColorScheme.LIGHT);
            assertThat(page.getStyleClass()).doesNotContain("dark");
            theme.set(Theme.DARK);
            assertThat(page.getStyleClass()).contains("dark");
            theme.set(Theme.LIGHT);
            system.set(ColorScheme.DARK);
            assertThat(page.getStyleClass()).doesNotContain("dark");
        });
    }

    @Test
    void theThemeCompilesAgainstTheRealPreferences(@TempDir Path folder) throws IOException {
        assumeTrue(
                Arrays.stream(javafx.application.Platform.class.getMethods())
                        .anyMatch(method -> method.getName().equals("getPreferences")),
                "needs JavaFX 22");
        String block = Snippets.blocks(PAGE, "java").stream()
                .filter(code -> code.contains("getPreferences"))
                .findFirst()
                .orElseThrow();
        Path file = Files.writeString(folder.resolve("Dark.java"), """
                import static reatom.core.Reatom.*;
                import static reatom.javafx.ReatomFx.*;
                import javafx.application.*;
                import reatom.core.Atom;
                class Dark { void follow(javafx.scene.Scene scene) { %s } }
                """.formatted(block));
        String[] arguments = {"-proc:none", "-cp", System.getProperty("java.class.path"), file.toString()};
        assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments))
                .isZero();
    }

    @Test
    void aRangeSliderBindsInBothDirections() {
        RangeSlider slider = new RangeSlider(0, 100, 0, 100);
        Atom<Double> low = atom(10.0);
        Atom<Double> high = atom(20.0);
        bindValue(slider, RangeSlider::lowValueProperty, low);
        bindValue(slider, RangeSlider::highValueProperty, high);

        show(slider);
        System.gc();
        assertThat(List.of(slider.getLowValue(), slider.getHighValue())).containsExactly(10.0, 20.0);
        robot.drag(".high-thumb").dropBy(100, 0);
        robot.drag(".low-thumb").dropBy(40, 0);
        assertThat(high.get()).isGreaterThan(30).isEqualTo(slider.getHighValue());
        assertThat(low.get()).isGreaterThan(15).isEqualTo(slider.getLowValue());

        // Each thumb stops at the other, so a range that jumps past the old one is refused at first.
        Random random = new Random(1);
        for (int step = 0; step < 12; step++) {
            double from = random.nextInt(90);
            robot.interact(() -> batch(() -> {
                low.set(from);
                high.set(from + 5);
            }));
            assertThat(List.of(slider.getLowValue(), slider.getHighValue(), low.get(), high.get()))
                    .containsExactly(from, from + 5, from, from + 5);
        }
    }

    @Test
    void aCheckComboBoxBindsInBothDirections() {
        CheckComboBox<String> box = new CheckComboBox<>();
        box.getItems().addAll("home", "work", "urgent");
        SetAtom<String> tags = setAtom();
        for (String tag : box.getItems()) {
            Atom<Boolean> checked = writableComputed(() -> tags.get().contains(tag), on -> {
                if (on) {
                    tags.add(tag);
                } else {
                    tags.remove(tag);
                }
            });
            bindValue(box, combo -> combo.getItemBooleanProperty(tag), checked);
        }

        show(box);
        robot.interact(() -> tags.set(Set.of("home", "urgent")));
        assertThat(box.getCheckModel().getCheckedItems()).containsExactly("home", "urgent");
        robot.clickOn(box).clickOn("work").clickOn("home").push(KeyCode.ESCAPE);
        assertThat(tags.get()).containsOnly("work", "urgent");
        robot.interact(() -> tags.remove("work"));
        assertThat(box.getCheckModel().getCheckedItems()).containsExactly("urgent");
        robot.interact(box.getCheckModel()::checkAll);
        assertThat(tags.get()).hasSize(3);
        robot.interact(box.getCheckModel()::clearChecks);
        assertThat(tags.get()).isEmpty();
    }

    private void show(Node... nodes) {
        robot.interact(() -> page.getChildren().addAll(nodes));
        settle();
    }
}
