package reatom.javafx.control;

import static org.assertj.core.api.Assertions.assertThat;
import static reatom.core.form.Forms.field;
import static reatom.core.form.Forms.form;
import static reatom.core.form.Forms.required;
import static reatom.javafx.ReatomFx.bindField;
import static reatom.javafx.ReatomFx.bindSubmit;

import java.util.List;
import java.util.Random;
import javafx.geometry.Bounds;
import javafx.geometry.NodeOrientation;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.SubScene;
import javafx.scene.control.Accordion;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.DialogPane;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.control.TextField;
import javafx.scene.control.TitledPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import org.junit.jupiter.api.Test;
import reatom.core.form.Field;
import reatom.core.form.Form;
import reatom.javafx.FxTestBase;
import reatom.javafx.lifetime.OwnerTree;

class RevealTest extends FxTestBase {
    private final Field<String> first = field("fine", "first");
    private final Field<String> name = field("", "name").validate(required());
    private final Form<String, String> form = form(first, name).values(name).onSubmit(value -> value);

    private static TextField inputOf(Field<String> field) {
        TextField input = new TextField();
        input.setPrefWidth(80);
        input.setMaxWidth(80);
        bindField(input, field);
        return input;
    }

    private static Region gap(double width, double height) {
        Region gap = new Region();
        gap.setMinSize(width, height);
        return gap;
    }

    private static Node hide(Node inner, Random random) {
        return switch (random.nextInt(6)) {
            // A tab pane's preferred height is a little short.
            case 0 -> new TabPane(new Tab("First", new Label()), new Tab("Second", new VBox(inner, gap(0, 16))));
            case 1 -> {
                TitledPane pane = new TitledPane("More", inner);
                pane.setExpanded(false);
                yield pane;
            }
            case 2 -> new Accordion(new TitledPane("First", new Label()), new TitledPane("Second", inner));
            case 3 -> new SubScene(new StackPane(scrolled(inner, random)), 300, 200);
            default -> scrolled(inner, random);
        };
    }

    private static ScrollPane scrolled(Node inner, Random random) {
        HBox row = new HBox(gap(random.nextInt(900), 0), inner, gap(random.nextInt(900), 0));
        ScrollPane pane = new ScrollPane(new VBox(gap(0, random.nextInt(900)), row, gap(0, random.nextInt(900))));
        pane.setPrefSize(250, 150);
        pane.setHvalue(random.nextDouble());
        pane.setVvalue(random.nextDouble());
        for (Node node : List.of(pane, pane.getContent())) {
            node.setNodeOrientation(
                    random.nextInt(4) == 0 ? NodeOrientation.RIGHT_TO_LEFT : NodeOrientation.LEFT_TO_RIGHT);
        }
        return pane;
    }

    /** Returns whether nothing around {@code node} hides or clips any of it. */
    private static boolean isInView(Node node) {
        Bounds bounds = node.getLayoutBounds();
        for (Node above : OwnerTree.pathUp(node)) {
            Node clip = above instanceof SubScene ? above : above.getClip();
            if (!above.isVisible()
                    || (clip != null
                            && !clip.getLayoutBounds()
                                    .contains(
                                            bounds.getMinX() + 1,
                                            bounds.getMinY() + 1,
                                            bounds.getWidth() - 2,
                                            bounds.getHeight() - 2))) {
                return false;
            }
            bounds = above.localToParent(bounds);
        }
        return true;
    }

    private void submit() {
        var unused = form.submit();
        nextEvent();
        nextEvent();
    }

    @Test
    void aFailedSubmitShowsAndFocusesTheFieldAtFaultInAnyNesting() {
        for (int seed = 0; seed < 50; seed++) {
            Random random = new Random(seed * 7919L);
            form.reset();
            TextField input = inputOf(name);
            Node nesting = input;
            for (int depth = random.nextInt(4); depth >= 0; depth--) {
                nesting = hide(nesting, random);
            }
            Stage stage = new Stage();
            stage.setScene(new Scene(new VBox(inputOf(first), nesting), 600, 600));
            stage.show();
            submit();
            assertThat(stage.getScene().getFocusOwner()).as("seed " + seed).isSameAs(input);
            assertThat(isInView(input)).as("seed " + seed).isTrue();
            stage.hide();
            nextEvent();
        }
    }

    @Test
    void aPaneThatIsStillCollapsingOpensAgain() {
        TextField input = inputOf(name);
        TitledPane pane = new TitledPane("More", input);
        Scene scene = inWindow(inputOf(first), pane).getScene();
        pane.setExpanded(false);
        submit();
        assertThat(pane.isExpanded() && pane.isAnimated()).isTrue();
        assertThat(scene.getFocusOwner()).isSameAs(input);
    }

    @Test
    void aReopenedDialogStartsOnItsInvalidField() {
        TextField input = inputOf(name);
        Dialog<ButtonType> dialog = new Dialog<>();
        DialogPane pane = dialog.getDialogPane();
        pane.setContent(inputOf(first));
        pane.setExpandableContent(input);
        pane.getButtonTypes().addAll(ButtonType.OK, ButtonType.CANCEL);
        bindSubmit(pane.lookupButton(ButtonType.OK), form);
        dialog.show();
        submit();
        assertThat(pane.getScene().getFocusOwner()).isSameAs(input);
        for (Node last : List.of(pane.lookupButton(ButtonType.CANCEL), pane.getContent())) {
            last.requestFocus();
            dialog.close();
            nextEvent();
            dialog.show();
            nextEvent();
            nextEvent();
            assertThat(pane.getScene().getFocusOwner()).isSameAs(input);
        }
    }
}
