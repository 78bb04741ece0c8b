package reatom.demo.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static reatom.javafx.ReatomFx.show;
import static reatom.javafx.testing.ReatomExtension.settle;

import java.time.Duration;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.Slider;
import org.junit.jupiter.api.Test;
import reatom.core.testing.VirtualClock;

class TimerTest extends ExampleTestBase {
    @Test
    void stopsAtItsDurationAndGoesOnWhenThatIsRaised(VirtualClock clock) {
        show(() -> TimerView.of(new TimerModel()));
        Slider duration = find(".slider");
        robot.interact(() -> duration.setValue(2));
        assertElapsedAfter(clock, 500, 0.5, 0.25);
        assertElapsedAfter(clock, 5000, 2, 1);

        robot.interact(() -> duration.setValue(5));
        assertElapsedAfter(clock, 500, 2.5, 0.5);
        robot.interact(() -> duration.setValue(0));
        assertElapsedAfter(clock, 500, 2.5, 1);

        robot.interact(() -> duration.setValue(1));
        click("Reset");
        assertElapsedAfter(clock, 100, 0.1, 0.1);
    }

    @Test
    void restsWhileItIsNotShowing(VirtualClock clock) {
        show(() -> TimerView.of(new TimerModel()));
        assertElapsedAfter(clock, 300, 0.3, 0.02);
        robot.interact(stage::hide);
        settle();
        clock.advance(Duration.ofSeconds(5));
        robot.interact(stage::show);
        assertElapsedAfter(clock, 300, 0.6, 0.04);
    }

    private void assertElapsedAfter(VirtualClock clock, int millis, double seconds, double progress) {
        settle();
        clock.advance(Duration.ofMillis(millis));
        settle();
        assertThat(texts()).contains("Elapsed: %.1f s".formatted(seconds));
        assertThat(this.<ProgressBar>find(".progress-bar").getProgress()).isEqualTo(progress);
    }
}
