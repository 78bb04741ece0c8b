package reatom.javafx.view;

import static org.assertj.core.api.Assertions.assertThat;
import static reatom.core.Reatom.atom;
import static reatom.core.Reatom.batch;
import static reatom.core.primitive.Primitives.listAtom;
import static reatom.javafx.ReatomFx.bind;
import static reatom.javafx.ReatomFx.bindValue;
import static reatom.javafx.ReatomFx.forEach;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.geometry.Bounds;
import javafx.scene.Group;
import javafx.scene.chart.AreaChart;
import javafx.scene.chart.BarChart;
import javafx.scene.chart.CategoryAxis;
import javafx.scene.chart.LineChart;
import javafx.scene.chart.NumberAxis;
import javafx.scene.chart.PieChart;
import javafx.scene.chart.ScatterChart;
import javafx.scene.chart.StackedAreaChart;
import javafx.scene.chart.StackedBarChart;
import javafx.scene.chart.XYChart;
import javafx.scene.control.Accordion;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Label;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SplitPane;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.control.TitledPane;
import javafx.scene.control.ToolBar;
import javafx.scene.input.KeyCharacterCombination;
import javafx.scene.layout.TilePane;
import javafx.scene.layout.VBox;
import javafx.util.Duration;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import reatom.core.Atom;
import reatom.core.primitive.ListAtom;
import reatom.javafx.FxTestBase;

/** A forEach on the lists of tabs, menus, bars and charts. */
class ForEachListsTest extends FxTestBase {
    record Item(int id, int value) {
        String name() {
            return id + ":" + value;
        }
    }

    private final ListAtom<Item> items = listAtom(List.of(new Item(0, 1), new Item(1, 2), new Item(2, 3)));
    private final Random random = new Random(5);
    private int ids = 3;

    private void edit() {
        batch(() -> IntStream.rangeClosed(0, random.nextInt(3)).forEach(i -> {
            int size = items.get().size();
            int index = random.nextInt(Math.max(1, size));
            switch (size < 2 ? 0 : random.nextInt(size > 8 ? 6 : 5)) {
                case 0 -> items.add(random.nextInt(size + 1), new Item(ids++, 1 + random.nextInt(50)));
                case 1 -> items.replace(index, new Item(items.get().get(index).id(), 1 + random.nextInt(50)));
                case 2 -> items.move(index, random.nextInt(size));
                case 3 -> {
                    List<Item> shuffled = new ArrayList<>(items.get());
                    shuffled.add(new Item(ids++, 7));
                    Collections.shuffle(shuffled, random);
                    items.set(shuffled);
                }
                default -> items.removeAt(index);
            }
        }));
    }

    private List<String> names() {
        return items.get().stream().map(Item::name).toList();
    }

    @Test
    void tabsMenusAndBarsFollowRandomEdits() {
        TabPane tabs = new TabPane();
        tabs.setStyle("-fx-close-tab-animation: none; -fx-open-tab-animation: none");
        Menu menu = new Menu("Recent", null, new MenuItem("fixed"));
        MenuBar bar = new MenuBar(menu);
        ToolBar tools = new ToolBar();
        Group group = new Group();
        forEach(
                tabs,
                TabPane::getTabs,
                items,
                Item::id,
                item -> new Tab(item.get().name()));
        forEach(
                menu,
                Menu::getItems,
                items,
                Item::id,
                item -> new MenuItem(item.get().name()));
        forEach(
                tools,
                ToolBar::getItems,
                items,
                Item::id,
                item -> new Label(item.get().name()));
        forEach(
                group,
                Group::getChildren,
                items,
                Item::id,
                item -> item.get().value() % 3 == 0
                        ? null
                        : new Label(item.get().name()));
        VBox box = new VBox(bar, tabs, tools, group);
        box.setPrefWidth(1500);
        stageOf(box).show();
        nextEvent();
        for (int step = 0; step < 100; step++) {
            int index = random.nextInt(items.get().size());
            int selected = items.get().get(index).id();
            tabs.getSelectionModel().select(index);
            edit();
            layOut(box);
            assertThat(tabs.getTabs()).extracting(Tab::getText).isEqualTo(names());
            assertThat(texts(tabs.lookup(".headers-region"))).isEqualTo(names());
            assertThat(texts(tools)).isEqualTo(names());
            assertThat(texts(group))
                    .isEqualTo(items.get().stream()
                            .filter(item -> item.value() % 3 != 0)
                            .map(Item::name)
                            .toList());
            assertThat(((MenuButton) bar.lookup(".menu-button"))
                            .getItems().stream().skip(1).map(MenuItem::getText))
                    .isEqualTo(names());
            if (items.get().stream().anyMatch(item -> item.id() == selected)) {
                assertThat(tabs.getSelectionModel().getSelectedItem().getText()).startsWith(selected + ":");
                assertThat(tabs.getTabs().filtered(Tab::isSelected))
                        .containsExactly(
                                tabs.getTabs().get(tabs.getSelectionModel().getSelectedIndex()));
            }
        }
    }

