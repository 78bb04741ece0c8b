package reatom.javafx.view;

import static org.assertj.core.api.Assertions.assertThat;
import static reatom.core.async.Async.asyncAction;
import static reatom.core.async.Async.suspended;
import static reatom.core.route.Routes.route;
import static reatom.core.route.Routes.url;
import static reatom.javafx.ReatomFx.*;

import java.util.List;
import java.util.function.Supplier;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.junit.jupiter.api.Test;
import reatom.core.async.AsyncAction;
import reatom.core.async.Resource;
import reatom.core.route.Route;

@SuppressWarnings("FutureReturnValueIgnored")
class AsyncComponentTest extends AsyncViewTestBase {
    private final AsyncAction<Integer, String> fetch = asyncAction(this::load, "fetch");

    private Node suspending() {
        return errorBoundary(
                () -> new VBox(new Label("title"), component(() -> new Label(suspended(user)))),
                error -> new Label(error.getMessage()),
                () -> new Label("waiting"));
    }

    private Node fetching() {
        fetch.call(7);
        return new Label();
    }

    @Test
    void aComponentSuspendsFailsAndRecoversWithItsResource() {
        VBox box = inWindow(suspending());
        assertThat(texts(box)).containsExactly("waiting");
        assertThat(aSecondLater(box)).containsExactly("title", "user 1, load 1");

        offline.set(true);
        id.set(2);
        assertThat(now(box)).containsExactly("waiting");
        assertThat(aSecondLater(box)).containsExactly("offline");

        offline.set(false);
        user.retry();
        assertThat(now(box)).containsExactly("waiting");
        assertThat(aSecondLater(box)).containsExactly("title", "user 2, load 3");
    }

    @Test
    void aCheckedFailureInAListReachesTheBoundary() {
        offline.set(true);
        VBox rows = new VBox();
        forEach(rows, () -> List.of(suspended(user)), name -> name, name -> new Label(name.get()));
        VBox box = inWindow(errorBoundary(() -> rows, error -> new Label(error.getMessage())));
        assertThat(aSecondLater(box)).containsExactly("offline");
    }

    @Test
    void aBindingThatIsShownAfterACheckedFailureReportsItAndGoesOn() {
        offline.set(true);
        Label label = boundLabel(() -> suspended(user));
        aSecondLater(label);
        inWindow(label);
        assertThat(takeError()).hasMessage("offline");
        offline.set(false);
        user.retry();
        assertThat(aSecondLater(label)).containsExactly("user 1, load 2");
    }

    @Test
    void dataThatArrivesBeforeASuspendedComponentIsShownIsThereAtOnce() {
        Node view = suspending();
        aSecondLater(view);
        assertThat(texts(inWindow(view))).containsExactly("title", "user 1, load 1");
    }

    @Test
    void removingASuspendedComponentAbortsItsLoad() {
        VBox box = inWindow(suspending());
        now(box);
        assertThat(clock.timerCount()).isOne();
        box.getChildren().clear();
        now(box);
        assertThat(clock.timerCount()).isZero();
    }

    @Test
    void workThatAViewStartedEndsWithIt() {
        user.data().get();
        aSecondLater(new Label());
        List<Supplier<Node>> views = List.of(
                () -> component(this::fetching, c -> c.abortOnUnmount()),
                () -> show(() -> true, this::fetching),
                () -> resourceView(user, data -> fetching()),
                () -> factoryComponent(() -> {
                    Node node = fetching();
                    return () -> node;
                }));
        for (Supplier<Node> view : views) {
            VBox box = inWindow(view.get());
            now(box);
            assertThat(fetch.pending().get()).isOne();
            box.getScene().getWindow().hide();
            now(box);
            assertThat(fetch.pending().get()).isZero();
            aSecondLater(box);
            assertThat(fetch.data().get()).isNull();
            assertThat(fetch.error().get()).isNull();
        }
    }

    @Test
    void aRenderAbortsTheCallOfTheOneBefore() {
        VBox box = inWindow(component(() -> {
            fetch.call(id.get());
            return boundLabel(fetch.data());
        }));
        now(box);
        id.set(2);
        assertThat(fetch.pending().get()).isOne();
        assertThat(aSecondLater(box)).containsExactly("user 2, load 2");
    }

    @Test
    void workThatAHandlerStartedOutlastsTheView() {
        Button save = new Button();
        VBox box = inWindow(show(() -> id.get() == 1, () -> {
            onAction(save, () -> fetch.call(7));
            return save;
        }));
        save.fire();
        id.set(2);
        aSecondLater(box);
        assertThat(fetch.data().get()).isEqualTo("user 7, load 1");
    }

    @Test
    void navigatingAwayDuringALoadShowsNoErrorAndLeavesNothingPending() {
        Route<?> profile = route("/profile");
        Resource<?, String> loader = profile.loader(params -> load(1));
        url().go("/profile");
        VBox box = inWindow(outlet(views -> views.page(route("/home"), () -> new Label("home"))
                .page(
                        profile,
                        () -> new VBox(
                                resourceView(loader, data -> new Label(data.get())), suspending(), fetching()))));
        now(box);
        assertThat(clock.timerCount()).isEqualTo(3);

        url().go("/home");
        assertThat(now(box)).containsExactly("home");
        assertThat(clock.timerCount()).isZero();
        assertThat(List.of(loader, fetch)).allSatisfy(unit -> {
            assertThat(unit.pending().get()).isZero();
            assertThat(unit.error().get()).isNull();
        });
    }
}
