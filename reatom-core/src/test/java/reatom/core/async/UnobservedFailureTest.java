package reatom.core.async;

import static java.time.Duration.ofMillis;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;
import static reatom.core.Reatom.*;
import static reatom.core.async.Async.*;
import static reatom.core.testing.Testing.settle;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import reatom.core.Atom;
import reatom.core.Context;
import reatom.core.LogCapture;
import reatom.core.Scope;
import reatom.core.Wiring;
import reatom.core.form.Field;
import reatom.core.form.Form;
import reatom.core.form.Forms;
import reatom.core.form.InvalidFormException;
import reatom.core.form.RecordEditor;
import reatom.core.route.Route;
import reatom.core.route.Routes;

/** A failure is logged exactly when nothing looks at it. */
@SuppressWarnings({"FutureReturnValueIgnored", "CheckReturnValue"})
class UnobservedFailureTest extends AsyncTestBase {
    private final LogCapture logged = new LogCapture();
    private final Callable<String> fails = () -> slow(-10);

    @AfterEach
    void stopCapturing() {
        logged.close();
    }

    private AsyncCommand<String> save() {
        return asyncCommand(fails, "save");
    }

    private void assertLogged(String... starts) {
        advance(5000);
        assertThat(logged.messages()).hasSize(starts.length);
        for (int i = 0; i < starts.length; i++) {
            assertThat(logged.messages().get(i)).startsWith(starts[i]);
        }
        logged.records.clear();
    }

    private static String nextLine() {
        return "UnobservedFailureTest.java:" + (new Throwable().getStackTrace()[1].getLineNumber() + 1) + ",";
    }

    @Test
    void theWarningHasTheUnitTheLineOfTheCallAndTheException() {
        AsyncCommand<String> save = save();
        String line = nextLine();
        save.run();
        advance(10);
        assertThat(logged.records.get(0).getThrown()).isSameAs(failure);
        assertLogged("save, called at " + line + " failed with java.io.IOException: failed");
    }

    @Test
    void eachKindOfWorkIsLoggedOnce(@TempDir Path folder) {
        String line = nextLine();
        Resource<Void, String> rows = resource(fails, "rows");
        connect(rows);
        assertLogged("rows, created at " + line);
        connect(resource(() -> 1 / log.size(), n -> n, "argument"));
        assertLogged("argument, created at");
        spawn(() -> Files.writeString(folder.resolve("missing/file"), "text"));
        assertLogged("context.spawn, called at");
        asyncCommand(() -> fork(fails) != null, "outer").run();
        assertLogged("outer.fork, called at");
        stageCommand(() -> CompletableFuture.failedFuture(failure), "stage").run();
        assertLogged("stage,");
        asyncCommand(() -> await(save().call()), "outer").run();
        assertLogged("outer,");
        save().extend(withRetry(backoff())).run();
        assertLogged("save,");
        save().extend(withTimeout(ofMillis(1))).run();
        assertLogged("save,");
    }

    @Test
    void whatSeesNoErrorDoesNotCount() {
        List<Consumer<AsyncCommand<String>>> blind = List.of(
                save -> save.extend(withTransaction()).run(),
                save -> save.extend(withSettleHook(none -> {}))
                        .extend(withFinallyHook(() -> {}))
                        .run(),
                save -> {
                    save.onFulfill((result, none) -> {});
                    save.pending().subscribe(count -> {});
                    save.error().get();
                    save.run();
                },
                save -> resultAction((Integer n) -> save.call())
                        .extend(withAbort())
                        .call(1),
                save -> asyncCommand(() -> save.extend(withAbort()).call() != null)
                        .run());
        for (Consumer<AsyncCommand<String>> use : blind) {
            use.accept(save());
            assertLogged("save,");
        }
        Resource<Void, String> rows = resource(fails, "rows");
        batch(() -> {
            rows.get();
        });
        assertLogged("rows,");
    }

    @Test
    void aFailureThatIsShownAwaitedHookedOrChainedOnIsNotLogged() {
        List<Consumer<AsyncCommand<String>>> before = List.of(
                save -> save.error().subscribe(error -> {}),
                save -> save.status().subscribe(status -> {}),
                save -> save.onReject((error, none) -> {}),
                save -> save.extend(withRejectHook((error, none) -> {})),
                save -> Wiring.afterChange(save.error(), (error, old) -> {}));
        for (Consumer<AsyncCommand<String>> look : before) {
            AsyncCommand<String> save = save();
            look.accept(save);
            save.run();
            assertLogged();
        }
        List<Consumer<CompletableFuture<String>>> after = List.of(
                call -> call.thenAccept(log::add),
                call -> CompletableFuture.allOf(call),
                call -> CompletableFuture.completedFuture(1).thenCompose(n -> call),
                call -> effect(() -> catchThrowable(() -> suspended(call))),
                call -> spawn(() -> catchThrowable(call::join)),
                call -> spawn(() -> catchThrowable(() -> await(call))),
                call -> call.cancel(true));
        for (Consumer<CompletableFuture<String>> look : after) {
            look.accept(save().call());
            look.accept(fork(fails));
            look.accept(resource(fails).get());
            look.accept(batch(() -> resource(fails).get()));
            assertLogged();
        }
        Resource<Void, String> rows = resource(fails);
        effect(() -> catchThrowable(() -> suspended(rows)));
        assertLogged();
    }

