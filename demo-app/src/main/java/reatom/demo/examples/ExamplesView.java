package reatom.demo.examples;

import static java.util.Objects.requireNonNull;
import static reatom.core.Reatom.peek;
import static reatom.demo.account.AccountModel.session;
import static reatom.demo.account.AccountModel.signedIn;
import static reatom.demo.common.Ui.grow;
import static reatom.demo.common.Ui.heading;
import static reatom.demo.common.Ui.page;
import static reatom.demo.common.Ui.pills;
import static reatom.demo.common.Ui.row;
import static reatom.demo.common.Ui.styled;
import static reatom.demo.common.Ui.wrapped;
import static reatom.demo.examples.ExamplesModel.task;
import static reatom.javafx.ReatomFx.bind;
import static reatom.javafx.ReatomFx.bindValue;
import static reatom.javafx.ReatomFx.component;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import reatom.core.async.Resource;
import reatom.demo.account.Account;
import reatom.demo.common.About;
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
        Label hint = styled(wrapped(new Label()), "hint");
        bind(hint, Label::textProperty, () -> example(task.get()).hint());
        Supplier<About> about = () -> example(task.get()).about();

        VBox page = page(
                row(heading("Examples"), grow(new Region()), About.sourceButton(about)),
                styled(titles, "tasks"),
                new VBox(2, component(() -> about.get().label()), hint),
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
                new Example(
                        "Counter",
                        new About(
                                "Shows one atom, one binding and one handler.", CounterView.class, ExamplesModel.class),
                        "The first of the seven tasks of 7GUIs.",
                        () -> CounterView.of(model.count));
            case TEMPERATURE ->
                new Example(
                        "Temperature",
                        new About(
                                "Shows two writable computeds that keep each other up to date.",
                                TemperatureModel.class,
                                TemperatureView.class),
                        "Type in either field.",
                        () -> TemperatureView.of(model.temperature));
            case FLIGHT ->
                new Example(
                        "Flight",
                        new About(
                                "Shows a form in which one field depends on the other two.",
                                FlightModel.class,
                                FlightView.class),
                        "Only valid dates can be booked.",
                        () -> FlightView.of(model.flight));
            case TIMER ->
                new Example(
                        "Timer",
                        new About(
                                "Shows work on a worker that runs only while its view is showing.",
                                TimerModel.class,
                                TimerView.class),
                        "Change the duration while the timer runs, or after.",
                        () -> TimerView.of(model.timer));
            case CRUD ->
                new Example(
                        "CRUD",
                        new About(
                                "Shows a filtered list, a bound selection, and commands for buttons.",
                                CrudModel.class,
                                CrudView.class),
                        "Select a person to update or delete.",
                        () -> CrudView.of(model.crud));
            case CIRCLES ->
                new Example(
                        "Circles",
                        new About(
                                "Shows undo and redo, and a node for each item of a list.",
                                CirclesModel.class,
                                CirclesView.class),
                        "Click to draw a circle, and right-click one to resize it. Or use the arrows and Enter.",
                        () -> CirclesView.of(model.circles));
            case CELLS ->
                new Example(
                        "Cells",
                        new About(
                                "Shows computeds that find their own dependencies, and report a cycle.",
                                CellsModel.class,
                                CellsView.class),
                        "Type a number, text, or a formula such as =SUM(D1:D2)/2.",
                        () -> CellsView.of(model.cells));
            case SALES ->
                new Example(
                        "Sales",
                        new About(
                                "Shows queries that filter, sort and add up rows in the background.",
                                SalesModel.class,
                                SalesView.class),
                        "A million orders keep changing. Search them, or sort them by a header.",
                        SalesView::create);
        };
    }

    private record Example(String title, About about, String hint, Supplier<Node> view) {}
}
