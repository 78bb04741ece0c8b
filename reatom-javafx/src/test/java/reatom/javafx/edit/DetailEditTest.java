package reatom.javafx.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static reatom.core.Reatom.atom;
import static reatom.core.form.Forms.field;
import static reatom.core.form.Forms.form;
import static reatom.javafx.ReatomFx.rowAtom;

import java.util.List;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.ComboBoxBase;
import javafx.scene.control.Spinner;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import org.junit.jupiter.api.Test;
import reatom.core.Atom;
import reatom.core.form.Field;
import reatom.core.form.Form;
import reatom.core.testing.Testing;

/** In a view of whichever record is selected, an edit belongs to the record that it began on. */
class DetailEditTest extends EditTestBase {
    @Test
    void selectingAnotherRecordEndsTheEditInTheFirst() {
        Subject.textControls().forEach(this::switchRecords);
    }

    @Test
    void theFieldOfARecordTakesPartInItsForm() {
        Subject.textControls().stream()
                .filter(subject -> !subject.refused().isEmpty())
                .forEach(this::submitAndReset);
    }

    @Test
    void undoDoesNotBringTextFromTheRecordBefore() {
        Subject.textControls().forEach(this::undoAcrossRecords);
    }

    @Test
    void aGestureDoesNotReachTheRecordThatWasSelectedMeanwhile() {
        for (Subject<?> subject : Subject.otherControls()) {
            switch (subject.name()) {
                case "check box", "toggle" -> {
                    across(subject, control -> pressing(control, false));
                    across(subject, this::holdingSpace);
                }
                case "radio buttons" -> across(subject, control -> pressing(control.lookup(".radio-button"), false));
                case "slider", "real slider" -> across(subject, control -> pressing(control.lookup(".thumb"), true));
                default -> {}
            }
        }
        Subject.textControls().stream()
                .filter(subject -> subject.name().endsWith("spinner"))
                .forEach(subject -> across(subject, control -> {
                    // An arrow that is held goes on stepping.
                    mouse(control, MouseEvent.MOUSE_PRESSED);
                    return () -> {
                        ((Spinner<?>) control).increment();
                        mouse(control, MouseEvent.MOUSE_RELEASED);
                    };
                }));
    }

    @Test
    void aPopupClosesWhenAnotherRecordIsSelected() {
        Stream.concat(Subject.textControls().stream(), Subject.otherControls().stream())
                .forEach(this::switchUnderPopup);
    }

    private <T> void undoAcrossRecords(Subject<T> subject) {
        Atom<Atom<T>> selected = atom(atom(subject.values().get(0)));
        Node control = subject.build().apply(rowAtom(selected, part -> part));
        show(control);
        String text = subject.texts().get(0);
        T value = subject.good().get(text);
        TextInputControl input = enter(control);
        retype(input, text);
        selected.set(atom(value));
        settle();
        input.undo();
        leave();
        assertThat(selected.get().get()).as(subject.name()).isEqualTo(value);
    }

    /** {@code begin} returns the rest of the gesture. */
    private <T> void across(Subject<T> subject, Function<Node, Runnable> begin) {
        T start = subject.values().get(0);
        Atom<Atom<T>> selected = atom(atom(start));
        Node control = subject.build().apply(rowAtom(selected, part -> part));
        show(control);
        Runnable finish = begin.apply(control);
        selected.set(atom(start));
        settle();
        finish.run();
        settle();
        assertThat(selected.get().get()).as(subject.name()).isEqualTo(start);

        begin.apply(control).run();
        settle();
        assertThat(selected.get().get()).as(subject.name() + ", the next one").isNotEqualTo(start);
    }

    private static Runnable pressing(Node node, boolean drag) {
        mouse(node, MouseEvent.MOUSE_PRESSED);
        return () -> {
            if (drag) {
                mouse(node, MouseEvent.MOUSE_DRAGGED);
            }
            mouse(node, MouseEvent.MOUSE_RELEASED);
        };
    }

    private Runnable holdingSpace(Node control) {
        control.requestFocus();
        key(KeyEvent.KEY_PRESSED, KeyCode.SPACE);
        return () -> {
            key(KeyEvent.KEY_PRESSED, KeyCode.SPACE);
            key(KeyEvent.KEY_RELEASED, KeyCode.SPACE);
        };
    }

    private <T> void switchUnderPopup(Subject<T> subject) {
        T start = subject.values().get(0);
        Atom<Atom<T>> selected = atom(atom(start));
        Node control = subject.build().apply(rowAtom(selected, part -> part));
        BooleanSupplier showing;
        if (control instanceof ComboBoxBase<?> box) {
            show(box);
            box.show();
            showing = box::isShowing;
        } else if (control instanceof ChoiceBox<?> box) {
            show(box);
            box.show();
            showing = box::isShowing;
        } else {
            return;
        }
        selected.get().set(subject.values().get(1));
        settle();
        assertThat(showing.getAsBoolean()).as(subject.name() + ", same record").isTrue();
        selected.set(atom(start));
        settle();
        assertThat(showing.getAsBoolean()).as(subject.name()).isFalse();
    }

    private <T> void switchRecords(Subject<T> subject) {
        T start = subject.values().get(0);
        Atom<Atom<T>> selected = atom(atom(start));
        Node control = subject.build().apply(rowAtom(selected, part -> part));
        show(control);
        for (String text : subject.texts()) {
            Atom<T> first = selected.get();
            Atom<T> second = atom(start);
            TextInputControl input = enter(control);
            retype(input, text);
            selected.set(second);
            settle();
            String what = subject.name() + ": " + text;
            assertThat(input.getText()).as(what).isNotEqualTo(text);
            input.undo();
            leave();
            assertThat(first.get())
                    .as(what)
                    .isEqualTo(Objects.requireNonNullElse(subject.good().get(text), start));
            assertThat(second.get()).as(what).isEqualTo(start);
        }
    }

    private <T> void submitAndReset(Subject<T> subject) {
        T start = subject.values().get(0);
        Field<T> part = field(start);
        Form<T, ?> form = form(part).values(part).onSubmitVoid(log::add);
        Atom<Field<T>> selected = atom(field(start));
        Node control = subject.build().apply(rowAtom(selected, record -> record));
        show(control);
        selected.set(part);
        String text = anyOf(subject.refused());
        TextInputControl input = enter(control);
        retype(input, text);

        var unused = form.submit();
        Testing.settle();
        settle();
        assertThat(log).as(subject.name()).isEqualTo(List.of());
        assertThat(input.getText()).as(subject.name()).isEqualTo(text);

        form.reset();
        settle();
        assertThat(input.getText()).as(subject.name()).isNotEqualTo(text);
        assertThat(part.get()).as(subject.name()).isEqualTo(start);
    }
}
