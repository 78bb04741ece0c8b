package reatom.core.form;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import reatom.core.ReadOnlyAtom;
import reatom.core.async.Work;
import reatom.core.draft.Gestures;
import reatom.core.extension.History;
import reatom.core.form.support.Casts;

/**
 * Edits one record at a time: it loads the record into fields, saves it, merges other people's changes, and undoes edits.
 * The record may also be a bean or an entity. {@link Forms#editorOf} makes an editor. Any thread may call its methods.
 *
 * <!-- given: record Customer(long id, int version, String name) {} Customer customer, anotherCustomer;
 * interface Store { Customer save(Customer customer); } Store store; -->
 * <pre>{@code
 * RecordEditor<Customer> editor = editorOf(customer, "customer");
 * Field<String> name = editor.field(Customer::name, "name").validate(required());
 * Form<Customer, Customer> form = editor.form(was -> new Customer(was.id(), was.version(), name.get()), store::save);
 *
 * bindField(nameInput, name);
 * bindSubmit(saveButton, form);
 * editor.load(anotherCustomer);
 * }</pre>
 *
 * @param <R> the type of the record
 */
public final class RecordEditor<R> extends RecordFields<R> {
    private final EditedRecord<R> state;
    private volatile @Nullable RecordForm<R> form;

    RecordEditor(EditedRecord<R> state) {
        super(state.root);
        this.state = state;
    }

    /**
     * Makes the form of all the fields that were declared. It is dirty exactly while a field, enabled or not, differs from
     * the {@linkplain #saved saved} record, and its {@code reset()} goes back to that record.
     *
     * <p>What {@code save} returns becomes the saved record. The fields take its values, except those that were edited or
     * reset while it ran.
     *
     * <p>Unlike the submit of other forms, a save is never aborted by a reset, another submit, a load or a closing window,
     * and the JVM waits for it before it ends. Only closing the context or {@code System.exit} stops it. Saves run one after
     * another. Each sends the values that it was submitted with, built on the record that the save before it returned.
     *
     * @param build makes the record to save. It gets the saved record, for the id, the version and whatever has no field,
     *     and reads the fields. It may run at any time, so for a bean it should change a copy.
     * @param save stores the record on a worker, and returns it as stored, with its new id and version
     * @throws IllegalStateException if this editor already has a form
     */
    public Form<R, R> form(UnaryOperator<R> build, Work<? super R, ? extends R> save) {
        return form(build, save, options -> {});
    }

    /**
     * Like {@link #form(UnaryOperator, Work)}, with the options that any form has.
     *
     * <!-- given: RecordEditor<Invoice> editor; UnaryOperator<Invoice> build; -->
     * <pre>{@code
     * editor.form(build, store::save, options -> options.validateOnBlur().submitOnChange(Duration.ofSeconds(1)));
     * }</pre>
     *
     * <p>With {@code submitOnChange}, a load first submits the change that is waiting. While there are {@link #conflicts},
     * such an automatic submit fails. It also leaves the text of the focused field alone, until the user leaves the field.
     */
    public synchronized Form<R, R> form(
            UnaryOperator<R> build, Work<? super R, ? extends R> save, Consumer<? super FormBuilder<R>> options) {
        requireNonNull(build, "build");
        requireNonNull(save, "save");
        GroupMembers members = state.root.members();
        if (form != null) {
            throw new IllegalStateException(
                    members.owner() + " already has a form. To save in another way, call form.submit(handler)");
        }
        FormDefinition<R> plan = new FormDefinition<R>(state.name, members, () -> build.apply(saved().get()));
        plan.optionsOnly = true;
        options.accept(plan);
        RecordForm<R> made = new RecordForm<R>(state, plan, save);
        form = made;
        return made;
    }

