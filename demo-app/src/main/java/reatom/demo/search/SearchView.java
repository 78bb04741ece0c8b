package reatom.demo.search;

import static reatom.demo.common.Ui.button;
import static reatom.demo.common.Ui.grow;
import static reatom.demo.common.Ui.muted;
import static reatom.demo.common.Ui.row;
import static reatom.demo.common.Ui.styled;
import static reatom.demo.common.Ui.warning;
import static reatom.demo.common.Ui.wrapped;
import static reatom.demo.search.SearchModel.page;
import static reatom.demo.search.SearchModel.results;
import static reatom.demo.search.SearchModel.typed;
import static reatom.javafx.ReatomFx.bind;
import static reatom.javafx.ReatomFx.bindCells;
import static reatom.javafx.ReatomFx.bindItems;
import static reatom.javafx.ReatomFx.bindValue;
import static reatom.javafx.ReatomFx.onAction;
import static reatom.javafx.ReatomFx.onShortcut;
import static reatom.javafx.ReatomFx.resourceView;
import static reatom.javafx.ReatomFx.uiCommand;
import static reatom.javafx.ReatomFx.whileShowing;

import atlantafx.base.controls.CustomTextField;
import atlantafx.base.theme.Styles;
import java.net.URI;
import java.util.function.Supplier;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.ProgressIndicator;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import reatom.core.ReadOnlyAtom;
import reatom.demo.common.About;
import reatom.demo.common.Ui;
import reatom.javafx.UiCommand;

/** The search screen. */
public final class SearchView {
    private static final About ABOUT = new About(
            "Shows a resource that waits for a pause in typing, aborts, caches and retries.",
            SearchModel.class,
            SearchView.class,
            IssueClient.class);

    private SearchView() {}

    /** Builds the screen. */
    public static Node create() {
        Node found = resourceView(
                results,
                SearchView::found,
                c -> c.keepPrevious()
                        .idle(() -> notice(Feather.SEARCH, () -> "Type to search, for instance for “table leak”.")));
        return Ui.page(
                ABOUT.header("Search"),
                new VBox(4, field(), styled(wrapped(muted(SearchView::origin)), Styles.TEXT_SMALL)),
                warning(() -> results.ready().get() ? "" : results.message().get()),
                grow(found));
    }

    private static String origin() {
        URI url = SearchModel.issuesUrl.get();
        return url == null
                ? "This searches made-up sample issues, on a server inside the demo."
                : "This searches the issues at " + url.getHost() + ".";
    }

    @SuppressWarnings("FutureReturnValueIgnored") // The view shows how a retry ends.
    private static Node field() {
        ProgressIndicator busy = new ProgressIndicator();
        bind(busy, Node::visibleProperty, () -> !results.ready().get());

        CustomTextField field = new CustomTextField();
        field.setId("query");
        field.setPromptText("Search issues");
        field.setLeft(new FontIcon(Feather.SEARCH));
        field.setRight(busy);
        bindValue(field, typed);
        onAction(field, results::retry);
        onShortcut(field, "Esc", () -> typed.set(""));
        whileShowing(field, () -> {
            field.requestFocus();
            field.end();
        });
        return field;
    }

    private static Node found(ReadOnlyAtom<Results> found) {
        ListView<Issue> list = styled(new ListView<>(), "issues");
        list.setPlaceholder(notice(
                Feather.INBOX, () -> found.get().totalCount() == 0 ? "No issues here." : "This page is past the end."));
        bindItems(list, found.map(Results::items), issue -> issue);
        bindCells(list, issue -> line(issue.get()));
        whileShowing(list, () -> found.subscribe(next -> list.scrollTo(0)));
        Node incomplete = warning(() -> found.get().incompleteResults()
                ? "The server ran out of time, so issues may be missing. Enter searches again."
                : "");
        return new VBox(12, incomplete, grow(list), pager(found));
    }

    private static Node line(Issue issue) {
        boolean open = issue.state().equals("open");
        String author = issue.user() == null ? "" : " by " + issue.user().login();
        Label facts = new Label(
                "#%d%s · %s · %s".formatted(issue.number(), author, issue.state(), count(issue.comments(), "comment")));
        return styled(
                row(
                        new FontIcon(open ? Feather.ALERT_CIRCLE : Feather.CHECK_CIRCLE),
                        new VBox(new Label(issue.title()), styled(facts, Styles.TEXT_SMALL, Styles.TEXT_MUTED))),
                open ? "open-issue" : "closed-issue");
    }

    private static Node pager(ReadOnlyAtom<Results> found) {
        ReadOnlyAtom<Integer> last = found.map(Results::lastPage);
        UiCommand previous = uiCommand("Previous", () -> page.update(n -> Math.min(n - 1, last.get())))
                .enabledWhen(() -> page.get() > 1);
        UiCommand next = uiCommand("Next", () -> page.update(n -> n + 1)).enabledWhen(() -> page.get() < last.get());
        return row(
                muted(() -> describe(found.get().totalCount())),
                grow(new Region()),
                muted(() -> page.get() > last.get()
                        ? count(last.get(), "page")
                        : "Page " + page.get() + " of " + last.get()),
                button(previous),
                button(next));
    }

    private static Node notice(Ikon icon, Supplier<String> text) {
        Label label = styled(muted(text), "empty-state");
        label.setGraphic(new FontIcon(icon));
        return new StackPane(label);
    }

    private static String describe(int total) {
        String limit = total > Results.REACHABLE ? ", the first %,d shown".formatted(Results.REACHABLE) : "";
        return count(total, "issue") + limit;
    }

    private static String count(int number, String noun) {
        return "%,d %s%s".formatted(number, noun, number == 1 ? "" : "s");
    }
}
