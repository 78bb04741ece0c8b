package reatom.demo.examples;

import static reatom.demo.common.Ui.button;
import static reatom.demo.common.Ui.styled;
import static reatom.javafx.ReatomFx.bind;
import static reatom.javafx.ReatomFx.bindValue;
import static reatom.javafx.ReatomFx.whileShowing;

import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.Slider;
import javafx.scene.layout.VBox;

/** The timer's controls. It runs only while they are showing. */
final class TimerView {
    private TimerView() {}

    static Node of(TimerModel model) {
        ProgressBar gauge = new ProgressBar();
        bind(gauge, ProgressBar::progressProperty, model.progress);
        whileShowing(gauge, model::start);
        Label elapsed = new Label();
        bind(elapsed, Label::textProperty, () -> "Elapsed: %.1f s".formatted(model.elapsedMillis.get() / 1000.0));

        Slider slider = new Slider(0, 30, 0);
        slider.setBlockIncrement(1);
        bindValue(slider, model.seconds);
        Label duration = new Label();
        duration.setLabelFor(slider);
        bind(duration, Label::textProperty, () -> "Duration: " + model.seconds.get() + " s");

        return styled(
                new VBox(20, new VBox(8, elapsed, gauge), new VBox(8, duration, slider), button("Reset", model.reset)),
                "timer");
    }
}
