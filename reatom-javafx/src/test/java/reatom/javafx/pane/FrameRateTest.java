package reatom.javafx.pane;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import reatom.javafx.testing.ReatomExtension;

@ExtendWith(ReatomExtension.class)
class FrameRateTest {
    private long millis;
    private final FrameMeter meter = new FrameMeter(() -> millis * 1_000_000);
    private final FrameRate rate = new FrameRate(meter);

    @Test
    void withoutMarksItCountsPulses() {
        for (millis = 20; millis < 500; millis += 20) {
            assertThat(meter.pulse()).isNull();
        }
        assertThat(meter.pulse()).isEqualTo(new FrameMeter.Reading(50, 0));
    }

    @Test
    void marksGiveTheRateAndTheTimeOfAFrame() {
        for (int frame = 0; frame < 5; frame++) {
            rate.begin();
            millis += 100;
            rate.end();
        }
        assertThat(meter.pulse()).isEqualTo(new FrameMeter.Reading(10, 100));
        millis += 500;
        assertThat(meter.pulse()).isEqualTo(new FrameMeter.Reading(0, 0));
    }

    @Test
    void anEndNeedsABeginning() {
        assertThatThrownBy(rate::end).hasMessageContaining("without begin");
    }
}
