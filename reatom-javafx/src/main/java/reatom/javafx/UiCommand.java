package reatom.javafx;

import static java.util.Objects.requireNonNull;
import static reatom.core.Reatom.atom;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import reatom.core.Atom;
import reatom.core.Context;
import reatom.core.async.AsyncUnit;
import reatom.core.async.worker.Futures;
import reatom.core.form.Form;
import reatom.javafx.control.CommandBinding;
import reatom.javafx.lifetime.Contexts;
import reatom.javafx.view.Shortcut;

/**
 * Something that the user can do, with its text, its keys and its enabled state. Declare it once, and bind it to any number of
 * buttons and menu items.
 *
 * <!-- given: interface Store { void save(String text); } Store store; Atom<String> text; Atom<Boolean> changed;
 * MenuItem saveItem; -->
 * <pre>{@code
 * UiCommand save = uiCommand("Save", asyncCommand(() -> store.save(text.get())))
 *         .keys("Shortcut+S")
 *         .enabledWhen(changed);
 *
 * bindCommand(saveButton, save);
 * bindCommand(saveItem, save);
 * }</pre>
 *
 * <p>The command is disabled while its async work runs, and one press of its keys runs it once, even with the
 * system menu bar of macOS. Each setter changes this command
 * and returns it. Call the setters before you bind it.
 *
 * <p>{@code uiCommand("Save", form)} submits a form, and is disabled during any submit of that form.
 *
 * <p>The text of an open table cell is saved before the command runs.
 */
public final class UiCommand {
    private final Supplier<? extends @Nullable Object> action;
    private final Supplier<Boolean> busy;
    private final Atom<Integer> unfinished = atom(0, "_unfinished");
    private Supplier<String> text;
    private Supplier<Boolean> enabled = () -> true;
    private @Nullable String keys;
    private boolean bound;

    private UiCommand(String text, Supplier<? extends @Nullable Object> action, Supplier<Boolean> busy) {
        requireNonNull(text, "text");
        this.text = () -> text;
        this.action = action;
        this.busy = busy;
    }

    static UiCommand running(String text, Runnable action) {
        requireNonNull(action, "action");
        return new UiCommand(
                text,
                () -> {
                    action.run();
                    return null;
                },
                () -> action instanceof AsyncUnit<?, ?> work && work.running().get() > 0);
    }

    static UiCommand starting(String text, Supplier<? extends @Nullable Object> start) {
        // A form is also a supplier of its values, and merely reading those would do nothing.
        if (start instanceof Form<?, ?> form) {
            Supplier<CompletableFuture<?>> submit = form::submit;
            return new UiCommand(text, submit, form.submitting());
        }
        return new UiCommand(text, requireNonNull(start, "start"), () -> false);
    }

    /**
     * Sets the keys, such as {@code "Shortcut+S"}. Menu items show them. They work as with {@code onShortcut}, in each window that
     * shows a button or a menu of this command.
     *
     * @throws IllegalArgumentException if {@code keys} names no key
     */
    public UiCommand keys(String keys) {
        requireNotBound();
        var unused = Shortcut.parse(keys);
        this.keys = keys;
        return this;
    }

    /** Disables the command unless {@code condition} is true. The condition is an atom, or a function that reads some. */
    public UiCommand enabledWhen(Supplier<Boolean> condition) {
        requireNotBound();
        enabled = requireNonNull(condition, "condition");
        return this;
    }

    /** Replaces the text with one that follows atoms, such as the language or the number of selected rows. */
    public UiCommand text(Supplier<String> text) {
        requireNotBound();
        this.text = requireNonNull(text, "text");
        return this;
    }

    CommandBinding binding() {
        bound = true;
        return new CommandBinding(text, keys, () -> unfinished.get() == 0 && !busy.get() && enabled.get(), this::run);
    }

    private void run() {
        if (action.get() instanceof CompletionStage<?> work) {
            Context context = Context.current();
            unfinished.update(count -> count + 1);
            Futures.whenDone(
                    work, (result, failure) -> Contexts.run(context, () -> unfinished.update(count -> count - 1)));
        }
    }

    private void requireNotBound() {
        if (bound) {
            throw new IllegalStateException(
                    "This command is bound already: set its keys, text and condition before bindCommand");
        }
    }
}
