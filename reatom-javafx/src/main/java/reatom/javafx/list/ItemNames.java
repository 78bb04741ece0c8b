package reatom.javafx.list;

import java.util.function.Function;
import java.util.stream.Stream;
import javafx.scene.control.ComboBox;
import javafx.util.StringConverter;
import org.jspecify.annotations.Nullable;
import reatom.core.Context;

/** Names the value of a combo box where no cell does: in its editor, and while it is none of the items. */
final class ItemNames<T> extends StringConverter<T> {
    private final Context context;
    private final ComboBox<T> box;
    private final Function<? super T, String> text;

    ItemNames(Context context, ComboBox<T> box, Function<? super T, String> text) {
        this.context = context;
        this.box = box;
        this.text = text;
    }

    @Override
    public String toString(@Nullable T item) {
        return item == null || context.isClosed() ? "" : context.<String>detached(() -> text.apply(item));
    }

    /** The value comes first, so that committing its own name never picks a namesake. */
    @Override
    public @Nullable T fromString(String typed) {
        return Stream.concat(Stream.ofNullable(box.getValue()), box.getItems().stream())
                .filter(item -> toString(item).equalsIgnoreCase(typed.strip()))
                .findFirst()
                .orElse(null);
    }
}
