package reatom.javafx.lifetime;

import static org.assertj.core.api.Assertions.assertThat;
import static reatom.core.Reatom.atom;
import static reatom.javafx.ReatomFx.bind;
import static reatom.javafx.ReatomFx.mount;
import static reatom.javafx.ReatomFx.onAction;

import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.SubScene;
import javafx.scene.control.Accordion;
import javafx.scene.control.Alert;
import javafx.scene.control.Button;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Dialog;
import javafx.scene.control.DialogPane;
import javafx.scene.control.Label;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.SplitPane;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.control.TitledPane;
import javafx.scene.control.ToolBar;
import javafx.scene.control.TreeTableColumn;
import javafx.scene.control.TreeTableView;
import javafx.scene.input.KeyCombination;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import org.junit.jupiter.api.Test;
import reatom.core.Atom;
import reatom.core.Disposable;
import reatom.javafx.FxTestBase;

class OwnersTest extends FxTestBase {
    private final Atom<String> text = atom("a", "text");
    private final List<Supplier<String>> shown = new ArrayList<>();

    private MenuItem item() {
        MenuItem item = new MenuItem();
        bind(item, MenuItem::textProperty, text);
        shown.add(item::getText);
        return item;
    }

    private Label label() {
        Label label = boundLabel(text);
        shown.add(label::getText);
        return label;
    }

    private static Tab tabWith(ContextMenu menu) {
        Tab tab = new Tab();
        tab.setContextMenu(menu);
        return tab;
    }

    private static TableView<String> tableWith(ContextMenu menu) {
        TableColumn<String, String> inner = new TableColumn<>();
        inner.setContextMenu(menu);
        TableColumn<String, String> outer = new TableColumn<>();
        outer.getColumns().add(inner);
        TableView<String> table = new TableView<>();
        table.getColumns().add(outer);
        return table;
    }

    private static TreeTableView<String> treeTableWith(ContextMenu menu) {
        TreeTableColumn<String, String> column = new TreeTableColumn<>();
        column.setContextMenu(menu);
        TreeTableView<String> table = new TreeTableView<>();
        table.getColumns().add(column);
        return table;
    }

    private static Label labelWith(ContextMenu menu) {
        Label label = new Label();
        label.setContextMenu(menu);
        return label;
    }

    private static List<Function<ContextMenu, Node>> anchors() {
        return List.of(
                menu -> new TabPane(tabWith(menu)),
                OwnersTest::tableWith,
                OwnersTest::treeTableWith,
                OwnersTest::labelWith,
                menu -> new SubScene(new VBox(labelWith(menu)), 50, 50));
    }

    private Node nesting(Random random, int depth) {
        if (depth == 0) {
            MenuItem item = random.nextBoolean() ? item() : new Menu("", null, new Menu("", null, item()));
            return switch (random.nextInt(4)) {
                case 0 -> new MenuBar(new Menu("", null, item));
                case 1 -> new MenuButton("", label(), item);
                default -> anchors().get(random.nextInt(anchors().size())).apply(new ContextMenu(item));
            };
        }
        Node inner = nesting(random, depth - 1);
        return switch (random.nextInt(9)) {
            case 0 -> new ScrollPane(inner);
            case 1 -> new SubScene(new VBox(inner), 200, 200);
            case 2 -> new TabPane(new Tab("", label()), new Tab("", inner));
            case 3 -> new Accordion(new TitledPane("", inner));
            case 4 -> new SplitPane(inner, label());
            case 5 -> new ToolBar(inner);
            case 6 -> new Button("", inner);
            case 7 -> new Group(inner);
            default -> new VBox(label(), inner);
        };
    }

    @Test
    void everyOwnerInAnyNestingIsLiveExactlyWhileShownOrMounted() {
        for (int seed = 0; seed < 60; seed++) {
            Random random = new Random(seed * 7919L);
            shown.clear();
            VBox root = new VBox(nesting(random, random.nextInt(4)));
            nextEvent();
            Disposable showing;
            if (seed % 2 == 0) {
                showing = mount(root);
                root.getChildren().add(nesting(random, 2));
            } else {
                Stage stage = stageOf(root);
                stage.show();
                showing = stage::hide;
            }
            text.set("seed " + seed);
            assertThat(shown).extracting(Supplier::get).containsOnly("seed " + seed);
            showing.dispose();
            nextEvent();
            assertThat(text.isConnected()).as("seed " + seed).isFalse();
        }
    }

    @Test
    void aDisabledItemNeverFiresByItsAccelerator() {
        KeyCombination keys = KeyCombination.valueOf("Ctrl+K");
        for (Function<ContextMenu, Node> anchor : anchors()) {
            text.set("enabled");
            VBox box = inWindow();
            MenuItem item = new MenuItem();
            item.setAccelerator(keys);
            bind(item, MenuItem::disableProperty, () -> !text.get().equals("enabled"));
            onAction(item, () -> log.add(text.get()));
            Node node = anchor.apply(new ContextMenu(item));
            nextEvent();
            box.getChildren().add(node);
            text.set("disabled");
            box.getScene().getAccelerators().get(keys).run();
            text.set("enabled");
            box.getScene().getAccelerators().get(keys).run();
        }
        assertThat(log).hasSize(anchors().size()).containsOnly("enabled");
    }

    @Test
    void aMenuComesAndGoesWithItsTab() {
        TabPane pane = new TabPane();
        inWindow(pane);
        MenuItem item = item();
        Tab tab = tabWith(new ContextMenu(item));
        nextEvent();
        pane.getTabs().add(tab);
        nextEvent();
        text.set("b");
        assertThat(item.getText()).isEqualTo("b");
        tab.setContextMenu(null);
        nextEvent();
        assertThat(text.isConnected()).isFalse();
    }

    @Test
    void aSharedMenuIsLiveWhileAnyOfItsControlsIs() {
        MenuItem item = item();
        ContextMenu menu = new ContextMenu(item);
        VBox box = inWindow(labelWith(menu), labelWith(menu));
        nextEvent();
        box.getChildren().remove(0);
        nextEvent();
        text.set("b");
        assertThat(item.getText()).isEqualTo("b");
    }

    @Test
    void aMountFollowsContentThatIsReplaced() {
        Label first = label();
        ScrollPane pane = new ScrollPane(first);
        Disposable mounted = mount(pane);
        Label second = label();
        pane.setContent(second);
        text.set("b");
        assertThat(List.of(first.getText(), second.getText())).containsExactly("a", "b");
        mounted.dispose();
    }

    @Test
    void aDialogHasOneBindingOfEachProperty() {
        Atom<String> other = atom("other");
        Alert dialog = new Alert(Alert.AlertType.INFORMATION);
        bind(dialog, Dialog::titleProperty, text);
        bind(dialog, Dialog::headerTextProperty, text);
        collectGarbage();
        bind(dialog, Dialog::titleProperty, other);
        bind(dialog.getDialogPane(), DialogPane::headerTextProperty, other);
        dialog.show();
        text.set("b");
        assertThat(List.of(dialog.getTitle(), dialog.getHeaderText())).containsOnly("other");
        assertThat(text.isConnected()).isFalse();
    }

    @Test
    void aBoundDialogIsCollected() {
        Dialog<String> dialog = new Dialog<>();
        bind(dialog, Dialog::titleProperty, text);
        WeakReference<Object> reference = new WeakReference<>(dialog);
        dialog = null;
        assertCollected(reference);
    }
}
