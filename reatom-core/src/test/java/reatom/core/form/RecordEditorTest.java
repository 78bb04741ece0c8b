package reatom.core.form;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static reatom.core.form.Forms.editorOf;
import static reatom.core.form.Forms.minItems;
import static reatom.core.form.InvoiceEditing.FIRST;
import static reatom.core.form.InvoiceEditing.JAM;
import static reatom.core.form.InvoiceEditing.TEA;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import reatom.core.Context;
import reatom.core.Wiring;
import reatom.core.extension.History;
import reatom.core.form.InvoiceEditing.Invoice;
import reatom.core.form.InvoiceEditing.Line;
import reatom.core.form.InvoiceEditing.Row;

/** Declaring, loading, merging and undoing. {@link RecordSaveTest} has the saves. */
class RecordEditorTest extends FormTestBase {
    private final InvoiceEditing it = new InvoiceEditing(options -> {});
    private final RecordEditor<Invoice> editor = it.editor;
    private final History history = editor.history();

    @Test
    void undoAndRedoGoFromOneRefusedTextToAnother() {
        record Box(int count) {}
        RecordEditor<Box> box = Forms.editorOf(new Box(1));
        Field<Integer> count = box.field(Box::count, "count");
        for (String text : List.of("x", "y")) {
            count.text().set(text);
            count.focusOut();
        }
        box.history().undo();
        assertThat(count.text().get()).isEqualTo("x");
        box.history().redo();
        assertThat(count.text().get()).isEqualTo("y");
        box.history().undo();
        box.history().undo();
        assertThat(count.text().get()).isEqualTo("1");
        assertThat(box.history().canUndo().get()).isFalse();
    }

    @Test
    void aLoadLeavesNoEditErrorConflictOrStep() {
        it.title.set("");
        it.limit.text().set("x");
        it.lines.add(new Line(0, "New", 1));
        check(it.form);
        editor.merge(FIRST.titled("Theirs"));
        editor.load(InvoiceEditing.SECOND);
        assertThat(it.form.get())
                .isEqualTo(InvoiceEditing.SECOND)
                .isEqualTo(editor.saved().get());
        assertThat(it.form.dirty().get()).isFalse();
        assertThat(it.form.errors().get()).isEmpty();
        assertThat(editor.conflicts().get()).isEmpty();
        assertThat(history.canUndo().get()).isFalse();
        assertThat(it.limit.text().get()).isEmpty();
    }

    @Test
    void aFieldThatStartsAsNullIsEditedAsText() {
        RecordEditor<Invoice> blank = editorOf(InvoiceEditing.SECOND);
        Field<Integer> limit = blank.field(Invoice::limit, "limit");
        limit.text().set("12");
        assertThat(limit.get()).isEqualTo(12);
        limit.text().set("");
        assertThat(limit.get()).isNull();
        check(limit);
        assertThat(limit.errors().get()).isEmpty();
        blank.load(FIRST);
        limit.text().set("");
        assertThat(limit.error().get()).isEqualTo("Enter a number");
    }

    @Test
    void mistakesInTheDeclarationAreRefused() {
        assertThatThrownBy(() -> editor.field(Invoice::id, "id")).hasMessageContaining("too late to add invoice.id");
        assertThatThrownBy(() -> editor.form(was -> was, same -> same)).hasMessageContaining("already has a form");
        assertThatThrownBy(() -> editorOf(FIRST).form(was -> was, same -> same, options -> options.values(() -> 1)))
                .hasMessageContaining("cannot call values");
        assertThatThrownBy(() -> editorOf(FIRST).field(Invoice::title, "title", "x"))
                .hasMessageContaining("takes nothing after its name");
    }

    @Test
    void aDisabledFieldStillMakesTheFormDirty() {
        it.title.set("Mine");
        it.title.disabled().set(true);
        assertThat(it.form.dirty().get()).isTrue();
    }

    @Test
    void aSecretFieldHidesTheSavedRecord() {
        it.title.secret();
        assertThat(Wiring.isSecret(editor.saved())).isTrue();
    }

    @Test
    void eachContextHasItsOwnRecord() {
        editor.load(InvoiceEditing.SECOND);
        try (Context other = Context.create()) {
            assertThat(other.call(it.form)).isEqualTo(FIRST);
        }
    }

