package reatom.demo.examples;

import static java.util.Objects.requireNonNull;
import static reatom.demo.common.Ui.heading;
import static reatom.demo.common.Ui.page;
import static reatom.demo.common.Ui.pills;
import static reatom.demo.common.Ui.styled;
import static reatom.demo.examples.ExamplesModel.task;
import static reatom.javafx.ReatomFx.bind;
import static reatom.javafx.ReatomFx.bindValue;
import static reatom.javafx.ReatomFx.component;

import atlantafx.base.theme.Styles;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.VBox;
import reatom.core.Computed;
import reatom.demo.examples.ExamplesModel.Task;

/** The screen that shows one example at a time. Each keeps its state until the user leaves the screen. */
public final class ExamplesView {
    private ExamplesView() {}

    /** Builds the screen. */
    public static Node create() {
        List<Task> tasks = List.of(Task.values());
        List<Example> examples = tasks.stream().map(ExamplesView::example).toList();
        Computed<Example> current = task.map(chosen -> examples.get(tasks.indexOf(chosen)));

        ToggleGroup choice = new ToggleGroup();
        Node titles = pills(choice, examples.stream().map(Example::title).toArray(String[]::new));
        bindValue(choice, task, tasks);
        Label hint = styled(new Label(), "hint", Styles.TEXT_MUTED);
        bind(hint, Label::textProperty, current.map(Example::hint));

        VBox page = page(heading("Examples"), titles, hint, component(current.map(Example::view)));
        page.getStylesheets()
                .add(requireNonNull(ExamplesView.class.getResource("examples.css"))
                        .toExternalForm());
        return page;
    }

    private static Example example(Task task) {
        return switch (task) {
            case COUNTER -> new Example("Counter", "The first of the seven tasks of 7GUIs.", Counter.create());
            case TEMPERATURE -> new Example("Temperature", "Type in either field.", Temperature.create());
            case FLIGHT -> new Example("Flight", "Only valid dates can be booked.", FlightView.create());
            case TIMER ->
                new Example("Timer", "Change the duration while the timer runs, or after.", TimerView.create());
            case CRUD -> new Example("CRUD", "Select a person to update or delete.", CrudView.create());
            case CIRCLES ->
                new Example("Circles", "Click to draw a circle. Right-click one to resize it.", CirclesView.create());
            case CELLS ->
                new Example("Cells", "Type a number, text, or a formula such as =SUM(D1:D2)/2.", CellsView.create());
            case SALES ->
                new Example(
                        "Sales",
                        "A million orders that keep changing. Search, sort, and expand a city.",
                        SalesView.create());
        };
    }

    private record Example(String title, String hint, Node view) {}
}
