package reatom.javafx;

import static org.assertj.core.api.Assertions.assertThat;
import static reatom.core.form.Forms.editorOf;
import static reatom.javafx.ReatomFx.*;

import javafx.application.Platform;
import javafx.event.Event;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.control.TextField;
import javafx.stage.Window;
import javafx.stage.WindowEvent;
import org.junit.jupiter.api.Test;
import reatom.core.form.Field;
import reatom.core.form.Form;
import reatom.core.form.RecordEditor;

/** A tab with a record editor asks exactly while closing it would lose something. */
class LeavingARecordEditorTest extends FxTestBase {
    record Order(int version, int count) {}

    private RecordEditor<Order> editor;
    private Form<Order, Order> form;
    private TextField input;
    private Tab tab;
    private Window window;

    private void openTheEditor() {
        editor = editorOf(new Order(1, 5), "order");
        Field<Integer> count = editor.field(Order::count, "count");
        form = editor.form(was -> new Order(was.version(), count.get()), edited -> {
            if (edited.count() == 13) {
                throw new IllegalStateException("The store is down");
            }
            return new Order(edited.version() + 1, edited.count());
        });
        input = new TextField();
        bindField(input, count);
        tab = new Tab("Order", input);
        confirmLeaving(tab, form.dirty(), () -> !log.add("asked"));
        window = inWindow(new TabPane(tab)).getScene().getWindow();
    }

    private boolean asks() {
        log.clear();
        Event.fireEvent(tab, new Event(tab, tab, Tab.TAB_CLOSE_REQUEST_EVENT));
        return !log.isEmpty();
    }

    private void save() {
        Object key = new Object();
        var unused = form.submit()
                .whenComplete((saved, error) -> Platform.runLater(() -> Platform.exitNestedEventLoop(key, null)));
        Platform.enterNestedEventLoop(key);
        nextEvent();
    }

    @Test
    void itAsksUntilASaveHasSucceeded() {
        openTheEditor();
        assertThat(asks()).isFalse();
        input.setText("13");
        save();
        assertThat(form.submitError().get()).hasMessage("The store is down");
        assertThat(asks()).isTrue();
        input.setText("14");
        save();
        assertThat(asks()).isFalse();
        editor.history().undo();
        assertThat(asks()).isTrue();
    }

    @Test
    void aColleaguesChangeIsNothingToLoseButAConflictIs() {
        openTheEditor();
        editor.merge(new Order(2, 6));
        assertThat(asks()).isFalse();
        input.setText("7");
        editor.merge(new Order(3, 8));
        assertThat(asks()).isTrue();
        editor.takeTheirs(editor.conflicts().get().get(0));
        assertThat(asks()).isFalse();
    }

    @Test
    void aRevertOrALoadLeavesNothingToAskAbout() {
        openTheEditor();
        input.setText("6");
        form.reset();
        assertThat(asks()).isFalse();
        input.setText("7");
        editor.load(new Order(1, 9));
        assertThat(asks()).isFalse();
    }

    @Test
    void refusedTextKeepsTheWindowOpen() {
        openTheEditor();
        input.setText("5x");
        window.fireEvent(new WindowEvent(window, WindowEvent.WINDOW_CLOSE_REQUEST));
        assertThat(window.isShowing()).isTrue();
        assertThat(input.getText()).isEqualTo("5x");
    }
}
