package reatom.javafx.control;

import static org.assertj.core.api.Assertions.assertThat;
import static reatom.core.Reatom.atom;
import static reatom.core.Reatom.batch;
import static reatom.core.extension.Extensions.history;
import static reatom.core.form.Forms.field;
import static reatom.javafx.ReatomFx.bindValue;
import static reatom.javafx.ReatomFx.onShortcut;
import static reatom.javafx.control.InvoiceScreen.FIRST;
import static reatom.javafx.control.InvoiceScreen.JAM;
import static reatom.javafx.control.InvoiceScreen.TEA;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.scene.layout.VBox;
import org.junit.jupiter.api.Test;
import reatom.core.Atom;
import reatom.core.extension.History;
import reatom.core.form.Field;
import reatom.core.form.FormBuilder;
import reatom.javafx.ReatomFx;
import reatom.javafx.control.InvoiceScreen.Invoice;
import reatom.javafx.control.InvoiceScreen.Line;
import reatom.javafx.testing.ReatomExtension;

class RecordEditorRobotTest extends RobotTestBase {
    private static final Invoice OTHER = new Invoice(2, 1, "Other", 0, List.of(new Line(3, "Oil", BigDecimal.ONE)));

    private final List<Invoice> stored = new CopyOnWriteArrayList<>();
    private final CompletableFuture<Void> answer = new CompletableFuture<>();
    private InvoiceScreen screen;

    private void open(Consumer<FormBuilder<Invoice>> options) {
        robot.interact(() -> screen = new InvoiceScreen(this::store, options));
        show(screen.root);
    }

    private Invoice store(Invoice sent) throws Exception {
        answer.get();
        stored.add(sent);
        return new Invoice(sent.id(), sent.version() + 1, sent.title(), sent.discount(), sent.lines());
    }

    private void typeInFirstCell(String text) {
        robot.interact(() -> {
            screen.table.requestFocus();
            screen.table.edit(0, screen.table.getColumns().get(0));
        });
        robot.write(text, 0);
    }

    @Test
    void typeSaveRevertUndoAndMerge() {
        open(options -> {});
        retype(screen.titleInput, "My title");
        robot.clickOn("Save").clickOn("Revert");
        answer.complete(null);
        await(screen.form.submitted());
        assertThat(screen.titleInput.getText()).isEqualTo("First");
        assertThat(screen.form.get().version()).isEqualTo(2);
        robot.clickOn("Undo");
        assertThat(screen.titleInput.getText()).isEqualTo("My title");
        assertThat(screen.form.dirty().get()).isFalse();

        robot.clickOn("Jam").clickOn("Remove").clickOn("Undo");
        assertThat(screen.lines.get()).containsExactly(TEA, JAM);

        typeInFirstCell("Mate");
        Line theirs = new Line(1, "Chai", BigDecimal.TEN);
        robot.interact(() -> screen.editor.merge(new Invoice(1, 3, "Theirs", 0, List.of(theirs, JAM))));
        assertThat(screen.titleInput.getText()).isEqualTo("Theirs");
        assertThat(robot.lookup("Yours: Mate. Theirs: Chai").tryQuery()).isPresent();
        robot.clickOn("Take theirs");
        assertThat(screen.lines.get()).containsExactly(theirs, JAM);
        assertThat(robot.lookup("Take theirs").tryQuery()).isEmpty();
    }

    private TextField typeInFirstPrice(String text) {
        robot.interact(() -> {
            screen.table.requestFocus();
            screen.table.edit(0, screen.table.getColumns().get(1));
        });
        robot.write(text, 0);
        return (TextField) screen.table.lookup(".text-field");
    }

    @Test
    void aClickOnSaveFailsOnTheRefusedTextOfACell() {
        open(options -> {});
        answer.complete(null);
        retype(screen.titleInput, "Mine");
        TextField price = typeInFirstPrice("12x");
        robot.clickOn("Save");
        ReatomExtension.settle();
        assertThat(stored).isEmpty();
        assertThat(price.isFocused()).isTrue();
        assertThat(price.getText()).isEqualTo("12x");

        robot.clickOn("Revert");
        ReatomExtension.settle();
        assertThat(screen.form.dirty().get()).isFalse();
        assertThat(screen.lines.error().get()).isNull();
    }

