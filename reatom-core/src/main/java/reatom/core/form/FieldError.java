package reatom.core.form;

/**
 * Something that is wrong with a form.
 *
 * @param part the field or array that it is about, or the form itself
 * @param source what found it
 * @param message what to tell the user
 */
public record FieldError(FormPart<?> part, Source source, String message) {

    /** What found an error. */
    public enum Source {
        /** The text could not be turned into a state. */
        PARSE,
        /** The form's schema. */
        SCHEMA,
        /** A validator. */
        VALIDATION,
        /** A submit handler, or a call of {@code addError}. */
        SERVER
    }
}
