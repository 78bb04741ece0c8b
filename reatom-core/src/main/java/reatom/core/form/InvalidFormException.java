package reatom.core.form;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import reatom.core.async.worker.AsyncFailures;

/**
 * Says that the values of a form are not acceptable. A submit fails with it when validation does, and a submit handler
 * throws it to put a server's objections on the fields. Its message is the first of its errors.
 *
 * <!-- given: Field<String> username; boolean taken; -->
 * <pre>{@code
 * if (taken) {
 *     throw new InvalidFormException(username, "This name is taken");
 * }
 * }</pre>
 *
 * <p>An error that a handler throws never blocks the next submit. It is not shown if the user has since replaced the
 * value that it is about.
 */
public final class InvalidFormException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    static {
        AsyncFailures.neverReport(InvalidFormException.class);
    }

    /** What the paths start from; null for the form. */
    final transient @Nullable FormPart<?> part;

    final transient List<Schema.Violation> violations;

    /** Makes an error of the form as a whole. */
    public InvalidFormException(String message) {
        this(null, List.of(new Schema.Violation("", message)));
    }

    /** Makes an error of one field or array. */
    public InvalidFormException(FormPart<?> part, String message) {
        this(requireNonNull(part, "part"), List.of(new Schema.Violation("", message)));
    }

    /** Makes an error for each path, such as {@code lines[2].amount}. One that matches no field is the form's own. */
    public InvalidFormException(Map<String, String> messages) {
        this(
                null,
                messages.entrySet().stream()
                        .map(entry -> new Schema.Violation(entry.getKey(), entry.getValue()))
                        .toList());
    }

    private InvalidFormException(@Nullable FormPart<?> part, List<Schema.Violation> violations) {
        super(violations.isEmpty() ? "The form is not valid" : violations.get(0).message());
        this.part = part;
        this.violations = violations;
    }
}