    @Test
    void whatAChainedCallbackThrowsIsLoggedOnce() {
        List<Consumer<CompletableFuture<String>>> chains = List.of(
                call -> call.thenAccept(this::refuse),
                call -> call.thenAcceptAsync(this::refuse, Runnable::run),
                call -> call.thenApply(String::trim).thenRun(() -> refuse("")),
                call -> call.thenCompose(text -> CompletableFuture.completedFuture(refuse(text))),
                call -> call.whenComplete((text, error) -> refuse(text)),
                call -> call.handle((text, error) -> refuse(text)));
        AsyncCommand<String> save = asyncCommand(() -> slow(10), "save");
        for (Consumer<CompletableFuture<String>> chain : chains) {
            CompletableFuture<String> call = save.call();
            chain.accept(call);
            assertLogged("A callback of save, called at UnobservedFailureTest.java:");
            chain.accept(call);
            assertLogged("A callback of save, called at UnobservedFailureTest.java:");
        }
        Wiring.markSecret(save);
        save.call().thenApply(String::trim).thenAccept(this::refuse);
        advance(10);
        assertThat(logged.messages()).singleElement().asString().doesNotContain("r10");
    }

    @Test
    void unlessSomethingLooksAtItOrItOnlyPassesAFailureOn() {
        AsyncCommand<String> works = asyncCommand(() -> slow(10));
        works.call().thenAccept(this::refuse).exceptionally(error -> null);
        works.call().thenAccept(this::refuse).whenComplete((none, error) -> {});
        works.call().thenCompose(text -> save().call());
        works.call().thenCompose(text -> fork(fails));
        works.call().thenAccept(this::refuse).cancel(true);
        spawn(() -> {
            CompletableFuture<String> chained = works.call().thenApply(this::refuse);
            slow(500);
            return catchThrowable(() -> await(chained));
        });
        advance(100);
        assertLogged();
    }

    private String refuse(String text) {
        throw new IllegalStateException("Refused " + text);
    }

    @Test
    void awaitingAllOfSeesACallThatHadFailedAlready() {
        spawn(() -> {
            CompletableFuture<String> call = save().call();
            slow(20);
            return catchThrowable(() -> await(CompletableFuture.allOf(call)));
        });
        assertLogged();
    }

    @Test
    void theRouterIsNoObserverOfALoader() {
        Route<?> route = Routes.route("/rows");
        route.loader(params -> slow(20));
        Resource<?, String> rows = route.loader(params -> slow(-10));
        Routes.url().replace("/rows");
        assertLogged(rows.name());
        rows.error().subscribe(error -> {});
        route.reload();
        assertLogged();
    }

    @Test
    void aCallerThatComesLateToItsFailureIsWaitedFor() {
        AsyncCommand<String> save = save();
        spawn(() -> {
            CompletableFuture<String> call = save.call();
            sleep(ofMillis(500));
            return catchThrowable(() -> await(call));
        });
        advance(100);
        assertLogged();

        AsyncCommand<String> atOnce = stageCommand(() -> CompletableFuture.failedFuture(failure));
        atOnce.call().exceptionally(error -> "");
        atOnce.run();
        assertThat(atOnce.error().get()).isSameAs(failure);
        assertLogged();
    }

    @Test
    void theVerdictComesByItselfAndWhenTheContextCloses() {
        AsyncCommand<String> atOnce = stageCommand(() -> CompletableFuture.failedFuture(failure), "save");
        atOnce.run();
        while (logged.records.isEmpty()) {
            LockSupport.parkNanos(1_000_000);
        }
        try (Context other = Context.create()) {
            other.run(atOnce);
        }
        assertThat(logged.records).hasSize(2);
        assertLogged("save,", "save,");
    }

