package reatom.javafx.control;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.Pagination;
import javafx.scene.control.TabPane;
import javafx.scene.control.TitledPane;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;
import reatom.core.Disposable;
import reatom.core.form.Field;
import reatom.core.form.FieldArray;
import reatom.core.form.Form;
import reatom.core.form.FormPart;
import reatom.core.form.InvalidFormException;
import reatom.javafx.lifetime.Lifetime;

/** Shows the errors of a form on its controls and in labels. */
public final class ErrorDisplay {
    private static final PseudoClass INVALID = PseudoClass.getPseudoClass("invalid");

    /** What AtlantaFX's themes call it. */
    private static final PseudoClass DANGER = PseudoClass.getPseudoClass("danger");

    private static final String STYLE_CLASS = "error-message";
    private static final String STYLESHEET =
            requireNonNull(ErrorDisplay.class.getResource("invalid.css")).toExternalForm();
    private static final String CONTAINER_STYLESHEET = requireNonNull(
                    ErrorDisplay.class.getResource("invalid-container.css"))
            .toExternalForm();

    private ErrorDisplay() {}

    /** Makes {@code label} show the error of {@code part}. It keeps its room while there is none, so that nothing jumps. */
    public static Disposable inLabel(Label label, FormPart<?> part) {
        requireNonNull(part, "part");
        return BindingCleanup.claim(label, label.textProperty(), cleanup -> {
            label.getStyleClass().add(STYLE_CLASS);
            cleanup.add(() -> label.getStyleClass().remove(STYLE_CLASS));
            label.setWrapText(true);
            if (label.getMinHeight() == Region.USE_COMPUTED_SIZE) {
                label.setMinHeight(Region.USE_PREF_SIZE);
            }
            show(label, part, cleanup, error -> {
                label.setText(error == null ? "" : error);
                label.setVisible(error != null);
            });
            cleanup.add(() -> label.setVisible(true));
        });
    }

    /** Gives {@code node} the look of an error, or takes that away. */
    static void setInvalid(Node node, boolean invalid) {
        String sheet = node instanceof TabPane || node instanceof Pagination || node instanceof TitledPane
                ? CONTAINER_STYLESHEET
                : STYLESHEET;
        if (invalid && node instanceof Parent parent && !parent.getStylesheets().contains(sheet)) {
            parent.getStylesheets().add(0, sheet);
        }
        node.pseudoClassStateChanged(INVALID, invalid);
        node.pseudoClassStateChanged(DANGER, invalid);
    }

    static boolean isInvalid(@Nullable Node node) {
        return node != null && node.getPseudoClassStates().contains(INVALID);
    }

    /** Returns the message of {@code failure}, or its kind if it has none. */
    static String describe(Throwable failure) {
        String message = failure.getMessage();
        return message == null || message.isBlank() ? failure.getClass().getSimpleName() : message;
    }

    /** Shows the error of {@code field} on a control. One with several fields shows the first error among them. */
    static void onControl(Node control, Field<?> field, BindingCleanup cleanup) {
        ControlErrors errors = (ControlErrors)
                control.getProperties().computeIfAbsent(ControlErrors.class, key -> new ControlErrors(control));
        cleanup.add(() -> errors.set(cleanup, null));
        cleanup.add(
                Lifetime.of(control).<@Nullable String>track(field.error(), message -> errors.set(cleanup, message)));
    }

    /** Gives a control that has no label for it the look of an error, and {@code problem} as its tooltip; null for none. */
    public static void explain(Control control, @Nullable String problem) {
        setInvalid(control, problem != null);
        control.setAccessibleHelp(problem);
        control.setTooltip(problem == null ? null : new Tooltip(problem));
    }

    private static void show(Node node, FormPart<?> part, BindingCleanup cleanup, Consumer<@Nullable String> also) {
        Consumer<@Nullable String> apply = message -> {
            setInvalid(node, message != null);
            also.accept(message);
        };
        cleanup.add(() -> apply.accept(null));
        cleanup.add(Lifetime.of(node).<@Nullable String>track(() -> messageOf(part), apply));
    }

    /** A form and an array leave the errors of their fields to the labels of those. */
    private static @Nullable String messageOf(FormPart<?> part) {
        if (part instanceof FieldArray<?, ?> array) {
            return array.ownError().get();
        }
        if (!(part instanceof Form<?, ?> form)) {
            return part.error().get();
        }
        String own = form.ownError().get();
        return own != null ? own : failureOf(form);
    }

    private static @Nullable String failureOf(Form<?, ?> form) {
        Throwable failure = form.submitError().get();
        if (failure == null
                || failure instanceof InvalidFormException
                || form.submitting().get()
                || form.firstInvalid().get() != null) {
            return null;
        }
        return describe(failure);
    }

    /** The errors of one control, by binding. It lends the control's accessible help to the first. */
    private static final class ControlErrors {
        private final Node control;
        private final Map<Object, String> messages = new LinkedHashMap<>(2);
        private boolean lent;
        private @Nullable String own;

        ControlErrors(Node control) {
            this.control = control;
        }

        void set(Object binding, @Nullable String message) {
            if (message == null) {
                messages.remove(binding);
            } else {
                messages.put(binding, message);
            }
            setInvalid(control, !messages.isEmpty());
            showAsHelp(messages.values().stream().findFirst().orElse(null));
        }

        private void showAsHelp(@Nullable String error) {
            if (control.accessibleHelpProperty().isBound() || (error == null && !lent)) {
                return;
            }
            if (!lent) {
                own = control.getAccessibleHelp();
            }
            lent = error != null;
            control.setAccessibleHelp(lent ? error : own);
        }
    }
}
