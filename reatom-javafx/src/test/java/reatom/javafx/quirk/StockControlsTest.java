package reatom.javafx.quirk;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ChangeListener;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.fxml.FXMLLoader;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.ComboBoxBase;
import javafx.scene.control.DateCell;
import javafx.scene.control.DatePicker;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.Slider;
import javafx.scene.control.Spinner;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.util.converter.DefaultStringConverter;
import org.junit.jupiter.api.Test;
import reatom.javafx.FxTestBase;

/** Holds what we assume of stock controls against the JavaFX in use. No binding takes part. */
public class StockControlsTest extends FxTestBase {
    private final ComboBox<String> box = new ComboBox<>(FXCollections.observableArrayList("a", "b"));

    @Test
    void aSliderHasOneThumbAndASpinnerTwoArrows() {
        Slider slider = new Slider();
        Spinner<Integer> spinner = new Spinner<>(0, 9, 5);
        inWindow(slider, spinner);
        assertThat(slider.lookupAll("*")).filteredOn(SkinParts::isThumb).hasSize(1);
        assertThat(spinner.lookupAll("*")).filteredOn(SkinParts::isSpinnerArrow).hasSize(2);
    }

    @Test
    void theStepKeysAreThoseThatStepASpinner() {
        for (String style : List.of(
                "plain", Spinner.STYLE_CLASS_SPLIT_ARROWS_HORIZONTAL, Spinner.STYLE_CLASS_ARROWS_ON_LEFT_VERTICAL)) {
            for (boolean editable : List.of(true, false)) {
                Spinner<Integer> spinner = new Spinner<>(0, 9, 5);
                spinner.getStyleClass().add(style);
                spinner.setEditable(editable);
                inWindow(spinner);
                for (KeyCode key : List.of(KeyCode.UP, KeyCode.DOWN, KeyCode.LEFT, KeyCode.RIGHT)) {
                    int before = spinner.getValue();
                    spinner.fireEvent(new KeyEvent(KeyEvent.KEY_PRESSED, "", "", key, false, false, false, false));
                    assertThat(SkinParts.isStepKey(spinner, key))
                            .as("%s, editable %s, %s", style, editable, key)
                            .isEqualTo(spinner.getValue() != before);
                }
            }
        }
    }

    @Test
    void aCommitIsKnownByItsCaller() {
        List<Boolean> committing = new ArrayList<>();
        box.setEditable(true);
        box.setConverter(new DefaultStringConverter() {
            @Override
            public String fromString(String text) {
                committing.add(ComboDisplay.isCommitting());
                return text;
            }
        });
        inWindow(box);
        List<Runnable> commits = List.of(
                box::commitValue,
                () -> box.fireEvent(
                        new KeyEvent(KeyEvent.KEY_RELEASED, "", "", KeyCode.ENTER, false, false, false, false)));
        for (Runnable commit : commits) {
            committing.clear();
            box.getEditor().appendText("c");
            commit.run();
            assertThat(committing).isNotEmpty().containsOnly(true);
        }
        committing.clear();
        box.getConverter().fromString("c");
        assertThat(committing).containsExactly(false);
    }

    @Test
    void thePopupOfAComboBoxIsAListOfItsItems() {
        inWindow(box);
        box.show();
        ListView<?> list = SkinParts.popupList(box).orElseThrow();
        layOut(list);
        assertThat(list.getItems()).isSameAs(box.getItems());
        assertThat(SkinParts.cellAt(list.lookup(".list-cell .text"))).isPresent();
    }

    @Test
    void theDefaultConvertersAreKnown() {
        assertThat(Stream.of(new Spinner<>(0, 9, 5), new Spinner<>(0.0, 9.0, 5.0), new Spinner<>(box.getItems())))
                .allMatch(spinner -> StockClasses.isDefaultConverter(
                        spinner.getValueFactory().getConverter()));
        assertThat(StockClasses.isDefaultConverter(box)).isTrue();
        assertThat(StockClasses.isDefaultConverter(new DefaultStringConverter()))
                .isFalse();
        assertThat(Stream.<Node>of(box, new TextField() {}).map(StockClasses::isControl))
                .containsExactly(true, false);
    }

    @Test
    void anEditorIsRedrawnOnlyForTheListedCauses() {
        DatePicker picker = new DatePicker(LocalDate.of(2024, 2, 14));
        box.setEditable(true);
        box.setValue("b");
        inWindow(box, picker);
        assertRedraws(
                box, box.getEditor(), box.itemsProperty(), () -> box.getItems().add(0, "c"));
        assertRedraws(box, box.getEditor(), box.buttonCellProperty(), () -> box.setButtonCell(new ListCell<>()));
        assertRedraws(
                picker,
                picker.getEditor(),
                picker.dayCellFactoryProperty(),
                () -> picker.setDayCellFactory(p -> new DateCell()));
        for (ComboBoxBase<?> control : List.<ComboBoxBase<?>>of(box, picker)) {
            TextField editor = control == box ? box.getEditor() : picker.getEditor();
            assertRedraws(control, editor, control.promptTextProperty(), () -> control.setPromptText("Choose"));
            assertRedraws(control, editor, control.showingProperty(), control::show);
            assertRedraws(control, editor, control.showingProperty(), control::hide);
            assertRedraws(control, editor, control.prefWidthProperty(), () -> control.setPrefWidth(300));
            assertRedraws(control, editor, control.styleProperty(), () -> control.setStyle("-fx-font-size: 20"));
        }
        assertThat(log).contains(box.promptTextProperty(), picker.showingProperty());
    }

    private void assertRedraws(ComboBoxBase<?> control, TextField editor, ObservableValue<?> cause, Runnable change) {
        editor.setText("typed");
        change.run();
        String atOnce = editor.getText();
        layOut(control.getParent());
        assertThat(editor.getText()).as("layout after %s", cause).isEqualTo(atOnce);
        if (!atOnce.equals("typed")) {
            log.add(cause);
            assertThat(ComboDisplay.causesOfRedraw(control, control.valueProperty()))
                    .contains(cause);
        }
        editor.clear();
    }

    @Test
    void aClosedComboBoxShowsItsValueOnceRefreshed() {
        box.setValue("b");
        inWindow(box);
        box.getItems().setAll("b", "c");
        ComboDisplay.refresh(box);
        layOut(box);
        assertThat(box.getChildrenUnmodifiable())
                .filteredOn(ListCell.class::isInstance)
                .extracting(cell -> ((ListCell<?>) cell).getText())
                .containsExactly(box.getValue());
    }

    @Test
    void theListenersOfAnFxmlExpressionAreKnown() throws Exception {
        Person person = new Person();
        FXMLLoader loader = new FXMLLoader();
        loader.getNamespace().put("person", person);
        String fxml = "<?import javafx.scene.control.Label?><Label text=\"${person.name}\"/>";
        loader.load(new ByteArrayInputStream(fxml.getBytes(StandardCharsets.UTF_8)));
        assertThat(person.listeners).isNotEmpty().allMatch(StockClasses::isOfFxmlExpression);
    }

    /** A bean that keeps the listeners of its property. */
    public static final class Person {
        private final List<Object> listeners = new ArrayList<>();
        private final StringProperty name = new SimpleStringProperty("Ada") {
            @Override
            public void addListener(ChangeListener<? super String> listener) {
                listeners.add(listener);
            }
        };

        public String getName() {
            return name.get();
        }

        public StringProperty nameProperty() {
            return name;
        }
    }
}
