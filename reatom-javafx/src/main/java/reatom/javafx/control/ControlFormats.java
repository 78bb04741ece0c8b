package reatom.javafx.control;

import java.time.LocalDate;
import java.time.chrono.IsoChronology;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.scene.control.ComboBox;
import javafx.scene.control.DatePicker;
import javafx.scene.control.SpinnerValueFactory;
import javafx.util.StringConverter;
import org.jspecify.annotations.Nullable;
import reatom.core.Atom;
import reatom.core.form.Field;
import reatom.core.form.Forms;
import reatom.core.form.TextFormat;
import reatom.javafx.quirk.StockClasses;

/** Chooses how typed text is read: by a converter that the application set, else by the field's format, else by type. */
final class ControlFormats {
    private ControlFormats() {}

    @SuppressWarnings("NullAway") // The converter of a picker takes and gives null.
    static TextFormat<@Nullable LocalDate> of(DatePicker picker, BoundAtom<@Nullable LocalDate> bound) {
        if (picker.converterProperty().get() != null) {
            return new ConverterFormat<@Nullable LocalDate>(picker.getConverter());
        }
        return picker.getChronology().equals(IsoChronology.INSTANCE)
                ? ControlFormats.<@Nullable LocalDate>ofField(bound)
                        .orElse(TextFormat.dates().optional())
                : new ChronologyFormat(picker.getChronology());
    }

    /** {@code ofStrings} says that the compiler has seen {@code T} to be {@code String}. */
    static <T extends @Nullable Object> TextFormat<T> of(ComboBox<T> box, BoundAtom<T> bound, boolean ofStrings) {
        if (box.getConverter() instanceof ItemNames<T> names) {
            return names.format(bound.atom());
        }
        return StockClasses.isDefaultConverter(box)
                ? ControlFormats.<T>ofField(bound).orElse(new ListedFormat<T>(box::getItems, bound.atom(), ofStrings))
                : new ConverterFormat<T>(box.getConverter());
    }

    @SuppressWarnings("unchecked") // The class of the factory says what T is.
    static <T extends @Nullable Object> TextFormat<T> of(SpinnerValueFactory<T> factory, BoundAtom<T> bound) {
        Optional<TextFormat<T>> chosen = StockClasses.isDefaultConverter(factory.getConverter())
                ? ControlFormats.<T>ofField(bound)
                : Optional.of(new ConverterFormat<T>(factory.getConverter()));
        if (factory instanceof SpinnerValueFactory.IntegerSpinnerValueFactory range) {
            return new RangedFormat<T>(chosen.orElse((TextFormat<T>) TextFormat.ints()), range::getMin, range::getMax);
        } else if (factory instanceof SpinnerValueFactory.DoubleSpinnerValueFactory range) {
            return new RangedFormat<T>(
                    chosen.orElse((TextFormat<T>) TextFormat.doubles()), range::getMin, range::getMax);
        } else if (factory instanceof SpinnerValueFactory.ListSpinnerValueFactory<T> list) {
            return chosen.orElse(new ListedFormat<T>(list::getItems, bound.atom(), false));
        }
        return factory.getConverter() != null
                ? new ConverterFormat<T>(factory.getConverter())
                : chosen.orElse(new ListedFormat<T>(List::of, bound.atom(), false));
    }

    private static <T extends @Nullable Object> Optional<TextFormat<T>> ofField(BoundAtom<T> bound) {
        return bound.atom() instanceof Field<T> field ? field.textFormat() : Optional.empty();
    }

    /** A refusal with no message, for which a field has its own. */
    static IllegalArgumentException notValid() {
        return new IllegalArgumentException();
    }

    /** Only the message of a plain {@link IllegalArgumentException} is meant for users. */
    private record ConverterFormat<T extends @Nullable Object>(StringConverter<T> converter) implements TextFormat<T> {
        @Override
        public String format(@Nullable T value) {
            return value == null ? "" : Objects.toString(converter.toString(value), "");
        }

        @Override
        public T parse(String text) {
            T value;
            try {
                value = converter.fromString(text);
            } catch (RuntimeException error) {
                throw error.getClass() == IllegalArgumentException.class ? error : notValid();
            }
            if (value == null && !text.isBlank()) {
                throw notValid();
            }
            return value;
        }
    }

    /** Takes the name of an item, or any text if the values are known to be strings. The stock converter casts blindly. */
    private static final class ListedFormat<T extends @Nullable Object> implements TextFormat<T> {
        private final ItemFormat<T> names;

        /** What the values were when there last were any. */
        private volatile boolean strings;

        ListedFormat(Supplier<? extends @Nullable List<T>> items, Atom<T> atom, boolean strings) {
            names = new ItemFormat<T>(items, atom, String::valueOf);
            this.strings = strings;
        }

        @Override
        public String format(@Nullable T value) {
            if (value != null) {
                strings = value instanceof String;
            }
            return names.format(value);
        }

        @Override
        @SuppressWarnings("unchecked") // T is String.
        public T parse(String text) {
            if (names.known().findAny().isPresent()) {
                strings = names.known().allMatch(String.class::isInstance);
            }
            return strings ? (T) text : names.parse(text);
        }
    }

    /** Refuses numbers outside a spinner's range. */
    record RangedFormat<T extends @Nullable Object>(TextFormat<T> numbers, Supplier<Number> min, Supplier<Number> max)
            implements TextFormat<T> {
        @Override
        public String format(@Nullable T value) {
            return numbers.format(value);
        }

        @Override
        public T parse(String text) {
            T value = numbers.parse(text);
            if (value instanceof Number number) {
                String low = Forms.atLeast(min.get().doubleValue()).check(number.doubleValue());
                String high = Forms.atMost(max.get().doubleValue()).check(number.doubleValue());
                if (low != null || high != null) {
                    throw new IllegalArgumentException(low != null ? low : high);
                }
            }
            return value;
        }

        /** Returns the end of the range that refused {@code text}, or nothing if that is no number. */
        @SuppressWarnings("unchecked") // The ends have the type of the values.
        Optional<T> nearest(String text) {
            try {
                return numbers.parse(text) instanceof Number number
                        ? Optional.of((T) (number.doubleValue() < min.get().doubleValue() ? min : max).get())
                        : Optional.empty();
            } catch (RuntimeException noNumber) {
                return Optional.empty();
            }
        }
    }
}
