package reatom.javafx.collection;

import static org.assertj.core.api.Assertions.assertThat;
import static reatom.core.primitive.Primitives.listAtom;
import static reatom.javafx.ReatomFx.toObservableList;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import javafx.collections.FXCollections;
import javafx.collections.ListChangeListener;
import javafx.collections.ObservableList;
import javafx.scene.Node;
import javafx.scene.SubScene;
import javafx.scene.chart.BarChart;
import javafx.scene.chart.CategoryAxis;
import javafx.scene.chart.LineChart;
import javafx.scene.chart.NumberAxis;
import javafx.scene.chart.PieChart;
import javafx.scene.chart.XYChart;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.ListView;
import javafx.scene.control.Spinner;
import javafx.scene.control.TableView;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import org.junit.jupiter.api.Test;
import reatom.core.primitive.ListAtom;

/** Fails if a version of JavaFX listens to lists from other classes, or keeps them elsewhere, than we assume. */
class GuessedOwnersTest extends ListTestBase {

    @Test
    void eachStockControlOwnsItsList() {
        List<Function<ObservableList<String>, Node>> controls = List.of(
                ListView::new,
                TableView::new,
                ComboBox::new,
                ChoiceBox::new,
                list -> new Spinner<>(list),
                list -> new SubScene(new ListView<>(list), 100, 100),
                list -> new BarChart<>(new CategoryAxis(list), new NumberAxis()));
        for (Function<ObservableList<String>, Node> control : controls) {
            assertOwns(i -> "item " + i, control);
            assertOwns(
                    i -> "item " + i,
                    list -> control.apply(list.filtered(item -> true).sorted()));
        }
    }

    @Test
    void eachStockChartOwnsItsLists() {
        assertOwns(i -> new PieChart.Data("slice " + i, 1), PieChart::new);
        assertOwns(i -> new XYChart.Series<Number, Number>(), GuessedOwnersTest::chartOf);
        assertOwns(
                i -> new XYChart.Data<Number, Number>(i, i),
                points -> chartOf(FXCollections.observableArrayList(List.of(new XYChart.Series<>(points)))));
    }

    @Test
    void aChartOwnsTheListOfASeriesThatCameLater() {
        ListAtom<XYChart.Data<Number, Number>> atom = listAtom(List.of(new XYChart.Data<>(0, 0)));
        LineChart<Number, Number> chart = chartOf(FXCollections.observableArrayList());
        Stage stage = stageOf(new VBox(chart));
        stage.show();
        nextEvent();
        XYChart.Series<Number, Number> series = new XYChart.Series<>(toObservableList(atom));
        nextEvent();
        chart.getData().add(series);
        atom.add(new XYChart.Data<>(1, 1));
        assertThat(series.getData()).hasSize(2);
        stage.hide();
        nextEvent();
        assertThat(atom.isConnected()).isFalse();
    }

    private static LineChart<Number, Number> chartOf(ObservableList<XYChart.Series<Number, Number>> series) {
        LineChart<Number, Number> chart = new LineChart<>(new NumberAxis(), new NumberAxis(), series);
        chart.setAnimated(false);
        return chart;
    }

    private static <T> void assertOwns(IntFunction<T> item, Function<ObservableList<T>, Node> control) {
        ListAtom<T> atom = listAtom(List.of(item.apply(0)));
        ObservableList<T> list = toObservableList(atom);
        Node node = control.apply(list);
        Stage stage = stageOf(new VBox(node));
        stage.show();
        nextEvent();
        atom.add(item.apply(1));
        assertThat(list).as("showing in %s", node).hasSize(2);
        stage.hide();
        nextEvent();
        assertThat(atom.isConnected()).as("connected by a closed %s", node).isFalse();
        atom.add(item.apply(2));
        stage.show();
        assertThat(list).as("showing again in %s", node).hasSize(3);
        stage.hide();
    }

    @Test
    void aViewThatNoControlWasFoundBehindOutlastsTheControls() {
        ListAtom<Item> atom = listAtom(items(3));
        ObservableList<Item> list = toObservableList(atom, Item::id);
        ListView<Item> wrapped = new ListView<>(FXCollections.unmodifiableObservableList(list.filtered(item -> true)));
        shown(wrapped);
        shown(new ListView<>(list)).hide();
        nextEvent();
        atom.removeAt(0);
        assertThat(wrapped.getItems()).hasSize(2);
    }

    @Test
    void onlyViewsGetAPermutationOfTheWholeList() {
        ListAtom<Item> atom = listAtom(items(9));
        ObservableList<Item> list = toObservableList(atom, Item::id);
        List<ObservableList<Item>> lists = List.of(list, list.filtered(item -> true));
        List<Integer> ends = new ArrayList<>();
        for (ObservableList<Item> each : lists) {
            each.addListener((ListChangeListener<Item>) change -> ends.add(change.next() ? change.getTo() : -1));
        }
        atom.move(1, 2);
        assertThat(ends).containsExactlyInAnyOrder(3, 9);
        assertThat(lists.get(1)).isEqualTo(atom.get());
    }
}
