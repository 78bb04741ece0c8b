package reatom.javafx.property;

import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import reatom.core.Context;
import reatom.core.Disposable;

/** The context that applications run in. Unlike a test's own, it keeps no subscriber from the garbage collector. */
final class BuiltInContext implements BeforeAllCallback {
    private static volatile Context builtIn;

    @Override
    public void beforeAll(ExtensionContext test) {
        builtIn = Context.current();
    }

    /** Runs {@code body} with it as the context of all threads. */
    static void run(Runnable body) {
        Context own = Context.current();
        Disposable replacement = builtIn.makeDefault();
        builtIn.setErrorHandler(own::report);
        try {
            builtIn.run(body);
        } finally {
            builtIn.setErrorHandler(null);
            builtIn.setDispatcher(null);
            replacement.dispose();
        }
    }
}
