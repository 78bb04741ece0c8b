package reatom.javafx.view;

import static org.assertj.core.api.Assertions.assertThat;
import static reatom.core.Reatom.atom;
import static reatom.core.Reatom.batch;
import static reatom.core.Reatom.effect;
import static reatom.core.Reatom.transaction;
import static reatom.javafx.ReatomFx.component;
import static reatom.javafx.ReatomFx.factoryComponent;
import static reatom.javafx.ReatomFx.show;

import java.util.ArrayList;
import java.util.List;
import javafx.application.Platform;
import javafx.beans.Observable;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import org.junit.jupiter.api.Test;
import reatom.core.Atom;
import reatom.core.Context;
import reatom.core.Scope;
import reatom.javafx.FxTestBase;

class ComponentTest extends FxTestBase {
    private final Atom<Integer> count = atom(0, "count");
    private final Atom<String> user = atom("ann", "user");

    private Label logged(Object text) {
        log.add(text);
        return new Label(text.toString());
    }

    private void toggleWindow(Node node, Runnable whileHidden) {
        Stage stage = (Stage) node.getScene().getWindow();
        stage.hide();
        nextEvent();
        whileHidden.run();
        stage.show();
    }

    @Test
    void rendersOncePerBatchAndNotForBeingShown() {
        VBox box = inWindow(component(() -> logged(user.get() + count.get())));
        batch(() -> {
            count.set(1);
            user.set("bob");
        });
        toggleWindow(box, () -> assertThat(count.isConnected()).isFalse());
        assertThat(log).containsExactly("ann0", "bob1");
        toggleWindow(box, () -> count.set(2));
        assertThat(texts(box)).containsExactly("bob2");
    }

    @Test
    void nestedComponentsAndBindingsKeepTheirOwnReads() {
        VBox box = inWindow(component(
                () -> new VBox(logged("outer"), boundLabel(count), component(() -> logged(user.get())))));
        count.set(1);
        user.set("bob");
        assertThat(texts(box)).containsExactly("outer", "1", "bob");
        assertThat(log).containsExactly("outer", "ann", "bob");
    }

    @Test
    void contentNeverSeesTheStateThatDropsIt() {
        VBox box = inWindow(show(
                () -> user.get() != null,
                () -> new VBox(
                        boundLabel(() -> user.get().length()),
                        component(() -> logged(user.get().trim()))),
                () -> new Label("nobody")));
        for (int i = 0; i < 2; i++) {
            user.set(null);
            assertThat(texts(box)).containsExactly("nobody");
            user.set("bo");
            toggleWindow(box, () -> {});
        }
        toggleWindow(box, () -> user.set(null));
        assertThat(texts(box)).containsExactly("nobody");
    }

    @Test
    void showIgnoresChangesThatLeaveItsCondition() {
        VBox box = inWindow(show(() -> count.get() > 0, () -> logged("some")));
        assertThat(texts(box)).isEmpty();
        count.set(1);
        count.set(2);
        assertThat(log).containsExactly("some");
    }

    @Test
    void aWorkersTransactionRendersOnTheFxThreadAndDisconnectsNothing() {
        inWindow(component(() -> logged(count.get() + " " + Platform.isFxApplicationThread())));
        onWorker(() -> {
            transaction(() -> count.set(1));
            assertThat(count.isConnected()).isTrue();
        });
        nextEvent();
        assertThat(log).containsExactly("0 true", "1 true");
    }

    @Test
    void theRenderScopeEndsWithTheNextRenderButNotWithUnmounting() {
        List<Scope> scopes = new ArrayList<>();
        VBox box = inWindow(component(() -> {
            scopes.add(Scope.current());
            return logged(count.get());
        }));
        count.set(1);
        toggleWindow(box, () -> {});
        assertThat(scopes).extracting(Scope::isAborted).containsExactly(true, false);
    }

    @Test
    void abortOnUnmountEndsTheRenderScopeAndARemountGetsAFreshOne() {
        List<Scope> scopes = new ArrayList<>();
        VBox box = inWindow(component(
                () -> {
                    scopes.add(Scope.current());
                    return new Label();
                },
                c -> c.abortOnUnmount()));
        toggleWindow(box, () -> assertThat(scopes.get(0).isAborted()).isTrue());
        assertThat(scopes).extracting(Scope::isAborted).containsExactly(true, false);
    }

    @Test
    void aFactoryInitsOncePerMountAndItsWorkEndsWithThat() {
        Region host = factoryComponent(() -> {
            Label label = logged("init " + user.get());
            effect(() -> log.add("effect " + user.get()));
            return () -> {
                label.setText("n" + count.get());
                return label;
            };
        });
        VBox box = inWindow(host);
        host.getChildrenUnmodifiable().addListener((Observable children) -> log.add("swap"));
        count.set(1);
        user.set("bob");
        assertThat(texts(box)).containsExactly("n1");
        toggleWindow(box, () -> user.set("cy"));
        assertThat(log).containsExactly("init ann", "effect ann", "effect bob", "init cy", "effect cy", "swap");
    }

    @Test
    void aFactoryThatIsDroppedUnseenEndsItsWork() {
        Region outer = component(() -> count.get() > 0
                ? null
                : factoryComponent(() -> {
                    user.subscribe(log::add);
                    return Label::new;
                }));
        count.set(1);
        inWindow(outer);
        assertThat(user.isConnected()).isFalse();
    }

    @Test
    void aFailedRenderKeepsItsNodeAndIsReportedOnce() {
        VBox box = inWindow(component(() -> logged(user.get().trim())));
        user.set(null);
        toggleWindow(box, () -> {});
        assertThat(takeError()).isInstanceOf(NullPointerException.class);
        assertThat(texts(box)).containsExactly("ann");
        user.set("bob");
        assertThat(texts(box)).containsExactly("bob");
    }

    @Test
    void aComponentRendersInTheContextThatItWasMadeIn() {
        try (Context own = Context.create()) {
            VBox box = inWindow(own.call(() -> component(() -> new Label("n" + count.get()))));
            count.set(1);
            assertThat(texts(box)).containsExactly("n0");
            own.run(() -> count.set(2));
            assertThat(texts(box)).containsExactly("n2");
            assertThat(count.isConnected()).isFalse();
        }
    }

    @Test
    void unmountingAFactoryEndsTheWorkOfItsInitButNotOfItsRender() {
        VBox box = inWindow(factoryComponent(() -> {
            user.subscribe(name -> log.add("init " + name));
            return () -> {
                user.subscribe(name -> log.add("render " + name));
                return new Label();
            };
        }));
        box.getChildren().clear();
        nextEvent();
        user.set("bob");
        assertThat(log).containsExactly("init ann", "render ann", "render bob");
    }
}
