package reatom.core.form;

import static org.assertj.core.api.Assertions.assertThat;
import static reatom.core.form.Forms.field;
import static reatom.core.form.Forms.form;

import java.io.IOException;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;

/** A whole form, as an application writes it. */
class SignUpTest extends FormTestBase {
    record Credentials(String name, String password) {}

    record Session(String name) {}

    interface Accounts {
        default boolean exists(String name) throws IOException {
            return name.equals("ann");
        }

        default Session create(Credentials credentials) throws IOException {
            return new Session(credentials.name());
        }
    }

    private final Accounts accounts = new Accounts() {};

    @Test
    void signsUpOnceEveryProblemIsFixed() {
        Field<String> username = field("", "username");
        Field<String> password = field("", "password").validate(text -> text.length() < 8 ? "Use 8 characters" : null);
        Field<String> again =
                field("", "again").validate(text -> text.equals(password.get()) ? null : "Does not match");
        username.validateAsync(name -> accounts.exists(name) ? "Taken" : null);
        Form<Credentials, Session> signUp = form("signUp", username, password, again)
                .values(() -> new Credentials(username.get(), password.get()))
                .validateOnBlur()
                .onSubmit(accounts::create);

        username.change("ann");
        again.change("long enough");
        assertRefused(signUp, "Taken");
        assertThat(messages(signUp)).containsExactly("Taken", "Use 8 characters", "Does not match");
        username.change("bo");
        password.change("long enough");
        assertThat(again.error().get()).isNull();
        CompletableFuture<Session> session = signUp.submit();
        assertThat(session.join()).isEqualTo(new Session("bo"));
    }
}
