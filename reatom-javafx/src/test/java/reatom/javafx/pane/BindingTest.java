package reatom.javafx.pane;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static reatom.core.Reatom.action;
import static reatom.core.Reatom.atom;
import static reatom.core.Reatom.computed;
import static reatom.core.Reatom.withGuard;
import static reatom.javafx.pane.Panes.withBinding;
import static reatom.javafx.pane.Panes.withButtonGrid;

import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.event.ActionEvent;
import javafx.geometry.Point2D;
import javafx.geometry.Point3D;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.control.TextField;
import javafx.scene.paint.Color;
import javafx.scene.shape.Polyline;
import javafx.stage.Stage;
import org.junit.jupiter.api.Test;
import reatom.core.Atom;
import reatom.core.Reatom;
import reatom.core.Wiring;

class BindingTest extends PaneTestBase {
    private final Section pinned = pane.folder("All", c -> c.pinned());

    private String text() {
        return only(TextField.class).getText();
    }

    private void enter(String text) {
        only(TextField.class).setText(text);
        only(TextField.class).fireEvent(new ActionEvent());
        nextEvent();
    }

    private List<String> controlsOf(String name) {
        return below(element("All." + name + ".binding"))
                .filter(node -> (node instanceof Control && !(node instanceof Label)) || node instanceof DragSurface)
                .map(node -> node.getClass().getSimpleName())
                .toList();
    }

    @Test
    void theValuePicksTheControl() {
        atom(1, "number").extend(withBinding(pinned));
        atom(1.0, "ranged").extend(withBinding(pinned, c -> c.range(0, 2)));
        atom(true, "flag").extend(withBinding(pinned));
        atom("hi", "text").extend(withBinding(pinned));
        atom("#ff0000", "hex").extend(withBinding(pinned));
        atom("#ff0000", "tag").extend(withBinding(pinned, c -> c.text()));
        atom(Color.RED, "color").extend(withBinding(pinned));
        atom(Point2D.ZERO, "flat").extend(withBinding(pinned));
        atom(Point3D.ZERO, "deep").extend(withBinding(pinned));
        atom(DayOfWeek.MONDAY, "day").extend(withBinding(pinned));
        atom(Bezier.LINEAR, "ease").extend(withBinding(pinned));
        inWindow(pane);
        assertThat(controlsOf("number")).containsExactly("TextField");
        assertThat(controlsOf("ranged")).containsExactly("Slider", "TextField");
        assertThat(controlsOf("flag")).containsExactly("CheckBox");
        assertThat(controlsOf("text")).containsExactly("TextField");
        assertThat(controlsOf("hex")).containsExactly("TextField", "ColorPicker");
        assertThat(controlsOf("tag")).containsExactly("TextField");
        assertThat(controlsOf("color")).containsExactly("TextField", "ColorPicker");
        assertThat(controlsOf("flat")).containsExactly("TextField", "TextField");
        assertThat(controlsOf("deep")).containsExactly("TextField", "TextField", "TextField");
        assertThat(controlsOf("day")).containsExactly("ChoiceBox");
        assertThat(controlsOf("ease")).startsWith("DragSurface").hasSize(5);
    }

    @Test
    void theFirstValueThatIsNotNullDecidesForGood() {
        Atom<String> note = Reatom.<String>atom(null, "note").extend(withBinding(pinned));
        Stage stage = stageOf(pane);
        stage.show();
        assertThat(only(TextField.class).isEditable()).isFalse();
        note.set("hello");
        assertThat(only(TextField.class).isEditable()).isTrue();
        stage.hide();
        nextEvent();
        note.set("#abcdef");
        stage.show();
        assertThat(controlsOf("note")).containsExactly("TextField");
    }

    @Test
    void everyControlTakesNull() {
        List<Atom<Object>> atoms = Stream.of(
                        1, true, "a", "#ffffff", Color.RED, Point2D.ZERO, Point3D.ZERO, DayOfWeek.MONDAY, Bezier.LINEAR)
                .map(first -> Reatom.<Object>atom(first).extend(withBinding(pinned)))
                .collect(Collectors.toList());
        atoms.add(Reatom.<Object>atom(0.5).extend(withBinding(pinned, c -> c.range(0, 1))));
        inWindow(pane);
        layOut(pane);
        atoms.forEach(atom -> atom.set(null));
        nextEvent();
        assertThat(atoms).extracting(Atom::get).containsOnlyNulls();
    }

    @Test
    void choicesReplaceAnEnumsConstantsAndAnotherValueStillShows() {
        Atom<DayOfWeek> day = atom(DayOfWeek.MONDAY, "day")
                .extend(withBinding(
                        pinned, c -> c.choice("Start", DayOfWeek.MONDAY).choices(List.of(DayOfWeek.FRIDAY))));
        inWindow(pane);
        ChoiceBox<?> box = only(ChoiceBox.class);
        assertThat(box.getItems()).hasToString("[Start, Friday]");
        day.set(DayOfWeek.SUNDAY);
        nextEvent();
        assertThat(box.getValue()).hasToString("Sunday");
        assertThat(day.get()).isEqualTo(DayOfWeek.SUNDAY);
    }

