package reatom.demo.todos;

import static reatom.core.form.Forms.between;
import static reatom.core.form.Forms.editorOf;
import static reatom.core.form.Forms.required;

import java.math.BigDecimal;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import reatom.core.async.Work;
import reatom.core.form.Field;
import reatom.core.form.FieldArray;
import reatom.core.form.Form;
import reatom.core.form.RecordEditor;
import reatom.core.form.TextFormat;
import reatom.demo.todos.Details.Priority;
import reatom.demo.todos.Details.Subtask;

/** An editor of a todo's details. Only a submit writes them back, so there is nothing to cancel. */
final class DetailsModel {
    final Field<@Nullable LocalDate> due;
    final Field<Priority> priority;
    final Field<@Nullable BigDecimal> hours;
    final Field<String> notes;
    final FieldArray<Subtask, Row> subtasks;
    final Form<Details, ?> form;

    DetailsModel(Details now, Work<Details, Details> save) {
        RecordEditor<Details> editor = editorOf(now, "details");
        due = editor.field(Details::due, TextFormat.dates().optional(), "due");
        priority = editor.field(Details::priority, "priority");
        hours = editor.field(Details::hours, TextFormat.decimals().optional(), "hours");
        hours.validate(between(BigDecimal.ZERO, BigDecimal.valueOf(1000)));
        notes = editor.field(Details::notes, "notes");
        subtasks = editor.array(
                Details::subtasks,
                "subtasks",
                it -> new Row(it.field(Subtask::title, "title").validate(required()), it.field(Subtask::done, "done")),
                (row, was) -> new Subtask(row.title().get().strip(), row.done().get()));
        form = editor.form(
                was -> new Details(due.get(), priority.get(), hours.get(), notes.get(), subtasks.get()),
                save,
                options -> options.validateOnBlur().keepErrorOnChange(() -> false));
    }

    record Row(Field<String> title, Field<Boolean> done) {}
}
