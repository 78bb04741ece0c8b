package reatom.demo.settings;

import static reatom.core.Reatom.atom;
import static reatom.core.Reatom.effect;
import static reatom.core.extension.Extensions.withComputed;
import static reatom.demo.settings.SettingsModel.accent;
import static reatom.demo.settings.SettingsModel.fontSize;
import static reatom.demo.settings.SettingsModel.theme;
import static reatom.javafx.ReatomFx.watch;

import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import atlantafx.base.theme.Styles;
import javafx.application.Application;
import javafx.scene.Scene;
import javafx.scene.paint.Color;
import reatom.core.Atom;
import reatom.demo.settings.SettingsModel.Theme;

/** Turns the settings into stylesheets. */
public final class StyleSheets {
    private StyleSheets() {}

    /** Keeps the theme on all windows, and the accent and font size on {@code scene} with its dialogs and popups. */
    public static void apply(Scene scene, String stylesheet) {
        effect(
                () -> Application.setUserAgentStylesheet(
                        (isDark() ? new PrimerDark() : new PrimerLight()).getUserAgentStylesheet()),
                "styleSheets.theme");
        // A new size moves its own slider under the pointer, which would change it again. So it waits for the release.
        Atom<Integer> size = atom(fontSize.get(), "styleSheets.fontSize")
                .extend(withComputed(shown -> watch(scene.getRoot().pressedProperty()) ? shown : fontSize.get()));
        effect(() -> scene.getStylesheets().setAll(stylesheet, Styles.toDataURI(css(size.get()))), "styleSheets.css");
    }

    private static String css(int size) {
        Color colour = Color.web(accent.get());
        Color text = colour.interpolate(Color.WHITE, isDark() ? 0.4 : 0);
        return """
                .root {
                    -fx-font-size: %spx;
                    -color-accent-emphasis: %s;
                    -color-accent-fg: %s;
                    -color-accent-muted: %s;
                    -color-accent-subtle: %s;
                }""".formatted(size, web(colour, 1), web(text, 1), web(colour, 0.4), web(colour, 0.15));
    }

    private static boolean isDark() {
        return theme.get() == Theme.DARK;
    }

    private static String web(Color colour, double opacity) {
        return colour.deriveColor(0, 1, 1, opacity).toString().replace("0x", "#");
    }
}
