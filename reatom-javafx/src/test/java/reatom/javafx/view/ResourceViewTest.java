package reatom.javafx.view;

import static org.assertj.core.api.Assertions.assertThat;
import static reatom.core.async.Async.resource;
import static reatom.core.async.Async.withCache;
import static reatom.core.async.Async.withInitialData;
import static reatom.core.async.Async.withPolling;
import static reatom.javafx.ReatomFx.resourceView;

import java.time.Duration;
import java.util.function.Consumer;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.junit.jupiter.api.Test;
import reatom.javafx.ResourceViewOptions;

@SuppressWarnings("FutureReturnValueIgnored")
class ResourceViewTest extends AsyncViewTestBase {
    private Node view(Consumer<ResourceViewOptions> more) {
        return resourceView(
                user,
                AsyncViewTestBase::boundLabel,
                c -> more.accept(c.loading(() -> new Label("loading"))
                        .error((error, retry) -> new Label(error.getMessage()))
                        .idle(() -> new Label("idle"))));
    }

    private Node view() {
        return view(c -> {});
    }

    @Test
    void theDefaultsAreASpinnerAndAMessageWithRetry() {
        offline.set(true);
        VBox box = inWindow(resourceView(user, data -> new Label(data.get())));
        assertThat(box.lookup(".reatom-loading .progress-indicator")).isNotNull();
        assertThat(aSecondLater(box)).containsExactly("This could not be loaded", "offline");

        offline.set(false);
        ((Button) box.lookup(".reatom-error .button")).fire();
        assertThat(box.lookup(".reatom-loading")).isNotNull();
        assertThat(aSecondLater(box)).containsExactly("user 1, load 2");

        user.data().set("edited");
        assertThat(now(box)).containsExactly("edited");
    }

    @Test
    void theDataOfAnotherArgumentIsNeverShown() {
        VBox box = inWindow(view());
        aSecondLater(box);
        id.set(2);
        assertThat(now(box)).containsExactly("loading");
        user.abort();
        assertThat(now(box)).containsExactly("idle");
        id.set(3);
        assertThat(aSecondLater(box)).containsExactly("user 3, load 3");
        id.set(0);
        assertThat(now(box)).containsExactly("idle");
    }

    @Test
    void pollingKeepsTheContentsNode() {
        user.extend(withPolling(Duration.ofSeconds(1)));
        VBox box = inWindow(view());
        aSecondLater(box);
        Node content = box.lookup(".label");
        assertThat(aSecondLater(box)).containsExactly("user 1, load 1");
        assertThat(box.lookup(".resource-view").getPseudoClassStates())
                .map(Object::toString)
                .contains("pending");
        assertThat(aSecondLater(box)).containsExactly("user 1, load 2");
        assertThat(box.lookup(".resource-view").getPseudoClassStates())
                .map(Object::toString)
                .doesNotContain("pending");
        assertThat(box.lookup(".label")).isSameAs(content);
    }

    @Test
    void keepPreviousKeepsOnlyContentThatIsShowing() {
        VBox box = inWindow(view(ResourceViewOptions::keepPrevious));
        aSecondLater(box);
        offline.set(true);
        id.set(2);
        assertThat(now(box)).containsExactly("user 1, load 1");
        assertThat(aSecondLater(box)).containsExactly("offline");
        user.retry();
        assertThat(now(box)).containsExactly("loading");
        id.set(0);
        id.set(3);
        assertThat(now(box)).containsExactly("loading");
    }

    @Test
    void aCacheHitShowsNoLoadingView() {
        user.extend(withCache());
        VBox box = inWindow(view(c -> c.loading(() -> {
            log.add("loading");
            return null;
        })));
        aSecondLater(box);
        id.set(2);
        aSecondLater(box);
        log.clear();
        id.set(1);
        assertThat(texts(box)).containsExactly("user 1, load 1");
        assertThat(log).isEmpty();
    }

    @Test
    void aNullResultIsContent() {
        VBox box = inWindow(resourceView(resource(() -> null), AsyncViewTestBase::boundLabel));
        assertThat(now(box)).containsExactly("null");
    }

    @Test
    void dataThatArrivesBeforeTheViewIsShownIsThereAtOnce() {
        Node view = view();
        assertThat(aSecondLater(view)).containsExactly("loading");
        assertThat(texts(inWindow(view))).containsExactly("user 1, load 1");
    }

    @Test
    void leavingDuringALoadAbortsItWithNoErrorAndComingBackStartsAgain() {
        Node view = view();
        VBox box = inWindow(view);
        now(box);
        user.onSettle(log::add);
        user.onReject((error, argument) -> log.add(error));
        box.getChildren().clear();
        now(box);
        assertThat(user.isConnected()).isFalse();
        assertThat(clock.timerCount()).isZero();
        assertThat(log).containsExactly(1);

        box.getChildren().add(view);
        assertThat(now(box)).containsExactly("loading");
        assertThat(aSecondLater(box)).containsExactly("user 1, load 2");
    }

    @Test
    void aFailedPollLeavesTheContentAndMarksTheView() {
        user.extend(withPolling(Duration.ofSeconds(1)));
        VBox box = inWindow(view());
        aSecondLater(box);
        Node content = box.lookup(".label");
        offline.set(true);
        aSecondLater(box);
        assertThat(aSecondLater(box)).containsExactly("user 1, load 1");
        assertThat(box.lookup(".resource-view").getPseudoClassStates())
                .map(Object::toString)
                .contains("failed");
        assertThat(now(inWindow(view()))).containsExactly("user 1, load 1");
        offline.set(false);
        aSecondLater(box);
        assertThat(aSecondLater(box)).containsExactly("user 1, load 3");
        assertThat(box.lookup(".label")).isSameAs(content);
    }

    @Test
    void initialDataDoesNotHideAFirstFailure() {
        user.extend(withInitialData("nobody"));
        offline.set(true);
        assertThat(aSecondLater(inWindow(view()))).containsExactly("offline");
    }
}
