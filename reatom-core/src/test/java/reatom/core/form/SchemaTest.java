package reatom.core.form;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static reatom.core.form.FieldError.Source.SCHEMA;
import static reatom.core.form.Forms.beanValidation;
import static reatom.core.form.Forms.field;
import static reatom.core.form.Forms.fieldArray;
import static reatom.core.form.Forms.fieldSet;
import static reatom.core.form.Forms.form;
import static reatom.core.form.Forms.formLocale;
import static reatom.core.form.Forms.minLength;

import jakarta.validation.Valid;
import jakarta.validation.Validation;
import jakarta.validation.constraints.AssertTrue;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

class SchemaTest extends FormTestBase {
    record Line(@NotBlank String product, @Min(1) int count) {}

    record Order(
            @NotBlank String customer,
            @Size(min = 1, message = "Add a line") List<@Valid Line> lines) {
        @AssertTrue(message = "At most 10 in all")
        boolean isSmall() {
            return lines.stream().mapToInt(Line::count).sum() <= 10;
        }
    }

    record Row(Field<String> product, Field<Integer> count) {}

    private final Field<String> customer = field("ann", "customer");
    private final FieldArray<Line, Row> lines = fieldArray(
            List.of(new Line("tea", 1)),
            line -> new Row(field(line.product(), "product"), field(line.count(), "count")),
            row -> fieldSet(row.product(), row.count())
                    .values(() -> new Line(row.product().get(), row.count().get())),
            "lines");
    private final Form<Order, Void> form = form("order", customer, lines)
            .values(() -> new Order(customer.get(), lines.get()))
            .schema(beanValidation())
            .validateBeforeSubmit(order -> "Last check")
            .validateOnBlur()
            .onSubmitVoid(log::add);

    @Test
    void violationsLandOnFieldsItemsArraysAndTheForm() {
        customer.set(" ");
        Row row = lines.add(new Line("", 20));
        assertRefused(form, "must not be blank");
        assertThat(form.errors().get())
                .containsExactly(
                        new FieldError(customer, SCHEMA, "must not be blank"),
                        new FieldError(row.product(), SCHEMA, "must not be blank"),
                        new FieldError(form, SCHEMA, "At most 10 in all"));
        customer.set("bo");
        lines.clear();
        assertRefused(form, "Add a line");
        assertThat(form.errors().get()).containsExactly(new FieldError(lines, SCHEMA, "Add a line"));
    }

    @Test
    void aTriggerShowsTheViolationsOfItsFieldOnly() {
        lines.add(new Line("", 1));
        customer.set("");
        assertThat(customer.triggered().get()).isFalse();
        customer.focusOut();
        assertThat(form.errors().get()).extracting(FieldError::part).containsExactly(customer);
    }

    @Test
    void stagesFailInOrderAlthoughSchemaErrorsShowFirst() {
        customer.validate(minLength(2).message("Short")).set(" ");
        assertRefused(form, "Short");
        assertThat(messages(customer)).containsExactly("must not be blank", "Short");
        customer.set("  ");
        assertRefused(form, "must not be blank");
        customer.set("bo");
        assertRefused(form, "Last check");
        assertThat(log).isEmpty();
    }

    @Test
    void aDisabledFieldsViolationsDoNotCount() {
        customer.set("");
        customer.disabled().set(true);
        assertRefused(form, "Last check");
    }

    @Test
    void aSchemaHoldsEvenIfItsFieldJoinedAnotherForm() {
        form(customer).onSubmitVoid(log::add);
        customer.set("");
        assertRefused(form, "must not be blank");
    }

    @Test
    void aFieldThatWasValidatedBeforeShowsTheViolationsOfItsNewForm() {
        check(form);
        Form<?, Void> second = form(customer)
                .schema(values -> List.of(new Schema.Violation("customer", "Unknown")))
                .onSubmitVoid(log::add);
        assertRefused(second, "Unknown");
        assertThat(second.firstInvalid().get()).isSameAs(customer);
    }

    @Test
    void messagesFollowTheLocale() {
        customer.set("");
        customer.focusOut();
        formLocale().set(Locale.GERMANY);
        assertThat(customer.error().get()).isEqualTo("darf nicht leer sein");
    }

    @Test
    void aFieldTakesASchemaWithAValidatorOfYourOwn() {
        try (var factory = Validation.buildDefaultValidatorFactory()) {
            Field<Line> line = field(new Line("", 0)).validateAll(new BeanSchema(factory.getValidator()));
            assertThat(line.check().join()).hasSize(2);
        }
    }

    @Test
    void valuesMustComeBeforeTheSchema() {
        assertThatThrownBy(() -> form("late", customer).schema(beanValidation()).values(customer))
                .hasMessageStartingWith("late: call values before schema");
    }

    @Test
    void formsWorkWithoutTheLibraryAndSayWhatIsMissing() throws Exception {
        try (URLClassLoader bare = loaderOf(Forms.class)) {
            Class<?> forms = bare.loadClass(Forms.class.getName());
            Object field = forms.getMethod("field", Object.class).invoke(null, "works");
            assertThat(((Supplier<?>) field).get()).isEqualTo("works");
            assertThatThrownBy(() -> askForBeanValidation(bare))
                    .cause()
                    .hasMessageContaining("needs Jakarta Bean Validation");
        }
        try (URLClassLoader apiOnly = loaderOf(Forms.class, Valid.class)) {
            assertThatThrownBy(() -> askForBeanValidation(apiOnly))
                    .cause()
                    .hasMessageContaining("needs a working provider");
        }
    }

    private static void askForBeanValidation(ClassLoader loader) throws ReflectiveOperationException {
        ClassLoader usual = Thread.currentThread().getContextClassLoader();
        Thread.currentThread().setContextClassLoader(loader);
        try {
            loader.loadClass(Forms.class.getName())
                    .getMethod("beanValidation", Class[].class)
                    .invoke(null, (Object) new Class<?>[0]);
        } finally {
            Thread.currentThread().setContextClassLoader(usual);
        }
    }

    private static URLClassLoader loaderOf(Class<?>... samples) {
        return new URLClassLoader(
                List.of(samples).stream()
                        .map(type -> type.getProtectionDomain().getCodeSource().getLocation())
                        .toArray(URL[]::new),
                ClassLoader.getPlatformClassLoader());
    }
}
