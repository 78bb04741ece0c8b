package reatom.core.form;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import reatom.core.Disposable;
import reatom.core.Local;
import reatom.core.Scope;

/** The callbacks through which a field's controls hand over what they still hold, per context. */
final class PendingEdits {
    private static final Local<List<Runnable>> COMMITS = new Local<>();

    private PendingEdits() {}

    static Disposable add(Field<?> field, Runnable commit) {
        List<Runnable> commits = COMMITS.ofUnit(field, CopyOnWriteArrayList::new);
        commits.add(commit);
        Disposable membership = Scope.current().onAbort(() -> commits.remove(commit));
        return () -> {
            commits.remove(commit);
            membership.dispose();
        };
    }

    static void commit(Field<?> field) {
        COMMITS.ofUnit(field, CopyOnWriteArrayList::new).forEach(Runnable::run);
    }
}