    @Test
    void aTabThatIsClosedComesBackUnlessItsItemIsRemoved() {
        TabPane tabs = new TabPane();
        forEach(
                tabs,
                TabPane::getTabs,
                items,
                Item::id,
                item -> new Tab(item.get().name()));
        inWindow(tabs);
        tabs.getTabs().remove(1);
        nextEvent();
        assertThat(tabs.getTabs()).extracting(Tab::getText).containsExactly("0:1", "1:2", "2:3");
        tabs.getTabs().remove(0);
        nextEvent();
        assertThat(tabs.getTabs()).extracting(Tab::getText).containsExactly("0:1", "1:2", "2:3");
        tabs.getTabs().remove(1);
        items.removeAt(1);
        nextEvent();
        assertThat(tabs.getTabs()).extracting(Tab::getText).containsExactly("0:1", "2:3");
    }

    @Test
    void theIndexOfTheSelectedTabCanBeBoundMeanwhile() {
        TabPane tabs = new TabPane();
        Atom<Integer> index = atom(1);
        forEach(
                tabs,
                TabPane::getTabs,
                items,
                Item::id,
                item -> new Tab(item.get().name()));
        bindValue(tabs, index);
        inWindow(tabs);
        for (int step = 0; step < 60; step++) {
            index.set(random.nextInt(items.get().size()));
            edit();
            nextEvent();
            if (index.get() < items.get().size()) {
                assertThat(tabs.getTabs().filtered(Tab::isSelected))
                        .as("step " + step)
                        .containsExactly(tabs.getTabs().get(index.get()));
            }
        }
    }

    @Test
    void columnsPanesAndAcceleratorsFollowRandomEdits() {
        TableView<Item> table = new TableView<>();
        Accordion accordion = new Accordion();
        SplitPane split = new SplitPane();
        MenuButton button = new MenuButton();
        forEach(
                table,
                TableView::getColumns,
                items,
                Item::id,
                item -> new TableColumn<Item, String>(item.get().name()));
        forEach(
                accordion,
                Accordion::getPanes,
                items,
                Item::id,
                item -> new TitledPane("", boundLabel(() -> item.get().name())));
        forEach(
                split,
                SplitPane::getItems,
                items,
                Item::id,
                item -> boundLabel(() -> item.get().name()));
        forEach(button, MenuButton::getItems, items, Item::id, item -> {
            MenuItem entry = new MenuItem(item.get().name());
            entry.setAccelerator(new KeyCharacterCombination(
                    String.valueOf((char) (0x100 + item.get().id()))));
            return entry;
        });
        VBox box = inWindow(table, accordion, split, button);
        for (int step = 0; step < 40; step++) {
            edit();
            layOut(box);
            nextEvent();
            assertThat(table.getColumns()).extracting(TableColumn::getText).isEqualTo(names());
            assertThat(accordion.getPanes().stream().map(pane -> ((Label) pane.getContent()).getText()))
                    .isEqualTo(names());
            assertThat(split.getItems().stream().map(node -> ((Label) node).getText()))
                    .isEqualTo(names());
            assertThat(box.getScene().getAccelerators().keySet())
                    .as("step " + step)
                    .containsExactlyInAnyOrderElementsOf(button.getItems().stream()
                            .map(MenuItem::getAccelerator)
                            .toList());
        }
    }

