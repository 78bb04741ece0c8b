package reatom.javafx.control;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The text of an edit, with what it meant when it was typed.
 *
 * @param row the item that the atom belonged to, if it is a {@link RowAtom}; the draft ends when that changes
 * @param held what the atom held once the text was taken; the draft ends when that changes
 * @param before the value from before the edit
 * @param meant the value that the text stands for, which is {@code before} if the text is refused or unchanged
 * @param refusal why the text stands for no value
 * @param reported whether the user has tried to commit the refused text, and so is told why
 */
record TextDraft<T extends @Nullable Object>(
        @Nullable Object row,
        T held,
        T before,
        String text,
        T meant,
        @Nullable RuntimeException refusal,
        boolean reported) {

    boolean belongsTo(@Nullable Object currentRow, T currentValue) {
        return Objects.equals(row, currentRow) && Objects.equals(held, currentValue);
    }

    /** Returns this draft once the atom holds what it means. */
    TextDraft<T> written(@Nullable Object currentRow) {
        return new TextDraft<T>(currentRow, meant, before, text, meant, refusal, reported);
    }

    /** Returns this draft as the start of a new edit. */
    TextDraft<T> saved() {
        return new TextDraft<T>(row, held, held, text, held, null, false);
    }

    /** Returns this draft once it has failed to be saved, and the atom holds the value from before. */
    TextDraft<T> reporting(RuntimeException reason) {
        return new TextDraft<T>(row, before, before, text, before, reason, true);
    }
}
