package reatom.core.form;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import reatom.core.Atom;
import reatom.core.Command;
import reatom.core.Disposable;
import reatom.core.Extension;
import reatom.core.Reatom;
import reatom.core.Wiring;

/** The definition of a field. */
final class FieldUnit<T extends @Nullable Object> extends ValidatedPart<T, Field<T>> implements Field<T> {
    final Drafts drafts;

    private final Atom<T> state;
    private final Atom<T> initial;
    private final Supplier<Optional<TextFormat<T>>> format;
    private final Atom<Boolean> focused = store("_active", () -> false);
    private final Switch onOff = new Switch(this);
    private final Command focusRequest = own(Reatom.action(() -> {}, Wiring.nameOf(this, "focusRequest")));
    private final List<BiPredicate<? super T, ? super T>> filters = new CopyOnWriteArrayList<>();
    private final List<Predicate<? super String>> textFilters = new CopyOnWriteArrayList<>();
    private final Atom<String> text;
    private volatile BiPredicate<? super T, ? super T> differs = FieldUnit::differDeeply;

    private FieldUnit(Atom<T> state, Atom<T> initial, Supplier<Optional<TextFormat<T>>> format) {
        super(state);
        this.state = state;
        this.initial = own(initial);
        this.format = format;
        drafts = new Drafts(this, state);
        text = new Editor<T, String>(
                        this,
                        "text",
                        value -> requireFormat().format(value),
                        typed -> requireFormat().parse(typed))
                .value;
        Wiring.<String>aroundWrite(text, (typed, next) -> {
            String written = Objects.toString(typed, "");
            if (textFilters.stream().allMatch(filter -> filter.test(written))) {
                next.accept(written);
            }
        });
        watch(state);
        this.<Drafts.@Nullable Draft>watch(drafts.last);
        Wiring.whileConnected(state, () -> triggerIf(Option.ON_CONNECT));
    }

    static <T extends @Nullable Object> Field<T> create(T value, @Nullable TextFormat<T> given, @Nullable String name) {
        Atom<T> state = Reatom.<T>atom(value, name);
        Atom<T> initial = Reatom.<T>atom(value, Wiring.nameOf(state, "initial"));
        Wiring.<T>aroundInit(state, (start, next) -> next.apply(initial.get()));
        Optional<TextFormat<T>> format = Optional.ofNullable(given != null ? given : Formats.<T>of(value));
        return new FieldUnit<T>(state, initial, () -> format);
    }

    static <T extends @Nullable Object> Field<T> around(Atom<T> state, @Nullable TextFormat<T> given) {
        Atom<T> initial = Reatom.<T>lazyAtom(state, Wiring.nameOf(state, "initial"));
        Atom<Optional<TextFormat<T>>> format =
                Reatom.lazyAtom(() -> Optional.ofNullable(given != null ? given : Formats.<T>of(initial.get())));
        FieldUnit<T> field = new FieldUnit<T>(state, initial, format);
        // The atom may be derived, and change with no write.
        Wiring.<T>aroundRead(state, next -> {
            T value = next.get();
            field.remember();
            return value;
        });
        return field;
    }

    private static boolean differDeeply(@Nullable Object value, @Nullable Object initial) {
        if (value instanceof BigDecimal first && initial instanceof BigDecimal second) {
            return first.compareTo(second) != 0;
        }
        return !Objects.deepEquals(value, initial);
    }

    boolean accepts(T value) {
        return filters.stream().allMatch(filter -> filter.test(value, get()));
    }

    /** The state, the one under validation and the last edit, as a message would quote them. */
    Stream<String> texts() {
        Drafts.Draft last = drafts.last.get();
        return Stream.of(
                Objects.toString(get(), ""),
                Objects.toString(noticedValue(), ""),
                last == null ? "" : Objects.toString(last.edited(), ""));
    }

    @Override
    void commitEdits() {
        PendingEdits.commit(this);
    }

    private TextFormat<T> requireFormat() {
        return textFormat()
                .orElseThrow(() -> new IllegalStateException("The field " + name()
                        + " cannot be edited as text, because its initial value implies no format."
                        + " Give it one, as in field(null, TextFormat.plain(), name)"));
    }

