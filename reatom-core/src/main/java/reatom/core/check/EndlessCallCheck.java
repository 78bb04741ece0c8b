package reatom.core.check;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import reatom.core.graph.Definition;
import reatom.core.graph.Effect;
import reatom.core.graph.Node;

/**
 * Finds the render, binding or computed that calls an async action and reads its state, so that each answer makes it call
 * again. It waits for proof: several runs that the action has caused, and that call it with an equal argument.
 */
public final class EndlessCallCheck {
    private static final int ROUNDS = 3;

    /** The call that made the unit which has caused the present run. An action and its atoms come from the same call. */
    private @Nullable UsersCall cause;

    private @Nullable Object argument;
    private int rounds;
    private boolean counted;

    EndlessCallCheck() {}

    /** Notes a call of the async action whose origin is {@code action}. */
    public static void called(Object action, @Nullable Object argument) {
        Node reader = CheckedUnit.runningNode();
        if (reader == null || !(action instanceof Definition unit && unit.watcher() instanceof CheckedUnit made)) {
            return;
        }
        // The user's own effect may be a loop on purpose, such as one that loads page after page.
        if (!(reader instanceof Effect)
                || UsersCall.isInside(frame -> frame.getClassName().startsWith("reatom.javafx."))) {
            CheckedRuns.of(reader).calls.count(made.site, argument);
        }
    }

    void beforeRun(@Nullable Node changed) {
        CheckedUnit unit = changed == null ? null : CheckedUnit.of(changed);
        cause = unit == null ? null : unit.site;
        counted = false;
    }

    private void count(UsersCall action, @Nullable Object next) {
        if (counted || !action.equals(cause)) {
            return;
        }
        counted = true;
        rounds = Objects.equals(argument, next) ? rounds + 1 : 1;
        argument = next;
        UsersCall call = rounds == ROUNDS ? UsersCall.current() : null;
        if (call != null) {
            Checks.report(
                    Mistake.RESOURCE_MADE_BY_READER,
                    call.place(),
                    "The async action is called at " + call.place() + " by a render, a binding or a computed that also"
                            + " reads its state. Each answer makes that function run, and call the action again.",
                    "Load the data with a resource that is made outside that function.");
        }
    }
}
