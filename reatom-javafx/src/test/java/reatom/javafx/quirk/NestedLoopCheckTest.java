package reatom.javafx.quirk;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javafx.application.Platform;
import org.junit.jupiter.api.Test;
import reatom.javafx.FxTestBase;

class NestedLoopCheckTest extends FxTestBase {
    @Test
    void theToolkitHasTheMethodsThatRunALoop() throws ClassNotFoundException {
        Class<?> toolkit = Class.forName("com.sun.javafx.tk.quantum.QuantumToolkit");
        assertThat(Stream.of(toolkit.getDeclaredMethods())
                        .map(Method::getName)
                        .filter(name -> NestedLoopCheck.isRunBy(toolkit.getName(), name)))
                .containsExactlyInAnyOrder("enterNestedEventLoop", "showFileChooser", "showDirectoryChooser");
    }

    @Test
    void aLoopLastsUntilTheHandlerThatEndsItHasReturned() {
        Object key = new Object();
        List<Boolean> inside = new ArrayList<>();
        Platform.runLater(() -> {
            NestedLoopCheck check = new NestedLoopCheck();
            inside.add(check.getAsBoolean());
            Platform.exitNestedEventLoop(key, check);
            inside.add(check.getAsBoolean());
        });
        inside.add(((NestedLoopCheck) Platform.enterNestedEventLoop(key)).getAsBoolean());
        assertThat(inside).containsExactly(true, true, false);
    }
}
