package reatom.javafx.view;

import static java.util.Objects.requireNonNull;
import static reatom.core.Reatom.onCleanup;
import static reatom.core.route.Routes.url;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.value.ChangeListener;
import javafx.beans.value.ObservableValue;
import javafx.event.ActionEvent;
import javafx.event.Event;
import javafx.event.EventHandler;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Alert;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBar.ButtonData;
import javafx.scene.control.ButtonType;
import javafx.scene.control.DialogPane;
import javafx.scene.control.Tab;
import javafx.stage.Stage;
import javafx.stage.Window;
import javafx.stage.WindowEvent;
import org.jspecify.annotations.Nullable;
import reatom.core.Context;
import reatom.core.Disposable;
import reatom.core.draft.TypedDrafts;
import reatom.javafx.lifetime.Contexts;
import reatom.javafx.lifetime.FxThread;
import reatom.javafx.lifetime.Lifetime;

/** Asks before unsaved changes are lost to a navigation, to closing a tab or the window, or to a dialog's Cancel button. */
public final class LeaveConfirmation {
    private final Context context = FxThread.install();
    private final Supplier<Boolean> unsaved;
    private final BooleanSupplier ask;
    private Runnable reveal = () -> {};
    private boolean asking;

    /** {@code ask} returns whether to leave. It runs on the FX thread, outside any batch of ours. */
    public LeaveConfirmation(Supplier<Boolean> unsaved, BooleanSupplier ask) {
        this.unsaved = requireNonNull(unsaved, "unsaved");
        this.ask = requireNonNull(ask, "ask");
    }

    /** Guards {@code node} while it is showing, in place of an earlier call. */
    public Disposable guard(Node node) {
        Lifetime lifetime = Lifetime.of(node);
        return lifetime.claim(
                LeaveConfirmation.class, () -> guardWhileShowing(lifetime, new ReadOnlyObjectWrapper<>(node)));
    }

    /** Guards {@code tab} as a node, and also against its own close button. The user sees the tab while being asked. */
    public Disposable guard(Tab tab) {
        Lifetime lifetime = Lifetime.of(tab);
        reveal = () -> Optional.ofNullable(tab.getTabPane())
                .ifPresent(pane -> pane.getSelectionModel().select(tab));
        return lifetime.claim(LeaveConfirmation.class, () -> {
            Disposable closing = TabCloseRequests.filter(tab, this::mayLeave);
            Disposable guarding = guardWhileShowing(lifetime, tab.tabPaneProperty());
            return () -> {
                closing.dispose();
                guarding.dispose();
            };
        });
    }

    private Disposable guardWhileShowing(Lifetime lifetime, ObservableValue<? extends Node> node) {
        return lifetime.whileShowing(() -> {
            url().confirmLeaving(
                            target -> isUnsaved() && node.getValue() != null && Outlet.leaves(node.getValue(), target),
                            () -> CompletableFuture.supplyAsync(this::mayLeave, FxThread::later));
            filterWhileShowing(node.flatMap(LeaveConfirmation::windowOf));
        });
    }

    /** Guards {@code window} against closing, in place of an earlier call. */
    public Disposable guard(Window window) {
        return Lifetime.of(window).claim(LeaveConfirmation.class, () -> filter(window));
    }

    /** Returns the window of {@code node}, as it changes. */
    private static ObservableValue<@Nullable Window> windowOf(Node node) {
        return node.sceneProperty().flatMap(Scene::windowProperty);
    }

    /** Asks in a dialog, whose default is to stay. It takes the style sheets of the window of {@code node}. */
    public static boolean askInDialog(Node node) {
        ButtonType discard = new ButtonType("Discard", ButtonData.OTHER);
        ButtonType stay = new ButtonType("Keep editing", ButtonData.CANCEL_CLOSE);
        Alert question = new Alert(Alert.AlertType.CONFIRMATION, "Your changes have not been saved.", discard, stay);
        question.setTitle("Unsaved changes");
        question.setHeaderText("Discard your changes?");
        question.getDialogPane().getStyleClass().add("reatom-confirm-leaving");
        question.initOwner(windowOf(node).getValue());
        if (question.getDialogPane().lookupButton(stay) instanceof Button button) {
            button.setDefaultButton(true);
        }
        return question.showAndWait().filter(discard::equals).isPresent();
    }

    // A node that moves to another window does not stop showing.
    private void filterWhileShowing(ObservableValue<@Nullable Window> window) {
        Disposable[] filtering = {filter(window.getValue())};
        ChangeListener<@Nullable Window> listener = (property, was, is) -> {
            filtering[0].dispose();
            filtering[0] = filter(is);
        };
        window.addListener(listener);
        onCleanup(() -> {
            window.removeListener(listener);
            filtering[0].dispose();
        });
    }

    private Disposable filter(@Nullable Window window) {
        if (window == null) {
            return () -> {};
        }
        // A platform may close the windows of a hidden owner by a request. An owner that was never shown closes
        // nothing.
        List<Window> owners = new ArrayList<>(showingOwners(window));
        EventHandler<WindowEvent> shown = event -> {
            owners.clear();
            owners.addAll(showingOwners(window));
        };
        EventHandler<Event> filter = event -> {
            if (discards(window, event) && owners.stream().allMatch(Window::isShowing) && !mayLeave()) {
                event.consume();
            }
        };
        window.addEventFilter(WindowEvent.WINDOW_SHOWN, shown);
        window.addEventFilter(WindowEvent.WINDOW_CLOSE_REQUEST, filter);
        window.addEventFilter(ActionEvent.ACTION, filter);
        return () -> {
            window.removeEventFilter(WindowEvent.WINDOW_SHOWN, shown);
            window.removeEventFilter(WindowEvent.WINDOW_CLOSE_REQUEST, filter);
            window.removeEventFilter(ActionEvent.ACTION, filter);
        };
    }

    private static List<Window> showingOwners(Window window) {
        List<Window> owners = new ArrayList<>();
        for (Window owned = window;
                owned instanceof Stage stage && stage.getOwner() != null;
                owned = stage.getOwner()) {
            if (stage.getOwner().isShowing()) {
                owners.add(stage.getOwner());
            }
        }
        return owners;
    }

    private static boolean discards(Window window, Event event) {
        return event instanceof WindowEvent
                || (window.getScene().getRoot() instanceof DialogPane pane
                        && pane.getButtonTypes().stream()
                                .filter(type -> type.getButtonData() == ButtonData.CANCEL_CLOSE)
                                .anyMatch(type -> event.getTarget().equals(pane.lookupButton(type))));
    }

    private boolean mayLeave() {
        Contexts.run(context, TypedDrafts::commitAll);
        if (!isUnsaved()) {
            return true;
        }
        if (asking) {
            return false;
        }
        asking = true;
        try {
            reveal.run();
            return context.detached(ask::getAsBoolean);
        } finally {
            asking = false;
        }
    }

    private boolean isUnsaved() {
        return !context.isClosed() && context.detached(unsaved);
    }
}
