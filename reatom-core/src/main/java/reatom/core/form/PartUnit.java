package reatom.core.form;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import reatom.core.Atom;
import reatom.core.Computed;
import reatom.core.ReadOnlyAtom;
import reatom.core.ReadOnlyAtomView;
import reatom.core.Reatom;
import reatom.core.Unit;
import reatom.core.Wiring;
import reatom.core.form.support.OwnedUnits;
import reatom.core.form.support.Polling;
import reatom.core.form.text.FormMessage;
import reatom.core.form.validation.PathIndex;
import reatom.core.form.validation.Validation;
import reatom.core.form.validation.ValidationOption;

/** A node in the tree of a form. It joins what it says of itself with what its enabled children say. */
abstract class PartUnit<T extends @Nullable Object> extends ReadOnlyAtomView<T> implements FormPart<T> {
    final Map<ValidationOption, Supplier<Boolean>> options = new ConcurrentHashMap<>();

    /** The part that this one joined last, which supplies unset options and schema errors. */
    private volatile @Nullable PartUnit<?> owner;

    /** Whether the owner has let go of this part, as an array does of a removed item. */
    private volatile Supplier<Boolean> removed = () -> false;

    private final Computed<List<Field<?>>> fields = derive("fields", this::listFields);
    // The children are asked first: connecting to those of a long array anew would cost its size.
    private final Computed<Boolean> active = derive("active", () -> anyChild(PartFlag.ACTIVE) || isActive());
    private final Computed<Boolean> touched = derive("touched", () -> anyChild(PartFlag.TOUCHED) || isTouched());
    private final Computed<Boolean> dirty = derive("dirty", () -> isDirty());
    private final Computed<Boolean> validating =
            derive("validating", () -> anyChild(PartFlag.VALIDATING) || isValidating());
    private final Computed<Boolean> triggered =
            derive("triggered", () -> !anyChild(PartFlag.UNTRIGGERED) && isTriggered());
    private final Computed<List<FieldError>> errors = derive(
            "errors",
            () -> Stream.concat(
                            childrenWithErrors().flatMap(child -> child.errors().get().stream()), ownErrors().stream())
                    .toList());
    private final Computed<@Nullable String> error =
            this.<@Nullable String>derive("error", () -> firstMessage(errors().get()));

    PartUnit(ReadOnlyAtom<T> state) {
        super(state);
    }

    static PartUnit<?> of(FormPart<?> part) {
        if (requireNonNull(part, "part") instanceof Form<?, ?>) {
            throw new IllegalArgumentException(
                    "The form " + part.name() + " cannot be part of another: use a fieldSet for it");
        }
        if (part instanceof PartUnit<?> known) {
            return known;
        }
        throw new IllegalArgumentException(part.getClass().getName() + " is not a part made by Forms");
    }

    static @Nullable String firstMessage(List<FieldError> errors) {
        return errors.isEmpty() ? null : errors.get(0).message();
    }

    /** The parts directly inside, by key and in order. Tracked. */
    abstract Map<String, PartUnit<?>> children();

    /** The errors that are not those of a child. Tracked, like the flags below. */
    abstract List<FieldError> ownErrors();

    /**
     * Checks that {@code value} can be the initial state, and returns the step that writes it. With {@code keepItems}, an
     * item of an array that holds its new initial value stays, and is clean.
     */
    abstract Runnable planInit(@Nullable Object value, boolean keepItems);

    public boolean isEnabled() {
        return true;
    }

    public boolean isActive() {
        return false;
    }

    boolean isTouched() {
        return false;
    }

    boolean isDirty() {
        return anyChild(PartFlag.DIRTY);
    }

    /** Whether this part, if it is dirty, makes the parts around it dirty. Tracked. */
    boolean countsAsDirty() {
        return isEnabled();
    }

    boolean isValidating() {
        return false;
    }

    boolean isTriggered() {
        return true;
    }

    /** Starts this part's own validation, unless it has started. */
    void trigger() {}

    /** Hears that a field or an array inside has changed. */
    void changedInside() {}

    /** Hears that a field inside was disabled. */
    void disabledInside() {}

    /** Hears that the focus has left a field inside. */
    void leftInside() {}

    /** Takes over the edits that this part's controls still hold. */
    void commitEdits() {}

    /** Forgets what must not decide a new submit: errors from outside, a check that broke down, a cached verdict. */
    void prepareSubmit() {}

    /** Ends this part's own validation, and drops its errors. */
    void abortValidation() {}

    void clearOwnErrors(List<FieldError.Source> sources) {}

    /** Puts this part's own state back to the initial one. */
    void restore() {}

    /** Clears this part's own flags and errors, and takes its state as seen. */
    void forget() {}

    void keepAsInitial() {}

    /** Whether a form around this part has a schema. */
    public boolean hasSchema() {
        PartUnit<?> around = owner;
        return around != null && around.hasSchema();
    }

    /** What the schema of the form around this part says of {@code target}. Tracked. */
    List<FieldError> schemaErrors(PartUnit<?> target) {
        PartUnit<?> around = owner;
        return around == null ? List.of() : around.schemaErrors(target);
    }

    final void adopt(PartUnit<?> child, Supplier<Boolean> isRemoved) {
        child.owner = this;
        child.removed = isRemoved;
        Wiring.inheritSecrecy(this, child);
    }

    /** The parts that this one is in now, innermost first. */
    final List<PartUnit<?>> enclosing() {
        List<PartUnit<?>> around = new ArrayList<>();
        PartUnit<?> inner = this;
        for (PartUnit<?> outer = owner; outer != null && !inner.removed.get(); outer = outer.owner) {
            around.add(outer);
            inner = outer;
        }
        return around;
    }

