package reatom.demo.examples;

import static reatom.demo.common.Ui.button;
import static reatom.demo.common.Ui.grow;
import static reatom.demo.common.Ui.row;
import static reatom.demo.common.Ui.styled;
import static reatom.javafx.ReatomFx.bindCellText;
import static reatom.javafx.ReatomFx.bindItems;
import static reatom.javafx.ReatomFx.bindSelection;
import static reatom.javafx.ReatomFx.bindValue;
import static reatom.javafx.ReatomFx.uiCommand;

import atlantafx.base.theme.Styles;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import reatom.core.Atom;
import reatom.demo.examples.CrudModel.Person;

/** The list of people, and its editor. */
final class CrudView {
    private CrudView() {}

    static Node of(CrudModel model) {
        ListView<Person> list = styled(new ListView<>(), Styles.DENSE);
        list.setPlaceholder(new Label("Nobody to show"));
        bindItems(list, model.shown, Person::id);
        bindCellText(list, person -> person.surname() + ", " + person.name());
        bindSelection(list, model.selected);

        Button create = button(uiCommand("Create", model.create).enabledWhen(() -> !model.incomplete.get()));
        Button update = button(uiCommand("Update", model.update)
                .enabledWhen(() -> model.selected.get() != null && !model.incomplete.get()));
        Button delete = button(uiCommand("Delete", model.delete).enabledWhen(() -> model.selected.get() != null));
        styled(delete, Styles.DANGER);

        return grow(new HBox(
                20,
                grow(new VBox(12, input("Surname starts with", model.prefix), grow(list))),
                new VBox(12, input("Name", model.name), input("Surname", model.surname), row(create, update, delete))));
    }

    private static Node input(String caption, Atom<String> text) {
        TextField input = new TextField();
        bindValue(input, text);
        Label label = new Label(caption);
        label.setLabelFor(input);
        return new VBox(4, label, input);
    }
}
