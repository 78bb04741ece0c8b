package reatom.demo.examples;

import static reatom.demo.common.Ui.styled;
import static reatom.javafx.ReatomFx.bind;
import static reatom.javafx.ReatomFx.bindPseudoClass;
import static reatom.javafx.ReatomFx.bindValue;

import atlantafx.base.theme.Styles;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import reatom.core.Atom;
import reatom.core.Computed;

/** The temperature converter's two fields. */
final class TemperatureView {
    private TemperatureView() {}

    static Node of(TemperatureModel model) {
        return new HBox(16, input("Celsius", model.celsius), input("Fahrenheit", model.fahrenheit));
    }

    private static Node input(String caption, Atom<String> text) {
        TextField input = new TextField();
        bindValue(input, text);
        Label label = new Label(caption);
        label.setLabelFor(input);

        Computed<String> problem = text.map(TemperatureModel::problem);
        bindPseudoClass(input, "danger", () -> !problem.get().isEmpty());
        Label error = styled(new Label(), Styles.DANGER);
        bind(error, Label::textProperty, problem);
        return styled(new VBox(4, label, input, error), "degrees");
    }
}
