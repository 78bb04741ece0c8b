package reatom.core.extension;

import static reatom.core.Reatom.computed;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import reatom.core.Computed;
import reatom.core.Context;
import reatom.core.Local;
import reatom.core.ReadOnlyAtom;
import reatom.core.Reatom;
import reatom.core.Scope;
import reatom.core.Wiring;

/** The extensions that change how a derivation runs. */
final class DerivationExtensions {
    private DerivationExtensions() {}

    static <T extends @Nullable Object> void runFirst(ReadOnlyAtom<T> atom, UnaryOperator<T> derive) {
        Local<EarlierRun<T>> earlier = new Local<>();
        Wiring.<T>aroundCompute(atom, (previous, next) -> {
            T value = derive.apply(previous);
            EarlierRun<T> run = earlier.ofUnit(atom, EarlierRun<T>::new);
            return run.isCurrent() ? value : run.repeat(() -> next.apply(value));
        });
    }

    static <T extends @Nullable AutoCloseable> void closeValues(Computed<T> computed) {
        // An equal new value would be dropped in favour of the closed one.
        computed.extend(Reatom.<T>withEquality((value, previous) -> value == previous));
        Wiring.<T>aroundCompute(computed, (previous, next) -> {
            Scope run = Scope.current();
            // Only when the batch ends is it known whether the reader has subscribed.
            Runnable closeIfUnused = () -> {
                if (!run.isAborted() && !computed.isConnected()) {
                    Wiring.invalidate(computed);
                    run.abort("nobody is subscribed");
                }
            };
            Wiring.later(closeIfUnused, closeIfUnused);
            T value = next.apply(previous);
            if (value != null) {
                run.onAbort(() -> close(value));
            }
            return value;
        });
    }

    private static void close(AutoCloseable value) {
        try {
            value.close();
        } catch (Exception error) {
            Context.current().report(error);
        }
    }

    /** Runs a derivation once inside a computed of its own, whose second run only says that a dependency has changed. */
    private static final class EarlierRun<T extends @Nullable Object> {
        private @Nullable Computed<Optional<PresentValue<T>>> probe;

        boolean isCurrent() {
            return probe != null && probe.get().isPresent();
        }

        T repeat(Supplier<T> derivation) {
            AtomicBoolean ran = new AtomicBoolean();
            probe = Reatom.<Optional<PresentValue<T>>>computed(
                    () -> ran.getAndSet(true) ? Optional.empty() : Optional.of(new PresentValue<T>(derivation.get())));
            return probe.get().orElseThrow().value();
        }
    }
}
