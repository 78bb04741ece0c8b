package consumer;

import javafx.scene.Node;
import javafx.scene.control.Label;
import reatom.javafx.fxml.ComponentPane;

/** A tag in greeting.fxml. */
public class Shout extends ComponentPane {
    private String mark = "";

    public String getMark() {
        return mark;
    }

    public void setMark(String mark) {
        this.mark = mark;
    }

    @Override
    protected Node render() {
        Label label = new Label(Greeting.NAME.get() + mark);
        label.setId("shout");
        return label;
    }
}
