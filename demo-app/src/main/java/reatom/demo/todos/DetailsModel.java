package reatom.demo.todos;

import static reatom.core.form.Forms.between;
import static reatom.core.form.Forms.field;
import static reatom.core.form.Forms.fieldArray;
import static reatom.core.form.Forms.fieldSet;
import static reatom.core.form.Forms.form;
import static reatom.core.form.Forms.required;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import reatom.core.form.Field;
import reatom.core.form.FieldArray;
import reatom.core.form.Form;
import reatom.core.form.TextFormat;
import reatom.demo.todos.Details.Priority;
import reatom.demo.todos.Details.Subtask;

/** A form over a copy of a todo's details. Only a submit writes them back, so there is nothing to cancel. */
final class DetailsModel {
    final Field<@Nullable LocalDate> due;
    final Field<Priority> priority;
    final Field<@Nullable BigDecimal> hours;
    final Field<String> notes;
    final FieldArray<Subtask, Row> subtasks;
    final Form<Details, ?> form;

    DetailsModel(Details now, Consumer<Details> save) {
        due = field(now.due(), TextFormat.dates().optional(), "details.due");
        priority = field(now.priority(), "details.priority");
        hours = field(now.hours(), TextFormat.decimals().optional(), "details.hours");
        hours.validate(between(BigDecimal.ZERO, BigDecimal.valueOf(1000)));
        notes = field(now.notes(), "details.notes");
        subtasks = fieldArray(
                now.subtasks(),
                subtask -> new Row(field(subtask.title(), "title").validate(required()), field(subtask.done(), "done")),
                row -> fieldSet(row.title(), row.done()).values(row::value),
                "details.subtasks");
        form = form("details", due, priority, hours, notes, subtasks)
                .values(() -> new Details(due.get(), priority.get(), hours.get(), notes.get(), subtasks.get()))
                .validateOnBlur()
                .keepErrorOnChange(() -> false)
                .onSubmitVoid(save::accept);
    }

    record Row(Field<String> title, Field<Boolean> done) {
        Subtask value() {
            return new Subtask(title.get().strip(), done.get());
        }
    }
}
