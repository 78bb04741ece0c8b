package reatom.demo.settings;

import static reatom.demo.common.Ui.grow;
import static reatom.demo.common.Ui.heading;
import static reatom.demo.common.Ui.page;
import static reatom.demo.common.Ui.styled;
import static reatom.demo.settings.SettingsModel.accent;
import static reatom.demo.settings.SettingsModel.fontSize;
import static reatom.demo.settings.SettingsModel.reset;
import static reatom.demo.settings.SettingsModel.theme;
import static reatom.javafx.pane.Panes.frameRate;
import static reatom.javafx.pane.Panes.withBinding;
import static reatom.javafx.pane.Panes.withButton;

import atlantafx.base.theme.Styles;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import reatom.demo.search.IssueServer;
import reatom.javafx.pane.Section;
import reatom.javafx.pane.TweakPane;

/** The settings screen. */
public final class SettingsView {
    private SettingsView() {}

    /** Builds the screen. */
    public static Node create() {
        TweakPane pane = new TweakPane("", c -> c.pinned());

        Section looks = pane.folder("Appearance");
        theme.extend(withBinding(looks, c -> c.label("Theme").radioGrid(2)));
        accent.extend(withBinding(looks, c -> c.label("Accent")));
        fontSize.extend(
                withBinding(looks, c -> c.label("Font size").range(SettingsModel.SMALLEST, SettingsModel.LARGEST)));

        Section server = pane.folder("Search server");
        IssueServer.latency.extend(
                withBinding(server, c -> c.label("Latency, ms").range(0, 3000).step(50)));
        IssueServer.rateLimit.extend(
                withBinding(server, c -> c.label("Searches per 10 s").range(1, 30)));
        IssueServer.requests.extend(
                withBinding(server, c -> c.label("Requests so far").readOnly()));

        frameRate(pane.folder("Rendering"));
        reset.extend(withButton(pane, c -> c.label("Reset all settings")));

        Label hint = styled(new Label("F12 opens the inspector on any screen."), Styles.TEXT_SMALL, Styles.TEXT_MUTED);
        return page(heading("Settings"), grow(styled(new ScrollPane(pane), "settings")), hint);
    }
}
