package reatom.javafx.control;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import javafx.beans.property.ObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.event.ActionEvent;
import javafx.scene.control.ComboBoxBase;
import javafx.scene.control.Control;
import javafx.scene.control.ListCell;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.util.StringConverter;
import org.jspecify.annotations.Nullable;
import reatom.core.Context;
import reatom.core.Disposable;
import reatom.core.form.TextFormat;
import reatom.javafx.lifetime.Contexts;
import reatom.javafx.lifetime.FxThread;
import reatom.javafx.quirk.ComboDisplay;
import reatom.javafx.quirk.SkinParts;

/**
 * Binds a control that has a value and a text for it: a spinner, a date picker or an editable combo box.
 *
 * <p>The text is that of a {@link TextEdit}, and the control's own value is the one from before that edit. This is the control's
 * converter, and gives every caller the same texts. So the control sometimes writes its value over the text. While one of its
 * properties is changing, that is a redraw, and the text is put back. At any other time it is {@code cancelEdit()}.
 */
final class TextAndValueBinding<T extends @Nullable Object> extends StringConverter<T> {
    private final Context context = FxThread.install();
    private final BoundAtom<T> bound;
    private final TextFormat<T> format;
    private final PropertyAdapter<T> value;
    private final TextField input;
    private final TextEdit<T> edit;
    private final TwoWayBinding<T> valueBinding;
    private final TwoWayBinding<String> textBinding;
    private final List<LimitChanges> redraws = new ArrayList<>();

    /** Once this is false, the application may still call this from a converter of its own. */
    private boolean installed = true;

    /** The control has asked for the text of its value, and may be about to show it. */
    private @Nullable Fill offered;

    /** A skin shows its value straight after it has committed. */
    private boolean committing;

    private boolean showingValue;
    private @Nullable Suggestions<?> suggestions;

    /** The text of the control's value, with the text and the selection that it replaces. */
    private record Fill(String text, @Nullable String replaced, int anchor, int caret) {}

    TextAndValueBinding(BoundAtom<T> bound, TextFormat<T> format, PropertyAdapter<T> value, TextField input) {
        this.bound = bound;
        this.format = format;
        this.value = value;
        this.input = input;
        edit = bound.editIn(input, format);
        valueBinding = new TwoWayBinding<T>(edit::before, this::picked, new ValueSide());
        textBinding = new TwoWayBinding<String>(edit::text, this::typed, new TextSide());
    }

    TextAndValueBinding<T> reportingTo(@Nullable Suggestions<?> listener) {
        suggestions = listener;
        return this;
    }

    void connect(Control control, ObjectProperty<StringConverter<T>> converter, BindingCleanup cleanup) {
        StringConverter<T> original = converter.get();
        converter.set(this);
        cleanup.add(() -> {
            installed = false;
            if (converter.get() == this) {
                converter.set(original);
            }
        });
        edit.followFocus(control, cleanup);
        cleanup.add(textBinding.start(control));
        cleanup.add(valueBinding.start(control));
        for (ObservableValue<?> cause : ComboDisplay.causesOfRedraw(control, value.property)) {
            LimitChanges changes = new LimitChanges(control, cause);
            changes.watch(textBinding::refresh, cleanup);
            redraws.add(changes);
        }
        textBinding.refresh();
        cleanup.onChange(control.focusedProperty(), () -> commitIf(!control.isFocused()));
        cleanup.filter(control, KeyEvent.KEY_PRESSED, event -> commitIf(event.getCode() == KeyCode.ENTER));
        cleanup.filter(input, ActionEvent.ACTION, event -> commitIf(true));
        BindingCleanup popup = new BindingCleanup();
        cleanup.add(popup);
        cleanup.filter(control, ComboBoxBase.ON_SHOWING, event -> {
            if (suggestions == null) {
                // The popup opens at what was typed.
                Contexts.run(context, edit::save);
                valueBinding.refresh();
            }
            popup.dispose();
            SkinParts.popupList(control)
                    .ifPresent(list -> popup.filter(list, MouseEvent.MOUSE_RELEASED, this::releasedInPopup));
        });
    }

    @Override
    public String toString(T shown) {
        if (context.isClosed()) {
            return input.getText();
        }
        String text = installed ? context.<String>detached(() -> edit.render(shown)) : edit.render(shown);
        String fill = TextInputAdapter.asShown(input, text);
        if (Objects.equals(shown, value.read()) && !fill.equals(input.getText())) {
            offered = new Fill(fill, input.getText(), input.getAnchor(), input.getCaretPosition());
        }
        return text;
    }

