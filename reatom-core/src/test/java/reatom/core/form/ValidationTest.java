package reatom.core.form;

import static org.assertj.core.api.Assertions.assertThat;
import static reatom.core.Reatom.atom;
import static reatom.core.Reatom.batch;
import static reatom.core.form.FieldError.Source.VALIDATION;
import static reatom.core.form.Forms.field;
import static reatom.core.form.Forms.fieldSet;
import static reatom.core.form.Forms.maxItems;
import static reatom.core.form.Forms.minLength;
import static reatom.core.form.Forms.sameAs;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import reatom.core.Atom;

class ValidationTest extends FormTestBase {
    private final Field<String> name = field("", "name").validate(minLength(3).message("Short"));

    @Test
    void nothingValidatesByDefault() {
        name.validate(text -> "ran " + log.add(text)).error().subscribe(error -> {});
        name.set("abc");
        name.focusOut();
        assertThat(name.triggered().get()).isFalse();
        assertThat(log).isEmpty();
        assertThat(field("").triggered().get()).isTrue();
    }

    @Test
    void eachTriggerStartsValidation() {
        name.validateOnChange().validateOnBlur().validateOnConnect();
        for (Runnable trigger : List.<Runnable>of(
                () -> name.set("a"), name::focusOut, () -> name.text().subscribe(log::add))) {
            name.reset();
            assertThat(name.error().get()).isNull();
            trigger.run();
            assertThat(name.error().get()).isEqualTo("Short");
        }
    }

    @Test
    void anOptionCanChangeLive() {
        Atom<Boolean> eager = atom(false);
        name.validateOnChange(eager).set("a");
        assertThat(name.error().get()).isNull();
        eager.set(true);
        name.set("b");
        assertThat(name.error().get()).isEqualTo("Short");
    }

    @Test
    void checkValidatesOnceUntilTheNextChange() {
        Field<String> counted = field("a").validate(text -> "ran " + log.add(text));
        check(counted);
        check(counted);
        assertThat(counted.error().get()).isNotNull();
        assertThat(log).containsExactly("a");
        counted.set("b");
        assertThat(counted.triggered().get()).isFalse();
    }

    @Test
    void anErrorOutlastsAChangeUnlessToldNotTo() {
        check(name);
        name.set("abc");
        assertThat(name.error().get()).isEqualTo("Short");
        name.keepErrorOnChange(() -> false).set("a");
        assertThat(name.error().get()).isNull();
    }

    @Test
    void editingThePasswordClearsTheConfirmationsError() {
        Field<String> again = field("secret").validate(sameAs(name));
        check(again);
        assertThat(again.error().get()).isEqualTo("Does not match");
        name.set("secret");
        assertThat(again.error().get()).isNull();
        name.set("secret2");
        again.set("secret3");
        assertThat(again.error().get()).isEqualTo("Does not match");
        name.set("secret3");
        assertThat(again.error().get()).isNull();
        assertThat(name.isConnected()).isFalse();
    }

    @Test
    void theFirstFailingValidatorEndsTheValidation() {
        name.validateAll(text -> List.of(new Schema.Violation("", "One"), new Schema.Violation("", "Two")))
                .validateOnChange();
        name.set("a");
        assertThat(messages(name)).containsExactly("Short");
        name.set("abc");
        assertThat(messages(name)).containsExactly("One", "Two");
    }

    @Test
    void aThrowIsAnError() {
        Field<String> broken = field("").validate(text -> {
            throw new IllegalStateException("Broken");
        });
        assertThat(broken.check().join()).containsExactly(new FieldError(broken, VALIDATION, "Broken"));
    }

    @Test
    void errorsAreClearedBySource() {
        check(name);
        name.addError("Banned");
        name.clearErrors(VALIDATION);
        assertThat(messages(name)).containsExactly("Banned");
        name.clearErrors();
        assertThat(messages(name)).isEmpty();
        check(name);
        assertThat(messages(name)).containsExactly("Short");
    }

    @Test
    void aDisabledFieldIsQuietUntilEnabled() {
        check(name.validateOnChange().validateOnBlur());
        name.disabled().set(true);
        name.set("a");
        name.focusOut();
        assertThat(name.error().get()).isNull();
        assertThat(name.triggered().get()).isFalse();
        name.disabled().set(false);
        assertThat(name.error().get()).isEqualTo("Short");
    }

    @Test
    void aResetThatEnablesAFieldDoesNotValidateIt() {
        Field<Boolean> anonymous = field(false);
        FieldSet<?> set = fieldSet(name.disabledWhen(anonymous), anonymous);
        set.errors().subscribe(log::add);
        anonymous.set(true);
        set.reset();
        assertThat(log).containsExactly(List.of());
        anonymous.set(true);
        anonymous.set(false);
        assertThat(name.error().get()).isEqualTo("Short");
    }

    @Test
    void aChangeInPlaceIsValidated() {
        Field<List<String>> tags = field(new ArrayList<>());
        tags.validate(maxItems(0)).validateOnChange();
        check(tags);
        tags.mutate(list -> list.add("a"));
        assertThat(tags.error().get()).isEqualTo("Keep at most 0");
    }

    @Test
    void aTriggerValidatesWhenItsBatchEnds() {
        name.validateOnChange();
        batch(() -> {
            name.set("a");
            assertThat(name.triggered().get()).isFalse();
        });
        assertThat(name.error().get()).isEqualTo("Short");
    }
}