    @Test
    void andWhenTheProgramEnds(@TempDir Path folder) throws Exception {
        Path output = folder.resolve("output");
        Process child = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        System.getProperty("java.class.path"),
                        EndsAtOnce.class.getName())
                .redirectError(output.toFile())
                .start();
        assertThat(child.waitFor(50, TimeUnit.SECONDS)).isTrue();
        assertThat(Files.readString(output)).containsOnlyOnce("save, called at");
    }

    static final class EndsAtOnce {
        public static void main(String[] arguments) {
            stageCommand(() -> CompletableFuture.failedFuture(new IOException()), "save")
                    .run();
        }
    }

    @Test
    void aSubmitIsLoggedUnlessItIsInvalidOrItsErrorIsSeen() {
        Field<String> name = Forms.field("", "name");
        Form<String, String> form = Forms.form("login", name).values(name).onSubmit(text -> slow(-10));
        form.firstInvalid().subscribe(field -> {});
        String line = nextLine();
        form.submit();
        assertLogged("login.submit, called at " + line);
        form.submit().exceptionally(error -> "");
        form.submit(text -> slow(-10)).exceptionally(error -> "");
        assertLogged();
        form.submit(text -> {
            throw new InvalidFormException("Taken");
        });
        assertLogged();
        form.submitError().subscribe(error -> {});
        form.submit();
        assertLogged();

        Field<String> mail = Forms.field("", "mail");
        Forms.form("mapped", mail)
                .values(mail)
                .serverErrors(IOException.class, error -> Map.of("mail", "Taken"))
                .onSubmit(text -> slow(-10))
                .submit();
        assertLogged();
    }

    @Test
    void soIsTheSaveOfARecord() {
        RecordEditor<String> editor = Forms.editorOf("Ada", "customer");
        Field<String> name = editor.field(text -> text, "name");
        Form<String, String> form = editor.form(was -> name.get(), text -> slow(-10));
        form.submit();
        assertLogged("customer");
        form.submit().exceptionally(error -> "");
        assertLogged();
        form.submit(text -> {
            slow(10);
            throw new InvalidFormException("Taken");
        });
        editor.load("Bob");
        assertLogged("customer");
    }

    @Test
    void andAPageThatFails() {
        for (boolean shown : List.of(false, true)) {
            PagedResource<Integer, String> rows =
                    pagedResource(() -> 1, one -> 5, (one, offset, limit) -> List.of(slow(-10)), "rows");
            (shown ? rows.error() : rows.count()).subscribe(value -> {});
            advance(10);
            assertThat(logged.records.isEmpty()).isEqualTo(shown);
            logged.records.clear();
        }
    }

    @Test
    void aSecretStaysOutOfTheLog() {
        Atom<String> token = atom("hunter2");
        Wiring.markSecret(token);
        asyncCommand(() -> {
                    throw new IllegalStateException("Refused", new IOException("Bad token " + token.get()));
                })
                .run();
        AsyncAction<String, String> signIn = asyncAction(password -> {
            throw new IOException("Bad password " + password);
        });
        Wiring.markSecret(signIn);
        signIn.call("swordfish");
        settle();
        assertThat(logged.records).hasSize(2).allSatisfy(record -> {
            StringWriter text = new StringWriter().append(record.getMessage());
            record.getThrown().printStackTrace(new PrintWriter(text));
            assertThat(text.toString())
                    .contains("java.io.IOException: <secret>", "at reatom.core.async.UnobservedFailureTest")
                    .doesNotContain("hunter2", "swordfish");
        });
    }

    /** A worker that reads an unused atom while the context is busy gets the starting value, and leaves the atom unused. */
    @Test
    void soDoesTheStartingValueOfAnUnusedSecret() {
        Atom<String> token = atom("tok-starting");
        Wiring.markSecret(token);
        stageCommand(() -> CompletableFuture.failedFuture(new IOException("Bad token tok-starting")))
                .run();
        settle();
        assertThat(logged.messages()).singleElement().asString().doesNotContain(token.get());
    }

    @Test
    void aListenerHearsEachFailureOnceInPlaceOfTheLogUntilItsScopeEnds() {
        Scope view = context.scope().child("view");
        view.run(() -> AsyncRuntime.current().onFailure((error, name) -> log.add(name)));
        List<Runnable> failing = List.of(
                () -> save().call().exceptionally(error -> ""),
                () -> asyncCommand(() -> await(save().call()), "outer").run(),
                () -> asyncCommand(() -> await(fork(fails)), "forks").run(),
                () -> fork(fails),
                () -> spawn(fails),
                () -> save().call().cancel(true));
        for (Runnable work : failing) {
            work.run();
            assertLogged();
        }
        assertThat(log).containsExactly("save", "save", "forks", "context.fork", "context.spawn");
        view.abort("closed");
        save().run();
        assertLogged("save,");
    }

    @Test
    void busyHoldsFromTheFirstStartUntilTheLastWorkHasStopped() throws Exception {
        List<Boolean> busy = record(AsyncRuntime.current().busy());
        asyncAction(this::slow).extend(withDebounce(ofMillis(10))).call(10);
        connect(resource(() -> slow(30)));
        spawn(() -> slow(40));
        fork(() -> slow(900));
        advance(39);
        assertThat(busy).containsExactly(false, true);
        advance(1);
        assertThat(busy).containsExactly(false, true, false);

        CountDownLatch began = new CountDownLatch(1);
        CountDownLatch mayStop = new CountDownLatch(1);
        CompletableFuture<Void> call = asyncCommand(() -> {
                    began.countDown();
                    stubbornly(mayStop);
                })
                .call();
        began.await();
        call.cancel(true);
        assertThat(busy).endsWith(true);
        mayStop.countDown();
        settle();
        catchThrowable(() -> transaction(() -> {
            save().run();
            AsyncRuntime.current().busy().get();
            throw new IllegalStateException();
        }));
        settle();
        assertThat(AsyncRuntime.current().busy().get()).isFalse();
        assertThat(busy).endsWith(false);
    }
}
