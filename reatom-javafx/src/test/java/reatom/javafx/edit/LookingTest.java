package reatom.javafx.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static reatom.core.Reatom.atom;
import static reatom.core.form.Forms.formLocale;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import javafx.scene.Node;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.ComboBoxBase;
import javafx.scene.control.DatePicker;
import javafx.scene.control.MenuButton;
import javafx.scene.control.Spinner;
import javafx.scene.control.TableView;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextInputControl;
import javafx.scene.control.TreeTableView;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import reatom.core.Atom;
import reatom.core.Wiring;

/** Looking never writes: whatever a user does that is no edit leaves the atom as it was, in any order and for any value. */
class LookingTest extends EditTestBase {
    private static final List<Locale> LOCALES =
            List.of(Locale.US, Locale.GERMANY, Locale.UK, Locale.forLanguageTag("ar-EG"));

    private enum Look {
        FOCUS,
        TAB,
        ENTER,
        ESCAPE,
        POPUP,
        COMMIT,
        CANCEL,
        RESHAPE,
        LOCALE,
        DETACH,
        HIDE,
        TYPE_AND_DELETE
    }

    @Test
    void atControlsThatTakeText() {
        Subject.textControls().forEach(this::lookAt);
    }

    @Test
    void atOtherControls() {
        Subject.otherControls().forEach(this::lookAt);
    }

    @Test
    void atColumns() {
        Subject.columns().forEach(this::lookAt);
    }

    @Test
    void atTheSettingsPane() {
        Subject.paneRows().forEach(this::lookAt);
    }

    private <T> void lookAt(Subject<T> subject) {
        T first = subject.values().get(0);
        for (Atom<T> atom : List.of(atom(first), subject.field())) {
            Wiring.afterChange(atom, (value, was) -> log.add(value));
            Node control = subject.build().apply(atom);
            show(control);
            assertThat(log).as("%s, when it is shown", subject.name()).isEmpty();
            for (T value : subject.values()) {
                atom.set(value);
                log.clear();
                List<Look> looks = new ArrayList<>(List.of(Look.values()));
                Collections.shuffle(looks, random);
                // These two make windows, which is slow.
                looks.remove(anyOf(List.of(Look.HIDE, Look.POPUP)));
                for (Look look : looks) {
                    take(look, control);
                    settle();
                    String what =
                            "%s with %s, after %s of %s, seed %d".formatted(subject.name(), value, look, looks, SEED);
                    assertThat(log).as(what).isEmpty();
                    assertThat(atom.get()).as(what).isEqualTo(value);
                }
            }
        }
    }

    private void take(Look look, Node control) {
        switch (look) {
            case FOCUS -> enter(control);
            case TAB -> {
                leave();
                for (int i = 0; i < 3 && !(stage.getScene().getFocusOwner() instanceof TextArea); i++) {
                    press(KeyCode.TAB);
                }
                leave();
            }
            case ENTER -> inText(control, input -> press(input instanceof TextArea ? KeyCode.END : KeyCode.ENTER));
            case ESCAPE -> inText(control, input -> press(KeyCode.ESCAPE));
            case POPUP -> control.lookupAll("*").forEach(this::openAndClose);
            case COMMIT -> finish(control, Spinner::commitValue, DatePicker::commitValue, ComboBox::commitValue);
            case CANCEL -> finish(control, Spinner::cancelEdit, DatePicker::cancelEdit, ComboBox::cancelEdit);
            case RESHAPE -> reshape(control);
            case LOCALE -> formLocale().set(anyOf(LOCALES));
            case DETACH -> {
                root.getChildren().remove(control);
                settle();
                root.getChildren().add(control);
            }
            case HIDE -> {
                stage.hide();
                nextEvent();
                open();
            }
            case TYPE_AND_DELETE ->
                inText(control, input -> {
                    input.end();
                    type(input, "1");
                    input.deletePreviousChar();
                    leave();
                    // The keystroke was an edit. What counts is the value afterwards.
                    log.clear();
                });
        }
    }

    private void inText(Node control, Consumer<TextInputControl> step) {
        TextInputControl input = enter(control);
        if (input != null) {
            step.accept(input);
        }
    }

    private void openAndClose(Node node) {
        if (node instanceof ComboBoxBase<?> box) {
            box.show();
            settle();
            box.hide();
        } else if (node instanceof ChoiceBox<?> box) {
            box.show();
            settle();
            box.hide();
        } else if (node instanceof MenuButton menu) {
            menu.show();
            settle();
            menu.hide();
        }
    }

    private static void finish(
            Node control, Consumer<Spinner<?>> ofSpinner, Consumer<DatePicker> ofPicker, Consumer<ComboBox<?>> ofBox) {
        if (control instanceof Spinner<?> spinner) {
            ofSpinner.accept(spinner);
        } else if (control instanceof DatePicker picker) {
            ofPicker.accept(picker);
        } else if (control instanceof ComboBox<?> box) {
            ofBox.accept(box);
        }
    }

    private void reshape(Node control) {
        if (control instanceof TableView<?> table) {
            sortAndScroll(table);
        } else if (control instanceof TreeTableView<?> table) {
            sortAndScroll(table);
        } else if (control instanceof ComboBox<?> box) {
            box.setEditable(!box.isEditable());
            settle();
            box.setEditable(!box.isEditable());
        }
    }

    private <S> void sortAndScroll(TreeTableView<S> table) {
        table.getSortOrder().setAll(List.of(table.getColumns().get(0)));
        table.scrollTo(random.nextInt(40));
        settle();
        table.getSortOrder().clear();
    }

    private <S> void sortAndScroll(TableView<S> table) {
        table.getSortOrder().setAll(List.of(table.getColumns().get(0)));
        table.scrollTo(random.nextInt(40));
        settle();
        table.getSortOrder().clear();
    }
}
