package reatom.javafx.lifetime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static reatom.core.Reatom.atom;
import static reatom.core.Reatom.onCleanup;
import static reatom.javafx.ReatomFx.bind;
import static reatom.javafx.ReatomFx.component;
import static reatom.javafx.ReatomFx.mount;
import static reatom.javafx.ReatomFx.onAction;
import static reatom.javafx.ReatomFx.whileShowing;

import java.lang.ref.WeakReference;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import javafx.collections.FXCollections;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Alert;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.control.Tooltip;
import javafx.scene.control.TreeItem;
import javafx.scene.input.KeyCombination;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import reatom.core.Atom;
import reatom.core.Context;
import reatom.core.Disposable;
import reatom.core.Wiring;
import reatom.javafx.FxTestBase;

class LifetimeTest extends FxTestBase {
    private final Atom<String> text = atom("a", "text");

    @BeforeEach
    void logConnections() {
        Wiring.whileConnected(text, () -> {
            log.add("on");
            onCleanup(() -> log.add("off"));
        });
    }

    @Test
    void aBindingShowsItsValueAtOnceAndConnectsOnlyWhenShown() {
        Label label = boundLabel(text);
        assertThat(label.getText()).isEqualTo("a");
        assertThat(log).isEmpty();
        text.set("data that arrived before the window was shown");
        Stage stage = stageOf(new VBox(label));
        stage.show();
        assertThat(label.getText()).startsWith("data");
        assertThat(stage.getScene().getWidth()).isGreaterThan(150);
    }

    @Test
    void aBindingOutlivesTheCollector() {
        VBox box = inWindow(boundLabel(text));
        collectGarbage();
        text.set("b");
        assertThat(texts(box)).containsExactly("b");
    }

    private void assertFollowsShowing(Supplier<String> shown, Runnable show, Runnable hide) {
        show.run();
        nextEvent();
        text.set("b");
        assertThat(shown.get()).isEqualTo("b");
        hide.run();
        nextEvent();
        assertThat(log).containsExactly("on", "off");
        text.set("c");
        assertThat(shown.get()).isEqualTo("b");
        show.run();
        assertThat(shown.get()).isEqualTo("c");
    }

    @Test
    void aClosedStageDisconnectsOnceAndCatchesUp() {
        Stage stage = stageOf(new VBox(boundLabel(text)));
        bind(stage, Stage::titleProperty, text);
        assertFollowsShowing(stage::getTitle, stage::show, stage::close);
        assertThat(texts(stage.getScene().getRoot())).containsExactly("c");
    }

    @Test
    void soDoesADialog() {
        Alert dialog = new Alert(Alert.AlertType.INFORMATION);
        dialog.getDialogPane().setContent(boundLabel(text));
        bind(dialog, Dialog::titleProperty, text);
        assertFollowsShowing(dialog::getTitle, dialog::show, dialog::close);
    }

    @Test
    void soDoAPopupAndATooltip() {
        Window owner = inWindow(new Label("owner")).getScene().getWindow();
        Tooltip tooltip = new Tooltip();
        tooltip.setGraphic(boundLabel(text));
        bind(tooltip, Tooltip::textProperty, text);
        assertFollowsShowing(tooltip::getText, () -> tooltip.show(owner), tooltip::hide);
    }

    @Test
    void soDoesARemovedTab() {
        TabPane tabs = new TabPane();
        tabs.setStyle("-fx-close-tab-animation: none");
        inWindow(tabs);
        Tab tab = new Tab("", boundLabel(text));
        bind(tab, Tab::textProperty, text);
        assertFollowsShowing(tab::getText, () -> tabs.getTabs().add(tab), tabs.getTabs()::clear);
        assertThat(texts(tab.getContent())).containsExactly("c");
    }

    @Test
    void soDoesASwappedScene() {
        Label label = boundLabel(text);
        Scene scene = new Scene(new VBox(label));
        Stage stage = stageOf(new VBox(new Label("other")));
        Scene other = stage.getScene();
        stage.show();
        assertFollowsShowing(label::getText, () -> stage.setScene(scene), () -> stage.setScene(other));
    }

    @Test
    void soDoesATableColumn() {
        TableView<String> table = new TableView<>();
        inWindow(table);
        TableColumn<String, String> column = new TableColumn<>();
        bind(column, TableColumn::textProperty, text);
        assertFollowsShowing(column::getText, () -> table.getColumns().add(column), table.getColumns()::clear);
    }

