package reatom.javafx.control;

import java.util.function.UnaryOperator;
import javafx.scene.control.TextField;
import org.jspecify.annotations.Nullable;
import reatom.core.Atom;
import reatom.core.Disposable;
import reatom.core.form.Field;
import reatom.core.form.TextFormat;
import reatom.javafx.lifetime.Contexts;

/**
 * An edit that writes nothing until it is saved, for cells and the settings pane: the 1 of "16" is never a font size.
 *
 * @param <T> the type of the value
 */
public final class DeferredEdit<T extends @Nullable Object> extends TextEdit<T> {

    /** Makes an edit of {@code value}. The submit and the reset of {@code field}, which holds that value, reach it. */
    public DeferredEdit(TextField input, Atom<T> value, TextFormat<T> format, @Nullable Field<?> field) {
        super(input, value, format, field);
    }

    /** Binds the input. {@code hiding} runs as its window is about to hide, and must end the edit. */
    public Disposable connect(Runnable hiding) {
        return BindingCleanup.claim(input, input.textProperty(), cleanup -> {
            follow(input, hiding, cleanup);
            cleanup.add(TwoWayBinding.<String>start(input, this::text, this::type, new TextInputAdapter(input)));
        });
    }

    /** Returns why the text could not be committed, until it changes; else null. Tracked. */
    public @Nullable String problem() {
        TextDraft<T> open = current();
        RuntimeException refusal = open != null && open.reported() ? open.refusal() : null;
        return refusal == null ? null : ErrorDisplay.describe(refusal);
    }

    /** Ends the edit with its value. Returns false, and goes on with a {@link #problem}, if the text is refused. */
    public boolean commit() {
        boolean[] saved = {true};
        Contexts.run(context, () -> {
            if (isRefused()) {
                // What refused it may have changed since.
                type(text());
            }
            saved[0] = saveOrObject();
            if (saved[0]) {
                keep(null);
            }
        });
        return saved[0];
    }

    /** Ends the edit with {@code change} of what the text means. Refused text, or a throw, is a {@link #problem} instead. */
    public void update(UnaryOperator<T> change) {
        TextDraft<T> last = current();
        TextDraft<T> open = last != null ? last : read(TextInputAdapter.asShown(input, text()));
        RuntimeException refusal = open.refusal();
        if (refusal == null) {
            try {
                writeIfDiffers(change.apply(open.meant()));
            } catch (IllegalArgumentException refused) {
                refusal = refused;
            }
        }
        keep(refusal == null ? null : open.reporting(refusal));
    }

    @Override
    void type(String text) {
        keep(read(text));
    }

    /** Refused text stays in the input, so its field says why. */
    @Override
    void beforeCommand() {
        saveOrObject();
    }

    @Override
    boolean holdsBack() {
        return true;
    }
}
