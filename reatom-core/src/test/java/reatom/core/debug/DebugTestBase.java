package reatom.core.debug;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.ResourceBundle;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.extension.ExtendWith;
import reatom.core.Context;
import reatom.core.Disposable;
import reatom.core.NoWarnings;
import reatom.core.debug.model.Inspection;
import reatom.core.debug.model.UnitHandle;

/** Gives each test a context of its own, and a logger that keeps its lines. */
@Timeout(60)
@ExtendWith(NoWarnings.class)
abstract class DebugTestBase {
    final Context context = Context.create();
    final List<String> lines = new CopyOnWriteArrayList<>();
    final List<Throwable> errors = new CopyOnWriteArrayList<>();
    final System.Logger sink = new System.Logger() {
        @Override
        public String getName() {
            return "test";
        }

        @Override
        public boolean isLoggable(Level level) {
            return level.compareTo(Level.INFO) >= 0;
        }

        @Override
        public void log(Level level, ResourceBundle bundle, String message, Throwable thrown) {
            lines.add(message);
        }

        @Override
        public void log(Level level, ResourceBundle bundle, String format, Object... parameters) {
            assertThat(parameters).isNull();
            lines.add(format);
        }
    };
    private final Disposable asDefault = context.makeDefault();

    DebugTestBase() {
        context.setErrorHandler(errors::add);
    }

    @AfterEach
    void closeContext() {
        context.close();
        asDefault.dispose();
        assertThat(errors).isEmpty();
    }

    StateLog start() {
        return Debug.startLogger(options -> options.logger(sink));
    }

    /** The lines without their threads and durations. */
    List<String> logged() {
        return lines.stream()
                .map(line -> line.replaceAll(" \\[[^\\[]*]$| after [\\d.]+ ms", ""))
                .toList();
    }

    static UnitHandle find(Inspection inspection, String name) {
        return inspection.units(name).stream()
                .filter(unit -> unit.name().equals(name))
                .findFirst()
                .orElseThrow();
    }
}
