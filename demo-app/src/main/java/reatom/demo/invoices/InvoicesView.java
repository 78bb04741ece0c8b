package reatom.demo.invoices;

import static reatom.demo.common.Ui.grow;
import static reatom.demo.common.Ui.styled;
import static reatom.demo.invoices.InvoicesModel.changed;
import static reatom.demo.invoices.InvoicesModel.exists;
import static reatom.javafx.ReatomFx.bind;
import static reatom.javafx.ReatomFx.bindTabs;
import static reatom.javafx.ReatomFx.confirmLeaving;
import static reatom.javafx.ReatomFx.handler;
import static reatom.javafx.ReatomFx.onShortcut;
import static reatom.javafx.ReatomFx.resourceView;
import static reatom.javafx.ReatomFx.show;

import atlantafx.base.theme.Styles;
import javafx.event.Event;
import javafx.scene.Node;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import reatom.demo.common.About;
import reatom.demo.common.Ui;

/** The Invoices screen: a tab with the list, and one for each open invoice. */
public final class InvoicesView {
    private static final About ABOUT = new About(
            "Shows a paged table over SQLite, and record editors with undo and merging.",
            InvoicesModel.class,
            TabsModel.class,
            EditorModel.class,
            InvoicesView.class,
            BrowserView.class,
            EditorView.class,
            LinesView.class,
            ConflictsView.class,
            InvoiceStore.class,
            InvoiceQueries.class);

    private InvoicesView() {}

    /** Builds the screen. */
    public static Node create() {
        TabsModel model = new TabsModel();
        return Ui.page(
                ABOUT.header("Invoices"),
                grow(resourceView(exists, found -> show(found, () -> tabs(model), GeneratorView::create))));
    }

    private static Node tabs(TabsModel model) {
        Tab list = new Tab("All invoices", BrowserView.create(model));
        list.setClosable(false);
        TabPane tabs = styled(new TabPane(list), "invoice-tabs", Styles.DENSE);
        tabs.setTabClosingPolicy(TabPane.TabClosingPolicy.ALL_TABS);
        bindTabs(tabs, model.editors, editor -> editor, model.current, editor -> tab(model, editor.get()));
        onShortcut(tabs, "F5", changed);
        return tabs;
    }

    /** {@code confirmLeaving} also asks before another screen, a log-out or a closing window takes the tab away. */
    private static Tab tab(TabsModel model, EditorModel editor) {
        Tab tab = new Tab("", EditorView.create(editor));
        bind(tab, Tab::textProperty, () -> editor.title() + (editor.form.dirty().get() ? " •" : ""));
        confirmLeaving(tab, editor.form.dirty());
        tab.setOnClosed(handler(event -> model.editors.remove(editor)));
        onShortcut(tab.getContent(), "Shortcut+W", () -> {
            // JavaFX has no key for closing a tab, so this makes the request that the tab's button makes.
            Event request = new Event(tab, tab, Tab.TAB_CLOSE_REQUEST_EVENT);
            Event.fireEvent(tab, request);
            if (!request.isConsumed()) {
                tab.getTabPane().requestFocus();
                model.editors.remove(editor);
            }
        });
        return tab;
    }
}
