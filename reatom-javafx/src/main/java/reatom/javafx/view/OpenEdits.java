package reatom.javafx.view;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import reatom.core.Disposable;

/** The controls that hold typed text which a command must see. Only a control in the middle of an edit is listed. */
public final class OpenEdits {
    private static final List<Runnable> SAVES = new CopyOnWriteArrayList<>();

    private OpenEdits() {}

    /** Lists a control until the result is disposed. */
    public static Disposable add(Runnable save) {
        SAVES.add(save);
        return () -> SAVES.remove(save);
    }

    /** Writes the text of each listed control to its atom. */
    public static void save() {
        SAVES.forEach(Runnable::run);
    }
}
