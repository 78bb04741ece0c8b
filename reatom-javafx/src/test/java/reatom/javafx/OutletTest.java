package reatom.javafx;

import static org.assertj.core.api.Assertions.assertThat;
import static reatom.core.Reatom.*;
import static reatom.core.async.Async.await;
import static reatom.core.async.Async.withInitialData;
import static reatom.core.route.Routes.*;
import static reatom.core.testing.Testing.settle;
import static reatom.javafx.ReatomFx.*;

import java.io.IOException;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.scene.control.Label;
import javafx.scene.control.Labeled;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.testfx.api.FxRobot;
import org.testfx.framework.junit5.ApplicationExtension;
import org.testfx.framework.junit5.Start;
import reatom.core.Atom;
import reatom.core.async.Resource;
import reatom.core.route.Route;
import reatom.javafx.testing.ReatomExtension;

@ExtendWith({ReatomExtension.class, ApplicationExtension.class})
class OutletTest {
    private final FxRobot robot = new FxRobot();
    private final VBox root = new VBox();
    private final Route<?> login = route("/login");
    private final Route<?> app = pathless("app");
    private final Route<?> todos = app.route("todos?filter");
    private final Route<Map<String, String>> user = app.route("users/:id");
    private final Route<?> posts = user.route("posts");
    private volatile CompletableFuture<String> response = new CompletableFuture<>();

    @Start
    void start(Stage stage) {
        stage.setScene(new Scene(root, 400, 300));
        stage.show();
    }

    private void open(Consumer<RouteViews> more) {
        robot.interact(() -> root.getChildren()
                .add(outlet(views -> more.accept(views.page(login, () -> new Label("login"))
                        .layout(app, content -> new VBox(new Label("app"), content))))));
    }

    /** Navigates from this thread, as a worker would. */
    private List<String> visit(String link) {
        url().go(link);
        return texts();
    }

    private List<String> texts() {
        return shown().stream().map(Labeled::getText).toList();
    }

    private List<Labeled> shown() {
        settle();
        List<Labeled> found = new ArrayList<>();
        robot.interactNoWait(() -> labeled(root).forEach(found::add));
        return found;
    }

    private static Stream<Labeled> labeled(Node node) {
        if (node instanceof Labeled labeled) {
            return Stream.of(labeled);
        }
        return node instanceof Parent parent
                ? parent.getChildrenUnmodifiable().stream().flatMap(OutletTest::labeled)
                : Stream.empty();
    }

    @Test
    void aPageThatDoesNotFitKeepsItsTopLeftCornerInSight() {
        Label page = new Label("large");
        page.setMinSize(900, 900);
        robot.interact(() -> root.getScene().setRoot(outlet(views -> views.page(login, () -> page))));
        url().go("/login");
        settle();
        assertThat(page.localToScene(0, 0)).isEqualTo(Point2D.ZERO);
    }

    @Test
    void aPageShowsWhileExactInsideTheLayoutsOfItsAncestors() {
        open(views -> views.layout(user, content -> new VBox(new Label("tabs"), content))
                .page(user, params -> new Label("user " + params.get("id")))
                .page(posts, () -> new Label("posts")));
        assertThat(visit("/login")).containsExactly("login");
        assertThat(visit("/users/1")).containsExactly("app", "tabs", "user 1");
        assertThat(visit("/users/2")).containsExactly("app", "tabs", "user 2");
        assertThat(visit("/users/2/posts")).containsExactly("app", "tabs", "posts");
    }

    @Test
    void aRouteWithoutALayoutPassesItsChildrenOnAndANullLayoutHidesThem() {
        Route<?> hidden = app.route("hidden");
        open(views -> views.page(user, () -> new Label("user"))
                .page(posts, () -> new Label("posts"))
                .layout(hidden, content -> null)
                .page(hidden.route("child"), () -> new Label("child")));
        assertThat(visit("/users/1/posts")).containsExactly("app", "posts");
        assertThat(visit("/hidden/child")).containsExactly("app");
    }

    @Test
    void layoutAndPageKeepTheirNodesUnderADialogAndWhenWhatTheyReadChanges() {
        Atom<String> title = atom("todos");
        Route<?> help = route("?help").guard(params -> params.isEmpty() ? null : params);
        open(views -> views.page(todos, () -> new Label(title.get())).page(help, () -> new Label("help")));
        url().go("/todos");
        List<Labeled> before = shown();
        title.set("other");
        assertThat(visit("?filter=done&help")).containsExactly("app", "todos", "help");
        assertThat(shown()).containsAll(before);
    }

