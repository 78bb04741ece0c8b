package reatom.core.form;

import static java.util.Objects.requireNonNull;

import jakarta.validation.MessageInterpolator;
import jakarta.validation.Validation;
import jakarta.validation.ValidationException;
import jakarta.validation.Validator;
import jakarta.validation.ValidatorFactory;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import reatom.core.form.text.FormMessage;

/**
 * A schema that checks Jakarta Bean Validation constraints. This is the only class that needs that library.
 * {@link Forms#beanValidation} makes one with the default provider.
 */
public final class BeanSchema implements Schema<@Nullable Object> {
    private static @Nullable Validator standard;

    private final Validator validator;
    private final Class<?>[] groups;

    /** Makes a schema that asks a validator of your own about the given groups, or the default group. */
    public BeanSchema(Validator validator, Class<?>... groups) {
        this.validator = requireNonNull(validator, "validator");
        this.groups = groups.clone();
    }

    static synchronized Schema<@Nullable Object> standard(Class<?>... groups) {
        if (standard == null) {
            try {
                ValidatorFactory factory = Validation.buildDefaultValidatorFactory();
                standard = factory.usingContext()
                        .messageInterpolator(new InFormLocale(factory.getMessageInterpolator()))
                        .getValidator();
            } catch (ValidationException error) {
                throw new IllegalStateException(
                        "beanValidation() needs a working provider, such as org.hibernate.validator:hibernate-validator"
                                + " with org.glassfish.expressly:expressly. " + error.getMessage(),
                        error);
            }
        }
        return new BeanSchema(standard, groups);
    }

    @Override
    public List<Violation> check(@Nullable Object value) {
        if (value == null) {
            return List.of();
        }
        // Providers give a set, in an order that changes from run to run.
        return validator.validate(value, groups).stream()
                .map(found -> new Violation(found.getPropertyPath().toString(), found.getMessage()))
                .sorted(Comparator.comparing(Violation::path).thenComparing(Violation::message))
                .toList();
    }

    private record InFormLocale(MessageInterpolator inner) implements MessageInterpolator {
        @Override
        public String interpolate(String template, MessageInterpolator.Context context) {
            return interpolate(template, context, FormMessage.LOCALE.get());
        }

        @Override
        public String interpolate(String template, MessageInterpolator.Context context, Locale locale) {
            return inner.interpolate(template, context, locale);
        }
    }
}