    @Test
    void aClosedMenuIsLiveWhileItsBarIsShowing() {
        MenuItem item = new MenuItem();
        Menu menu = new Menu("", null, new Menu("Recent", null, item));
        bind(menu, Menu::textProperty, text);
        bind(item, MenuItem::textProperty, text);
        nextEvent();
        MenuBar bar = new MenuBar(menu);
        Stage stage = stageOf(new VBox(bar));
        assertFollowsShowing(item::getText, stage::show, stage::close);
        assertThat(menu.getText()).isEqualTo("c");
        bar.getMenus().clear();
        nextEvent();
        assertThat(log).containsExactly("on", "off", "on", "off");
    }

    @Test
    void anAcceleratorNeverSeesAStaleItem() {
        VBox box = inWindow();
        MenuItem item = new MenuItem();
        KeyCombination keys = KeyCombination.valueOf("Ctrl+K");
        item.setAccelerator(keys);
        bind(item, MenuItem::disableProperty, () -> text.get().equals("a"));
        onAction(item, () -> text.set("fired"));
        Label label = new Label();
        label.setContextMenu(new ContextMenu(item));
        nextEvent();
        box.getChildren().add(label);
        text.set("b");
        box.getScene().getAccelerators().get(keys).run();
        assertThat(text.get()).isEqualTo("fired");
    }

    @Test
    void movingANodeWithinOneEventRestartsNothing() {
        Label label = boundLabel(text);
        whileShowing(label, () -> log.add("start"));
        VBox first = inWindow(label);
        VBox second = inWindow();
        second.getChildren().add(label);
        first.getChildren().add(label);
        nextEvent();
        assertThat(log).containsExactly("on", "start");
    }

    @Test
    void aRemovedNodeSeesNoChangeUnlessItComesBack() {
        Label label = boundLabel(() -> text.get().length());
        VBox box = inWindow(label);
        box.getChildren().clear();
        text.set(null);
        text.set("abc");
        box.getChildren().add(label);
        assertThat(label.getText()).isEqualTo("3");
    }

    @Test
    void contentThatJoinsDuringTheCssOrLayoutPassIsMounted() {
        ScrollPane scroll = new ScrollPane(component(() -> new Label(text.get())));
        ListView<Node> list = new ListView<>(FXCollections.observableArrayList(component(() -> new Label(text.get()))));
        text.set("b");
        layOut(inWindow(scroll, list));
        assertThat(texts(scroll.getContent())).containsExactly("b");
        text.set("c");
        assertThat(texts(list.getItems().get(0))).containsExactly("c");
    }

    @Test
    void rebuildingAScreenLeavesNothingBehind() {
        Atom<Integer> version = atom(0);
        AtomicInteger evaluations = new AtomicInteger();
        Region screen = component(() -> new VBox(
                new Label("v" + version.get()),
                component(() -> boundLabel(() -> text.get() + evaluations.incrementAndGet()))));
        inWindow(screen);
        WeakReference<Node> first =
                new WeakReference<>(screen.getChildrenUnmodifiable().get(0));
        IntStream.rangeClosed(1, 1_000).forEach(version::set);
        evaluations.set(0);
        text.set("b");
        assertThat(evaluations).hasValue(1);
        assertThat(log).containsExactly("on");
        layOut(screen);
        screen.snapshot(null, null);
        assertCollected(first);
    }

    @Test
    void mountKeepsASubtreeLiveAlsoWhenItGrows() {
        VBox inner = new VBox(boundLabel(text));
        VBox root = new VBox(inner, component(() -> new VBox(new Label(text.get()), boundLabel(text))));
        Disposable mounted = mount(root);
        inner.getChildren().add(boundLabel(text));
        text.set("b");
        assertThat(texts(root)).containsExactly("b", "b", "b", "b");
        mounted.dispose();
        assertThat(log).containsExactly("on", "off");
    }

    @Test
    void aBindingUsesItsOwnContextAndGoesQuietWhenThatCloses() {
        Context other = Context.create();
        Label label = other.call(() -> boundLabel(text));
        Window window = inWindow(label).getScene().getWindow();
        text.set("default");
        other.run(() -> text.set("other"));
        assertThat(label.getText()).isEqualTo("other");
        other.close();
        window.hide();
        nextEvent();
        ((Stage) window).show();
        assertThat(label.getText()).isEqualTo("other");
    }

    @Test
    void somethingThatIsNeverShowingIsRefused() {
        assertThatThrownBy(() -> bind(new TreeItem<String>(), TreeItem::valueProperty, text))
                .hasMessageContaining("TreeItem is never showing");
    }
}
