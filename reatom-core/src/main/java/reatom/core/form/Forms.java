package reatom.core.form;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.ResourceBundle;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import reatom.core.Atom;
import reatom.core.Mixin;
import reatom.core.form.support.Casts;
import reatom.core.form.text.FormMessage;
import reatom.core.form.validation.ValueChecks;

/**
 * Creates fields, field sets, field arrays, forms and the common validators. Import its methods statically.
 *
 * <pre>{@code
 * Field<String> password = field("", "password").validate(minLength(8)).secret();
 * Field<String> again = field("", "again").validate(sameAs(password)).secret();
 * Field<LocalDate> birthday = field(null, TextFormat.dates().optional(), "birthday");
 * }</pre>
 */
public final class Forms {
    private Forms() {}

    /** Creates a field that starts at {@code initial}. */
    public static <T extends @Nullable Object> Field<T> field(T initial) {
        return FieldUnit.<T>create(initial, null, null);
    }

    /** Creates a named field. The name is also its key in a set or a form. */
    public static <T extends @Nullable Object> Field<T> field(T initial, @Nullable String name) {
        return FieldUnit.<T>create(initial, null, name);
    }

    /** Creates a field that is edited as text in the given format. Null is an error unless the format takes blank text. */
    public static <T extends @Nullable Object> Field<T> field(@Nullable T initial, TextFormat<T> format) {
        return Forms.<T>field(initial, format, null);
    }

    /** Creates a named {@linkplain #field(Object, TextFormat) field with a format}. */
    public static <T extends @Nullable Object> Field<T> field(
            @Nullable T initial, TextFormat<T> format, @Nullable String name) {
        return FieldUnit.<T>create(Casts.<T>unchecked(initial), requireNonNull(format, "format"), name);
    }

    /**
     * Makes a field of an existing atom, as in {@code atom.extend(withField())}. Both hold the same state. The
     * field's initial state is what the atom holds when the field is first used.
     */
    public static <T extends @Nullable Object> Mixin<Atom<T>, Field<T>> withField() {
        return Mixin.<Atom<T>, Field<T>>of(atom -> FieldUnit.<T>around(atom, null));
    }

    /** Makes any atom a field that is edited as text in the given format. */
    public static <T extends @Nullable Object> Mixin<Atom<T>, Field<T>> withField(TextFormat<T> format) {
        requireNonNull(format, "format");
        return Mixin.<Atom<T>, Field<T>>of(atom -> FieldUnit.<T>around(atom, format));
    }

    /** Groups parts into a set. */
    public static FieldSet<Map<String, @Nullable Object>> fieldSet(FormPart<?>... parts) {
        return fieldSet((String) null, parts);
    }

    /** Groups parts into a named set. */
    public static FieldSet<Map<String, @Nullable Object>> fieldSet(@Nullable String name, FormPart<?>... parts) {
        GroupMembers members = GroupMembers.of(name, parts);
        return new SetUnit<Map<String, @Nullable Object>>(members, members::snapshot, name);
    }

    /** Creates an array of plain fields. */
    public static <T extends @Nullable Object> FieldArray<T, Field<T>> fieldArray(List<? extends T> initial) {
        return Forms.<T>fieldArray(initial, (String) null);
    }

    /** Creates a named array of plain fields. */
    public static <T extends @Nullable Object> FieldArray<T, Field<T>> fieldArray(
            List<? extends T> initial, @Nullable String name) {
        return Forms.<T, Field<T>>fieldArray(initial, value -> Forms.<T>field(value), name);
    }

    /** Creates an array whose items are the parts that {@code create} makes, such as fields with validators. */
    public static <T extends @Nullable Object, I extends FormPart<T>> FieldArray<T, I> fieldArray(
            List<? extends T> initial, Function<T, I> create) {
        return Forms.<T, I>fieldArray(initial, create, (String) null);
    }

    /** Creates a named {@linkplain #fieldArray(List, Function) array of parts}. */
    public static <T extends @Nullable Object, I extends FormPart<T>> FieldArray<T, I> fieldArray(
            List<? extends T> initial, Function<T, I> create, @Nullable String name) {
        return new ArrayUnit<T, I>(initial, create, item -> item, name);
    }

    /**
     * Creates an array whose items are objects of your own, such as records of fields. {@code create} makes an item
     * from a value. {@code partOf} is called once for each item, and groups the item's fields into a set.
     */
    public static <T extends @Nullable Object, I> FieldArray<T, I> fieldArray(
            List<? extends T> initial, Function<T, I> create, Function<I, FormPart<T>> partOf) {
        return Forms.<T, I>fieldArray(initial, create, partOf, null);
    }

    /** Creates a named {@linkplain #fieldArray(List, Function, Function) array of objects}. */
    public static <T extends @Nullable Object, I> FieldArray<T, I> fieldArray(
            List<? extends T> initial, Function<T, I> create, Function<I, FormPart<T>> partOf, @Nullable String name) {
        return new ArrayUnit<T, I>(initial, create, partOf, name);
    }

    /** Starts a form of the given parts. */
    public static FormBuilder<Map<String, @Nullable Object>> form(FormPart<?>... parts) {
        return form((String) null, parts);
    }

    /** Starts a named form. */
    public static FormBuilder<Map<String, @Nullable Object>> form(@Nullable String name, FormPart<?>... parts) {
        GroupMembers members = GroupMembers.of(name, parts);
        return new FormDefinition<Map<String, @Nullable Object>>(name, members, members::snapshot);
    }

