package reatom.core.async;

import java.util.concurrent.CompletionStage;
import org.jspecify.annotations.Nullable;

/** The definition of an async action with no argument. */
final class CommandUnit<R extends @Nullable Object> extends ActionUnit<@Nullable Void, R> implements AsyncCommand<R> {

    CommandUnit(Work<@Nullable Void, CompletionStage<R>> work, @Nullable String name) {
        super(work, name);
    }
}