    @Test
    void aClickOnAButtonThatSubmitsNothingDropsTheRefusedTextOfACell() {
        open(options -> {});
        typeInFirstPrice("12x");
        robot.clickOn(elsewhere);
        ReatomExtension.settle();
        assertThat(screen.table.getEditingCell()).isNull();
        assertThat(elsewhere.isFocused()).isTrue();
        assertThat(screen.lines.error().get()).isNull();
        assertThat(screen.form.get()).isEqualTo(FIRST);
    }

    @Test
    void aClickOnADisabledSaveKeepsTheRefusedTextOfACell() {
        open(options -> {});
        robot.interact(() -> screen.root.setOnMousePressed(press -> screen.titleInput.requestFocus()));
        TextField price = typeInFirstPrice("12x");
        robot.clickOn("Save");
        ReatomExtension.settle();
        assertThat(stored).isEmpty();
        assertThat(price.isFocused()).isTrue();
        assertThat(screen.lines.error().get()).startsWith("Enter only a number");
    }

    @Test
    void anUndoBringsBackNoErrorOfTextThatACellHasDropped() {
        open(options -> {});
        typeInFirstPrice("12x");
        robot.interact(() -> {
            var unused = screen.form.submit();
        });
        robot.type(KeyCode.BACK_SPACE, KeyCode.ENTER);
        robot.interact(screen.editor.history()::undo);
        assertThat(screen.lines.error().get()).isNull();
        assertThat(screen.form.get()).isEqualTo(FIRST);
        assertThat(screen.editor.history().canUndo().get()).isFalse();
    }

    @Test
    void textThatEnterRefusesIsTheErrorOfItsFieldUntilItIsDropped() {
        open(options -> {});
        typeInFirstPrice("12x\n");
        assertThat(screen.lines.error().get()).startsWith("Enter only a number");
        robot.type(KeyCode.ESCAPE);
        assertThat(screen.lines.error().get()).isNull();
        assertThat(screen.form.dirty().get()).isFalse();
        assertThat(screen.editor.history().canUndo().get()).isFalse();
    }

    @Test
    void aSelectedCellFollowsTheFieldThatTakesTheFocus() {
        open(options -> {});
        robot.interact(() -> screen.table.getSelectionModel().setCellSelectionEnabled(true));
        robot.clickOn("Tea");
        robot.interact(
                () -> screen.lines.items().get().get(1).price().focusRequest().run());
        ReatomExtension.settle();
        assertThat(screen.table.getSelectionModel().getSelectedCells()).containsExactly(screen.table.getEditingCell());
    }

    @Test
    void aRowThatIsAddedWithTheFocusOpensItsCell() {
        open(options -> {});
        Line blank = new Line(0, "", BigDecimal.ONE);
        robot.interact(() -> batch(() -> screen.lines.add(blank).product().focusIn()));
        ReatomExtension.settle();
        robot.write("Oil\n", 0);
        assertThat(screen.lines.get()).extracting(Line::product).containsExactly("Tea", "Jam", "Oil");
    }

    @Test
    void aFieldInANewTabPaneGetsTheFocusOnceThatHasASkin() {
        Atom<Boolean> shown = atom(false);
        Field<String> city = field("Bonn");
        ComboBox<String> box = new ComboBox<>();
        robot.interact(() -> {
            box.setEditable(true);
            ReatomFx.bindField(box, city);
        });
        VBox page = new VBox(ReatomFx.show(shown, () -> new TabPane(new Tab("Address", box))));
        show(page);
        robot.interact(() -> {
            city.focusIn();
            shown.set(true);
        });
        robot.interact(page::applyCss);
        ReatomExtension.settle();
        assertThat(box.getEditor().isFocused()).isTrue();
        assertThat(box.getEditor().getSelectedText()).isEqualTo("Bonn");

        ComboBox<String> late = new ComboBox<>();
        Field<String> street = field("Main");
        robot.interact(() -> {
            late.setEditable(true);
            ReatomFx.bindField(late, street);
            page.getChildren().add(late);
            street.focusIn();
        });
        robot.interact(page::applyCss);
        assertThat(late.getEditor().isFocused())
                .as("focused before it had a skin")
                .isTrue();
    }

