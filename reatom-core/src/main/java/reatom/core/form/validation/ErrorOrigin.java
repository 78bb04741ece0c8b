package reatom.core.form.validation;

/** What found an error. */
public enum ErrorOrigin {
    PARSE,
    SCHEMA,
    VALIDATION,
    SERVER
}
