package reatom.core.form.validation;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import reatom.core.Atom;
import reatom.core.Computed;
import reatom.core.Context;
import reatom.core.Local;
import reatom.core.Scope;
import reatom.core.Unit;
import reatom.core.Wiring;
import reatom.core.async.Async;
import reatom.core.form.support.OwnedUnits;
import reatom.core.form.text.FormMessage;

/**
 * The async validators of one part. An answer is stored with the request that it answers and counts for no other, so a
 * late one can never pass a newer value.
 */
public final class AsyncValidation {
    private static final Local<Running> RUNNING = new Local<>();

    private final Unit part;
    private final UnaryOperator<String> withoutSecrets;
    private final List<Supplier<Question<?>>> questions = new CopyOnWriteArrayList<>();
    private final Computed<@Nullable Request> request;
    private final Atom<@Nullable Answer> answer;

    /** {@code ticket} is tracked, and is null while no async validation is due. */
    AsyncValidation(Unit part, Supplier<@Nullable Object> ticket, UnaryOperator<String> withoutSecrets) {
        this.withoutSecrets = withoutSecrets;
        this.part = part;
        answer = OwnedUnits.<@Nullable Answer>store(part, "_answer", () -> null);
        request = OwnedUnits.<@Nullable Request>derive(part, "_request", () -> requestFor(ticket.get()));
        Wiring.<@Nullable Request>afterChange(request, (now, previous) -> follow());
    }

    <A extends @Nullable Object> void add(Supplier<? extends A> input, Check<A> rule) {
        questions.add(() -> {
            try {
                return new Question<A>(input.get(), rule);
            } catch (RuntimeException error) {
                return new Question<RuntimeException>(error, thrown -> {
                    throw thrown;
                });
            }
        });
    }

    boolean isEmpty() {
        return questions.isEmpty();
    }

    /** Tracked. */
    boolean isRunning() {
        return request.get() != null && currentAnswer() == null;
    }

    /** Tracked. */
    List<String> messages() {
        Answer current = currentAnswer();
        return current == null ? List.of() : current.messages();
    }

    /** Returns the work that is running, to be done again elsewhere, or null. */
    @Nullable
    Callable<@Nullable String> unanswered() {
        Request asked = isRunning() ? request.get() : null;
        return asked == null ? null : () -> asked.ask().map(withoutSecrets).orElse(null);
    }

    /** Starts or aborts the work later, even if nobody observes this part. */
    void review() {
        if (!isEmpty()) {
            Wiring.later(this::follow);
        }
    }

    /** Asks again where a validator threw, as when the network was down. */
    void prepareSubmit() {
        Wiring.invalidate(request);
        Answer last = answer.get();
        if (last != null && last.threw()) {
            answer.set(null);
        }
        review();
    }

    private @Nullable Request requestFor(@Nullable Object ticket) {
        return ticket == null || isEmpty()
                ? null
                : new Request(
                        ticket,
                        questions.stream().<Question<?>>map(Supplier::get).toList());
    }

    private @Nullable Answer currentAnswer() {
        Request now = request.get();
        Answer last = answer.get();
        return last != null && last.request().equals(now) ? last : null;
    }

    private void follow() {
        Request wanted = isRunning() ? request.get() : null;
        Running running = RUNNING.ofUnit(part, Running::new);
        if (Objects.equals(wanted, running.request)) {
            return;
        }
        if (running.scope != null) {
            running.scope.abort("its value is no longer to be validated");
        }
        running.request = wanted;
        running.scope = null;
        if (wanted != null) {
            Scope scope = Context.current().scope().child(part.name() + ".validation");
            running.scope = scope;
            scope.run(() -> start(wanted, running));
        }
    }

    // The callback runs in the work's scope, so after an abort its write is refused.
    private void start(Request asked, Running running) {
        Callable<Optional<String>> work = asked::ask;
        var unused = Async.fork(work)
                .whenComplete((message, error) -> OwnedUnits.act(() -> {
                    List<String> messages = (error == null ? message : Optional.of(describe(error)))
                            .map(withoutSecrets).stream().toList();
                    answer.set(new Answer(asked, messages, error != null));
                    running.request = null;
                }));
    }

    private static String describe(Throwable error) {
        return error instanceof CancellationException
                ? FormMessage.UNCHECKED.text()
                : FormMessage.of(error, FormMessage.UNCHECKED);
    }

    /** A validator that may block. */
    @FunctionalInterface
    public interface Check<A extends @Nullable Object> {
        /** Returns what is wrong with {@code value}, or null. */
        @Nullable
        String check(A value) throws Exception;
    }

    private record Question<A extends @Nullable Object>(A input, Check<A> rule) {
        @Nullable
        String ask() throws Exception {
            return rule.check(input);
        }
    }

    private record Request(Object ticket, List<Question<?>> questions) {
        Optional<String> ask() throws Exception {
            for (Question<?> question : questions) {
                String message = question.ask();
                if (message != null) {
                    return Optional.of(message);
                }
            }
            return Optional.empty();
        }
    }

    private record Answer(Request request, List<String> messages, boolean threw) {}

    /** The work of one context, guarded by it. The request is null once answered. */
    private static final class Running {
        @Nullable
        Request request;

        @Nullable
        Scope scope;
    }
}
