package reatom.core.update;

import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import reatom.core.Atom;
import reatom.core.Unit;
import reatom.core.Wiring;
import reatom.core.graph.Definition;
import reatom.core.graph.Unchecked;

/** Remembers the function of an atom's running {@code update} until its result reaches the write middleware. */
public final class RunningUpdates {
    private static final ThreadLocal<@Nullable Step> INNERMOST = new ThreadLocal<>();

    private RunningUpdates() {}

    /** Makes the functions of {@code atom}'s updates available to {@link #functionOf}, under the name of {@code asker}. */
    public static <T extends @Nullable Object> void follow(Atom<T> atom, Object asker) {
        Wiring.<T>aroundUpdate(atom, (change, next) -> {
            Step step = new Step(asker, change);
            run(
                    step,
                    () -> next.accept(current -> {
                        T result = change.apply(current);
                        step.hasResult = true;
                        return result;
                    }));
        });
    }

    /** Returns whether anything looks at the functions of {@code atom}'s updates. */
    public static boolean areFollowed(Unit atom) {
        return atom.origin() instanceof Definition definition && definition.hasUpdateMiddleware();
    }

    /** Returns the function that has made the value which is being written, or null if it comes from a {@code set}. */
    public static <T extends @Nullable Object> @Nullable UnaryOperator<T> functionOf(Object asker) {
        Step step = INNERMOST.get();
        while (step != null && step.asker != asker) {
            step = step.outer;
        }
        if (step == null || !step.hasResult) {
            return null;
        }
        step.hasResult = false;
        return Unchecked.<UnaryOperator<T>>cast(step.change);
    }

    /** Runs the inner work of a write. */
    public static void writing(Runnable body) {
        run(new Step(null, null), body);
    }

    /** Returns whether this thread is inside a write, so that what it reads is not seen by the code that writes. */
    public static boolean isWriting() {
        return INNERMOST.get() != null;
    }

    private static void run(Step step, Runnable body) {
        step.outer = INNERMOST.get();
        INNERMOST.set(step);
        try {
            body.run();
        } finally {
            INNERMOST.set(step.outer);
            step.outer = null;
        }
    }

    /** An update that is under way, or with no asker some other part of a write. */
    private static final class Step {
        final @Nullable Object asker;
        final @Nullable Object change;

        @Nullable
        Step outer;

        boolean hasResult;

        Step(@Nullable Object asker, @Nullable Object change) {
            this.asker = asker;
            this.change = change;
        }
    }
}
