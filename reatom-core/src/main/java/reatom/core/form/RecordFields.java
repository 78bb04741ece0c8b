package reatom.core.form;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import reatom.core.ReadOnlyAtom;
import reatom.core.form.support.Casts;

/**
 * Declares the fields of one record, each from a getter. The record is the one that a {@link RecordEditor} edits, a
 * {@linkplain #nested nested} one, or a row of an {@linkplain #array(Function, String, Function, BiFunction, Function) array}.
 *
 * <!-- given: RecordEditor<Customer> editor; -->
 * <pre>{@code
 * Field<String> name = editor.field(Customer::name, "name").validate(required());
 * RecordFields<Address> address = editor.nested(Customer::address, "address");
 * Field<String> city = address.field(Address::city, "city");
 * }</pre>
 *
 * <p>A name is the key of its part in the paths of server errors, such as {@code address.city} or {@code lines[2].count}.
 * Declare all parts before you make the editor's form: a later call throws {@link IllegalStateException}.
 *
 * @param <R> the type of the record
 */
public sealed class RecordFields<R> permits RecordEditor {
    private final RecordGroup<?, R> group;

    RecordFields(RecordGroup<?, R> group) {
        this.group = group;
    }

    /**
     * Declares a field for what {@code getter} returns. A {@code String}, {@code Integer}, {@code Long}, {@code Double},
     * {@code BigDecimal} or {@code LocalDate} can be edited as text, even if it is null. Empty text stands for null while the
     * saved record has null there. To let the user clear any value, name an {@linkplain TextFormat#optional optional} format.
     *
     * @param leaveEmpty pass nothing: the compiler's empty array tells the field its type
     */
    @SafeVarargs
    @SuppressWarnings("varargs") // Only the class of the array is used.
    public final <T extends @Nullable Object> Field<T> field(
            Function<? super R, T> getter, String name, T... leaveEmpty) {
        if (leaveEmpty.length > 0) {
            throw new IllegalArgumentException("The field " + name + " takes nothing after its name."
                    + " A format goes before the name, as in field(getter, format, name)");
        }
        return this.<T>add(
                getter, null, InferredFormats.<T>ofType(leaveEmpty.getClass().getComponentType()), name);
    }

    /** Declares a field that is edited as text in the given format. Null is an error unless the format takes blank text. */
    public final <T extends @Nullable Object> Field<T> field(
            Function<? super R, ? extends @Nullable T> getter, TextFormat<T> format, String name) {
        requireNonNull(getter, "getter");
        return this.<T>add(
                record -> Casts.<T>unchecked(getter.apply(record)), requireNonNull(format, "format"), null, name);
    }

    /**
     * Returns the place to declare the fields of the record that {@code getter} returns. While that record is null, its
     * fields start as null. Build the nested record in the same function as the record around it.
     */
    public final <N> RecordFields<N> nested(Function<? super R, ? extends @Nullable N> getter, String name) {
        requireNonNull(getter, "getter");
        RecordGroup<R, N> inner = group.add(
                requireNonNull(name, "name"), full -> new RecordGroup<R, N>(group.editor, getter, group.start, full));
        return new RecordFields<N>(inner);
    }

    /**
     * Declares an array with one plain field for each value of a list. A list that is null counts as empty. If both sides of
     * a {@linkplain RecordEditor#merge merge} have changed the list, the whole array is in conflict.
     */
    public final <T> FieldArray<T, Field<T>> array(
            Function<? super R, ? extends @Nullable List<? extends T>> getter, String name) {
        return this.<T, Field<T>>addArray(
                getter,
                name,
                null,
                row -> row.add("item", full -> new FieldSlot<T, T>(row, same -> same, null, null, full)).field,
                (field, row) -> field);
    }

    /**
     * Declares an array of records that have no id. If both sides of a {@linkplain RecordEditor#merge merge} have changed
     * the list, the whole array is in conflict. The arguments are those of
     * {@linkplain #array(Function, String, Function, BiFunction, Function) an array with ids}.
     */
    public final <T, I> FieldArray<T, I> array(
            Function<? super R, ? extends @Nullable List<T>> getter,
            String name,
            Function<RecordFields<T>, I> fields,
            BiFunction<I, T, T> build) {
        return this.<T, I>addRows(getter, name, fields, build, null);
    }

    /**
     * Declares an array of records that have ids, so that a {@linkplain RecordEditor#merge merge} goes row by row. A list
     * that is null counts as empty. Reading the array's values after an edit costs O(n).
     *
     * <!-- given: record Line(long id, String product, int count) {} record Invoice(List<Line> lines) {}
     * RecordEditor<Invoice> editor; -->
     * <pre>{@code
     * record Row(Field<String> product, Field<Integer> count) {}
     *
     * FieldArray<Line, Row> lines = editor.array(Invoice::lines, "lines",
     *         line -> new Row(line.field(Line::product, "product"), line.field(Line::count, "count")),
     *         (row, was) -> new Line(was.id(), row.product().get(), row.count().get()),
     *         Line::id);
     * }</pre>
     *
     * @param fields declares the fields of one row, and returns an object of yours that holds them
     * @param build makes the row's record from that object, and from the record as it was last saved or added
     * @param id gives a row's id. New rows may share a placeholder: null, empty text, 0 or a negative number. When a save
     *     returns them with real ids, each is recognized by the most similar values, or else by its order.
     */
    public final <T, I> FieldArray<T, I> array(
            Function<? super R, ? extends @Nullable List<T>> getter,
            String name,
            Function<RecordFields<T>, I> fields,
            BiFunction<I, T, T> build,
            Function<? super T, ? extends @Nullable Object> id) {
        return this.<T, I>addRows(getter, name, fields, build, requireNonNull(id, "id"));
    }

    /**
     * The record as it was last loaded, merged or saved. For a row that has not been saved yet, it is the record that the
     * row was added with. For a nested record it may be null.
     */
    public final ReadOnlyAtom<R> saved() {
        return group.record;
    }

    private <T extends @Nullable Object> Field<T> add(
            Function<? super R, ? extends T> getter,
            @Nullable TextFormat<T> given,
            @Nullable TextFormat<T> inferred,
            String name) {
        requireNonNull(getter, "getter");
        return group.add(
                        requireNonNull(name, "name"), full -> new FieldSlot<R, T>(group, getter, given, inferred, full))
                .field;
    }

    private <T, I> FieldArray<T, I> addRows(
            Function<? super R, ? extends @Nullable List<? extends T>> getter,
            String name,
            Function<RecordFields<T>, I> fields,
            BiFunction<I, T, T> build,
            @Nullable Function<? super T, ?> id) {
        requireNonNull(fields, "fields");
        requireNonNull(build, "build");
        return this.<T, I>addArray(
                getter,
                name,
                id,
                row -> fields.apply(new RecordFields<T>(row)),
                (item, row) -> row.setOf(() -> build.apply(item, row.record.get())));
    }

    private <T, I> FieldArray<T, I> addArray(
            Function<? super R, ? extends @Nullable List<? extends T>> getter,
            String name,
            @Nullable Function<? super T, ?> id,
            Function<RecordGroup<T, T>, I> create,
            BiFunction<I, RecordGroup<T, T>, FormPart<T>> partOf) {
        requireNonNull(getter, "getter");
        return group.add(
                        requireNonNull(name, "name"),
                        full -> new ArraySlot<R, T, I>(group, getter, id, create, partOf, full))
                .array;
    }
}