    @Test
    void aNumberKeepsItsTypeStepAndRange() {
        Atom<Long> size =
                atom(15L, "size").extend(withBinding(pinned, c -> c.range(5, 95).step(10)));
        inWindow(pane);
        enter("32");
        assertThat(size.get()).isEqualTo(35L);
        enter("1000");
        assertThat(size.get()).isEqualTo(95L);
        enter("1000");
        assertThat(text()).isEqualTo("95");
    }

    @Test
    void aValueOutsideTheRangeIsShownAndLeftAlone() {
        Atom<Integer> size = atom(500, "size").extend(withBinding(pinned, c -> c.range(0, 10)));
        inWindow(pane);
        layOut(pane);
        nextEvent();
        assertThat(size.get()).isEqualTo(500);
        assertThat(text()).isEqualTo("500");
    }

    @Test
    void aNumberTooLargeForItsTypeIsRefused() {
        Atom<Integer> size = atom(1, "size").extend(withBinding(pinned));
        inWindow(pane);
        enter("99999999999");
        assertThat(size.get()).isEqualTo(1);
        assertThat(texts(pane)).contains("size: The number is too large");
    }

    @Test
    void theAtomHasTheLastWord() {
        atom(1, "size").extend(withGuard(size -> size < 10)).extend(withBinding(pinned, c -> c.range(0, 100)));
        inWindow(pane);
        enter("50");
        assertThat(text()).isEqualTo("1");
        only(Slider.class).setValue(70);
        nextEvent();
        assertThat(only(Slider.class).getValue()).isEqualTo(1);
    }

    @Test
    void aMonitorFollowsAComputedThroughErrors() {
        Atom<Integer> divisor = atom(4);
        computed(() -> 12 / divisor.get(), "share").extend(withBinding(pinned, c -> c.format(n -> n + " each")));
        inWindow(pane);
        assertThat(text()).isEqualTo("3 each");
        assertThat(only(TextField.class).isEditable()).isFalse();
        divisor.set(0);
        assertThat(text()).isEqualTo("Error: / by zero");
        divisor.set(4);
        assertThat(text()).isEqualTo("3 each");
    }

    @Test
    void aValueWithNoControlGetsAMonitorThatSeesMutation() {
        Atom<List<String>> tags =
                Reatom.<List<String>>atom(new ArrayList<>(), "tags").extend(withBinding(pinned));
        inWindow(pane);
        tags.mutate(list -> list.add("new"));
        assertThat(text()).isEqualTo("[new]");
    }

    @Test
    void aGraphPlotsTheLastValues() {
        Atom<Double> load =
                atom(0.0, "load").extend(withBinding(pinned, c -> c.graph().range(0, 100)));
        inWindow(pane);
        layOut(pane);
        load.set(Double.NaN);
        load.set(100.0);
        List<Double> points = only(Polyline.class).getPoints();
        assertThat(points).hasSize(4);
        assertThat(points.get(1) - points.get(3)).isGreaterThan(30);
        IntStream.range(0, 99).forEach(n -> load.set((double) n));
        assertThat(points).hasSize(2 * 64);
        assertThat(texts(pane)).contains("98");
    }

    @Test
    void aSecretIsNotShown() {
        Atom<String> token = atom("hunter2", "token").extend(withBinding(pinned));
        Atom<Integer> pin = atom(1234, "pin").extend(withBinding(pinned));
        Wiring.markSecret(token);
        Wiring.markSecret(pin);
        inWindow(pane);
        assertThat(controlsOf("token")).containsExactly("PasswordField");
        assertThat(all(TextField.class).get(1).getText()).isEqualTo("<secret>");
    }

    @Test
    void badOptionsNameTheUnit() {
        assertThatThrownBy(() -> atom(1, "size").extend(withBinding(pane, c -> c.range(5, 5))))
                .hasMessage("The range of size must be finite and rise, but is 5.0 to 5.0");
        assertThatThrownBy(() -> atom(1, "size").extend(withBinding(pane, c -> c.step(0))))
                .hasMessageContaining("The step of size");
        assertThatThrownBy(() -> action((String way) -> {}, "move").extend(withButtonGrid(pane, c -> {})))
                .hasMessageContaining("of move needs at least one button");
        assertThatThrownBy(() -> pane.tabs()).hasMessage("Game.tabs needs at least one page");
    }

    @Test
    void optionsThatDoNotSuitTheValueAreReportedAndTheRestShows() {
        atom("hi", "title").extend(withBinding(pinned, c -> c.range(0, 1)));
        atom(1, "size").extend(withBinding(pinned));
        inWindow(pane);
        nextEvent();
        assertThat(takeError()).hasMessage("range and step need a number or a point, but title holds a String");
        assertThat(shown()).containsExactly("All", "All.size.binding");
    }
}
