package reatom.demo.search;

import static reatom.core.testing.Testing.recordValues;
import static reatom.core.testing.Testing.virtualClock;
import static reatom.demo.search.SearchModel.results;

import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.extension.ExtendWith;
import reatom.core.testing.Recorder;
import reatom.core.testing.VirtualClock;
import reatom.demo.NoWarnings;
import reatom.javafx.testing.ReatomExtension;

/** Drives the model with no window: real requests on loopback, and virtual time. */
@ExtendWith(ReatomExtension.class)
@ExtendWith(NoWarnings.class)
abstract class SearchTestBase {
    final VirtualClock clock = virtualClock();
    final Recorder<Throwable> errors = recordValues(results.error());

    @BeforeEach
    void answerAtOnce() {
        IssueServer.latency.set(0);
    }

    void search(String text) {
        SearchModel.typed.set(text);
        pass(350);
    }

    void pass(long millis) {
        clock.advance(Duration.ofMillis(millis));
    }

    static List<String> titles() {
        return results.data().get().items().stream().map(Issue::title).toList();
    }
}