    @Test
    void aMergeMovesUneditedFieldsAndListsThoseThatBothChanged() {
        it.title.set("Mine");
        it.city.set("Bergen");
        it.tags.add("b");
        Invoice newer = FIRST.titled("Theirs").limited(9).tagged("a", "b");
        editor.merge(newer);
        assertThat(editor.saved().get()).isSameAs(newer);
        assertThat(List.of(it.title.get(), it.limit.get(), it.city.get())).containsExactly("Mine", 9, "Bergen");
        assertThat(editor.conflicts().get()).containsExactly(it.title);
        assertThat(editor.theirs(it.title)).isEqualTo("Theirs");
        assertThat(it.tags.dirty().get()).isFalse();
    }

    @Test
    void eitherSideCanBeKept() {
        it.title.set("Mine");
        it.limit.set(8);
        it.city.set("Bergen");
        editor.merge(FIRST.titled("Theirs").limited(9));
        editor.keepMine(it.limit);
        assertThat(editor.conflicts().get()).containsExactly(it.title);
        editor.takeTheirs(it.form);
        assertThat(List.of(it.title.get(), it.limit.get(), it.city.get())).containsExactly("Theirs", 8, "Bergen");
        assertThat(editor.conflicts().get()).isEmpty();
    }

    @Test
    void aConflictOutlastsAnotherMergeButNotAnAgreement() {
        it.title.set("Mine");
        editor.merge(FIRST.titled("Theirs"));
        editor.merge(FIRST.titled("Theirs").limited(9));
        assertThat(editor.conflicts().get()).containsExactly(it.title);
        it.form.reset();
        it.title.set("Later");
        assertThat(editor.conflicts().get()).isEmpty();
    }

    @Test
    void rowsWithIdsAreMergedOneByOne() {
        Row jam = it.row(1);
        jam.count().set(5);
        jam.product().set("My jam");
        it.lines.add(new Line(0, "Mine", 1));
        editor.merge(FIRST.lined(new Line(9, "Theirs", 1), new Line(2, "Their jam", 2)));
        assertThat(it.lines.get())
                .containsExactly(new Line(9, "Theirs", 1), new Line(2, "My jam", 5), new Line(0, "Mine", 1));
        assertThat(it.row(1)).isSameAs(jam);
        assertThat(editor.conflicts().get()).containsExactly(jam.product());
    }

    @Test
    void aRowThatOneSideRemovedAndTheOtherChangedIsAConflict() {
        it.row(0).count().set(5);
        editor.merge(FIRST.lined(JAM));
        assertThat(it.lines.get()).containsExactly(new Line(1, "Tea", 5), JAM);
        assertThat(editor.conflicts().get()).containsExactly(it.lines);
        it.row(1).count().set(7);
        editor.takeTheirs(it.lines);
        assertThat(it.lines.get()).containsExactly(new Line(2, "Jam", 7));
        assertThat(editor.conflicts().get()).isEmpty();

        editor.load(FIRST);
        it.lines.remove(it.row(0));
        editor.merge(FIRST.lined(new Line(1, "Tea", 6), JAM));
        assertThat(editor.conflicts().get()).containsExactly(it.lines);
        editor.takeTheirs(it.lines);
        assertThat(it.lines.get()).containsExactly(new Line(1, "Tea", 6), JAM);
    }

    @Test
    void rowsMayHoldArraysOfTheirOwn() {
        RecordEditor<List<Invoice>> all = editorOf(List.of(FIRST));
        FieldArray<Invoice, FieldArray<String, Field<String>>> invoices = all.array(
                list -> list,
                "invoices",
                invoice -> invoice.array(Invoice::tags, "tags"),
                (tags, was) -> new Invoice(
                        was.id(), was.version(), was.title(), was.limit(), was.address(), tags.get(), was.lines()),
                Invoice::id);
        FieldArray<String, Field<String>> tags = invoices.items().get().get(0);
        tags.add("mine");
        List<Invoice> newer = List.of(InvoiceEditing.SECOND, FIRST.tagged("theirs"));
        all.merge(newer);
        assertThat(all.conflicts().get()).containsExactly(tags);
        all.takeTheirs(invoices);
        assertThat(invoices.get()).isEqualTo(newer);
        all.history().undo();
        assertThat(tags.get()).containsExactly("a", "mine");
    }

