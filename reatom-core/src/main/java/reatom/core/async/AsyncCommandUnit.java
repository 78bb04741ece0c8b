package reatom.core.async;

import java.util.concurrent.CompletionStage;
import org.jspecify.annotations.Nullable;

/** The definition of an async action with no argument. */
final class AsyncCommandUnit<R extends @Nullable Object> extends AsyncActionUnit<@Nullable Void, R>
        implements AsyncCommand<R> {

    AsyncCommandUnit(Work<@Nullable Void, CompletionStage<R>> work, @Nullable String name) {
        super(work, name);
    }
}
