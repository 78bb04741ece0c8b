package reatom.javafx.view;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static reatom.core.Reatom.atom;
import static reatom.javafx.ReatomFx.bind;
import static reatom.javafx.ReatomFx.bindPseudoClass;
import static reatom.javafx.ReatomFx.bindStyleClass;

import javafx.beans.property.SimpleStringProperty;
import javafx.css.PseudoClass;
import javafx.scene.control.Label;
import org.junit.jupiter.api.Test;
import reatom.core.Atom;
import reatom.core.Disposable;
import reatom.javafx.FxTestBase;

class BindTest extends FxTestBase {
    private final Atom<Integer> count = atom(0, "count");

    @Test
    void bindingAPropertyAgainReplacesTheBinding() {
        Label label = boundLabel(count);
        inWindow(label);
        Disposable second = bind(label, Label::textProperty, () -> "fixed");
        count.set(1);
        assertThat(label.getText()).isEqualTo("fixed");
        second.dispose();
        assertThat(count.isConnected()).isFalse();
    }

    @Test
    void whatAListenerOfThePropertyReadsIsNoDependency() {
        Atom<Integer> other = atom(0);
        Label label = new Label();
        bind(label, Label::prefWidthProperty, count);
        label.prefWidthProperty().addListener((property, was, is) -> log.add(other.get()));
        inWindow(label);
        count.set(5);
        assertThat(log).hasSize(1);
        assertThat(other.isConnected()).isFalse();
    }

    @Test
    void aBindingThatThrowsWhenShownIsReportedAndRecovers() {
        Label label = boundLabel(() -> 10 / (1 - count.get()));
        count.set(1);
        inWindow(label);
        assertThat(takeError()).isInstanceOf(ArithmeticException.class);
        count.set(2);
        assertThat(label.getText()).isEqualTo("-10");
    }

    @Test
    void aPropertyThatJavaFxHasBoundIsRefused() {
        Label label = new Label();
        label.textProperty().bind(new SimpleStringProperty());
        assertThatThrownBy(() -> bind(label, Label::textProperty, () -> "")).hasMessageContaining("'text' of Label");
    }

    @Test
    void styleBindingsLeaveTheOtherClasses() {
        Label label = new Label();
        bindStyleClass(label, "odd", () -> count.get() % 2 == 1);
        bindStyleClass(label, () -> count.get() == 2 ? null : "label level" + count.get());
        bindPseudoClass(label, "zero", () -> count.get() == 0);
        inWindow(label);
        assertThat(label.getPseudoClassStates()).contains(PseudoClass.getPseudoClass("zero"));
        count.set(1);
        assertThat(label.getStyleClass()).containsOnly("label", "odd", "level1");
        assertThat(label.getPseudoClassStates()).doesNotContain(PseudoClass.getPseudoClass("zero"));
        count.set(2);
        assertThat(label.getStyleClass()).containsExactly("label");
    }
}
