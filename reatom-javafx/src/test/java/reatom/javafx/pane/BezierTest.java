package reatom.javafx.pane;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import javafx.animation.Interpolator;
import org.junit.jupiter.api.Test;

class BezierTest {

    @Test
    void itAgreesWithJavaFxWhereThatIsDefined() {
        Interpolator expected = Interpolator.SPLINE(0.25, 0.1, 0.25, 1);
        Interpolator actual = new Bezier(0.25, 0.1, 0.25, 1).interpolator();
        for (double time = 0; time <= 1; time += 0.125) {
            assertThat(actual.interpolate(0.0, 1.0, time))
                    .isCloseTo(expected.interpolate(0.0, 1.0, time), within(0.01));
            assertThat(Bezier.LINEAR.at(time)).isCloseTo(time, within(1e-9));
        }
    }

    @Test
    void yMayOvershootAndXMayNot() {
        assertThat(new Bezier(0.3, 1.6, 0.6, 1).at(0.6)).isGreaterThan(1);
        assertThatThrownBy(() -> new Bezier(1.2, 0, 1, 1)).hasMessageContaining("each x from 0 to 1");
    }
}
