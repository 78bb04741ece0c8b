package reatom.javafx.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static reatom.core.Reatom.atom;
import static reatom.core.form.Forms.field;
import static reatom.core.form.Forms.form;
import static reatom.javafx.ReatomFx.rowAtom;

import java.util.List;
import java.util.Objects;
import javafx.scene.Node;
import javafx.scene.control.TextInputControl;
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
