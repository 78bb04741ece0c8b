package reatom.demo.settings;

import static reatom.demo.common.Ui.button;
import static reatom.demo.common.Ui.heading;
import static reatom.demo.common.Ui.page;
import static reatom.demo.settings.SettingsModel.theme;

import javafx.scene.Node;
import reatom.demo.settings.SettingsModel.Theme;

/** The settings screen. */
public final class SettingsView {
    private SettingsView() {}

    /** Builds the screen. */
    public static Node create() {
        return page(
                heading("Settings"),
                button("Switch theme", () -> theme.update(now -> now == Theme.DARK ? Theme.LIGHT : Theme.DARK)));
    }
}