    /**
     * The text in the editor means what its edit made of it, which for an unchanged text may be more than it shows. Refused text
     * throws, except when the control commits it.
     */
    @Override
    public T fromString(String typed) {
        if (context.isClosed()) {
            return value.read();
        } else if (!installed) {
            return (format instanceof ControlFormats.RangedFormat<T> ranged ? ranged.numbers() : format).parse(typed);
        } else if (!Objects.equals(typed, input.getText())) {
            return context.<T>detached(() -> format.parse(typed));
        }
        if (!isRedrawing()) {
            TextDraft<T> asked = context.<TextDraft<T>>detached(() -> edit.read(typed));
            RuntimeException refusal = asked.refusal();
            boolean taken = refusal == null && Objects.equals(typed, context.detached(edit::text));
            if (!taken && !ComboDisplay.isCommitting()) {
                // The application only asks, perhaps to validate each keystroke, so the edit goes on.
                if (refusal != null) {
                    throw refusal;
                }
                return asked.meant();
            }
            committing = true;
            FxThread.later(() -> committing = false);
            // A control cannot take an exception as it commits, and commitValue() fires no event.
            commitIf(context.detached(edit::isRefused));
        }
        return context.<T>detached(() -> {
            T meant = bound.atom().get();
            return edit.isRefused() || Objects.equals(meant, edit.before()) || !value.takes(meant)
                    ? value.read()
                    : meant;
        });
    }

    private boolean isRedrawing() {
        return showingValue || redraws.stream().anyMatch(LimitChanges::isUnderWay);
    }

    private void commitIf(boolean due) {
        if (due) {
            if (suggestions != null) {
                suggestions.committed();
            }
            Contexts.run(context, () -> {
                if (bound.field() == null
                        && edit.isRefused()
                        && format instanceof ControlFormats.RangedFormat<T> ranged) {
                    ranged.nearest(edit.text()).ifPresent(this::picked);
                }
                edit.tidy();
            });
            valueBinding.refresh();
            textBinding.refresh();
        }
    }

    private void typed(String text) {
        edit.type(text);
        if (suggestions != null) {
            suggestions.typed(text);
        }
    }

    /** Takes text that has come to name an item, now that there are other items. */
    void readAgain() {
        Contexts.run(context, () -> {
            String text = edit.text();
            boolean open = edit.isOpen();
            TextDraft<T> now = edit.read(text);
            if (now.refusal() == null
                    && !Objects.equals(now.meant(), bound.atom().get())) {
                edit.type(text);
                if (!open) {
                    edit.tidy();
                }
            }
        });
    }

    void pickIfRefused(T item) {
        Contexts.run(context, () -> {
            if (edit.isRefused()) {
                picked(item);
            }
        });
        valueBinding.refresh();
    }

    /** Choosing the value that the atom holds still replaces refused text. */
    private void picked(T picked) {
        if (suggestions != null) {
            suggestions.picked();
        }
        boolean refused = edit.isRefused();
        edit.keep(null);
        if (refused || !Objects.equals(picked, bound.atom().get())) {
            bound.write(picked);
        }
        edit.tidy();
        textBinding.refresh();
        if (suggestions != null) {
            // The caret would stay where the typed text ended, in the middle of the name.
            input.end();
        }
    }

    /** A click on the item that is selected changes no property. */
    private void releasedInPopup(MouseEvent event) {
        if (SkinParts.cellAt(event.getTarget()).filter(ListCell::isSelected).isPresent()) {
            Contexts.run(context, () -> picked(value.read()));
        }
    }

    private final class ValueSide implements ControlAdapter<T> {
        private @Nullable T given;

        @Override
        public T read() {
            return value.read();
        }

        @Override
        public void show(T shown) {
            given = shown;
            showingValue = true;
            try {
                value.show(shown);
            } finally {
                showingValue = false;
            }
            textBinding.refresh();
        }

        @Override
        public Disposable listen(Runnable edited, Runnable released) {
            return value.listen(edited, released);
        }

        /** A value that the control could not hold is not tried again under the user's fingers. */
        @Override
        public boolean isBusy() {
            return edit.isOpen() && Objects.equals(given, context.<T>detached(edit::before));
        }
    }

    private final class TextSide extends TextInputAdapter {
        /** The first of the fills since the text was last typed or shown. */
        private @Nullable Fill redrawn;

        TextSide() {
            super(input);
        }

        @Override
        public void show(String text) {
            Fill last = redrawn;
            offered = null;
            super.show(text);
            if (last != null && text.equals(last.replaced())) {
                input.selectRange(last.anchor(), last.caret());
            }
        }

        @Override
        public void correct(String text) {
            if (redrawn != null) {
                show(text);
            } else {
                super.correct(text);
            }
        }

        @Override
        public Disposable listen(Runnable edited, Runnable released) {
            return super.listen(() -> changed(edited, released), released);
        }

        private void changed(Runnable edited, Runnable released) {
            Fill fill = offered != null && offered.text().equals(read()) ? offered : null;
            offered = null;
            redrawn = fill == null || redrawn == null ? fill : redrawn;
            if (fill == null) {
                committing = false;
                edited.run();
            } else if (!isRedrawing()) {
                released.run();
                // A skin also fills the editor as it first lays it out.
                if (!committing && (edit.isOpen() || (input.getWidth() > 0 && context.detached(edit::isRefused)))) {
                    edit.cancel();
                }
            }
        }
    }
}
