package reatom.core.route;

import static java.util.Objects.requireNonNull;
import static reatom.core.Reatom.atom;
import static reatom.core.Reatom.batch;
import static reatom.core.Reatom.peek;

import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import reatom.core.Atom;
import reatom.core.Context;
import reatom.core.Disposable;
import reatom.core.Local;
import reatom.core.Scope;
import reatom.core.Wiring;
import reatom.core.draft.TypedDrafts;

/**
 * Holds back the navigations of one context that the user must confirm. One question is open at a time, and its answer
 * decides on the navigations of the latest batch. The fields are guarded by the context.
 */
final class LeaveGuards {
    private static final Local<LeaveGuards> CURRENT = new Local<>();

    /** What this batch has held back. An atom, so that a failed transaction takes its navigations with it. */
    private static final Atom<List<HeldNavigation>> IN_BATCH = atom(List.of());

    private final List<Guard> guards = new CopyOnWriteArrayList<>();
    private final List<Guard> agreed = new ArrayList<>();
    private List<HeldNavigation> waiting = List.of();
    private boolean asking;
    private boolean releasing;

    static LeaveGuards current() {
        return CURRENT.ofContext(LeaveGuards::new);
    }

    Disposable add(Predicate<URI> when, Supplier<? extends CompletionStage<Boolean>> ask) {
        Guard guard = new Guard(requireNonNull(when, "when"), requireNonNull(ask, "ask"));
        Disposable withScope = Scope.current().onAbort(() -> guards.remove(guard));
        guards.add(guard);
        return () -> {
            withScope.dispose();
            guards.remove(guard);
        };
    }

    /** Returns whether the move to {@code target} may happen now. If not, {@code again} runs once the user agrees. */
    boolean admit(Address target, Runnable again) {
        if (isGuarded() && !target.equals(peek(Navigation.ADDRESS))) {
            TypedDrafts.commitAll();
        }
        return admitWrite(target, again);
    }

    /** Like {@link #admit}, for the write of a search parameter. That may be a keystroke, so it leaves typed text alone. */
    boolean admitWrite(Address target, Runnable again) {
        if (!isGuarded()) {
            return true;
        }
        HeldNavigation move = new HeldNavigation(peek(Navigation.ADDRESS), target, again);
        List<HeldNavigation> held = new ArrayList<>(peek(IN_BATCH));
        // Once one is held, the rest of the batch waits behind it, so that the order stays.
        if (held.isEmpty() && guards.stream().noneMatch(guard -> guard.objectsTo(move))) {
            return true;
        }
        held.add(move);
        IN_BATCH.set(held);
        Wiring.later(this::endBatch);
        return false;
    }

    private boolean isGuarded() {
        return !releasing && !guards.isEmpty() && !Router.current().isRedirecting();
    }

    private void endBatch() {
        List<HeldNavigation> held = IN_BATCH.get();
        if (!held.isEmpty()) {
            IN_BATCH.set(List.of());
            waiting = held;
            Wiring.dispatch(this::advance);
        }
    }

    /** Asks the next guard that still objects, or with none left navigates. */
    private void advance() {
        if (asking) {
            return;
        }
        // The question was about a place that the user is no longer at, as after a redirect.
        if (waiting.isEmpty()
                || !waiting.get(0).from().path().equals(Navigation.ADDRESS.get().path())) {
            finish();
            return;
        }
        Optional<Guard> next = guards.stream()
                .filter(guard -> !agreed.contains(guard) && waiting.stream().anyMatch(guard::objectsTo))
                .findFirst();
        next.ifPresentOrElse(this::ask, this::release);
    }

    private void ask(Guard guard) {
        asking = true;
        Context context = Context.current();
        var unused = guard.answer().whenComplete((leave, error) -> {
            if (!context.isClosed()) {
                context.detached(() -> {
                    batch(() -> answered(guard, leave, error));
                    return true;
                });
            }
        });
    }

    private void answered(Guard guard, @Nullable Boolean leave, @Nullable Throwable error) {
        asking = false;
        if (leave != null && leave) {
            agreed.add(guard);
            Wiring.dispatch(this::advance);
            return;
        }
        finish();
        if (error != null) {
            Throwable cause = error instanceof CompletionException ? error.getCause() : null;
            Context.current().report(cause != null ? cause : error);
        }
    }

    private void release() {
        List<HeldNavigation> moves = waiting;
        finish();
        releasing = true;
        try {
            moves.forEach(move -> move.again().run());
        } finally {
            releasing = false;
        }
    }

    private void finish() {
        waiting = List.of();
        agreed.clear();
    }

    private record HeldNavigation(Address from, Address to, Runnable again) {}

    /** Not a record, so that two guards with the same functions stay two. */
    private static final class Guard {
        private final Predicate<URI> when;
        private final Supplier<? extends CompletionStage<Boolean>> ask;

        Guard(Predicate<URI> when, Supplier<? extends CompletionStage<Boolean>> ask) {
            this.when = when;
            this.ask = ask;
        }

        boolean objectsTo(HeldNavigation move) {
            return !move.to().equals(move.from())
                    && peek(() -> when.test(move.to().toUri()));
        }

        CompletionStage<Boolean> answer() {
            try {
                return requireNonNull(ask.get(), "The question of confirmLeaving returned null");
            } catch (RuntimeException error) {
                return CompletableFuture.failedFuture(error);
            }
        }
    }
}
