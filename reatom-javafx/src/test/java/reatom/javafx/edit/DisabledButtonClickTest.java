package reatom.javafx.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static reatom.core.form.Forms.field;
import static reatom.core.form.Forms.form;
import static reatom.javafx.ReatomFx.*;

import javafx.collections.FXCollections;
import javafx.event.EventType;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.TableView;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.PickResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import reatom.core.form.Field;
import reatom.core.form.Form;

/** A Save button that waits for a change takes a click while the only change is the text of an open cell. */
class DisabledButtonClickTest extends EditTestBase {
    private final Button save = new Button("Save");
    private Field<String> product;
    private Form<String, ?> form;

    private TextInputControl openACell(boolean command) {
        product = field("Tea", "product");
        form = form(product).values(product).onSubmitVoid(value -> {});
        TableView<Integer> table = new TableView<>(FXCollections.observableArrayList(0));
        addEditableColumn(table, "Product", row -> product);
        if (command) {
            bindCommand(save, uiCommand("Save", () -> log.add(product.get())).enabledWhen(form.dirty()));
        } else {
            bindSubmit(save, form, form.dirty());
            form.submitting().onChange((is, was) -> {
                if (is) {
                    log.add(product.get());
                }
            });
        }
        show(table, save);
        return enter(table);
    }

    /** A scene does not pick a disabled node, so {@code target} is what lies behind it, or what covers it. */
    private void mouseOver(Node node, Node target, EventType<MouseEvent> type) {
        Bounds place = node.localToScene(node.getLayoutBounds());
        double x = place.getCenterX();
        double y = place.getCenterY();
        target.fireEvent(new MouseEvent(
                type,
                x,
                y,
                x,
                y,
                MouseButton.PRIMARY,
                1,
                false,
                false,
                false,
                false,
                false,
                false,
                false,
                false,
                false,
                true,
                new PickResult(target, x, y)));
    }

    private void clickSave(Node target) {
        mouseOver(save, target, MouseEvent.MOUSE_PRESSED);
        mouseOver(save, target, MouseEvent.MOUSE_RELEASED);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void oneClickSavesTheTypedText(boolean command) {
        retype(openACell(command), "Jam");
        assertThat(save.isDisabled()).isTrue();
        clickSave(root);
        assertThat(log).containsExactly("Jam");
    }

    @Test
    void itStaysDisabledIfNothingWasTyped() {
        openACell(true);
        clickSave(root);
        assertThat(log).isEmpty();
    }

    @Test
    void aClickOnSomethingThatCoversItIsNotItsOwn() {
        retype(openACell(true), "Jam");
        clickSave(root.getChildren().get(1));
        assertThat(log).isEmpty();
    }

    @Test
    void aReleaseElsewhereRunsNothing() {
        retype(openACell(true), "Jam");
        mouseOver(save, root, MouseEvent.MOUSE_PRESSED);
        mouseOver(elsewhere, root, MouseEvent.MOUSE_RELEASED);
        assertThat(log).isEmpty();
    }
}
