package reatom.core.form;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static reatom.core.async.Async.sleep;
import static reatom.core.form.Forms.formLocale;
import static reatom.core.testing.Testing.settle;
import static reatom.core.testing.Testing.virtualClock;

import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.extension.ExtendWith;
import reatom.core.Context;
import reatom.core.Disposable;
import reatom.core.NoWarnings;
import reatom.core.testing.VirtualClock;

/** Gives each test a fresh context with a virtual clock, and fails it on an error that nobody handled. */
@Timeout(60)
@ExtendWith(NoWarnings.class)
abstract class FormTestBase {
    static final Duration SECOND = Duration.ofSeconds(1);

    final List<Object> log = new CopyOnWriteArrayList<>();
    Context context;
    VirtualClock clock;
    private final List<Throwable> unhandled = new CopyOnWriteArrayList<>();
    private Disposable asDefault;

    @BeforeEach
    void openContext() {
        context = Context.create();
        context.setErrorHandler(unhandled::add);
        asDefault = context.makeDefault();
        clock = virtualClock();
        formLocale().set(Locale.US);
    }

    @AfterEach
    void closeContext() {
        settle();
        context.close();
        asDefault.dispose();
        assertThat(unhandled).isEmpty();
    }

    /** Takes a second, and refuses names that start with "taken". */
    String slowCheck(String name) {
        sleep(SECOND);
        log.add("checked " + name);
        return name.startsWith("taken") ? "Taken" : null;
    }

    static void check(FormPart<?> part) {
        var unused = part.check();
        settle();
    }

    static <R> CompletableFuture<R> submit(Form<?, R> form) {
        CompletableFuture<R> result = form.submit();
        settle();
        return result;
    }

    static void assertRefused(Form<?, ?> form, String message) {
        assertThatThrownBy(submit(form)::join)
                .cause()
                .isInstanceOf(InvalidFormException.class)
                .hasMessage(message);
    }

    static List<String> messages(FormPart<?> part) {
        return part.errors().get().stream().map(FieldError::message).toList();
    }
}
