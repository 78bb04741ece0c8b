package reatom.javafx.control;

import java.time.LocalDate;
import java.util.Objects;
import javafx.beans.property.ObjectProperty;
import javafx.scene.control.ComboBoxBase;
import javafx.scene.control.Control;
import javafx.scene.control.TextField;
import javafx.util.StringConverter;
import org.jspecify.annotations.Nullable;
import reatom.core.Atom;
import reatom.core.Context;
import reatom.core.Disposable;
import reatom.core.form.Field;
import reatom.core.form.TextFormat;
import reatom.javafx.lifetime.Contexts;
import reatom.javafx.lifetime.FxThread;

/**
 * Binds a control that has a value and a text for it: a spinner, a date picker or an editable combo box.
 *
 * <p>Each keystroke goes to the model, so there is never an edit that a submit could miss. The control's own value follows
 * when the control commits, because setting it would rewrite the text under the caret. This stands in as the control's
 * converter, and answers from the model: so committing never throws, and never replaces a draft that a field complains of.
 */
final class TypedValue<T extends @Nullable Object> extends StringConverter<T> {
    private final Context context = FxThread.install();
    private final Model<T> model;
    private final TextFormat<T> format;
    private final Editor<T> value;
    private final TextField input;
    private final Atom<String> text;

    private boolean typing;

    /** The text that the control has just asked for, in order to show it. Its arrival in the input is no edit. */
    private @Nullable String rendered;

    TypedValue(Model<T> model, TextFormat<T> format, Editor<T> value, TextField input) {
        this.model = model;
        this.format = format;
        this.value = value;
        this.input = input;
        Field<T> drafts = model.drafts();
        text = model.field() != null
                        && drafts.textFormat().filter(format::equals).isPresent()
                ? drafts.text()
                : drafts.<String>editAs(format::format, format::parse);
    }

    void connect(Control control, ObjectProperty<StringConverter<T>> converter, Undo undo) {
        StringConverter<T> original = converter.get();
        converter.set(this);
        undo.add(() -> {
            if (converter.get() == this) {
                converter.set(original);
            }
        });
        undo.add(TwoWay.<T>start(control, model.atom(), this::picked, new ValueSide()));
        undo.add(model.as(text).connect(control, new TextSide()));
        // The popup opens at what was typed.
        undo.filter(control, ComboBoxBase.ON_SHOWING, event -> value.show(state()));
    }

    @Override
    public String toString(T shown) {
        if (context.isClosed()) {
            return input.getText();
        }
        boolean own = value.shows(shown);
        boolean adjusting = value instanceof ChoiceEditor<?> choice && choice.isAdjusting();
        String result = context.<String>detached(() ->
                own && (adjusting || Objects.equals(shown, model.atom().get())) ? text.get() : format.format(shown));
        if (own && !(shown == null ? "" : result).equals(input.getText())) {
            rendered = shown == null ? "" : result;
            FxThread.later(() -> rendered = null);
        }
        return result;
    }

    @Override
    public T fromString(String typed) {
        if (context.isClosed()) {
            return value.read();
        }
        if (!Objects.equals(typed, input.getText())) {
            return context.<T>detached(() -> format.parse(typed));
        }
        Contexts.run(context, this::tidy);
        return state();
    }

    /** Rewrites good text in its usual form. Bad text stays only for a field, which says what is wrong with it. */
    private void tidy() {
        try {
            var unused = format.parse(text.get());
        } catch (RuntimeException refusal) {
            if (model.field() != null) {
                return;
            }
            if (format instanceof Conversions.Ranged<T> ranged) {
                ranged.nearest(text.get()).ifPresent(model::write);
            }
        }
        text.set(format.format(model.atom().get()));
    }

    @SuppressWarnings("ReferenceEquality")
    private void picked(T picked) {
        T state = model.atom().get();
        // A commit hands back the state itself. An equal day from the calendar is a choice, which replaces bad text.
        if (picked instanceof LocalDate ? picked != state : !Objects.equals(picked, state)) {
            model.write(picked);
        }
    }

    private T state() {
        return context.isClosed() ? value.read() : context.<T>detached(model.atom());
    }

    private final class ValueSide implements Editor<T> {
        @Override
        public T read() {
            return value.read();
        }

        @Override
        public void show(T shown) {
            value.show(shown);
        }

        @Override
        public Disposable listen(Runnable edited, Runnable released) {
            return value.listen(edited, released);
        }

        @Override
        public boolean isBusy() {
            return typing;
        }
    }

    private final class TextSide extends TextInputEditor {
        TextSide() {
            super(input);
        }

        /** A skin empties the text of a control with no value, whatever its converter says. */
        @Override
        public void correct(String draft) {
            boolean emptied = read().isEmpty();
            super.correct(draft);
            if (emptied) {
                input.end();
            }
        }

        @Override
        public Disposable listen(Runnable edited, Runnable released) {
            return super.listen(() -> changed(edited, released), released);
        }

        private void changed(Runnable edited, Runnable released) {
            boolean byControl = read().equals(rendered);
            rendered = null;
            if (byControl) {
                released.run();
                return;
            }
            boolean outer = typing;
            typing = true;
            try {
                edited.run();
            } finally {
                typing = outer;
            }
        }
    }
}
