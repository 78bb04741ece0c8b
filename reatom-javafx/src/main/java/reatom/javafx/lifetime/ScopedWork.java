package reatom.javafx.lifetime;

import reatom.core.Disposable;
import reatom.core.Scope;

/** Runs code in a fresh scope at each start, and aborts that scope at each stop. */
final class ScopedWork extends RestartableWork {
    private final Runnable body;

    ScopedWork(Lifetime lifetime, Runnable body) {
        super(lifetime);
        this.body = body;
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
