package reatom.demo.shell;

import static java.util.Objects.requireNonNull;
import static reatom.core.route.Routes.url;
import static reatom.demo.account.AccountModel.signedIn;
import static reatom.javafx.ReatomFx.bindHistory;
import static reatom.javafx.ReatomFx.outlet;

import javafx.scene.Scene;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.Region;
import javafx.stage.Stage;
import reatom.demo.account.AccountModel;
import reatom.demo.account.LoginModel;
import reatom.demo.account.LoginView;
import reatom.demo.account.SignUpModel;
import reatom.demo.account.SignUpView;
import reatom.demo.examples.ExamplesModel;
import reatom.demo.examples.ExamplesView;
import reatom.demo.search.SearchModel;
import reatom.demo.search.SearchView;
import reatom.demo.settings.Looks;
import reatom.demo.settings.SettingsModel;
import reatom.demo.settings.SettingsView;
import reatom.demo.todos.TodosModel;
import reatom.demo.todos.TodosView;
import reatom.javafx.inspector.Inspector;

/** The window, and which view each route has. */
public final class Shell {
    static {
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
                .page(ExamplesModel.route, ExamplesView::create)
                .page(SettingsModel.route, SettingsView::create));

        Scene scene = new Scene(new BorderPane(screens, StorageBanner.create(), null, null, null));
        Looks.apply(scene, requireNonNull(Shell.class.getResource("demo.css")).toExternalForm());
        bindHistory(scene);
        Inspector.openOnKey(scene, KeyCode.F12);

        stage.setTitle("Reatom Demo");
        stage.setScene(scene);
        Placement.keep(stage);
        stage.show();
    }
}
