package reatom.javafx.lifetime;

import java.util.List;
import reatom.core.Disposable;
import reatom.core.Scope;
import reatom.core.Unit;

/** Runs code in a fresh scope at each start, and aborts that scope at each stop. */
final class ScopedWork extends RestartableWork {
    private final Runnable body;
    private final List<Unit> followed;

    ScopedWork(Lifetime lifetime, Runnable body, List<Unit> followed) {
        super(lifetime);
        this.body = body;
        this.followed = followed;
    }

    @Override
    boolean followsAtoms() {
        return !followed.isEmpty();
    }

    @Override
    List<Unit> sources() {
        return followed;
    }

    @Override
    Disposable begin() {
        Scope scope = context.scope().child("whileShowing");
        try {
            scope.run(body);
        } catch (Throwable error) {
            context.report(error);
        }
        return () -> scope.abort("its owner is no longer showing");
    }
}
