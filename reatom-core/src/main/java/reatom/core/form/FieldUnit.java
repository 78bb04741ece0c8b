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
import reatom.core.Context;
import reatom.core.Disposable;
import reatom.core.Extension;
import reatom.core.Reatom;
import reatom.core.Wiring;
import reatom.core.draft.Gestures;
import reatom.core.form.edit.EditProblem;
import reatom.core.form.edit.EditableValue;
import reatom.core.form.edit.FieldDrafts;
import reatom.core.form.edit.PendingEdits;
import reatom.core.form.support.Casts;
import reatom.core.form.validation.DisabledFlag;
import reatom.core.form.validation.FieldInput;
import reatom.core.form.validation.SecretQuotes;
import reatom.core.form.validation.ValidationOption;

/** The definition of a field. */
final class FieldUnit<T extends @Nullable Object> extends ValidatedPart<T, Field<T>> implements Field<T> {
    final FieldDrafts<T> drafts;
    private final Atom<T> state;
    private final Atom<T> initial;
    private final Supplier<Optional<TextFormat<T>>> format;
    private final Atom<Boolean> focused = store("_active", () -> false);
    private final DisabledFlag onOff =
            new DisabledFlag(this, validation, () -> enclosing().forEach(PartUnit::disabledInside));
    private final Command focusRequest = own(Reatom.action(() -> {}, Wiring.nameOf(this, "focusRequest")));
    private final List<BiPredicate<? super T, ? super T>> filters = new CopyOnWriteArrayList<>();
    private final List<Predicate<? super String>> textFilters = new CopyOnWriteArrayList<>();
    private final Atom<String> text;
    private volatile BiPredicate<? super T, ? super T> differs = FieldUnit::differDeeply;

    /** Whether this field makes the parts around it dirty while it is disabled, too. */
    volatile boolean alwaysCounts;

    private FieldUnit(Atom<T> state, Atom<T> initial, Supplier<Optional<TextFormat<T>>> format) {
        super(state);
        this.state = state;
        this.initial = own(initial);
        this.format = format;
        drafts = new FieldDrafts<T>(this, state);
        text = new EditableValue<T, String>(
                        drafts,
                        this::accepts,
                        "text",
                        value -> requireFormat().format(value),
                        typed -> requireFormat().parse(typed))
                .value;
        Wiring.<String>aroundWrite(text, (typed, next) -> {
            String written = Objects.toString(typed, "");
            if (textFilters.stream().allMatch(filter -> filter.test(written))) {
                Gestures.extend(this, () -> next.accept(written));
            }
        });
        watch(state);
        this.<FieldDrafts.@Nullable Draft>watch(drafts.last);
        Wiring.whileConnected(state, () -> validation.triggerIf(ValidationOption.ON_CONNECT));
    }

    static <T extends @Nullable Object> FieldUnit<T> create(
            T value, @Nullable TextFormat<T> given, @Nullable String name) {
        Atom<T> state = Reatom.<T>atom(value, name);
        Atom<T> initial = Reatom.<T>atom(value, Wiring.nameOf(state, "initial"));
        Wiring.<T>startFrom(state, initial);
        Optional<TextFormat<T>> format = Optional.ofNullable(given != null ? given : InferredFormats.<T>of(value));
        return new FieldUnit<T>(state, initial, () -> format);
    }

    static <T extends @Nullable Object> Field<T> around(Atom<T> state, @Nullable TextFormat<T> given) {
        Atom<T> initial = Reatom.<T>lazyAtom(state, Wiring.nameOf(state, "initial"));
        Atom<Optional<TextFormat<T>>> format = Reatom.lazyAtom(
                () -> Optional.ofNullable(given != null ? given : InferredFormats.<T>of(initial.get())));
        FieldUnit<T> field = new FieldUnit<T>(state, initial, format);
        // The atom may be derived, and change with no write. A read without the context must not wait for it.
        Wiring.<T>aroundRead(state, next -> {
            T value = next.get();
            if (Context.current().isHeldByCurrentThread()) {
                field.remember();
            }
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

    private boolean accepts(T value) {
        return filters.stream().allMatch(filter -> filter.test(value, get()));
    }

    /** Whether this field is secret, and {@code message} quotes its state, the one under validation or the last edit. */
    boolean isSecretQuotedIn(String message) {
        FieldDrafts.Draft last = drafts.last.get();
        return Wiring.isSecret(this)
                && Stream.of(
                                Objects.toString(get(), ""),
                                Objects.toString(validation.noticedValue(), ""),
                                last == null ? "" : Objects.toString(last.edited(), ""))
                        .anyMatch(held -> SecretQuotes.quotes(message, held, GroupMembers.shortKey(this)));
    }

    @Override
    void commitEdits() {
        PendingEdits.commit(this);
        drafts.accept();
        Gestures.end(this);
    }

    private TextFormat<T> requireFormat() {
        return textFormat()
                .orElseThrow(() -> new IllegalStateException("The field " + name()
                        + " cannot be edited as text, because its initial value implies no format."
                        + " Give it one, as in field(null, TextFormat.plain(), name)"));
    }

    @Override
    public FieldInput<T> input() {
        T value = get();
        EditProblem problem = drafts.problem();
        if (problem == null
                && value == null
                && textFormat().filter(InferredFormats::refusesBlank).isPresent()) {
            problem = EditProblem.MISSING;
        }
        return FieldInput.<T>ofField(value, problem);
    }

    @Override
    Field<T> self() {
        return this;
    }

    @Override
    Map<String, PartUnit<?>> children() {
        return Map.of();
    }

    @Override
    Runnable planInit(@Nullable Object value, boolean keepItems) {
        T sample = initial.get();
        if (InferredFormats.clashes(sample, value)) {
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
    public boolean isEnabled() {
        return !onOff.disabled.get();
    }

    @Override
    public boolean isActive() {
        return focused.get();
    }

    @Override
    boolean isDirty() {
        return differsFrom(initial.get());
    }

    /** Whether this field would be dirty if {@code start}, which has its type, were its initial state. Tracked. */
    boolean differsFrom(@Nullable Object start) {
        return hasRefusedText() || differ(get(), Casts.<T>unchecked(start));
    }

    /** Whether {@code value} would be dirty if {@code start} were the initial state. */
    boolean differ(T value, T start) {
        return differs.test(value, start);
    }

    @Override
    boolean countsAsDirty() {
        return alwaysCounts || isEnabled();
    }

    /** Tracked. */
    boolean hasRefusedText() {
        return drafts.problem() != null;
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
        drafts.accept();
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
        return new EditableValue<T, V>(drafts, this::accepts, "value", fromState, toState).value;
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
        act(() -> {
            focused.set(true);
            drafts.accept();
        });
    }

    @Override
    public void focusOut() {
        act(() -> {
            focused.set(false);
            Gestures.extend(this, drafts::leave);
            Gestures.end(this);
            validation.left();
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