    @Override
    Input<T> input() {
        T value = get();
        Input.Problem problem = drafts.problem();
        if (problem == null
                && value == null
                && textFormat().filter(Formats::refusesBlank).isPresent()) {
            problem = Input.Problem.MISSING;
        }
        return new Input<T>(value, () -> value, problem);
    }

    @Override
    Field<T> self() {
        return this;
    }

    @Override
    Map<String, Part<?>> children() {
        return Map.of();
    }

    @Override
    Runnable planInit(@Nullable Object value) {
        T sample = initial.get();
        if (Formats.clashes(sample, value)) {
            throw new IllegalArgumentException("The field " + name() + " takes values of type "
                    + requireNonNull(sample).getClass().getSimpleName() + ", not "
                    + requireNonNull(value).getClass().getSimpleName());
        }
        return () -> initial.set(Casts.<T>unchecked(value));
    }

    @Override
    void remember() {
        Reatom.<T>peek(initial);
        super.remember();
    }

    @Override
    boolean isEnabled() {
        return !onOff.disabled.get();
    }

    @Override
    boolean isActive() {
        return focused.get();
    }

    @Override
    boolean isDirty() {
        return drafts.problem() != null || differs.test(get(), initial.get());
    }

    @Override
    void restore() {
        state.set(initial.get());
        drafts.last.set(null);
    }

    @Override
    void forget() {
        super.forget();
        focused.set(false);
        onOff.forget();
    }

    @Override
    void keepAsInitial() {
        initial.set(get());
    }

    @Override
    public void set(T value) {
        state.set(value);
    }

    @Override
    public void update(UnaryOperator<T> change) {
        state.update(change);
    }

    @Override
    public void mutate(Consumer<? super T> change) {
        state.mutate(change);
    }

    @Override
    public void change(T value) {
        act(() -> {
            if (accepts(value)) {
                set(value);
            }
        });
    }

    @Override
    public Atom<String> text() {
        requireFormat();
        return text;
    }

    @Override
    public Optional<TextFormat<T>> textFormat() {
        return format.get();
    }

    @Override
    public <V extends @Nullable Object> Atom<V> editAs(
            Function<? super T, ? extends V> fromState, Function<? super V, ? extends T> toState) {
        requireNonNull(fromState, "fromState");
        requireNonNull(toState, "toState");
        return new Editor<T, V>(this, "value", fromState, toState).value;
    }

    @Override
    public Field<T> filter(BiPredicate<? super T, ? super T> accept) {
        filters.add(requireNonNull(accept, "accept"));
        return this;
    }

    @Override
    public Field<T> filterText(Predicate<? super String> accept) {
        textFilters.add(requireNonNull(accept, "accept"));
        return this;
    }

    @Override
    public Atom<T> initial() {
        return initial;
    }

    @Override
    public Field<T> dirtyWhen(BiPredicate<? super T, ? super T> differs) {
        this.differs = requireNonNull(differs, "differs");
        return this;
    }

    @Override
    public void reset(T value) {
        act(() -> {
            initial.set(value);
            reset();
        });
    }

    @Override
    public Atom<Boolean> disabled() {
        return onOff.disabled;
    }

    @Override
    public Field<T> disabledWhen(Supplier<Boolean> condition) {
        onOff.conditions.add(requireNonNull(condition, "condition"));
        return this;
    }

    @Override
    public void focusIn() {
        focused.set(true);
    }

    @Override
    public void focusOut() {
        act(() -> {
            focused.set(false);
            edited.set(true);
            Wiring.later(() -> {
                // A reset later in the batch, as by a Cancel button that took the focus, takes the blur back.
                if (edited.get()) {
                    triggerIf(Option.ON_BLUR);
                }
            });
        });
    }

    @Override
    public Command focusRequest() {
        return focusRequest;
    }

    @Override
    public Disposable onCommitEdits(Runnable commit) {
        return PendingEdits.add(this, requireNonNull(commit, "commit"));
    }

    @Override
    public Field<T> secret() {
        Wiring.markSecret(this);
        return this;
    }

    @Override
    public Field<T> extend(Extension<? super Atom<T>> extension) {
        extension.applyTo(this);
        return this;
    }
}
