package reatom.core.form;

/** The settings of {@link ValidationOptions}. */
enum Option {
    ON_CHANGE,
    ON_BLUR,
    ON_CONNECT,
    KEEP_ON_CHANGE,
    KEEP_WHILE_VALIDATING
}