    /**
     * Shows another record, with no edits, errors, conflicts or undo steps. Edits that were not submitted are discarded, so
     * ask the user first if the form is dirty.
     *
     * <p>A save of the earlier record goes on, and leaves the new record alone. If it fails, its future fails, and the
     * failure is reported like any async failure that nothing observes.
     */
    public void load(R record) {
        requireNonNull(record, "record; to show nothing, load a blank record");
        PartUnit.act(() -> {
            RecordForm<R> saving = form;
            List<PartUnit<?>> parts = saving != null ? List.of(saving) : state.parts();
            Runnable replace = state.planLoad(record);
            // What a control still holds belongs to the earlier record.
            parts.forEach(part -> part.tree().forEach(PartUnit::commitEdits));
            if (saving != null) {
                saving.leaveRecord();
            }
            replace.run();
            parts.forEach(PartUnit::reset);
            parts.forEach(part -> part.tree().forEach(Gestures::recordChanged));
            state.history.clear();
        });
    }

    /**
     * Makes {@code newer}, which is the same record as changed elsewhere, the saved record. Fields that the user has not
     * edited take its values, and edited fields keep theirs. Those that both sides changed to different values become
     * {@link #conflicts}. A merge is no undo step, and undoing an earlier edit does not take it back.
     *
     * <p>A save may call this method when it finds that the record has changed. If another record was loaded during that
     * save, the call does nothing.
     *
     * <p>A record that already has edits of the running save, as when the store announces each save, waits until that save
     * ends. The editor knows no version numbers. So what a save returns replaces a record that was merged while it ran,
     * unless that record is evidently later: it has all the edits of the save, and another change to a field. <b>A later
     * record that changed one of the same fields again is therefore replaced.</b> If your records have versions, compare
     * them once the save has ended, and merge again.
     */
    public void merge(R newer) {
        requireNonNull(newer, "newer");
        PartUnit.act(() -> {
            RecordForm<R> saving = form;
            if (saving == null) {
                state.apply(state.changesIn(newer), Set.of());
            } else if (!saving.isInEarlierSave()) {
                saving.merge(newer);
            }
        });
    }

    /**
     * The fields and arrays that both the user and a {@link #merge} have changed, in the order of the form. They still hold
     * the user's values, and a submit saves those. A conflict ends with {@link #keepMine}, {@link #takeTheirs}, a successful
     * save, or an edit that makes both sides agree.
     *
     * <p>An array with ids is listed if one side removed a row that the other side changed, or if both sides moved rows.
     */
    public ReadOnlyAtom<List<FormPart<?>>> conflicts() {
        return state.conflicts;
    }

    /**
     * Returns what the saved record has for a field or an array. During a conflict, that is the other side's value. A
     * binding that calls this method follows the value.
     *
     * @throws IllegalArgumentException for a part that is neither a field nor an array
     */
    public <T extends @Nullable Object> T theirs(FormPart<T> part) {
        if (part instanceof ArrayUnit<?, ?> array) {
            return Casts.<T>unchecked(
                    array.initial.get().stream().map(ArrayRow.Initial::value).toList());
        }
        if (part instanceof FieldUnit<?> field) {
            return Casts.<T>unchecked(field.initial().get());
        }
        throw new IllegalArgumentException(part.name() + " is neither a field nor an array");
    }

    /** Ends the conflicts of {@code part} and of the parts inside it, and keeps the user's values. Pass the form for all. */
    public void keepMine(FormPart<?> part) {
        resolve(part, false);
    }

    /**
     * Ends the conflicts of {@code part} and of the parts inside it, and gives those the other side's values, as one undo
     * step. Pass the form for all. An array with ids keeps the user's edits of the rows that are not in conflict.
     */
    public void takeTheirs(FormPart<?> part) {
        resolve(part, true);
    }

    /**
     * The user's edits, in the last 100 steps. A run of typing in one field is one step, and so is a drag, a reset, and
     * adding, moving or removing a row. A save keeps the steps, and a load clears them.
     */
    public History history() {
        return state.history;
    }

    private void resolve(FormPart<?> part, boolean forTheirs) {
        if (!(requireNonNull(part, "part") instanceof PartUnit<?> known)) {
            throw new IllegalArgumentException(part.name() + " is not a part of this editor");
        }
        PartUnit.act(() -> {
            RecordForm<R> saving = form;
            if (state.resolve(known, forTheirs) && saving != null) {
                saving.changedInside();
            }
        });
    }
}
