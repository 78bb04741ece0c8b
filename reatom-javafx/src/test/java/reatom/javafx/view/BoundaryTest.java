package reatom.javafx.view;

import static org.assertj.core.api.Assertions.assertThat;
import static reatom.core.Reatom.atom;
import static reatom.javafx.ReatomFx.component;
import static reatom.javafx.ReatomFx.errorBoundary;
import static reatom.javafx.ReatomFx.show;

import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.junit.jupiter.api.Test;
import reatom.core.Atom;
import reatom.core.ControlFlow;
import reatom.javafx.FxTestBase;

class BoundaryTest extends FxTestBase {
    private final Atom<String> state = atom("ok");

    private static final class Pending extends RuntimeException implements ControlFlow {}

    private Node view() {
        return new VBox(new Label("head"), component(() -> switch (state.get()) {
            case "bad" -> throw new IllegalStateException("broken");
            case "slow" -> throw new Pending();
            default -> new Label(state.get());
        }));
    }

    private static Label message(Throwable error) {
        return new Label(error.getMessage());
    }

    @Test
    void theNearestBoundaryShowsTheErrorUntilItIsGone() {
        VBox box = inWindow(errorBoundary(
                () -> new VBox(new Label("page"), errorBoundary(this::view, BoundaryTest::message)),
                error -> new Label("outer")));
        state.set("bad");
        assertThat(texts(box)).containsExactly("page", "broken");
        state.set("fine");
        assertThat(texts(box)).containsExactly("page", "head", "fine");
    }

    @Test
    void aFirstRenderThatFailsShowsTheFallbackAtOnce() {
        state.set("bad");
        Region boundary = errorBoundary(this::view, BoundaryTest::message);
        assertThat(texts(boundary)).containsExactly("broken");
        assertThat(texts(inWindow(boundary))).containsExactly("broken");
    }

    @Test
    void aSuspensionGoesToTheNearestBoundaryWithAPendingView() {
        state.set("slow");
        VBox box = inWindow(errorBoundary(
                () -> errorBoundary(this::view, BoundaryTest::message),
                BoundaryTest::message,
                () -> new Label("wait")));
        assertThat(texts(box)).containsExactly("wait");
        state.set("bad");
        assertThat(texts(box)).containsExactly("broken");
        state.set("done");
        assertThat(texts(box)).containsExactly("head", "done");
    }

    @Test
    void aSuspensionWithoutABoundaryKeepsTheLastNode() {
        VBox box = inWindow(view());
        state.set("slow");
        assertThat(texts(box)).containsExactly("head", "ok");
    }

    @Test
    void aFallbackThatFailsGoesToTheNextBoundary() {
        VBox box = inWindow(errorBoundary(
                () -> errorBoundary(this::view, error -> {
                    throw new IllegalStateException("worse");
                }),
                BoundaryTest::message));
        state.set("bad");
        assertThat(texts(box)).containsExactly("worse");
    }

    @Test
    void droppingTheFailedViewClearsTheBoundary() {
        Atom<Boolean> open = atom(true);
        VBox box =
                inWindow(errorBoundary(() -> show(open, this::view, () -> new Label("closed")), BoundaryTest::message));
        state.set("bad");
        open.set(false);
        assertThat(texts(box)).containsExactly("closed");
    }
}
