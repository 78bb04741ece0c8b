package reatom.javafx.control;

import java.util.function.Function;
import java.util.function.Supplier;
import javafx.scene.control.ComboBox;
import javafx.util.StringConverter;
import org.jspecify.annotations.Nullable;
import reatom.core.Context;
import reatom.javafx.lifetime.Contexts;
import reatom.javafx.lifetime.FxThread;
import reatom.javafx.lifetime.Lifetime;
import reatom.javafx.quirk.ComboDisplay;

/**
 * Names the value of a combo box where no cell does: in its editor, and while it is none of the items.
 *
 * @param <T> the type of the items
 */
public final class ItemNames<T extends @Nullable Object> extends StringConverter<T> {
    private final Context context = FxThread.install();
    private final ComboBox<T> box;
    private final Function<? super T, String> name;

    /** The name that the value had when it was last shown. */
    private String shown = "";

    private ItemNames(ComboBox<T> box, Function<? super T, String> name) {
        this.box = box;
        this.name = name;
    }

    /** Makes {@code name} the converter of {@code box}, and follows the atoms that it reads for the box's value. */
    public static <T extends @Nullable Object> void install(ComboBox<T> box, Function<? super T, String> name) {
        ItemNames<T> names = new ItemNames<T>(box, name);
        box.setConverter(names);
        var unused = BindingCleanup.claim(box, ItemNames.class, cleanup -> {
            BindingCleanup tracking = new BindingCleanup();
            Runnable follow = () -> Contexts.run(names.context, () -> {
                tracking.dispose();
                T value = box.getValue();
                tracking.add(Lifetime.of(box)
                        .<String>track(() -> names.format(box::getValue).format(value), names::renamed));
            });
            cleanup.add(tracking);
            cleanup.onChange(box.valueProperty(), follow);
            follow.run();
        });
    }

    /** Returns the same names as a format, whose reads are tracked. */
    ItemFormat<T> format(Supplier<T> current) {
        return new ItemFormat<T>(box::getItems, current, name);
    }

    @Override
    public String toString(T item) {
        return context.isClosed()
                ? ""
                : context.<String>detached(() -> format(box::getValue).format(item));
    }

    /** Text that names no single item leaves the value as it is, unless a binding is there to show that it is refused. */
    @Override
    public T fromString(String typed) {
        try {
            return context.isClosed()
                    ? box.getValue()
                    : context.<T>detached(() -> format(box::getValue).parse(typed));
        } catch (IllegalArgumentException refused) {
            if (box.getConverter() instanceof TextAndValueBinding) {
                throw refused;
            }
            return box.getValue();
        }
    }

    /** While the value is bound, this is not the converter of an editable box, whose edit follows the name itself. */
    private void renamed(String now) {
        if (box.getConverter() == this && !now.equals(shown)) {
            if (!box.isEditable()) {
                ComboDisplay.refresh(box);
            } else if (TextInputAdapter.asShown(box.getEditor(), shown)
                    .equals(box.getEditor().getText())) {
                box.getEditor().setText(now);
            }
        }
        shown = now;
    }
}
