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
 * A compact node that shows the controls which you declare on it with {@link Panes}. Put it in any layout, or call
 * {@link #openWindow()}.
 *
 * <pre>{@code
 * TweakPane pane = new TweakPane("Settings", options -> options.pinned());
 * Atom<Boolean> muted = atom(false, "muted").extend(withBinding(pane));
 * pane.openWindow(stage);
 * }</pre>
 *
 * <p>A control shows only while something else uses its atom or action, unless it is {@linkplain SectionOptions#pinned
 * pinned}.
 *
 * <p>The pane uses the context in which it was made. You can make it before JavaFX has started, and never have to
 * dispose it. Atoms refer to the pane only while it shows, and a showing pane keeps only its pinned atoms and actions
 * in memory. So a screen may make a new pane for the same atoms at each visit.
 *
 * <h2>Keys</h2>
 *
 * <ul>
 *   <li>On a title, Space opens or closes the section, Left closes it and Right opens it.
 *   <li>On tabs and in a radio grid, Left and Right select.
 *   <li>In a number, Up and Down step, by ten steps with Shift. Enter writes the number, and Escape drops the typed
 *       text.
 *   <li>On a handle of a pad or a curve, the arrow keys move the handle, by ten steps with Shift.
 * </ul>
 *
 * <h2>Styling</h2>
 *
 * <p>The pane takes its font and text colour from the theme, and its accent from the theme's hyperlinks. Its style
 * classes are {@code tweak-pane}, {@code tweak-folder}, {@code tweak-title}, {@code tweak-tab}, {@code tweak-row},
 * {@code tweak-label}, {@code tweak-surface} and {@code tweak-curve}. It is 24 em wide unless its parent stretches it,
 * and it does not scroll by itself.
 */
public final class TweakPane extends Region implements Section {
    private static final String STYLESHEET =
            requireNonNull(TweakPane.class.getResource("tweak-pane.css")).toExternalForm();

    final Folder root;
    private final PaneWindow window;

    /**
     * Makes a pane that the user can collapse with a click on its title. A pane with an empty title has no title bar.
     */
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
