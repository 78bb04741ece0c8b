package reatom.javafx.control;

import java.util.Objects;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.ComboBoxBase;
import javafx.scene.control.Control;
import javafx.scene.control.ListCell;
import javafx.scene.control.TextField;
import javafx.scene.control.skin.ComboBoxListViewSkin;
import javafx.scene.input.MouseEvent;
import javafx.util.StringConverter;
import org.jspecify.annotations.Nullable;
import reatom.core.Context;
import reatom.core.Disposable;
import reatom.core.form.TextFormat;
import reatom.javafx.lifetime.Contexts;
import reatom.javafx.lifetime.FxThread;

/**
 * Binds a control that has a value and a text for it: a spinner, a date picker or an editable combo box.
 *
 * <p>The text is that of a {@link TextEdit}. The control's own value follows when the control commits, because setting it would
 * move the caret. This stands in as the control's converter, so that the control neither reads nor rewrites the text: its
 * commit changes nothing, also where it cannot hold the atom's value, as with a number outside its range.
 */
final class TextAndValueBinding<T extends @Nullable Object> extends StringConverter<T> {
    private final Context context = FxThread.install();
    private final BoundAtom<T> bound;
    private final TextFormat<T> format;
    private final ControlAdapter<T> value;
    private final TextField input;
    private final TextEdit<T> edit;
    private final TwoWayBinding<T> valueBinding;
    private final TwoWayBinding<String> textBinding;

    private boolean typing;

    TextAndValueBinding(BoundAtom<T> bound, TextFormat<T> format, ControlAdapter<T> value, TextField input) {
        this.bound = bound;
        this.format = format;
        this.value = value;
        this.input = input;
        edit = bound.editIn(input, format);
        valueBinding = new TwoWayBinding<T>(bound.atom(), this::picked, new ValueSide());
        textBinding = new TwoWayBinding<String>(edit::text, edit::type, new TextSide());
    }

    void connect(Control control, ObjectProperty<StringConverter<T>> converter, BindingCleanup cleanup) {
        StringConverter<T> original = converter.get();
        converter.set(this);
        cleanup.add(() -> {
            if (converter.get() == this) {
                converter.set(original);
            }
        });
        edit.followFocus(control, cleanup);
        cleanup.add(valueBinding.start(control));
        cleanup.add(textBinding.start(control));
        BindingCleanup popup = new BindingCleanup();
        cleanup.add(popup);
        cleanup.filter(control, ComboBoxBase.ON_SHOWING, event -> {
            // The popup opens at what was typed.
            Contexts.run(context, edit::save);
            valueBinding.refresh();
            popup.dispose();
            if (control.getSkin() instanceof ComboBoxListViewSkin<?> skin) {
                popup.filter(skin.getPopupContent(), MouseEvent.MOUSE_RELEASED, this::releasedInPopup);
            }
        });
    }

    @Override
    public String toString(T shown) {
        if (context.isClosed()) {
            return input.getText();
        }
        ConverterCallers.Purpose purpose = ConverterCallers.ofConversion();
        if (purpose == ConverterCallers.Purpose.OTHER) {
            return context.<String>detached(() -> format.format(shown));
        }
        if (purpose == ConverterCallers.Purpose.CANCEL_EDIT) {
            edit.cancel();
            refresh();
        }
        return Objects.toString(input.getText(), "");
    }

    @Override
    public T fromString(String typed) {
        if (!context.isClosed() && !Objects.equals(typed, input.getText())) {
            return context.<T>detached(() -> format.parse(typed));
        }
        Contexts.run(context, () -> {
            if (bound.field() == null && edit.isRefused() && format instanceof ControlFormats.RangedFormat<T> ranged) {
                ranged.nearest(edit.text()).ifPresent(this::picked);
            }
            edit.tidy();
        });
        refresh();
        return value.read();
    }

    private void refresh() {
        valueBinding.refresh();
        textBinding.refresh();
    }

    /** Choosing the value that the atom holds still replaces refused text. */
    private void picked(T picked) {
        boolean refused = edit.isRefused();
        edit.keep(null);
        if (refused || !Objects.equals(picked, bound.atom().get())) {
            bound.write(picked);
        }
        edit.tidy();
        textBinding.refresh();
    }

    /** A click on the item that is selected changes no property. */
    private void releasedInPopup(MouseEvent event) {
        if (event.getTarget() instanceof Node target
                && Stream.<Node>iterate(target, Objects::nonNull, Node::getParent)
                        .anyMatch(node -> node instanceof ListCell<?> cell && cell.isSelected())) {
            Contexts.run(context, () -> picked(value.read()));
        }
    }

    private final class ValueSide implements ControlAdapter<T> {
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

    private final class TextSide extends TextInputAdapter {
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
            if (ConverterCallers.isSettingText()) {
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
