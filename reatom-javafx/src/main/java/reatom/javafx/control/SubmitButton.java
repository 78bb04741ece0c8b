package reatom.javafx.control;

import static java.util.Objects.requireNonNull;
import static reatom.core.Reatom.onCleanup;

import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.event.ActionEvent;
import javafx.event.EventHandler;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.DialogPane;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import reatom.core.Context;
import reatom.core.Disposable;
import reatom.core.async.worker.Futures;
import reatom.core.form.Form;
import reatom.javafx.lifetime.Contexts;
import reatom.javafx.lifetime.FxThread;
import reatom.javafx.lifetime.Lifetime;

/**
 * Makes a button submit a form. It holds the button's action event back until the submit has succeeded, which is also what
 * keeps a dialog open.
 */
public final class SubmitButton {
    private final Context context = FxThread.install();
    private final ButtonBase button;
    private final Form<?, ?> form;

    /** Counts the times that the button left the screen or was unbound. A success counts only within the same visit. */
    private int visit;

    private boolean passing;

    private SubmitButton(ButtonBase button, Form<?, ?> form) {
        this.button = button;
        this.form = requireNonNull(form, "form");
    }

    /** Binds {@code node}, which must be a button, in place of an earlier such binding. */
    public static Disposable bind(Node node, Form<?, ?> form, Supplier<Boolean> enabled) {
        requireNonNull(node, "button; a dialog pane has one only for each of its button types");
        requireNonNull(enabled, "enabled");
        if (!(node instanceof ButtonBase button)) {
            throw new IllegalArgumentException(
                    "A " + node.getClass().getSimpleName() + " is no button, so it cannot submit " + form.name());
        }
        SubmitButton binding = new SubmitButton(button, form);
        return BindingCleanup.claim(button, SubmitButton.class, cleanup -> binding.connect(enabled, cleanup));
    }

    private void connect(Supplier<Boolean> enabled, BindingCleanup cleanup) {
        Lifetime lifetime = Lifetime.of(button);
        cleanup.add(ButtonDisabler.bind(button, () -> form.submitting().get() || !enabled.get()));
        cleanup.filter(button, ActionEvent.ACTION, this::pressed);
        EventHandler<KeyEvent> enter = this::keyPressed;
        BindingCleanup keys = new BindingCleanup();
        Runnable listen = () -> {
            keys.dispose();
            Scene scene = button.getScene();
            if (scene != null) {
                scene.addEventHandler(KeyEvent.KEY_PRESSED, enter);
                keys.add(() -> scene.removeEventHandler(KeyEvent.KEY_PRESSED, enter));
            }
        };
        cleanup.add(keys);
        cleanup.onChange(button.sceneProperty(), listen);
        listen.run();
        cleanup.add(lifetime.whileShowing(() -> {
            onCleanup(() -> visit++);
            FxThread.later(this::focusFirstFieldOfDialog);
        }));
    }

    /** A dialog starts on one of its buttons. With this one disabled that is Cancel, where typing is lost and Enter closes. */
    private void focusFirstFieldOfDialog() {
        Scene scene = button.getScene();
        if (scene != null && scene.getRoot() instanceof DialogPane dialog) {
            List<Node> buttons =
                    dialog.getButtonTypes().stream().map(dialog::lookupButton).toList();
            Node owner = scene.getFocusOwner();
            if (buttons.contains(button) && (owner == null || buttons.contains(owner))) {
                Contexts.run(
                        context,
                        () -> FieldFocus.firstIn(dialog, form.fields().get())
                                .ifPresent(field -> field.focusRequest().run()));
            }
        }
    }

    private void keyPressed(KeyEvent event) {
        if (event.getCode() == KeyCode.ENTER
                && !event.isConsumed()
                && !event.isAltDown()
                && !event.isShiftDown()
                && !context.isClosed()
                && !button.isDisabled()
                && isVisible()
                && event.getTarget() instanceof Node target
                && FieldFocus.isIn(target, context.detached(form.fields()))) {
            event.consume();
            button.fire();
        }
    }

    private boolean isVisible() {
        return Stream.<Node>iterate(button, Objects::nonNull, Node::getParent).allMatch(Node::isVisible);
    }

    private void pressed(ActionEvent event) {
        if (passing || event.getTarget() != button) {
            return;
        }
        event.consume();
        int started = visit;
        Contexts.run(context, () -> {
            if (!form.submitting().get()) {
                // No chain, which would count as looking at a failure. That is logged unless a view shows it.
                Futures.whenDone(form.submit(), (result, error) -> {
                    if (error == null) {
                        FxThread.later(() -> succeeded(started));
                    }
                });
            }
        });
    }

    private void succeeded(int started) {
        if (visit != started || context.isClosed()) {
            return;
        }
        passing = true;
        try {
            button.fireEvent(new ActionEvent(button, button));
        } finally {
            passing = false;
        }
    }
}
