package reatom.core.form;

import static org.assertj.core.api.Assertions.assertThat;
import static reatom.core.form.Forms.field;
import static reatom.core.form.Forms.fieldSet;
import static reatom.core.form.Forms.form;
import static reatom.core.form.Forms.required;

import org.junit.jupiter.api.Test;

/** The manual's recipe for a wizard's Next. */
class WizardTest extends FormTestBase {
    private static void next(FormPart<?> step, Runnable turnPage) {
        var unused = step.check().thenAccept(errors -> {
            if (errors.isEmpty() && step.triggered().get()) {
                turnPage.run();
            }
            step.fields().get().stream()
                    .filter(field -> field.error().get() != null)
                    .findFirst()
                    .ifPresent(field -> field.focusRequest().run());
        });
    }

    @Test
    void nextChecksOnlyItsPageAndFocusesTheFirstError() {
        Field<String> name = field("taken", "name").validateAsync(this::slowCheck);
        Field<String> city = field("", "city").validate(required());
        Field<String> card = field("", "card").validate(required());
        FieldSet<?> step = fieldSet("person", name, city);
        Form<?, ?> wizard = form(step, card).onSubmitVoid(values -> {});
        wizard.fields()
                .get()
                .forEach(field -> field.focusRequest().subscribe(call -> log.add("focus " + field.name())));
        Runnable turnPage = () -> log.add("turn");

        next(step, turnPage);
        clock.advance(SECOND);
        city.set("Oslo");
        name.set("free");
        next(step, turnPage);
        name.set("other");
        clock.advance(SECOND);
        assertThat(log).containsExactly("checked taken", "focus name");

        next(step, turnPage);
        clock.advance(SECOND);
        assertThat(log).endsWith("checked other", "turn");
        assertThat(card.error().get()).isNull();
    }
}
