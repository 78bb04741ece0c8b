package reatom.demo.account;

import static org.assertj.core.api.Assertions.assertThat;
import static reatom.core.route.Routes.url;
import static reatom.javafx.testing.ReatomExtension.settle;

import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import javafx.application.Platform;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import reatom.core.async.AsyncRuntime;
import reatom.core.extension.Extensions;
import reatom.demo.DemoTestBase;

class AccountFlowTest extends DemoTestBase {
    @Test
    void aNewUserSignsUpFromTheKeyboardAndArrivesWhereTheyWereGoing() {
        start("/todos?filter=active");
        assertThat(here()).isEqualTo("/signup?next=%2Ftodos%3Ffilter%3Dactive");
        for (String text : List.of("Ada", PASSWORD, PASSWORD)) {
            type(text);
            press(KeyCode.TAB);
        }
        press(KeyCode.SPACE);
        assertThat(here()).isEqualTo("/todos?filter=active");
        assertThat(texts()).contains("Ada", "Log out");
    }

    @Test
    void leavingAFieldValidatesItAndFixingTheOtherClearsAMismatch() {
        start("/signup");
        fill("#name", "ada");
        fill("#password", "short");
        assertThat(texts()).doesNotContain("Use at least 8 characters");
        fill("#again", "shorter!");
        press(KeyCode.TAB);
        assertThat(texts()).contains("Use at least 8 characters", "Does not match");
        fill("#password", "shorter!");
        assertThat(texts()).doesNotContain("Use at least 8 characters", "Does not match");
    }

    @Test
    void anEmptySubmitFocusesTheFirstInvalidField() {
        start("/login");
        click("Log in");
        assertThat(texts()).filteredOn("Required"::equals).hasSize(2);
        assertThat(stage.getScene().getFocusOwner()).isSameAs(find("#name"));
    }

    @Test
    void aNameIsTakenWhateverItsCaseAndSpaces() {
        startSignedIn("/todos");
        click("Log out");
        click("Sign up");
        fill("#name", " ADA ");
        press(KeyCode.TAB);
        assertThat(texts()).contains("This name is taken");
        signUp("Ada");
        assertThat(AccountModel.accounts.get()).hasSize(1);
        assertThat(AccountModel.session.get()).isNull();
    }

    @Test
    void onlyTheRightNameAndPasswordLogIn() {
        startSignedIn("/todos");
        click("Log out");
        logIn("bob", PASSWORD);
        assertThat(texts()).contains("No account has this name");
        logIn("ada", "wrong");
        assertThat(texts()).contains("Wrong password").doesNotContain("No account has this name");
        assertThat(stage.getScene().getFocusOwner()).isSameAs(find("#password"));
        logIn("Ada", PASSWORD);
        assertThat(here()).isEqualTo("/todos");
    }

    @Test
    void typingReplacesAPasswordThatWasRefused() {
        startSignedIn("/todos");
        click("Log out");
        logIn("ada", "wrong");
        assertThat(this.<TextField>find("#password").getSelectedText()).isEqualTo("wrong");
        type("worse");
        click("Log in");
        assertThat(this.<TextField>find("#password").getSelectedText()).isEqualTo("worse");

        click("Sign up");
        fill("#name", "bob");
        fill("#password", PASSWORD);
        fill("#again", "other");
        press(KeyCode.ENTER);
        assertThat(this.<TextField>find("#again").getSelectedText()).isEqualTo("other");
    }

    @Test
    void aSpinnerShowsWhileThePasswordIsChecked() {
        startSignedIn("/todos");
        click("Log out");
        fill("#name", "ada");
        fill("#password", PASSWORD);
        List<Runnable> held = new CopyOnWriteArrayList<>();
        var workers = AsyncRuntime.current().executor();
        AsyncRuntime.current().setExecutor(held::add);
        robot.push(KeyCode.ENTER);
        assertThat(robot.lookup("#submit .progress-indicator").queryAll()).hasSize(1);
        assertThat(find("#submit").isDisabled()).isTrue();

        AsyncRuntime.current().setExecutor(workers);
        held.forEach(workers::execute);
        settle();
        assertThat(here()).isEqualTo("/todos");
    }

    @Test
    void hashingHappensOffTheFxThreadAndNoPasswordIsStored() throws Exception {
        List<Boolean> onFxThread = new ArrayList<>();
        try (var unused = Extensions.attach(
                AccountModel.session,
                Extensions.withChangeHook((now, before) -> onFxThread.add(Platform.isFxApplicationThread())))) {
            start("/signup");
            signUp("ada");
        }
        assertThat(onFxThread).containsExactly(false);
        storage.flush();
        assertThat(Files.readString(storage.fileOf("accounts")))
                .contains("ada", "salt")
                .doesNotContain(PASSWORD);
    }

    @Test
    void noPasswordOutlivesAVisit() {
        start("/login");
        fill("#password", PASSWORD);
        click("Sign up");
        assertThat(LoginModel.loader.data().get()).isNull();
        press(KeyCode.ALT, KeyCode.LEFT);
        assertThat(here()).isEqualTo("/login");
        assertThat(this.<TextField>find("#password").getText()).isEmpty();
    }

    @Test
    void onceThereIsAnAccountTheDemoOpensOnLogIn() {
        startSignedIn("/todos");
        afterRestart("/settings", () -> assertThat(here()).isEqualTo("/login?next=%2Fsettings"));
    }

    @Test
    void theNextAccountCannotWalkThroughThisOnesHistory() {
        startSignedIn("/todos?filter=active");
        click("Settings");
        click("Examples");
        press(KeyCode.ALT, KeyCode.LEFT);
        click("Log out");
        assertThat(here()).isEqualTo("/login");
        assertThat(List.of(url().canGoBack().get(), url().canGoForward().get())).containsOnly(false);

        click("Sign up");
        signUp("bob");
        for (int step = 0; step < 3; step++) {
            press(KeyCode.ALT, KeyCode.LEFT);
            assertThat(here()).isEqualTo("/todos");
        }
    }

    @Test
    void equalPasswordsGetDifferentHashesAndAccentsMatchHoweverTheyAreComposed() throws Exception {
        PasswordHash hash = PasswordHash.of("caf\u00e9", 10);
        assertThat(PasswordHash.of("caf\u00e9", 10).hash()).isNotEqualTo(hash.hash());
        assertThat(hash.matches("cafe\u0301")).isTrue();
        assertThat(hash.matches("cafe")).isFalse();
    }
}
