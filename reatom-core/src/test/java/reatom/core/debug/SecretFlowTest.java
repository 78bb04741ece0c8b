package reatom.core.debug;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static reatom.core.Reatom.*;
import static reatom.core.async.Async.*;
import static reatom.core.form.Forms.*;
import static reatom.core.testing.Testing.settle;

import java.io.IOException;
import java.lang.ref.WeakReference;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import reatom.core.Atom;
import reatom.core.Computed;
import reatom.core.Unit;
import reatom.core.Wiring;
import reatom.core.async.AsyncAction;
import reatom.core.debug.model.Inspection;
import reatom.core.debug.model.Snapshot;
import reatom.core.form.Field;
import reatom.core.form.Form;

class SecretFlowTest extends DebugTestBase {
    private static final String PASSWORD = "zq7\"hunter";

    private final Field<String> password = field("", "password").secret();
    private final Atom<Object> plain = atom("", "plain");
    private Inspection inspection;

    record Credentials(String user, String password) {}

    private StateLog watch() {
        inspection = new Inspection(context);
        return start();
    }

    private String everything() {
        StringBuilder all = new StringBuilder(String.join("\n", lines));
        Stream.concat(inspection.units("").stream(), inspection.units("_").stream())
                .forEach(unit -> all.append('\n').append(unit.name()).append(inspection.read(unit)));
        inspection.units("").forEach(unit -> all.append(inspection.around(unit).toDot()));
        inspection.timeline("").forEach(entry -> all.append('\n').append(inspection.explain(entry)));
        return all.toString();
    }

    private void assertNothingLeaked() {
        assertThat(everything())
                .contains("<secret>")
                .doesNotContainIgnoringCase("zq")
                .doesNotContain("7qz");
    }

    private void type(Atom<String> field) {
        for (int i = 1; i <= PASSWORD.length(); i++) {
            field.set(PASSWORD.substring(0, i));
        }
    }

    private static String reverse(String text) {
        return new StringBuilder(text).reverse().toString();
    }

    @Test
    void aSignUpShowsItsStepsButNoSubmittedValue() {
        Field<String> user = field("", "user");
        Field<String> again = field("", "again").secret().validate(text -> text.equals(password.get()) ? null : "No");
        password.validateAsync(text -> text.length() < 5 ? reverse(text) + " is weak" : null);
        AsyncAction<Credentials, String> create = asyncAction(values -> reverse(values.password()), "create");
        Form<Credentials, String> signUp = form("signUp", user, password, again)
                .values(() -> new Credentials(user.get(), password.get()))
                .onSubmit(values -> {
                    plain.set(reverse(values.password()));
                    return create.call(values).get();
                });
        create.status().subscribe(status -> {});
        signUp.errors().subscribe(found -> {});
        watch();
        user.set("ada");
        type(password);
        type(again);
        CompletableFuture<String> done = signUp.submit();
        settle();
        assertThat(done).isCompletedWithValue(reverse(PASSWORD));
        assertThat(logged())
                .contains("user = \"ada\" (was \"\")", "password = <secret> (was <secret>)", "signUp.submit(<secret>)");
        assertThat(everything()).doesNotContain("Credentials");
        assertNothingLeaked();
    }

    @Test
    void aPasswordTypedEarlierIsRecognisedInArgumentsResultsAndErrors() {
        Atom<String> unnamed = atom("");
        Wiring.markSecret(unnamed);
        type(unnamed);
        AsyncAction<Credentials, String> login = asyncAction(
                values -> {
                    throw new IOException("Bad " + reverse(values.password()));
                },
                "login");
        watch();
        CompletableFuture<String> refused = login.call(new Credentials("ada", unnamed.get()));
        settle();
        resultAction((Integer n) -> List.of(unnamed.get()), "peek").call(1);
        plain.set("x".repeat(195) + unnamed.get());
        assertThat(refused).isCompletedExceptionally();
        assertThat(logged()).contains("login(<secret>)", "run of login threw <secret> <- login()");
        assertNothingLeaked();
    }

    @Test
    void whatIsDerivedFromASecretIsSecret() {
        Computed<String> unnamed = computed(() -> reverse(password.get()));
        Computed<String> early = computed(() -> unnamed.get() + "!", "early");
        type(password);
        early.subscribe(value -> {});
        StateLog log = watch();
        assertNothingLeaked();
        computed(() -> log.state("step", reverse(password.get())), "late").subscribe(value -> {});
        resource(password, SecretFlowTest::reverse, "check").status().subscribe(status -> {});
        effect(() -> plain.set(reverse(password.get())));
        computed(() -> plain.get() + "?", "ofCopy").subscribe(value -> {});
        type(password);
        settle();
        assertNothingLeaked();
    }

    @Test
    void aComputedThatStopsReadingASecretHidesItsOldValue() {
        Atom<Boolean> reveal = atom(true, "reveal");
        type(password);
        computed(() -> reveal.get() ? reverse(password.get()) : "", "shown").subscribe(value -> {});
        watch();
        reveal.set(false);
        assertThat(logged()).contains("shown = <secret> (was <secret>) <- reveal");
    }

    @Test
    void anActionThatReadsASecretHidesWhatItWritesAndReturns() {
        type(password);
        watch();
        resultAction(
                        (Integer n) -> {
                            plain.set(reverse(password.get()));
                            return plain.get();
                        },
                        "scramble")
                .call(1);
        assertThat(logged()).contains("scramble(1)", "scramble() returned <secret>");
        assertNothingLeaked();
    }

    @Test
    void aSecretAtomIsNotKeptAlive() {
        watch();
        Field<String> brief = field("zq7brief", "brief").secret();
        brief.set("zq7other");
        assertNothingLeaked();
        WeakReference<Unit> gone = new WeakReference<>(brief.origin());
        brief = null;
        for (int i = 0; i < 10 && !gone.refersTo(null); i++) {
            System.gc();
        }
        assertThat(gone.get()).isNull();
    }

    @Test
    void aClearedPasswordIsStillRecognised() {
        type(password);
        watch();
        password.set("");
        plain.set(new Credentials("ada", PASSWORD));
        assertNothingLeaked();
    }

    @Test
    void aLateMarkClearsTheTimeline() {
        Atom<String> token = atom("", "token");
        computed(() -> reverse(token.get()), "reversed").subscribe(value -> {});
        inspection = new Inspection(context);
        type(token);
        assertThat(everything()).contains("zq7");
        Wiring.markSecret(token);
        assertNothingLeaked();
    }

    @Test
    void signingInDoesNotHideTheRestOfTheApplication() {
        Atom<String> screen = atom("login", "screen");
        Form<String, String> login = form("login", password).values(password).onSubmit(text -> {
            screen.set("home");
            return "session";
        });
        computed(() -> screen.get() + (login.submitting().get() ? "..." : ""), "title")
                .subscribe(value -> {});
        watch();
        type(password);
        CompletableFuture<String> done = login.submit();
        settle();
        screen.set("settings");
        assertThat(done).isCompleted();
        assertThat(inspection.read(find(inspection, "screen")).value()).isEqualTo("\"settings\"");
        assertThat(Wiring.isSecret(screen)).isFalse();
    }

    @Test
    void aSecretIsNeitherEditedNorKeptInASnapshot() {
        type(password);
        watch();
        Snapshot snapshot = inspection.snapshot();
        password.set("changed");
        inspection.restore(snapshot);
        assertThatThrownBy(() -> inspection.edit(find(inspection, "password"), "x"))
                .hasMessage("password cannot be edited");
        assertThat(password.get()).isEqualTo("changed");
    }
}