    @Test
    void twoNewOrdersAreAConflict() {
        Line oil = new Line(3, "Oil", 3);
        editor.load(FIRST.lined(TEA, JAM, oil));
        it.lines.move(it.row(0), 2);
        Line added = new Line(0, "New", 1);
        it.lines.add(added);
        editor.merge(FIRST.lined(oil, TEA, JAM));
        assertThat(it.lines.get()).containsExactly(JAM, oil, TEA, added);
        editor.takeTheirs(it.form);
        assertThat(it.lines.get()).containsExactly(oil, TEA, JAM, added);
    }

    @Test
    void anArrayWithoutIdsIsInConflictAsAWhole() {
        editor.merge(FIRST.tagged("b", "a"));
        assertThat(it.tags.get()).containsExactly("b", "a");
        it.tags.items().get().get(0).set("mine");
        editor.merge(FIRST.tagged("a", "theirs"));
        assertThat(it.tags.get()).containsExactly("mine", "a");
        assertThat(editor.conflicts().get()).containsExactly(it.tags);
        assertThat(editor.theirs(it.tags)).containsExactly("a", "theirs");
    }

    @Test
    void textThatAControlHoldsCountsAsAnEdit() {
        it.title.onCommitEdits(() -> it.title.set("Typed"));
        it.city.onCommitEdits(() -> log.add("disturbed"));
        it.limit.text().set("7x");
        editor.merge(FIRST.titled("Theirs").limited(9));
        assertThat(it.title.get()).isEqualTo("Typed");
        assertThat(it.limit.text().get()).isEqualTo("7x");
        assertThat(editor.conflicts().get()).containsExactly(it.title, it.limit);
        assertThat(log).isEmpty();
    }

    @Test
    void anUndoDoesNotTakeBackAMerge() {
        Line theirs = new Line(9, "Theirs", 1);
        it.lines.remove(it.row(0));
        it.title.set("Mine");
        editor.merge(FIRST.titled("Theirs").lined(TEA, JAM, theirs));
        history.undo();
        history.undo();
        assertThat(it.form.get()).isEqualTo(editor.saved().get());
        assertThat(it.form.dirty().get()).isFalse();
        history.redo();
        assertThat(it.lines.get()).containsExactly(JAM, theirs);
    }

    @Test
    void anUndoBringsBackTheVeryRowAndLeavesTheOthers() {
        List<Row> rows = it.lines.items().get();
        it.lines.validate(minItems(2)).validate(all -> all.get(0).count() > 5 ? "Too many" : null);
        it.lines.remove(rows.get(0));
        check(it.form);
        assertThat(it.lines.ownError().get()).isNotNull();
        history.undo();
        assertThat(it.lines.items().get()).isEqualTo(rows);
        assertThat(it.form.errors().get()).isEmpty();
        rows.get(0).count().set(6);
        check(it.form);
        assertThat(it.lines.ownError().get()).isEqualTo("Too many");
        history.undo();
        assertThat(it.form.errors().get()).isEmpty();
    }

    @Test
    void aRunOfTypingIsOneStep() {
        List.of("M", "Mi", "Mine").forEach(it.title.text()::set);
        it.title.focusOut();
        List.of("Mine!", "Mine!!").forEach(it.title.text()::set);
        List.of("1", "12").forEach(it.limit.text()::set);
        List<String> seen = new ArrayList<>();
        while (history.canUndo().get()) {
            history.undo();
            seen.add(it.title.get() + it.limit.get());
        }
        assertThat(seen).containsExactly("Mine!!7", "Mine7", "First7");
    }

    @Test
    void anErrorGoesWhenAnUndoMakesItsValueValid() {
        it.title.text().set("");
        assertRefused(it.form, "Required");
        history.undo();
        assertThat(it.title.error().get()).isNull();
    }

    @Test
    void refusedTextIsAStepOfItsOwn() {
        it.title.set("Mine");
        List.of("1", "12", "12x").forEach(it.limit.text()::set);
        it.limit.focusOut();
        history.undo();
        assertThat(it.limit.text().get()).isEqualTo("7");
        assertThat(it.limit.error().get()).isNull();
        assertThat(it.title.get()).isEqualTo("Mine");
        history.redo();
        assertThat(it.limit.text().get()).isEqualTo("12x");
        assertThat(history.canRedo().get()).isFalse();
    }
}
