package reatom.javafx.control;

import static org.assertj.core.api.Assertions.assertThat;
import static reatom.core.Reatom.atom;
import static reatom.core.form.Forms.field;
import static reatom.core.primitive.Primitives.listAtom;
import static reatom.javafx.ReatomFx.bindCellText;
import static reatom.javafx.ReatomFx.bindField;
import static reatom.javafx.ReatomFx.bindItems;
import static reatom.javafx.ReatomFx.bindValue;

import java.util.List;
import javafx.collections.FXCollections;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Control;
import javafx.scene.control.Labeled;
import javafx.scene.control.Pagination;
import javafx.scene.control.Slider;
import javafx.scene.layout.VBox;
import org.junit.jupiter.api.Test;
import reatom.core.Atom;
import reatom.core.form.Field;
import reatom.core.primitive.ListAtom;
import reatom.javafx.FxTestBase;

class ChoicesTest extends FxTestBase {
    record Country(String code, Atom<String> name) {}

    private final Country norway = new Country("NO", atom("Norway"));
    private final Country peru = new Country("PE", atom("Peru"));
    private final ListAtom<Country> countries = listAtom(List.of(norway, peru));
    private final ComboBox<Country> box = new ComboBox<>();

    private static void settle(VBox root) {
        layOut(root);
        nextEvent();
        layOut(root);
    }

    private static String shownIn(Control box) {
        return box.getChildrenUnmodifiable().stream()
                .filter(Labeled.class::isInstance)
                .map(child -> String.valueOf(((Labeled) child).getText()))
                .findFirst()
                .orElseThrow();
    }

    @Test
    void aBoxOnBoundItemsShowsItsValueWhereverThatIs() {
        ListAtom<String> letters = listAtom(List.of("A", "B"));
        ComboBox<String> combo = new ComboBox<>();
        ChoiceBox<String> choice = new ChoiceBox<>();
        bindItems(combo, letters, letter -> letter);
        bindItems(choice, letters, letter -> letter);
        combo.setValue("B");
        choice.setValue("B");
        VBox root = inWindow(combo, choice);
        for (List<String> items : List.of(List.of("B"), List.of("C"), List.of("C", "B"), List.of("B", "C"))) {
            letters.set(items);
            settle(root);
            assertThat(List.of(shownIn(combo), shownIn(choice)))
                    .as("in %s", items)
                    .containsOnly("B");
        }
    }

    @Test
    void replacingTheItemsKeepsTheValue() {
        Atom<String> letter = atom("B");
        ComboBox<String> combo = new ComboBox<>(FXCollections.observableArrayList("A", "B"));
        ComboBox<String> editable = new ComboBox<>(combo.getItems());
        ChoiceBox<String> choice = new ChoiceBox<>(combo.getItems());
        editable.setEditable(true);
        bindValue(combo, letter);
        bindValue(editable, letter);
        bindValue(choice, letter);
        VBox root = inWindow(combo, editable, choice);
        letter.subscribe(log::add);
        for (List<String> items : List.of(List.of("B", "C"), List.<String>of(), List.of("C", "D", "B"))) {
            combo.getItems().setAll(items);
            settle(root);
            assertThat(List.of(combo.getValue(), editable.getEditor().getText(), choice.getValue()))
                    .containsOnly("B");
            assertThat(combo.getSelectionModel().getSelectedIndex()).isEqualTo(items.indexOf("B"));
            assertThat(List.of(shownIn(combo), shownIn(choice))).containsOnly("B");
        }
        combo.setItems(FXCollections.observableArrayList("E"));
        choice.setItems(combo.getItems());
        settle(root);
        assertThat(List.of(combo.getValue(), choice.getValue())).containsOnly("B");
        assertThat(log).containsExactly("B");
    }

    @Test
    void aNarrowerRangeKeepsTheValue() {
        Atom<Integer> number = atom(8);
        Slider slider = new Slider(0, 10, 0);
        Pagination pages = new Pagination(10);
        bindValue(slider, number);
        bindValue(pages, number);
        VBox root = inWindow(slider, pages);
        for (int limit : List.of(5, 10)) {
            slider.setMax(limit);
            pages.setPageCount(limit);
            settle(root);
            assertThat(number.get()).isEqualTo(8);
        }
        assertThat(List.of((int) slider.getValue(), pages.getCurrentPageIndex()))
                .containsOnly(8);
    }

    @Test
    void boundItemsFollowTheirAtomWhileShowingAndKeepTheValue() {
        Atom<Country> chosen = atom(peru);
        ChoiceBox<Country> choice = new ChoiceBox<>();
        bindItems(box, countries, Country::code);
        bindItems(choice, countries, Country::code);
        bindValue(box, chosen);
        bindValue(choice, chosen);
        VBox root = inWindow(box, choice);
        chosen.subscribe(log::add);
        countries.removeAt(0);
        settle(root);
        assertThat(box.getItems()).isEqualTo(choice.getItems()).containsExactly(peru);
        countries.set(List.of(norway));
        settle(root);
        assertThat(List.of(box.getValue(), choice.getValue())).containsOnly(peru);
        assertThat(log).containsExactly(peru);
        root.getScene().getWindow().hide();
        nextEvent();
        assertThat(countries.isConnected()).isFalse();
    }

    @Test
    void aComboBoxShowsTheTextOfItsValue() {
        Atom<Country> chosen = atom(null);
        box.setPromptText("Choose");
        bindItems(box, countries, Country::code);
        bindCellText(box, country -> country.name().get());
        bindValue(box, chosen);
        VBox root = inWindow(box);
        List<Runnable> steps = List.of(
                () -> {},
                () -> chosen.set(peru),
                () -> peru.name().set("Perú"),
                () -> countries.removeAt(0),
                () -> chosen.set(norway),
                () -> chosen.set(peru),
                () -> countries.set(List.of(norway)),
                () -> chosen.set(null),
                () -> chosen.set(norway));
        for (Runnable step : steps) {
            step.run();
            settle(root);
            log.add(box.getButtonCell().getText());
        }
        assertThat(log).containsExactly("Choose", "Peru", "Perú", "Perú", "Norway", "Perú", "Perú", "Choose", "Norway");
        root.getScene().getWindow().hide();
        nextEvent();
        assertThat(List.of(norway.name(), peru.name())).noneMatch(Atom::isConnected);
    }

    @Test
    void typingTheTextOfAnItemChoosesIt() {
        Field<Country> chosen = field(norway);
        box.setEditable(true);
        bindField(box, chosen);
        bindItems(box, countries, Country::code);
        bindCellText(box, country -> country.name().get());
        VBox root = inWindow(box);
        settle(root);
        assertThat(box.getEditor().getText()).isEqualTo("Norway");
        box.getEditor().setText(" peru");
        assertThat(chosen.get()).isEqualTo(peru);
        box.getEditor().setText("Atlantis");
        chosen.check().join();
        assertThat(List.of(chosen.get(), chosen.error().get())).containsExactly(peru, "Not valid");
    }
}
