package reatom.javafx.quirk;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import javafx.beans.Observable;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.scene.control.ListView;
import javafx.scene.layout.VBox;
import org.junit.jupiter.api.Test;
import reatom.javafx.FxTestBase;

/** Fails if a version of JavaFX builds its views or its plain observables from other classes than we assume. */
class DerivedObservablesTest extends FxTestBase {
    @Test
    void viewsDifferFromObservablesWithStateOfTheirOwn() {
        IntegerProperty number = new SimpleIntegerProperty();
        IntegerProperty bound = new SimpleIntegerProperty();
        bound.bind(number);
        ObservableList<String> list = FXCollections.observableArrayList();
        assertThat(List.<Observable>of(
                        number.add(1),
                        number.asObject(),
                        number.map(n -> n),
                        bound,
                        list.sorted(),
                        FXCollections.unmodifiableObservableList(list)))
                .allMatch(DerivedObservables::isView);
        assertThat(List.<Observable>of(
                        number,
                        list,
                        FXCollections.observableSet(),
                        FXCollections.observableHashMap(),
                        new VBox().getChildren(),
                        new VBox().widthProperty(),
                        new ListView<>().getSelectionModel().getSelectedItems()))
                .noneMatch(DerivedObservables::isView);
    }
}
