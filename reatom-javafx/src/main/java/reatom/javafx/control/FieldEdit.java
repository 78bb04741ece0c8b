package reatom.javafx.control;

import java.util.Objects;
import javafx.scene.control.TextInputControl;
import org.jspecify.annotations.Nullable;
import reatom.core.Atom;
import reatom.core.form.Field;
import reatom.core.form.TextFormat;
import reatom.javafx.lifetime.Contexts;

/** An edit whose text a field keeps. Refused text outlasts the edit, as the field's error, and so fails every submit. */
final class FieldEdit<T extends @Nullable Object> extends TextEdit<T> {
    private final Atom<String> text;
    private final Runnable typing;

    /** {@code typing} runs before each change of the text. */
    FieldEdit(TextInputControl input, Field<T> field, TextFormat<T> format, Runnable typing) {
        super(input, field, format, field);
        this.typing = typing;
        text = field.textFormat().filter(format::equals).isPresent()
                ? field.text()
                : field.<String>editAs(format::format, format::parse);
    }

    @Override
    String text() {
        return text.get();
    }

    @Override
    boolean isRefused() {
        return read(text.get()).refusal() != null;
    }

    @Override
    void type(String typed) {
        typing.run();
        TextDraft<T> open = current();
        TextDraft<T> next = read(typed);
        if (isUnchanged(typed, next.before())) {
            keepTyping(() -> restore(next.before()));
        } else {
            keepTyping(() -> text.set(typed));
        }
        if (!Objects.equals(text.get(), typed) && open != null && open.equals(current())) {
            // A filter has ignored the text.
            return;
        }
        if (next.refusal() != null && Objects.equals(text.get(), typed)) {
            keep(next);
        } else {
            keepAtValue(next);
        }
    }

    @Override
    void takeBack(TextDraft<T> refused) {
        if (!Objects.equals(value.get(), refused.before())) {
            value.set(refused.before());
            text.set(refused.text());
        }
    }

    @Override
    void submit() {
        endTyping(this::save);
    }

    @Override
    public void cancel() {
        Contexts.run(context, () -> {
            endTyping(() -> restore(before()));
            keep(null);
        });
    }

    @Override
    void tidy() {
        leave();
        if (!isRefused()) {
            text.set(render(value.get()));
        }
    }

    private void restore(T before) {
        value.set(before);
        text.set(render(before));
    }
}
