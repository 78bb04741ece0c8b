package reatom.javafx.pane;

import static java.util.Objects.requireNonNull;
import static reatom.core.Reatom.onCleanup;
import static reatom.javafx.ReatomFx.whileShowing;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.layout.Region;
import javafx.stage.Stage;
import javafx.stage.Window;
import reatom.javafx.lifetime.FxThread;
import reatom.javafx.lifetime.Lifetime;

/**
 * A compact node that shows the controls declared on it with {@link Panes}. A control exists exactly while the pane is
 * showing and something else subscribes to its unit, or it is {@linkplain SectionOptions#pinned pinned}.
 *
 * <p>The pane uses the context that it was made in. It can be made before JavaFX has started, and needs no disposing: units
 * refer to it only while it shows.
 */
public final class TweakPane extends Region implements Section {
    private static final String STYLESHEET =
            requireNonNull(TweakPane.class.getResource("tweak-pane.css")).toExternalForm();

    final Folder root;
    private final PaneWindow window;

    /** Makes a pane that its title collapses. With an empty title it has no title bar. */
    public TweakPane(String title) {
        this(title, options -> {});
    }

    /** Makes a pane with options. */
    public TweakPane(String title, Consumer<SectionOptions> options) {
        root = new Folder(new PaneDeclarations(), title, SectionOptions.of(options));
        window = new PaneWindow(this, title);
        getStyleClass().add("tweak-pane");
        getStylesheets().add(STYLESHEET);
        whileShowing(this, this::fill);
    }

    @Override
    public String name() {
        return root.name();
    }

    /**
     * Shows this pane in a window of its own, or brings that to the front. The window's height follows the content. Call it
     * on the FX thread.
     *
     * @throws IllegalStateException if the pane is in another parent or scene
     */
    public Stage openWindow() {
        return window.open(null);
    }

    /** Like {@link #openWindow()}. The window stays above {@code owner}, takes its stylesheets and closes with it. */
    public Stage openWindow(Window owner) {
        return window.open(requireNonNull(owner, "owner"));
    }

    private void fill() {
        root.declarations.watch();
        List<Node> content = ThemeColors.around(root.build());
        getChildren().setAll(content);
        // Closing the context runs this on the closing thread.
        onCleanup(() -> onFxThread(() -> getChildren().removeAll(content)));
    }

    private static void onFxThread(Runnable change) {
        if (FxThread.isHere()) {
            Lifetime.discarding(change);
        } else {
            FxThread.later(change);
        }
    }

    @Override
    public Orientation getContentBias() {
        return Orientation.HORIZONTAL;
    }

    @Override
    protected void layoutChildren() {
        for (Node child : getManagedChildren()) {
            child.resizeRelocate(
                    snappedLeftInset(),
                    snappedTopInset(),
                    getWidth() - snappedLeftInset() - snappedRightInset(),
                    getHeight() - snappedTopInset() - snappedBottomInset());
        }
    }

    @Override
    protected double computePrefWidth(double height) {
        return snappedLeftInset() + contentSize(child -> child.prefWidth(-1)) + snappedRightInset();
    }

    @Override
    protected double computePrefHeight(double width) {
        double inner = width < 0 ? -1 : width - snappedLeftInset() - snappedRightInset();
        return snappedTopInset() + contentSize(child -> child.prefHeight(inner)) + snappedBottomInset();
    }

    @Override
    protected double computeMinHeight(double width) {
        return computePrefHeight(width);
    }

    @Override
    protected double computeMaxHeight(double width) {
        return computePrefHeight(width);
    }

    private double contentSize(ToDoubleFunction<Node> size) {
        return this.<Node>getManagedChildren().stream().mapToDouble(size).sum();
    }
}
