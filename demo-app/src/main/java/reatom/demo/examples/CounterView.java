package reatom.demo.examples;

import static reatom.demo.common.Ui.button;
import static reatom.demo.common.Ui.row;
import static reatom.demo.common.Ui.styled;
import static reatom.javafx.ReatomFx.bind;

import atlantafx.base.theme.Styles;
import javafx.scene.Node;
import javafx.scene.control.Label;
import reatom.core.primitive.NumberAtom;

/** One atom, one binding and one handler. */
final class CounterView {
    private CounterView() {}

    static Node of(NumberAtom<Integer> count) {
        Label value = styled(new Label(), "count", Styles.TITLE_2);
        bind(value, Label::textProperty, count.map(String::valueOf));
        return row(value, button("Count", count::increment));
    }
}
