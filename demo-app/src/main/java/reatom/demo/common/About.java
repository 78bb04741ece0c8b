package reatom.demo.common;

import static reatom.demo.common.Ui.button;
import static reatom.demo.common.Ui.grow;
import static reatom.demo.common.Ui.heading;
import static reatom.demo.common.Ui.row;
import static reatom.demo.common.Ui.styled;
import static reatom.demo.common.Ui.wrapped;
import static reatom.javafx.ReatomFx.onAction;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.function.Supplier;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/**
 * What a screen teaches.
 *
 * @param line what the screen shows of the library
 * @param sources the classes to read, with the model first
 */
public record About(String line, List<Class<?>> sources) {
    /** The key that opens the inspector. */
    public static final KeyCode INSPECTOR_KEY = KeyCode.F12;

    /** Takes the classes one by one. */
    public About(String line, Class<?>... sources) {
        this(line, List.of(sources));
    }

    /** Makes the top of a screen: its title, its own tools and the Source button, with the line below them. */
    public Node header(String title, Node... tools) {
        HBox top = row(heading(title), grow(new Region()));
        top.getChildren().addAll(tools);
        top.getChildren().add(sourceButton(() -> this));
        return new VBox(2, top, label());
    }

    /** Makes the bottom of a screen that has no sidebar: the line, and the Source and Inspector buttons. */
    public Node footer() {
        Node buttons = row(sourceButton(() -> this), styled(inspectorButton(), Styles.FLAT));
        return styled(new VBox(label(), buttons), "about-footer");
    }

    /** Makes a label for the line. */
    public Label label() {
        return styled(wrapped(new Label(line)), "about", Styles.TEXT_MUTED);
    }

    /** Makes a button that shows the sources. */
    public static Button sourceButton(Supplier<About> about) {
        Button button = styled(new Button("Source", new FontIcon(Feather.CODE)), Styles.FLAT, Styles.ACCENT);
        button.setMinWidth(Region.USE_PREF_SIZE);
        button.setTooltip(new Tooltip("Read the code of this screen"));
        onAction(
                button,
                () -> SourceWindow.show(
                        button.getScene().getWindow(), about.get().sources()));
        return button;
    }

    /** Makes a button that presses the inspector's key, so that the button and the key lead to the same window. */
    public static Button inspectorButton() {
        Button button = new Button("Inspector (F12)", new FontIcon(Feather.ACTIVITY));
        button.setTooltip(new Tooltip("Watch the atoms change, and see which of them feed a control"));
        KeyEvent key = new KeyEvent(KeyEvent.KEY_PRESSED, "", "", INSPECTOR_KEY, false, false, false, false);
        onAction(button, () -> button.fireEvent(key));
        return button;
    }
}