    @Test
    void notFoundShowsInTheInnermostMatchingLayout() {
        Route<?> other = pathless("other");
        other.route("about");
        open(views -> views.layout(other, content -> new VBox(new Label("other"), content))
                .layout(user, content -> new VBox(new Label("tabs"), content)));
        assertThat(visit("/nope")).containsExactly("app", "Page not found", "/nope", "Go back");
        assertThat(visit("/users/1/x")).containsExactly("app", "tabs", "Page not found", "/users/1/x", "Go back");
        assertThat(visit("/login/x")).containsExactly("Page not found", "/login/x", "Go back");
        robot.interact(robot.lookup("Go back").queryButton()::fire);
        assertThat(texts()).contains("/users/1/x");
    }

    @Test
    void aLoaderShowsLoadingThenItsErrorAndAfterARetryItsData() {
        Resource<?, String> name = user.loader(params -> await(response));
        open(views -> views.page(user, name, Label::new).loading(() -> new Label("loading")));
        assertThat(visit("/users/1")).containsExactly("app", "loading");
        response.completeExceptionally(new IOException("offline"));
        assertThat(texts()).containsExactly("app", "This could not be loaded", "offline", "Retry");
        response = new CompletableFuture<>();
        robot.interact(robot.lookup("Retry").queryButton()::fire);
        assertThat(texts()).containsExactly("app", "loading");
        response.complete("Ada");
        assertThat(texts()).containsExactly("app", "Ada");
        response = new CompletableFuture<>();
        user.reload();
        assertThat(texts()).containsExactly("app", "Ada");
        assertThat(visit("/users/2")).containsExactly("app", "loading");
    }

    @Test
    void contentStaysWhenItsLoaderFailsLaterButNotForAnotherArgumentOrVisit() {
        Atom<String> language = atom("en");
        Resource<String, String> name = user.loader(params -> language.get(), unused -> await(response));
        open(views -> views.page(user, name, data -> new VBox(new Label(data), errorOf(name)))
                .error((error, retry) -> new Label("failed")));
        response.complete("Ada");
        assertThat(visit("/users/1")).containsExactly("app", "Ada");
        Labeled content = shown().get(1);

        response = CompletableFuture.failedFuture(new IOException("offline"));
        user.reload();
        assertThat(texts()).containsExactly("app", "Ada", "offline");
        assertThat(shown()).contains(content);

        language.set("de");
        assertThat(texts()).containsExactly("app", "failed");
        assertThat(visit("/users/2")).containsExactly("app", "failed");
    }

    @Test
    void aNullResultStaysThroughAReloadAndItsFailure() {
        Resource<?, String> name = user.loader(params -> await(response));
        open(views -> views.layout(user, name, (data, content) -> new Label("of " + data)));
        response.complete(null);
        assertThat(visit("/users/1")).containsExactly("app", "of null");
        response = new CompletableFuture<>();
        user.reload();
        assertThat(texts()).containsExactly("app", "of null");
        response.completeExceptionally(new IOException("offline"));
        assertThat(texts()).containsExactly("app", "of null");
    }

    @Test
    void initialDataDoesNotHideTheFailureOfTheFirstLoad() {
        Resource<?, String> name = user.loader(params -> await(response)).extend(withInitialData("nobody"));
        open(views -> views.page(user, name, Label::new).error((error, retry) -> new Label("failed")));
        assertThat(visit("/users/1")).containsExactly("app", "nobody");
        response.completeExceptionally(new IOException("offline"));
        assertThat(texts()).containsExactly("app", "failed");
    }

    private static Node errorOf(Resource<?, ?> loader) {
        return component(() -> loader.error().get() == null
                ? null
                : new Label(loader.error().get().getMessage()));
    }

    @Test
    void aLayoutWaitsForItsLoaderAndNullIsAResult() {
        Resource<?, String> name = user.loader(params -> await(response));
        open(views -> views.layout(user, name, (data, content) -> new VBox(new Label("of " + data), content))
                .page(posts, () -> new Label("posts"))
                .loading(() -> null));
        assertThat(visit("/users/1/posts")).containsExactly("app");
        response.complete(null);
        assertThat(texts()).containsExactly("app", "of null", "posts");
    }

    @Test
    void aLeavingPageNeverSeesItsRouteUnmatchedAndItsWorkEnds() {
        // TestFX keeps each mouse event, and with it a page that appears under the pointer.
        robot.interact(() -> root.setMouseTransparent(true));
        Atom<Integer> source = atom(0);
        open(views -> views.page(user, () -> {
            effect(source::get);
            Label label = new Label();
            bind(label, Label::textProperty, () -> user.get().get("id"));
            return label;
        }));
        assertThat(visit("/users/1")).containsExactly("app", "1");
        assertThat(source.isConnected()).isTrue();
        WeakReference<Labeled> page = new WeakReference<>(shown().get(1));
        assertThat(visit("/login")).containsExactly("login");
        assertThat(source.isConnected()).isFalse();
        for (int i = 0; i < 20 && !page.refersTo(null); i++) {
            robot.interact(System::gc);
        }
        assertThat(page.get()).isNull();
    }
}
