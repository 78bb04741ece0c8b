package reatom.core.form.validation;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a {@link Validation} asks of the field or array that it validates. Its answers are tracked. */
public interface ValidationSubject<T extends @Nullable Object> {

    /** What it holds now. */
    FieldInput<T> input();

    /** Whether it takes part in validation. */
    boolean isEnabled();

    /** Whether it has the focus. */
    boolean isActive();

    /** Whether the option is on, here or in the nearest part around that sets it. */
    boolean option(ValidationOption option);

    /** Whether a form around it has a schema. */
    boolean hasSchema();

    /** What that schema says of it. */
    List<String> schemaMessages();

    /** Hears of each change of its own input, once that has been handled. */
    void changed();

    /** Hears that the focus has left it, when the batch ends. */
    void left();

    /** Returns {@code message}, or a neutral one if it quotes a secret. */
    String withoutSecrets(String message);
}
