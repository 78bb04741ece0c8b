package reatom.core;

import org.jspecify.annotations.Nullable;

/** The definition of an action with neither argument nor result. */
final class CommandUnit extends ActionUnit<@Nullable Void, @Nullable Void> implements Command {

    CommandUnit(Runnable body, @Nullable String name) {
        super(
                none -> {
                    body.run();
                    return null;
                },
                name);
    }
}
