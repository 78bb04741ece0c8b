package reatom.demo.todos;

import static reatom.demo.common.Ui.button;
import static reatom.demo.common.Ui.grow;
import static reatom.demo.common.Ui.page;
import static reatom.demo.common.Ui.pills;
import static reatom.demo.common.Ui.row;
import static reatom.demo.common.Ui.styled;
import static reatom.demo.common.Ui.undoButtons;
import static reatom.javafx.ReatomFx.bind;
import static reatom.javafx.ReatomFx.bindCommand;
import static reatom.javafx.ReatomFx.bindValue;
import static reatom.javafx.ReatomFx.glide;
import static reatom.javafx.ReatomFx.onAction;
import static reatom.javafx.ReatomFx.show;
import static reatom.javafx.ReatomFx.uiCommand;
import static reatom.javafx.ReatomFx.whileShowing;

import atlantafx.base.theme.Styles;
import atlantafx.base.theme.Tweaks;
import java.util.List;
import java.util.function.Supplier;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.ProgressIndicator;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleGroup;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.Region;
import javafx.util.Duration;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import reatom.demo.common.About;
import reatom.demo.todos.TodosModel.Filter;

/** The todo screen. */
public final class TodosView {
    private static final About ABOUT = new About(
            "Shows a stored list with atoms in its rows, a live filter, and undo.",
            TodosModel.class,
            Todo.class,
            TodosView.class,
            TodoList.class,
            TodoRow.class,
            DetailsModel.class);

    private TodosView() {}

    /** Builds the screen. */
    public static Node of(TodosModel model) {
        Label keys = new Label("Space ticks · Enter renames · Alt+Enter shows details · Alt+↑↓ moves · Del deletes");
        return page(
                toolbar(model),
                entry(model),
                grow(TodoList.of(model)),
                footer(model),
                styled(keys, Styles.TEXT_SMALL, Styles.TEXT_MUTED));
    }

    private static Node toolbar(TodosModel model) {
        ProgressBar progress = styled(new ProgressBar(), Styles.SMALL, "todo-progress");
        progress.setAccessibleText("Completed");
        Supplier<Double> share = () ->
                (double) model.completed.get() / Math.max(1, model.todos.size().get());
        bind(progress, ProgressBar::progressProperty, glide(share, Duration.millis(250)));

        MenuItem samples = new MenuItem();
        bindCommand(samples, uiCommand("Add 100,000 sample todos", model.addSamples));
        MenuButton more = new MenuButton("", new FontIcon(Feather.MORE_VERTICAL), samples);
        more.setAccessibleText("More");
        styled(more, Styles.BUTTON_ICON, Styles.FLAT, Tweaks.NO_ARROW);

        Node busy = show(() -> !model.addSamples.ready().get(), () -> styled(new ProgressIndicator(), "todo-busy"));
        Node undo = undoButtons(model.history, model::undo, model::redo);
        return ABOUT.header("Todos", busy, progress, undo, more);
    }

    private static Node entry(TodosModel model) {
        CheckBox all = new CheckBox();
        all.setAccessibleText("Tick all");
        all.setTooltip(new Tooltip("Tick all"));
        bindValue(all, model.allDone);
        bind(all, Node::disableProperty, () -> model.todos.size().get() == 0);

        TextField title = new TextField();
        title.setId("new-todo");
        title.setPromptText("What needs to be done?");
        bindValue(title, model.newTitle);
        onAction(title, model.add);
        whileShowing(title, title::requestFocus);

        Button add = button(uiCommand("Add", model.add)
                .enabledWhen(() -> !model.newTitle.get().isBlank()));
        // A click leaves the focus in the field, for the next todo. The keyboard has Enter.
        add.setFocusTraversable(false);
        return styled(row(all, grow(title), styled(add, Styles.ACCENT)), "todo-entry");
    }

    private static Node footer(TodosModel model) {
        Label remaining = styled(new Label(), Styles.TEXT_MUTED);
        bind(
                remaining,
                Label::textProperty,
                model.remaining.map(n -> "%,d %s left".formatted(n, n == 1 ? "item" : "items")));

        ToggleGroup filter = new ToggleGroup();
        Node filters = pills(filter, "All", "Active", "Completed");
        bindValue(filter, TodosModel.filter, List.of(Filter.values()));

        Button clear =
                button(uiCommand("Clear completed", model.clearCompleted).enabledWhen(() -> model.completed.get() > 0));
        return row(filters, remaining, grow(new Region()), styled(clear, Styles.FLAT));
    }
}
