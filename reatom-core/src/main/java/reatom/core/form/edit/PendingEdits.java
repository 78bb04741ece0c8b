package reatom.core.form.edit;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import reatom.core.Disposable;
import reatom.core.Local;
import reatom.core.Scope;
import reatom.core.Unit;

/** The callbacks through which a field's controls hand over what they still hold, per context. */
public final class PendingEdits {
    private static final Local<List<Runnable>> COMMITS = new Local<>();

    private PendingEdits() {}

    public static Disposable add(Unit field, Runnable commit) {
        List<Runnable> commits = COMMITS.ofUnit(field, CopyOnWriteArrayList::new);
        commits.add(commit);
        Disposable membership = Scope.current().onAbort(() -> commits.remove(commit));
        return () -> {
            commits.remove(commit);
            membership.dispose();
        };
    }

    public static void commit(Unit field) {
        COMMITS.ofUnit(field, CopyOnWriteArrayList::new).forEach(Runnable::run);
    }
}
