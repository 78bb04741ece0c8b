package reatom.core;

import static org.assertj.core.api.Assertions.assertThat;
import static reatom.core.Reatom.computed;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import reatom.core.check.Checks;
import reatom.core.check.Finding;
import reatom.core.check.Mistake;
import reatom.core.check.Place;
import reatom.core.debug.Debug;

class ChecksSwitchTest {
    private final Place here = Place.ofCaller();

    @AfterEach
    void forget() {
        Checks.forget();
    }

    private void report() {
        Checks.report(Mistake.BLOCKING, here, "It waits.", "Do not.");
    }

    @Test
    void aPlaceIsWarnedOfOnceUntilItIsForgotten() {
        List<Finding> heard = new ArrayList<>();
        Runnable stopListening = Checks.listen(heard::add);
        Disposable checks = Debug.enableChecks();
        report();
        report();
        assertThat(Checks.findings())
                .singleElement()
                .hasToString("It waits.\nDo not. See docs/troubleshooting.md#the-window-freezes");
        Checks.forget();
        report();
        checks.dispose();
        stopListening.run();
        assertThat(heard).hasSize(2);
    }

    @Test
    void theChecksStayOnWhileAnyCallStands() {
        Disposable first = Debug.enableChecks();
        Disposable second = Debug.enableChecks();
        first.dispose();
        first.dispose();
        assertThat(Checks.isOn()).isTrue();
        second.dispose();
        report();
        assertThat(Checks.findings()).isEmpty();
    }

    @Test
    void aPlaceSkipsTheLibraryAndTheJdk() {
        assertThat(computed(Place::ofCaller).get().toString()).matches("ChecksSwitchTest\\.java:\\d+");
        assertThat(Place.firstIn(Thread.currentThread().getStackTrace()).file()).isEqualTo("ChecksSwitchTest.java");
    }
}
