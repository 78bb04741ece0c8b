package reatom.core.form;

import static org.assertj.core.api.Assertions.assertThat;
import static reatom.core.form.Forms.field;
import static reatom.core.form.Forms.fieldArray;
import static reatom.core.form.Forms.fieldSet;
import static reatom.core.form.Forms.form;
import static reatom.core.form.Forms.minLength;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import reatom.core.Cause;
import reatom.core.Tracer;
import reatom.core.Unit;
import reatom.core.Wiring;

class SecretFieldTest extends FormTestBase {
    private final Field<String> user = field("ann", "user");
    private final Field<String> password = field("", "password");

    @Test
    void noUnitThatATracerMayShowHoldsTheSecret() {
        Form<?, String> form = form("login", user, fieldSet("inner", password.validateAsync(text -> null)))
                .validateOnChange()
                .onSubmit(String::valueOf);
        List<Unit> holders = new CopyOnWriteArrayList<>();
        context.trace(new Tracer() {
            @Override
            public void started(Cause run, Object argument) {
                changed(run, argument, null);
            }

            @Override
            public void ended(Cause run, Object result, Throwable error) {
                changed(run, result, error);
            }

            @Override
            public void changed(Cause change, Object value, Object previous) {
                if ((value + " " + previous).contains("hunter2")) {
                    holders.add(change.unit().orElseThrow());
                }
            }
        });
        Wiring.markSecret(password.text());
        password.text().set("hunter2");
        assertThat(submit(form).join()).contains("hunter2");
        assertThat(holders)
                .contains(password.origin(), form.origin(), form.result().origin())
                .allMatch(Wiring::isSecret);
        assertThat(List.of(password.initial(), form.errors(), form.submitError()))
                .allMatch(Wiring::isSecret);
        assertThat(List.of(user, user.text(), user.error())).noneMatch(Wiring::isSecret);
    }

    @Test
    void aSecretItemCoversItsArrayAndForm() {
        FieldArray<String, Field<String>> codes = fieldArray(List.of());
        Form<?, Void> form = form(codes).onSubmitVoid(log::add);
        assertThat(Wiring.isSecret(form)).isFalse();
        codes.add("").secret();
        assertThat(List.of(codes, form)).allMatch(Wiring::isSecret);
    }

    @Test
    void messagesNeverQuoteASecret() {
        password.secret()
                .validate(minLength(2))
                .validate(text -> "" + Integer.parseInt(text))
                .validateOnChange();
        password.set("e");
        assertThat(password.error().get()).isEqualTo("Use at least 2 characters");
        for (String secret : List.of("ab", "hunter2")) {
            password.set(secret);
            assertThat(password.error().get()).isEqualTo("Not valid");
        }
    }

    @Test
    void aServerCannotQuoteASecretOnTheForm() {
        password.secret().set("hunter2");
        Form<?, Void> form = form(password).onSubmitVoid(values -> {
            throw new InvalidFormException("Refused " + values);
        });
        assertThat(submit(form)).isCompletedExceptionally();
        assertThat(form.ownError().get()).isEqualTo("Not valid");
    }

    @Test
    void aKeptErrorDoesNotQuoteTheEarlierSecret() {
        password.secret().validate(text -> text + " is weak").validateOnBlur().set("hunter2");
        password.focusOut();
        password.set("other");
        assertThat(password.error().get()).isEqualTo("Not valid");
    }

    @Test
    void aMessageMayNameItsField() {
        password.secret().set("password");
        password.addError("Wrong password");
        assertThat(password.error().get()).isEqualTo("Wrong password");
    }
}
