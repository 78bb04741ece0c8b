package reatom.javafx.fxml;

import static reatom.core.Reatom.atom;
import static reatom.javafx.ReatomFx.toAtom;

import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.scene.Node;
import javafx.scene.control.Label;
import reatom.core.Atom;

/** A tag with one attribute that can be bound and one that is plain. */
public class Badge extends ComponentPane {
    static final Atom<Integer> UNREAD = atom(0);

    private final StringProperty caption = new SimpleStringProperty();
    private final Atom<String> captionAtom = toAtom(caption);
    private String mark;

    public String getCaption() {
        return caption.get();
    }

    public StringProperty captionProperty() {
        return caption;
    }

    public String getMark() {
        return mark;
    }

    public void setMark(String mark) {
        this.mark = mark;
    }

    @Override
    protected Node render() {
        return new Label(captionAtom.get() + mark.repeat(UNREAD.get()));
    }
}