    @Test
    void anOpenCellOutlastsASaveAndEndsWithItsRecord() {
        open(options -> options.submitOnChange(Duration.ofDays(1)));
        var unused = screen.form.submit();
        typeInFirstCell("Ma");
        answer.complete(null);
        await(screen.form.submitted());
        robot.write("te", 0);
        robot.interact(() -> screen.editor.load(OTHER));
        robot.clickOn(elsewhere);
        assertThat(screen.form.get()).isEqualTo(OTHER);
        var last = screen.form.submit().join();
        assertThat(stored)
                .extracting(invoice -> invoice.lines().get(0).product())
                .containsExactly("Tea", "Mate", "Oil");
        assertThat(last.id()).isEqualTo(2);
    }

    @Test
    void aDragIsOneStepAndEndsWithItsRecord() {
        open(options -> {});
        robot.drag(".thumb").moveBy(50, 0).moveBy(50, 0).drop();
        int first = screen.discount.get();
        robot.drag(".thumb").moveBy(50, 0).moveBy(50, 0).drop();
        assertThat(screen.discount.get()).isGreaterThan(first);
        robot.interact(screen.editor.history()::undo);
        assertThat(screen.discount.get()).isEqualTo(first).isPositive();
        robot.interact(screen.editor.history()::undo);
        assertThat(screen.form.get()).isEqualTo(FIRST);

        robot.drag(".thumb").moveBy(50, 0).interact(() -> screen.editor.load(OTHER));
        robot.moveBy(50, 0).release(MouseButton.PRIMARY);
        assertThat(screen.form.get()).isEqualTo(OTHER);
        assertThat(screen.slider.getValue()).isZero();
    }

    @Test
    void theUndoKeyOnlyGoesBack() {
        open(options -> {});
        robot.interact(() -> onShortcut(screen.root, "Shortcut+Z", screen.editor.history()::undo));
        set(screen.discount, 5);
        retype(screen.titleInput, "Mine");
        robot.clickOn(elsewhere).clickOn(screen.titleInput);
        robot.push(KeyCode.SHORTCUT, KeyCode.Z).push(KeyCode.SHORTCUT, KeyCode.Z);
        assertThat(screen.form.get()).isEqualTo(FIRST);
    }

    @Test
    void anUndoEndsTheErrorThatLeavingShowed() {
        open(FormBuilder::validateOnBlur);
        retype(screen.titleInput, "");
        robot.clickOn(elsewhere);
        assertThat(isInvalid(screen.titleInput)).isTrue();
        robot.clickOn("Undo");
        assertThat(screen.titleInput.getText()).isEqualTo("First");
        assertThat(isInvalid(screen.titleInput)).isFalse();
    }

    @Test
    void anyHistoryCanGroupTypingButNotClicks() {
        History grouping = history().groupTypingAndDrags();
        Atom<String> text = grouping.atom("");
        Atom<Boolean> done = grouping.atom(false);
        TextField input = new TextField();
        CheckBox box = new CheckBox("Done");
        bindValue(input, text);
        bindValue(box, done);
        show(input, box);
        robot.clickOn(input).write("a b", 0).type(KeyCode.ENTER).write("cd", 0);
        robot.clickOn(box).clickOn(box);
        List<String> seen = new CopyOnWriteArrayList<>();
        while (grouping.canUndo().get()) {
            robot.interact(grouping::undo);
            seen.add(input.getText() + "/" + done.get());
        }
        assertThat(seen).containsExactly("a bcd/true", "a bcd/false", "a b/false", "/false");
    }
}
