package reatom.demo.shell;

import static reatom.core.Reatom.atom;
import static reatom.core.Reatom.effect;
import static reatom.core.route.Routes.url;
import static reatom.demo.account.AccountModel.logOut;
import static reatom.demo.account.AccountModel.session;
import static reatom.demo.common.Ui.button;
import static reatom.demo.common.Ui.grow;
import static reatom.demo.common.Ui.styled;
import static reatom.javafx.ReatomFx.bind;
import static reatom.javafx.ReatomFx.bindPseudoClass;
import static reatom.javafx.ReatomFx.link;
import static reatom.javafx.ReatomFx.whileShowing;

import atlantafx.base.theme.Styles;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import reatom.core.Atom;
import reatom.core.route.Route;
import reatom.demo.common.About;
import reatom.demo.examples.ExamplesModel;
import reatom.demo.invoices.InvoicesModel;
import reatom.demo.search.SearchModel;
import reatom.demo.settings.SettingsModel;
import reatom.demo.todos.TodosModel;

/** Links to the screens, the inspector's button, and the user's name. */
final class Sidebar {
    private Sidebar() {}

    static Node create() {
        Label user = styled(new Label("", new FontIcon(Feather.USER)), Styles.TEXT_MUTED);
        bind(user, Label::textProperty, session.map(account -> account == null ? "" : account.name()));
        Button leave = button("Log out", logOut);
        leave.setGraphic(new FontIcon(Feather.LOG_OUT));

        return styled(
                new VBox(
                        styled(new Label("Reatom", new FontIcon(Feather.HEXAGON)), "brand"),
                        item("Todos", Feather.CHECK_SQUARE, TodosModel.route),
                        returningItem("Search", Feather.SEARCH, SearchModel.route),
                        returningItem("Invoices", Feather.DATABASE, InvoicesModel.route),
                        returningItem("Examples", Feather.GRID, ExamplesModel.route),
                        item("Settings", Feather.SETTINGS, SettingsModel.route),
                        grow(new Region()),
                        About.inspectorButton(),
                        user,
                        leave),
                "sidebar");
    }

    private static Button item(String text, Ikon icon, Route<?> route) {
        return link(new Button(text, new FontIcon(icon)), route);
    }

    /** Leads to the link that the user last saw on a screen, such as a search with its page. */
    private static Button returningItem(String text, Ikon icon, Route<?> route) {
        Atom<String> last = atom(route.path());
        Button item = button(text, () -> url().go(last.get()));
        item.setGraphic(new FontIcon(icon));
        bindPseudoClass(item, "active", () -> route.get() != null);
        whileShowing(
                item,
                () -> effect(() -> {
                    if (route.get() != null) {
                        last.set(url().get().toString());
                    }
                }));
        return item;
    }
}
