package reatom.javafx.fxml;

import static reatom.core.Reatom.atom;
import static reatom.javafx.ReatomFx.bindValue;
import static reatom.javafx.ReatomFx.toProperty;
import static reatom.javafx.ReatomFx.toStringProperty;

import javafx.beans.property.ObjectProperty;
import javafx.beans.property.StringProperty;
import javafx.fxml.FXML;
import javafx.scene.control.TextField;
import reatom.core.Atom;

/** The controller of greeting.fxml. */
public class Greeting {
    final Atom<String> name;
    final Atom<Greeting> friend = atom(null);

    @FXML
    private TextField input;

    public Greeting() {
        this(atom("nobody"));
    }

    Greeting(Atom<String> name) {
        this.name = name;
    }

    @FXML
    void initialize() {
        input.setPromptText(name.get());
        bindValue(input, name);
    }

    public String getName() {
        return name.get();
    }

    public StringProperty nameProperty() {
        return toStringProperty(name);
    }

    public Greeting getFriend() {
        return friend.get();
    }

    public ObjectProperty<Greeting> friendProperty() {
        return toProperty(friend);
    }
}
