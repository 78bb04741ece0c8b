package reatom.demo.shell;

import static java.util.Objects.requireNonNull;
import static reatom.core.Reatom.atom;
import static reatom.core.persist.Persist.withPersist;
import static reatom.core.route.Routes.url;
import static reatom.demo.account.AccountModel.signedIn;
import static reatom.javafx.ReatomFx.bind;
import static reatom.javafx.ReatomFx.bindHistory;
import static reatom.javafx.ReatomFx.outlet;
import static reatom.javafx.ReatomFx.rememberPlace;

import javafx.geometry.Rectangle2D;
import javafx.scene.Scene;
import javafx.scene.image.Image;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.Region;
import javafx.stage.Screen;
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;
import reatom.core.Atom;
import reatom.demo.account.AccountModel;
import reatom.demo.account.LoginModel;
import reatom.demo.account.LoginView;
import reatom.demo.account.SignUpModel;
import reatom.demo.account.SignUpView;
import reatom.demo.common.About;
import reatom.demo.common.Disk;
import reatom.demo.examples.ExamplesModel;
import reatom.demo.examples.ExamplesView;
import reatom.demo.invoices.InvoicesModel;
import reatom.demo.invoices.InvoicesView;
import reatom.demo.search.SearchModel;
import reatom.demo.search.SearchView;
import reatom.demo.settings.SettingsModel;
import reatom.demo.settings.SettingsView;
import reatom.demo.settings.StyleSheets;
import reatom.demo.todos.TodosModel;
import reatom.demo.todos.TodosView;
import reatom.javafx.WindowPlace;
import reatom.javafx.inspector.Inspector;

/** The window, and which view each route has. */
public final class Shell {
    private static final Atom<@Nullable WindowPlace> place = atom(null, "window");

    static {
        place.extend(withPersist(Disk.storage, SaveWarnings.WINDOW_KEY, WindowPlace.class));
        signedIn.route("/").redirect(params -> TodosModel.route.path());
    }

    private Shell() {}

    /** Shows the application in {@code stage}, at {@code link}. */
    public static void open(Stage stage, String link) {
        url().replace(link);
        Region screens = outlet(views -> views.page(AccountModel.login, LoginModel.loader, LoginView::of)
                .page(AccountModel.signUp, SignUpModel.loader, SignUpView::of)
                .layout(signedIn, content -> new BorderPane(content, null, null, null, Sidebar.create()))
                .page(TodosModel.route, TodosModel.loader, TodosView::of)
                .page(SearchModel.route, SearchView::create)
                .page(InvoicesModel.route, InvoicesView::create)
                .page(ExamplesModel.route, ExamplesView.loader, ExamplesView::create)
                .page(SettingsModel.route, SettingsView::create));

        Scene scene = new Scene(new BorderPane(screens, SaveWarnings.banner(), null, null, null));
        StyleSheets.apply(scene, resource("demo.css"));
        bindHistory(scene);
        Inspector.openOnKey(scene, About.INSPECTOR_KEY);

        stage.setTitle("Reatom Demo");
        stage.getIcons().add(new Image(resource("icon.png")));
        stage.setScene(scene);
        size(stage);
        rememberPlace(stage, place);
        SaveWarnings.askBeforeClosing(stage);
        stage.show();
    }

    private static void size(Stage stage) {
        stage.setWidth(960);
        stage.setHeight(660);
        Rectangle2D screen = Screen.getPrimary().getVisualBounds();
        bind(stage, Stage::minWidthProperty, () -> Math.min(760 * SettingsModel.zoom.get(), screen.getWidth()));
        bind(stage, Stage::minHeightProperty, () -> Math.min(560 * SettingsModel.zoom.get(), screen.getHeight()));
    }

    private static String resource(String name) {
        return requireNonNull(Shell.class.getResource(name), name).toExternalForm();
    }
}
