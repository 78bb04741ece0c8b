package reatom.demo.examples;

import static java.util.Objects.requireNonNull;
import static reatom.core.Reatom.peek;
import static reatom.demo.account.AccountModel.session;
import static reatom.demo.account.AccountModel.signedIn;
import static reatom.demo.common.Ui.heading;
import static reatom.demo.common.Ui.page;
import static reatom.demo.common.Ui.pills;
import static reatom.demo.common.Ui.styled;
import static reatom.demo.examples.ExamplesModel.task;
import static reatom.javafx.ReatomFx.bind;
import static reatom.javafx.ReatomFx.bindValue;
import static reatom.javafx.ReatomFx.component;

import atlantafx.base.theme.Styles;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.VBox;
import reatom.core.async.Resource;
import reatom.demo.account.Account;
import reatom.demo.examples.ExamplesModel.Task;

/**
 * The screen that shows one example at a time. Each view is built at its first visit and then kept, with its selection, order
 * and scroll position. Its bindings rest while it is not showing.
 */
public final class ExamplesView {
    /** Makes the examples. They last from screen to screen, until the user logs out. */
    public static final Resource<Account, ExamplesView> loader =
            signedIn.loader(params -> requireNonNull(session.get()), account -> new ExamplesView(), "examples.loader");

    private final ExamplesModel model = new ExamplesModel();
    private final Map<Task, Node> views = new EnumMap<>(Task.class);

    private ExamplesView() {}

    /** Builds the screen. */
    public Node create() {
        List<Task> tasks = List.of(Task.values());
        ToggleGroup choice = new ToggleGroup();
        Node titles =
                pills(choice, tasks.stream().map(each -> example(each).title()).toArray(String[]::new));
        bindValue(choice, task, tasks);
        Label hint = styled(new Label(), "hint", Styles.TEXT_MUTED);
        bind(hint, Label::textProperty, () -> example(task.get()).hint());
        hint.setWrapText(true);
        hint.setMinHeight(Label.USE_PREF_SIZE);

        VBox page = page(
                heading("Examples"),
                titles,
                hint,
                component(() -> views.computeIfAbsent(
                        task.get(), chosen -> peek(example(chosen).view()))));
        page.getStylesheets()
                .add(requireNonNull(ExamplesView.class.getResource("examples.css"))
                        .toExternalForm());
        return page;
    }

    private Example example(Task task) {
        return switch (task) {
            case COUNTER ->
                new Example("Counter", "The first of the seven tasks of 7GUIs.", () -> CounterView.of(model.count));
            case TEMPERATURE ->
                new Example("Temperature", "Type in either field.", () -> TemperatureView.of(model.temperature));
            case FLIGHT -> new Example("Flight", "Only valid dates can be booked.", () -> FlightView.of(model.flight));
            case TIMER ->
                new Example(
                        "Timer",
                        "Change the duration while the timer runs, or after.",
                        () -> TimerView.of(model.timer));
            case CRUD -> new Example("CRUD", "Select a person to update or delete.", () -> CrudView.of(model.crud));
            case CIRCLES ->
                new Example(
                        "Circles",
                        "Click to draw a circle, and right-click one to resize it. Or use the arrows and Enter.",
                        () -> CirclesView.of(model.circles));
            case CELLS ->
                new Example(
                        "Cells",
                        "Type a number, text, or a formula such as =SUM(D1:D2)/2.",
                        () -> CellsView.of(model.cells));
            case SALES ->
                new Example(
                        "Sales",
                        "A million orders that keep changing. Search them, and sort them by a header.",
                        SalesView::create);
        };
    }

    private record Example(String title, String hint, Supplier<Node> view) {}
}