    /** Handles the changes in this part and inside it that no hook has told of yet, as in an open batch. */
    final void catchUp() {
        validations().forEach(Validation::catchUp);
    }

    /** Starts the validation of this part and of all inside it. */
    final void triggerTree() {
        // First, because a change that an item reports ends the validation of its array.
        catchUp();
        tree().forEach(PartUnit::trigger);
    }

    private Stream<Validation<?>> validations() {
        return tree().stream().<Validation<?>>mapMulti((part, found) -> {
            if (part instanceof ValidatedPart<?, ?> validated) {
                found.accept(validated.validation);
            }
        });
    }

    /** Drops cached errors: this part may have joined another form since, which no atom records. */
    final void rereadDefinition() {
        Wiring.invalidate(errors);
    }

    public final boolean option(ValidationOption option) {
        for (PartUnit<?> part = this; part != null; part = part.owner) {
            Supplier<Boolean> when = part.options.get(option);
            if (when != null) {
                return when.get();
            }
        }
        return option == ValidationOption.KEEP_ON_CHANGE && !option(ValidationOption.ON_CHANGE);
    }

    /** This part and all inside it, parents first. Tracked. */
    final List<PartUnit<?>> tree() {
        return Stream.<PartUnit<?>>concat(
                        Stream.of(this), children().values().stream().flatMap(child -> child.tree().stream()))
                .toList();
    }

    final <V extends @Nullable Object> Computed<V> derive(String key, Supplier<? extends V> derivation) {
        return OwnedUnits.<V>derive(this, key, derivation);
    }

    final <V extends @Nullable Object> Atom<V> store(String key, Supplier<? extends V> initial) {
        return OwnedUnits.<V>store(this, key, initial);
    }

    /** Makes {@code unit} as secret as this part. */
    final <U extends Unit> U own(U unit) {
        return OwnedUnits.own(this, unit);
    }

    /** Runs {@code body} as one untracked change. */
    static void act(Runnable body) {
        OwnedUnits.act(body);
    }

    /** Makes an error of this part, which quotes no secret. */
    final FieldError errorOf(FieldError.Source source, String message) {
        return new FieldError(this, source, withoutSecrets(message));
    }

    /** Returns {@code message}, or a neutral one if it quotes a secret field of this part. */
    public final String withoutSecrets(String message) {
        boolean quotes = Wiring.isSecret(this)
                && Reatom.<Boolean>peek(() -> tree().stream()
                        .anyMatch(part -> part instanceof FieldUnit<?> field && field.isSecretQuotedIn(message)));
        return quotes ? FormMessage.INVALID.text() : message;
    }

    /** The fields and arrays inside this part by path. Tracked. */
    final PathIndex<PartUnit<?>> paths() {
        return new PathIndex<PartUnit<?>>(this, PartUnit::children, part -> part instanceof ValidatedPart<?, ?>);
    }

    private List<Field<?>> listFields() {
        return tree().stream()
                .<Field<?>>mapMulti((part, found) -> {
                    if (part instanceof Field<?> field) {
                        found.accept(field);
                    }
                })
                .toList();
    }

    /** The enabled children that have errors, in order. Tracked. */
    Stream<PartUnit<?>> childrenWithErrors() {
        return children().values().stream()
                .filter(child -> child.isEnabled() && !child.errors().get().isEmpty());
    }

    /** Tracked. */
    boolean anyChild(PartFlag flag) {
        return children().values().stream().anyMatch(flag::isRaisedBy);
    }

    @Override
    public final CompletableFuture<List<FieldError>> check() {
        return Reatom.batch(() -> {
            act(() -> {
                tree().forEach(PartUnit::rereadDefinition);
                triggerTree();
            });
            return Polling.detached(this, () -> validating.get() ? null : errors.get());
        });
    }

    @Override
    public final void clearErrors(FieldError.Source... sources) {
        List<FieldError.Source> cleared = List.of(sources.length == 0 ? FieldError.Source.values() : sources);
        act(() -> {
            catchUp();
            tree().forEach(part -> part.clearOwnErrors(cleared));
        });
    }

    @Override
    public void reset() {
        act(() -> {
            restoreTree();
            List<PartUnit<?>> arrays = enclosing();
            arrays.removeIf(part -> !(part instanceof ValidatedPart<?, ?>));
            boolean changesArrays = !arrays.isEmpty() && validations().anyMatch(Validation::isBehind);
            // Only now, so that a field which another's reset changes or enables does not take that for a trigger.
            tree().forEach(PartUnit::forget);
            if (changesArrays) {
                arrays.forEach(PartUnit::changedInside);
            }
        });
    }

    private void restoreTree() {
        restore();
        children().values().forEach(PartUnit::restoreTree);
    }

    @Override
    public final void markClean() {
        act(() -> tree().forEach(PartUnit::keepAsInitial));
    }

    @Override
    public final ReadOnlyAtom<List<Field<?>>> fields() {
        return fields;
    }

    @Override
    public final ReadOnlyAtom<Boolean> active() {
        return active;
    }

    @Override
    public final ReadOnlyAtom<Boolean> touched() {
        return touched;
    }

    @Override
    public final ReadOnlyAtom<Boolean> dirty() {
        return dirty;
    }

    @Override
    public final ReadOnlyAtom<List<FieldError>> errors() {
        return errors;
    }

    @Override
    public final ReadOnlyAtom<@Nullable String> error() {
        return error;
    }

    @Override
    public final ReadOnlyAtom<Boolean> triggered() {
        return triggered;
    }

    @Override
    public final ReadOnlyAtom<Boolean> validating() {
        return validating;
    }
}