    /** Starts an {@linkplain RecordEditor editor} that shows {@code record} until another one is loaded. */
    public static <R> RecordEditor<R> editorOf(R record) {
        return editorOf(record, null);
    }

    /**
     * Starts a named {@linkplain RecordEditor editor} that shows {@code record} until another one is loaded.
     *
     * <pre>{@code
     * RecordEditor<Customer> editor = editorOf(customer, "customer");
     * Field<String> name = editor.field(Customer::name, "name");
     * }</pre>
     */
    public static <R> RecordEditor<R> editorOf(R record, @Nullable String name) {
        requireNonNull(record, "record; to start with nothing, pass a blank record");
        return new RecordEditor<R>(new EditedRecord<R>(record, name));
    }

    /**
     * The locale of numbers, dates and Bean Validation's messages. It starts as the JVM's locale. Texts and messages
     * follow a change at once, and no state changes. Text that was refused stays refused until it is edited.
     */
    public static Atom<Locale> formLocale() {
        return FormMessage.LOCALE;
    }

    /** Translations of the built-in messages. Where it is null or lacks a key, they are English. */
    public static Atom<@Nullable ResourceBundle> formMessages() {
        return FormMessage.BUNDLE;
    }

    /** Refuses null, blank text, an empty collection or map, and false. */
    public static Rule<@Nullable Object> required() {
        return Forms.<@Nullable Object>rule(ValueChecks::isPresent, FormMessage.REQUIRED);
    }

    /** Refuses text with fewer characters, also when it is empty or null. */
    public static Rule<@Nullable String> minLength(int length) {
        return Forms.<@Nullable String>rule(text -> ValueChecks.length(text) >= length, FormMessage.MIN_LENGTH, length);
    }

    /** Refuses text with more characters. */
    public static Rule<@Nullable String> maxLength(int length) {
        return Forms.<@Nullable String>rule(text -> ValueChecks.length(text) <= length, FormMessage.MAX_LENGTH, length);
    }

    /** Refuses a collection with fewer items. */
    public static Rule<@Nullable Collection<?>> minItems(int count) {
        return Forms.<@Nullable Collection<?>>rule(
                items -> ValueChecks.size(items) >= count, FormMessage.MIN_ITEMS, count);
    }

    /** Refuses a collection with more items. */
    public static Rule<@Nullable Collection<?>> maxItems(int count) {
        return Forms.<@Nullable Collection<?>>rule(
                items -> ValueChecks.size(items) <= count, FormMessage.MAX_ITEMS, count);
    }

    /** Refuses a number, date or other value below {@code min}. Null passes. */
    public static <T extends Comparable<? super T>> Rule<@Nullable T> atLeast(T min) {
        requireNonNull(min, "min");
        return Forms.<@Nullable T>rule(value -> value == null || value.compareTo(min) >= 0, FormMessage.AT_LEAST, min);
    }

    /** Refuses a value above {@code max}. Null passes. */
    public static <T extends Comparable<? super T>> Rule<@Nullable T> atMost(T max) {
        requireNonNull(max, "max");
        return Forms.<@Nullable T>rule(value -> value == null || value.compareTo(max) <= 0, FormMessage.AT_MOST, max);
    }

    /** Refuses a value below {@code min} or above {@code max}. Null passes. */
    public static <T extends Comparable<? super T>> Rule<@Nullable T> between(T min, T max) {
        if (min.compareTo(max) > 0) {
            throw new IllegalArgumentException("No value lies between " + min + " and " + max);
        }
        return Forms.<@Nullable T>rule(
                value -> value == null || (value.compareTo(min) >= 0 && value.compareTo(max) <= 0),
                FormMessage.BETWEEN,
                min,
                max);
    }

    /** Refuses text that {@code regex} does not match as a whole. Empty text and null pass. */
    public static Rule<@Nullable String> matching(String regex) {
        Pattern pattern = Pattern.compile(regex);
        return Forms.<@Nullable String>rule(
                text -> text == null || text.isEmpty() || pattern.matcher(text).matches(), FormMessage.MATCHING);
    }

    /** Refuses text that does not look like an email address. Empty text and null pass. */
    public static Rule<@Nullable String> email() {
        return Forms.<@Nullable String>rule(
                text -> text == null || text.isEmpty() || ValueChecks.isEmail(text), FormMessage.EMAIL);
    }

    /** Refuses a value that differs from that of {@code other}, such as the password that it confirms. */
    public static <T extends @Nullable Object> Rule<T> sameAs(Supplier<T> other) {
        requireNonNull(other, "other");
        return Forms.<T>rule(value -> Objects.equals(value, other.get()), FormMessage.SAME_AS);
    }

    /**
     * Returns the schema of a value's Jakarta Bean Validation constraints, for the given groups or the default one.
     *
     * @throws IllegalStateException if that library or a provider is missing
     */
    public static Schema<@Nullable Object> beanValidation(Class<?>... groups) {
        try {
            // The library may be on the class path while this is a module.
            Forms.class
                    .getModule()
                    .addReads(Class.forName("jakarta.validation.Validation").getModule());
        } catch (ClassNotFoundException missing) {
            throw new IllegalStateException(
                    "beanValidation() needs Jakarta Bean Validation: add org.hibernate.validator:hibernate-validator and"
                            + " org.glassfish.expressly:expressly, and in a module, require jakarta.validation and jakarta.el",
                    missing);
        }
        return BeanSchema.standard(groups);
    }

    private static <T extends @Nullable Object> Rule<T> rule(
            Predicate<T> passes, FormMessage message, Object... arguments) {
        return value -> passes.test(value) ? null : message.text(arguments);
    }
}
