package reatom.core.form.validation;

/** The settings that say when validation starts and how long errors stay. */
public enum ValidationOption {
    ON_CHANGE,
    ON_BLUR,
    ON_CONNECT,
    KEEP_ON_CHANGE,
    KEEP_WHILE_VALIDATING
}
