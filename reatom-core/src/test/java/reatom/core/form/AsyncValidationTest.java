package reatom.core.form;

import static org.assertj.core.api.Assertions.assertThat;
import static reatom.core.Reatom.atom;
import static reatom.core.form.FieldError.Source.VALIDATION;
import static reatom.core.form.Forms.field;
import static reatom.core.form.Forms.fieldSet;
import static reatom.core.form.Forms.form;
import static reatom.core.form.Forms.required;
import static reatom.core.testing.Testing.settle;
import static reatom.core.testing.Testing.virtualClock;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import reatom.core.Atom;
import reatom.core.Context;

class AsyncValidationTest extends FormTestBase {
    private final Field<String> name =
            field("taken", "name").validate(required()).validateAsync(this::slowCheck);

    @Test
    void validatesInTheBackgroundThenStoresTheErrors() {
        CompletableFuture<List<FieldError>> errors = name.check();
        assertThat(List.of(name.triggered(), name.validating())).allMatch(Supplier::get);
        assertThat(errors).isNotDone();
        clock.advance(SECOND);
        assertThat(name.validating().get()).isFalse();
        assertThat(errors).isCompletedWithValue(List.of(new FieldError(name, VALIDATION, "Taken")));
    }

    @Test
    void waitsForTheQuickValidatorsToPass() {
        name.validateOnChange().set("");
        clock.advance(SECOND);
        assertThat(log).isEmpty();
        assertThat(name.error().get()).isEqualTo("Required");
    }

    @Test
    void onlyTheLatestValueIsAnswered() {
        name.validateOnChange().set("taken1");
        clock.advance(SECOND.dividedBy(2));
        name.set("free");
        clock.advance(SECOND);
        assertThat(log).containsExactly("checked free");
        assertThat(name.error().get()).isNull();
    }

    @Test
    void anAbortStoresNothingAndCompletesNormally() {
        for (Runnable abort : List.<Runnable>of(
                () -> name.set("taken2"), name::reset, () -> name.disabled().set(true))) {
            CompletableFuture<List<FieldError>> errors = name.check();
            settle();
            abort.run();
            assertThat(errors).isCompletedWithValue(List.of());
            assertThat(name.validating().get()).isFalse();
            clock.advance(SECOND);
        }
        assertThat(log).isEmpty();
    }

    @Test
    void errorsStayDuringValidationOnlyOnRequest() {
        Atom<Boolean> keep = atom(false);
        check(name.keepErrorWhileValidating(keep));
        clock.advance(SECOND);
        name.set("free");
        check(name);
        assertThat(name.error().get()).isNull();
        keep.set(true);
        assertThat(name.error().get()).isEqualTo("Taken");
        clock.advance(SECOND);
        assertThat(name.error().get()).isNull();
    }

    @Test
    void aTrackedInputValidatesAgain() {
        Atom<String> prefix = atom("");
        Field<String> team = field("x");
        team.validateAsync(() -> prefix.get() + team.get(), this::slowCheck)
                .error()
                .subscribe(error -> {});
        check(team);
        clock.advance(SECOND);
        prefix.set("taken");
        clock.advance(SECOND);
        assertThat(team.error().get()).isEqualTo("Taken");
        assertThat(log).containsExactly("checked x", "checked takenx");
    }

    @Test
    void aCheckThatBrokeDownIsRepeatedByTheNextSubmit() {
        AtomicBoolean online = new AtomicBoolean();
        Field<String> city = field("").validateAsync(text -> {
            if (!online.get()) {
                throw new IOException("Offline");
            }
            return null;
        });
        Form<?, String> form = form(city).onSubmit(values -> "sent");
        assertRefused(form, "Offline");
        assertRefused(form, "Offline");
        online.set(true);
        assertThat(submit(form)).isCompletedWithValue("sent");
    }

    @Test
    void aValidatorThatGivesUpDoesNotPass() {
        Field<String> city = field("").validateAsync(text -> {
            throw new CancellationException();
        });
        assertRefused(form(city).onSubmitVoid(log::add), "Could not be checked");
    }

    @Test
    void closingTheContextEndsTheWait() {
        CompletableFuture<?> errors;
        try (Context other = Context.create()) {
            other.run(() -> virtualClock());
            errors = other.call(name::check);
        }
        assertThat(errors).isCancelled();
    }

    @Test
    void optionsWithNoConditionAreOn() {
        name.validateOnChange().keepErrorOnChange().keepErrorWhileValidating().set("taken1");
        clock.advance(SECOND);
        name.set("free");
        settle();
        assertThat(name.validating().get()).isTrue();
        assertThat(name.error().get()).isEqualTo("Taken");
    }

    @Test
    void aSetValidatesWhileAnyFieldDoesAndChecksOnlyTheUntriggered() {
        Field<String> city = field("oslo", "city").validateAsync(this::slowCheck);
        FieldSet<?> both = fieldSet(name, city);
        check(name);
        clock.advance(SECOND);
        check(both);
        assertThat(List.of(name, city, both))
                .map(part -> part.validating().get())
                .containsExactly(false, true, true);
        clock.advance(SECOND);
        assertThat(both.validating().get()).isFalse();
        assertThat(log).containsExactly("checked taken", "checked oslo");
    }
}
