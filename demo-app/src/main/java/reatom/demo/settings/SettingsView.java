package reatom.demo.settings;

import static reatom.demo.common.Ui.grow;
import static reatom.demo.common.Ui.page;
import static reatom.demo.common.Ui.styled;
import static reatom.demo.settings.SettingsModel.accent;
import static reatom.demo.settings.SettingsModel.fontSize;
import static reatom.demo.settings.SettingsModel.reset;
import static reatom.demo.settings.SettingsModel.theme;
import static reatom.javafx.pane.Panes.frameRate;
import static reatom.javafx.pane.Panes.withBinding;
import static reatom.javafx.pane.Panes.withButton;

import javafx.scene.Node;
import javafx.scene.control.ScrollPane;
import reatom.demo.common.About;
import reatom.demo.search.IssueServer;
import reatom.javafx.pane.Section;
import reatom.javafx.pane.TweakPane;

/** The settings screen. */
public final class SettingsView {
    private static final About ABOUT = new About(
            "Shows stored atoms, and a pane that makes a control for each atom.",
            SettingsModel.class,
            SettingsView.class,
            StyleSheets.class);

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

        return page(ABOUT.header("Settings"), grow(styled(new ScrollPane(pane), "settings")));
    }
}