    @Test
    void anOpenPaneOfAnAccordionStaysOpenWhenItMoves() {
        Accordion accordion = new Accordion();
        forEach(
                accordion,
                Accordion::getPanes,
                items,
                Item::id,
                item -> new TitledPane(item.get().name(), new Label()));
        layOut(inWindow(accordion));
        TitledPane open = accordion.getPanes().get(0);
        accordion.setExpandedPane(open);
        items.move(0, 2);
        assertThat(accordion.getExpandedPane()).isSameAs(open);
        assertThat(open.isExpanded()).isTrue();
    }

    @Test
    void aClosedContextMenuThatStartsEmptyGetsItsItems() {
        items.clear();
        ContextMenu menu = new ContextMenu();
        forEach(menu, ContextMenu::getItems, items, Item::id, item -> {
            MenuItem entry = new MenuItem();
            bind(entry, MenuItem::textProperty, () -> item.get().name());
            return entry;
        });
        Label label = new Label();
        label.setContextMenu(menu);
        inWindow(label);
        nextEvent();
        items.add(new Item(1, 1));
        items.replace(0, new Item(1, 2));
        assertThat(menu.getItems()).extracting(MenuItem::getText).containsExactly("1:2");
    }

    @Test
    void anEditWithRecordsTouchesOnlyItsRows() {
        items.set(IntStream.range(0, 500).mapToObj(id -> new Item(id, 0)).toList());
        Atom<String> unit = atom(" m");
        VBox box = new VBox();
        forEach(
                box,
                items,
                item -> {
                    log.add(item);
                    return item.id();
                },
                item -> new Label(item.get().name() + unit.get()));
        inWindow(box);
        log.clear();
        items.add(7, new Item(-1, 0));
        items.replace(9, new Item(8, 1));
        items.removeAt(0);
        items.move(300, 2);
        assertThat(log).hasSizeLessThan(10);
        unit.set("");
        assertThat(texts(box)).isEqualTo(names());
    }

    private <X> XYChart<X, Number> following(XYChart<X, Number> chart, Function<Integer, X> x) {
        XYChart.Series<X, Number> series = new XYChart.Series<>();
        chart.getData().add(series);
        forEach(
                series,
                XYChart.Series::getData,
                items,
                Item::id,
                item -> new XYChart.Data<>(x.apply(item.get().id()), item.get().value()));
        return chart;
    }

    private static void after(double millis) {
        Object key = new Object();
        PauseTransition pause = new PauseTransition(Duration.millis(millis));
        pause.setOnFinished(event -> Platform.runLater(() -> Platform.exitNestedEventLoop(key, null)));
        pause.play();
        Platform.enterNestedEventLoop(key);
    }

