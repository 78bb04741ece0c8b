package reatom.demo.common;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static reatom.core.Reatom.atom;
import static reatom.demo.common.Ui.grow;
import static reatom.demo.common.Ui.styled;
import static reatom.javafx.ReatomFx.bind;
import static reatom.javafx.ReatomFx.bindValue;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import javafx.scene.control.ButtonType;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Dialog;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.control.TextArea;
import javafx.scene.layout.VBox;
import javafx.stage.Modality;
import javafx.stage.Screen;
import javafx.stage.Window;
import reatom.core.Atom;

/** Shows source files of the demo beside the running screen. The build copies the files into the resources. */
final class SourceWindow {
    private SourceWindow() {}

    /** Opens a window with a tab for each class, in place of the source window that is open. */
    static void show(Window owner, List<Class<?>> classes) {
        List.copyOf(Window.getWindows()).stream()
                .filter(window -> SourceWindow.class.equals(window.getUserData()))
                .forEach(Window::hide);

        Atom<Boolean> showsImports = atom(false, "source.showsImports");
        CheckBox imports = new CheckBox("Show the imports");
        bindValue(imports, showsImports);
        TabPane files = new TabPane();
        files.setTabClosingPolicy(TabPane.TabClosingPolicy.UNAVAILABLE);
        classes.forEach(type -> files.getTabs().add(tab(type, showsImports)));

        VBox content = styled(new VBox(grow(files), imports), "source");
        content.setPrefSize(
                Math.min(1060, Screen.getPrimary().getVisualBounds().getWidth() - 40),
                Math.min(600, Screen.getPrimary().getVisualBounds().getHeight() - 140));
        Dialog<ButtonType> dialog = new Dialog<>();
        dialog.initOwner(owner);
        dialog.initModality(Modality.NONE);
        dialog.setResizable(true);
        dialog.setTitle("Source of " + classes.get(0).getPackageName());
        styled(dialog.getDialogPane(), "source-window").setContent(content);
        dialog.getDialogPane().getButtonTypes().add(ButtonType.CLOSE);
        dialog.getDialogPane().getScene().getWindow().setUserData(SourceWindow.class);
        dialog.show();
        files.getTabs().get(0).getContent().requestFocus();
    }

    private static Tab tab(Class<?> type, Atom<Boolean> showsImports) {
        String source = read(type);
        String body = source.substring(source.indexOf('\n', source.lastIndexOf("\nimport ") + 1))
                .stripLeading();
        TextArea text = new TextArea();
        text.setEditable(false);
        bind(text, TextArea::textProperty, () -> showsImports.get() ? source : body);
        return new Tab(type.getSimpleName() + ".java", text);
    }

    private static String read(Class<?> type) {
        String path = "/META-INF/sources/" + type.getName().replace('.', '/') + ".java";
        try (InputStream file = requireNonNull(type.getResourceAsStream(path), "The build has not copied " + path)) {
            return new String(file.readAllBytes(), UTF_8);
        } catch (IOException failure) {
            throw new UncheckedIOException("Cannot read " + path, failure);
        }
    }
}
