package reatom.javafx.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static reatom.core.Reatom.atom;
import static reatom.core.form.Forms.field;
import static reatom.core.form.Forms.form;
import static reatom.core.form.Forms.formLocale;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.DatePicker;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Spinner;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCodeCombination;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.junit.jupiter.api.Test;
import reatom.core.Atom;
import reatom.core.Wiring;
import reatom.core.form.Field;
import reatom.core.form.Form;
import reatom.core.testing.Testing;

/**
 * However an edit ends, good text gives its value, refused text leaves the value from before, a submit sends what is on the
 * screen or fails at the field, and no draft reaches another record.
 */
class EndingsTest extends EditTestBase {
    private enum Ending {
        LEAVE,
        ENTER,
        SHORTCUT,
        BUTTON,
        CANCEL,
        CLOSE,
        LOAD,
        CLOSE_AND_LOAD,
        SUBMIT,
        RESET
    }

    @Test
    void inControlsThatTakeText() {
        Subject.textControls().forEach(this::tryEndings);
    }

    @Test
    void inColumns() {
        Subject.columns().stream().filter(Subject::takesText).forEach(this::tryEndings);
    }

    @Test
    void inTheSettingsPane() {
        Subject.paneRows().stream().filter(Subject::takesText).forEach(this::tryEndings);
    }

    private <T> void tryEndings(Subject<T> subject) {
        T first = subject.values().get(0);
        new Trial<>(subject, atom(first)).run();
        new Trial<>(subject, subject.field()).run();
    }

    private final class Trial<T> {
        private final Subject<T> subject;
        private final Atom<T> atom;
        private final Node control;
        private final ScrollPane scroll;
        private final Button save = new Button("Save");
        private final List<T> sent = new ArrayList<>();

        private T before;
        private T meant;
        private boolean refused;
        private TextInputControl input;
        private String what;

        Trial(Subject<T> subject, Atom<T> atom) {
            this.subject = subject;
            this.atom = atom;
            Class<?> type = subject.values().get(0).getClass();
            Wiring.afterChange(
                    atom,
                    (value, was) -> assertThat(value == null || type.isInstance(value))
                            .as("%s was given %s", subject.name(), value)
                            .isTrue());
            control = subject.build().apply(atom);
            Region filler = new Region();
            filler.setMinHeight(600);
            scroll = new ScrollPane(new VBox(filler, control));
            scroll.setPrefHeight(300);
            save.setOnAction(event -> sent.add(atom.get()));
        }

        void run() {
            show(scroll, save);
            stage.getScene().getAccelerators().put(new KeyCodeCombination(KeyCode.F5), () -> sent.add(atom.get()));
            for (Ending ending : Ending.values()) {
                if (atom instanceof Field || ending.compareTo(Ending.SUBMIT) < 0) {
                    tryOne(
                            ending,
                            anyOf(subject.good().keySet().stream().sorted().toList()));
                    if (!subject.refused().isEmpty()) {
                        tryOne(ending, anyOf(subject.refused()));
                    }
                }
            }
        }

        private void tryOne(Ending ending, String text) {
            formLocale().set(Locale.US);
            before = anyOf(subject.values());
            load(before);
            sent.clear();
            refused = !subject.good().containsKey(text);
            meant = refused ? before : subject.good().get(text);
            input = enter(control);
            retype(input, text);
            Locale locale = anyOf(List.of(Locale.US, Locale.GERMANY));
            // Enter has refused text read again, and so in the language of that moment.
            formLocale().set(refused ? Locale.US : locale);
            what = "%s of %s: \"%s\" over %s, %s in %s, seed %d"
                    .formatted(subject.name(), atom.getClass().getSimpleName(), text, before, ending, locale, SEED);
            T expected = end(ending);
            settle();
            assertThat(atom.get()).as(what).isEqualTo(expected);
            leave();
            assertThat(atom.get()).as(what + ", then leaving").isEqualTo(expected);
        }

        /** Returns what the atom must hold afterwards. */
        private T end(Ending ending) {
            switch (ending) {
                case LEAVE -> leave();
                case ENTER -> press(input instanceof TextArea ? KeyCode.END : KeyCode.ENTER);
                case SHORTCUT, BUTTON -> {
                    if (ending == Ending.BUTTON) {
                        save.fire();
                    } else {
                        press(KeyCode.F5);
                    }
                    assertThat(sent).as(what).isNotEmpty().allMatch(value -> Objects.equals(value, meant));
                }
                case CANCEL -> {
                    return cancel();
                }
                case CLOSE -> {
                    stage.hide();
                    assertThat(atom.get()).as(what).isEqualTo(meant);
                    nextEvent();
                    open();
                }
                case LOAD -> {
                    T other = anyOf(subject.values().stream()
                            .filter(value -> !Objects.equals(value, atom.get()))
                            .toList());
                    load(other);
                    return other;
                }
                case CLOSE_AND_LOAD -> {
                    T other = anyOf(subject.values());
                    stage.hide();
                    load(other);
                    open();
                    return other;
                }
                case SUBMIT -> submit((Field<T>) atom);
                case RESET -> {
                    ((Field<T>) atom).reset();
                    assertThat(((Field<T>) atom).dirty().get()).as(what).isFalse();
                    return before;
                }
            }
            return meant;
        }

        private void load(T value) {
            if (atom instanceof Field<T> field) {
                field.reset(value);
            } else {
                atom.set(value);
            }
            settle();
        }

        private T cancel() {
            String typed = input.getText();
            if (control instanceof Spinner<?> spinner) {
                spinner.cancelEdit();
            } else if (control instanceof DatePicker picker) {
                picker.cancelEdit();
            } else if (control instanceof ComboBox<?> box) {
                box.cancelEdit();
            } else if (control instanceof TextInputControl || subject.name().equals("pane text")) {
                leave();
                return meant;
            } else {
                press(KeyCode.ESCAPE);
            }
            assertThat(input.getScene() == null || !input.getText().equals(typed))
                    .as(what + ": the text is gone")
                    .isTrue();
            return before;
        }

        private void submit(Field<T> field) {
            Form<T, ?> form = form(field).values(field).onSubmitVoid(sent::add);
            scroll.setVvalue(0);
            var unused = form.submit();
            Testing.settle();
            settle();
            settle();
            if (!refused) {
                assertThat(sent).as(what).containsExactly(meant);
                return;
            }
            assertThat(sent).as(what).isEmpty();
            assertThat(form.firstInvalid().get()).as(what).isSameAs(field);
            assertThat(control.isFocusWithin()).as(what + ": focused").isTrue();
            assertThat(scroll.getVvalue()).as(what + ": in view").isGreaterThan(0.5);
        }
    }
}