    @Test
    void animatedChartsEndUpShowingExactlyTheList() {
        NumberAxis still = new NumberAxis();
        List<XYChart<?, Number>> charts = List.of(
                following(new LineChart<>(still, new NumberAxis()), id -> id),
                following(new AreaChart<>(new NumberAxis(), new NumberAxis()), id -> id),
                following(new StackedAreaChart<>(new NumberAxis(), new NumberAxis()), id -> id),
                following(new ScatterChart<>(new NumberAxis(), new NumberAxis()), id -> id),
                following(new BarChart<>(new CategoryAxis(), new NumberAxis()), String::valueOf),
                following(new StackedBarChart<>(new CategoryAxis(), new NumberAxis()), String::valueOf));
        still.setAnimated(false);
        PieChart pie = new PieChart();
        forEach(
                pie,
                PieChart::getData,
                items,
                Item::id,
                item -> new PieChart.Data("slice", item.get().value()));
        LineChart<Number, Number> lines = new LineChart<>(new NumberAxis(), new NumberAxis());
        forEach(lines, LineChart::getData, items, Item::id, item -> {
            XYChart.Series<Number, Number> series = new XYChart.Series<>();
            forEach(
                    series,
                    XYChart.Series::getData,
                    () -> List.of(0, item.get().value()),
                    x -> x,
                    x -> new XYChart.Data<>(x.get(), x.get()));
            return series;
        });
        TilePane tiles = new TilePane(pie, lines);
        tiles.getChildren().addAll(charts);
        tiles.setPrefColumns(4);
        tiles.setPrefTileWidth(200);
        tiles.setPrefTileHeight(200);
        inWindow(tiles);
        for (int step = 0; step < 40; step++) {
            edit();
            if (random.nextInt(4) == 0) {
                after(1);
            }
        }
        // Every animation that has begun is shorter.
        after(1_000);
        nextEvent();
        layOut(tiles);
        int size = items.get().size();
        List<Integer> values = items.get().stream().map(Item::value).toList();
        for (XYChart<?, Number> chart : charts) {
            List<? extends XYChart.Data<?, Number>> points =
                    chart.getData().get(0).getData();
            assertThat(points.stream().map(point -> point.getYValue().intValue()))
                    .isEqualTo(values);
            assertThat(chart.lookup(".plot-content").lookupAll("StackPane"))
                    .as(chart.getClass().getSimpleName())
                    .containsExactlyInAnyOrderElementsOf(
                            points.stream().map(XYChart.Data::getNode).toList());
            for (XYChart.Data<?, Number> point : points) {
                Bounds drawn = point.getNode().getBoundsInParent();
                assertThat(
                                chart.getXAxis() instanceof CategoryAxis
                                        ? point.getNode().getLayoutY()
                                        : drawn.getCenterY())
                        .as(chart.getClass().getSimpleName())
                        .isCloseTo(chart.getYAxis().getDisplayPosition(point.getYValue()), Offset.offset(3.0));
            }
            if (chart.getXAxis() instanceof CategoryAxis axis) {
                assertThat(axis.getCategories())
                        .isEqualTo(
                                items.get().stream().map(item -> "" + item.id()).toList());
            }
            assertThat(chart.getAnimated()).isTrue();
        }
        assertThat(still.getAnimated()).isFalse();
        assertThat(pie.getData().stream().map(slice -> (int) slice.getPieValue()))
                .isEqualTo(values);
        assertThat(pie.lookup(".chart-content").lookupAll(".chart-pie")).hasSize(size);
        assertThat(pie.lookupAll(".chart-pie-label")).hasSize(size);
        assertThat(lines.lookup(".plot-content").lookupAll(".chart-series-line"))
                .hasSize(size);
        assertThat(lines.lookup(".plot-content").lookupAll(".chart-line-symbol"))
                .hasSize(2 * size);
    }

    @Test
    void theExpandedPaneOfAnAccordionStaysWithItsKey() {
        Random random = new Random(4);
        Atom<List<String>> titles = atom(List.of("a0", "b0", "c0"));
        Accordion accordion = new Accordion();
        forEach(
                accordion,
                Accordion::getPanes,
                titles,
                title -> title.charAt(0),
                title -> new TitledPane(title.get(), null));
        stageOf(new VBox(accordion)).show();
        accordion.setExpandedPane(accordion.getPanes().get(1));
        for (int i = 0; i < 40; i++) {
            List<String> next = new ArrayList<>(List.of("a" + random.nextInt(2), "b" + random.nextInt(2), "c0"));
            Collections.shuffle(next, random);
            titles.set(next);
            assertThat(accordion.getPanes())
                    .filteredOn(TitledPane::isExpanded)
                    .containsExactly(accordion.getExpandedPane());
            assertThat(accordion.getExpandedPane().getText()).startsWith("b");
        }
    }
}
