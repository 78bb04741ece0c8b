package reatom.javafx.pane;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static reatom.core.Reatom.action;
import static reatom.core.Reatom.atom;
import static reatom.core.Reatom.computed;
import static reatom.core.Reatom.lazyAtom;
import static reatom.core.Reatom.onCleanup;
import static reatom.core.extension.Extensions.withChangeHook;
import static reatom.core.extension.Extensions.withInit;
import static reatom.javafx.pane.Panes.withBinding;
import static reatom.javafx.pane.Panes.withBlade;
import static reatom.javafx.pane.Panes.withButton;

import java.lang.ref.WeakReference;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import org.junit.jupiter.api.Test;
import reatom.core.Atom;
import reatom.core.Cause;
import reatom.core.Command;
import reatom.core.Context;
import reatom.core.Disposable;
import reatom.core.Wiring;

class PaneLifetimeTest extends PaneTestBase {

    @Test
    void declaringBuildsAndEvaluatesNothing() {
        Section folder = pane.folder("Sound");
        pane.separator();
        pane.tabs("A", "B");
        computed(() -> log.add("ran"), "level").extend(withBinding(folder));
        lazyAtom(() -> log.add("made"), "on").extend(withBinding(folder));
        assertThat(pane.getChildrenUnmodifiable()).isEmpty();
        inWindow(pane);
        assertThat(shown()).isEmpty();
        assertThat(log).isEmpty();
    }

    @Test
    void aControlAndItsAncestorsExistWhileSomethingElseSubscribes() {
        Atom<Double> speed =
                atom(1.0, "speed").extend(withBinding(pane.folder("Car").folder("Engine")));
        inWindow(pane);
        Disposable first = use(speed);
        assertThat(shown()).containsExactly("Car", "Car.Engine", "Car.Engine.speed.binding");
        Node before = element("Car.Engine.speed.binding");

        first.dispose();
        assertThat(shown()).isEmpty();
        assertThat(speed.isConnected()).isFalse();

        speed.set(2.0);
        use(speed);
        assertThat(element("Car.Engine.speed.binding")).isNotSameAs(before);
        assertThat(only(TextField.class).getText()).isEqualTo("2");
    }

    @Test
    void controlsKeepTheirDeclaredPlacesAndTheirNodes() {
        Atom<Integer> a = atom(1, "a").extend(withBinding(pane));
        Section folder = pane.folder("F");
        Atom<Integer> c = atom(1, "c").extend(withBinding(pane));
        Atom<Integer> b = atom(1, "b").extend(withBinding(folder));
        inWindow(pane);
        use(c);
        Node last = element("c.binding");
        use(a);
        use(b);
        assertThat(shown()).containsExactly("a.binding", "F", "F.b.binding", "c.binding");
        assertThat(element("c.binding")).isSameAs(last);
    }

    @Test
    void aSeparatorShowsOnlyBetweenControls() {
        Atom<Integer> a = atom(1, "a").extend(withBinding(pane));
        pane.separator();
        atom(1, "unused").extend(withBinding(pane));
        pane.separator();
        Atom<Integer> b = atom(1, "b").extend(withBinding(pane));
        inWindow(pane);
        use(b);
        assertThat(shown()).containsExactly("b.binding");
        use(a);
        assertThat(shown()).containsExactly("a.binding", "separator", "b.binding");
    }

    @Test
    void namesExtendTheParents() {
        Section folder = pane.folder("F", c -> c.pinned());
        List<Section> pages = folder.tabs("One", "Two");
        action(() -> {}, "reset").extend(withButton(pages.get(0)));
        atom(1, "level").extend(withBlade(pages.get(1), level -> new Label()));
        inWindow(pane);
        assertThat(pages).extracting(Section::name).containsExactly("Game.F.tabs.One", "Game.F.tabs.Two");
        assertThat(shown())
                .containsExactly(
                        "F", "F.tabs", "F.tabs.One", "F.tabs.One.reset.button", "F.tabs.Two", "F.tabs.Two.level.blade");
    }

    @Test
    void anEditIsAnActionWithTheControlsName() {
        Cause.track();
        atom(false, "on")
                .extend(withBinding(pane, c -> c.pinned()))
                .extend(withChangeHook((is, was) -> Stream.iterate(
                                Cause.current(),
                                Optional::isPresent,
                                cause -> cause.get().parent())
                        .forEach(cause -> log.add(cause.get().name()))));
        inWindow(pane);
        only(CheckBox.class).fire();
        assertThat(log).contains("Game.on.binding");
    }

    @Test
    void aPageStandsInWhileTheChosenOneIsEmpty() {
        List<Section> pages =
                pane.tabs(tabs -> tabs.page("One", c -> c.pinned()).page("Two", c -> c.expanded(true)));
        atom(1, "a").extend(withBinding(pages.get(0)));
        Atom<Integer> b = atom(1, "b").extend(withBinding(pages.get(1)));
        inWindow(pane);
        assertThat(element("tabs.One").isVisible()).isTrue();
        Disposable using = use(b);
        assertThat(element("tabs.One").isVisible()).isFalse();
        assertThat(element("tabs.Two").isVisible()).isTrue();
        using.dispose();
        assertThat(element("tabs.One").isVisible()).isTrue();
    }

    @Test
    void aButtonExistsWhileItsActionIsConnected() {
        Command reset = action(() -> {}, "reset").extend(withButton(pane));
        inWindow(pane);
        Disposable listening = reset.subscribe(log::add);
        only(Button.class).fire();
        assertThat(log).hasSize(1);
        listening.dispose();
        assertThat(shown()).isEmpty();
    }

    @Test
    void aBladesWorkEndsWithItsConnection() {
        Atom<Integer> level = atom(1, "level").extend(withBlade(pane, value -> {
            onCleanup(() -> log.add("ended"));
            return boundLabel(value);
        }));
        inWindow(pane);
        Disposable using = use(level);
        level.set(2);
        assertThat(texts(pane)).containsExactly("level", "2");
        using.dispose();
        assertThat(log).containsExactly("ended");
        assertThat(level.isConnected()).isFalse();
    }

    @Test
    void aPinLastsWhileThePaneShows() {
        Atom<Integer> level = atom(1, "level").extend(withBinding(pane, c -> c.pinned()));
        Stage stage = stageOf(pane);
        assertThat(level.isConnected()).isFalse();
        stage.show();
        assertThat(level.isConnected()).isTrue();
        stage.hide();
        nextEvent();
        assertThat(level.isConnected()).isFalse();
        assertThat(pane.getChildrenUnmodifiable()).isEmpty();
        level.set(5);
        stage.show();
        assertThat(only(TextField.class).getText()).isEqualTo("5");
    }

    @Test
    void aPinnedControlCanBeDeclaredWhileShowingAndBeExtendedFurther() {
        inWindow(pane);
        atom(1, "level").extend(withBinding(pane, c -> c.pinned())).extend(withInit(first -> 7));
        nextEvent();
        assertThat(only(TextField.class).getText()).isEqualTo("7");
    }

    @Test
    void aWorkerCanDeclareConnectAndWrite() {
        inWindow(pane);
        onWorker(() -> {
            Atom<Integer> level = atom(1, "level").extend(withBinding(pane.folder("F")));
            log.add(level);
            Wiring.reaction(level::get, null);
        });
        nextEvent();
        @SuppressWarnings("unchecked")
        Atom<Integer> level = (Atom<Integer>) log.get(0);
        onWorker(() -> IntStream.rangeClosed(1, 1000).forEach(level::set));
        nextEvent();
        assertThat(only(TextField.class).getText()).isEqualTo("1000");
    }

    @Test
    void otherContextsShowNothingAndClosingItsOwnEmptiesThePane() {
        Atom<Integer> level = atom(1, "level");
        Context own = Context.create();
        own.setErrorHandler(log::add);
        TweakPane other = own.call(() -> new TweakPane("Other"));
        level.extend(withBinding(other));
        inWindow(other);
        use(level);
        assertThat(other.lookup(".text-field")).isNull();

        own.run(() -> use(level));
        level.set(2);
        own.run(() -> level.set(3));
        assertThat(((TextField) other.lookup(".text-field")).getText()).isEqualTo("3");

        onWorker(own::close);
        nextEvent();
        assertThat(other.getChildrenUnmodifiable()).isEmpty();
        assertThat(log).isEmpty();
    }

    @Test
    void anAtomKeepsNoPaneThatHasStoppedShowing() {
        Atom<Integer> level = atom(1, "level");
        use(level);
        VBox box = inWindow(new Button());
        box.getChildren().add(new TweakPane("Brief"));
        WeakReference<Node> brief = new WeakReference<>(box.getChildren().get(1));
        level.extend(withBinding((Section) brief.get(), c -> c.range(0, 9).pinned()));
        nextEvent();
        assertThat(box.lookup(".slider")).isNotNull();
        box.getChildren().remove(1);
        nextEvent();
        layOut(box);
        assertCollected(brief);
    }

    @Test
    void aShowingPaneKeepsNoAtomOrFolderThatNothingUses() {
        inWindow(pane);
        WeakReference<?> brief = showBriefly();
        layOut(pane);
        assertCollected(brief);
    }

    private WeakReference<?> showBriefly() {
        Section folder = pane.folder("Enemy");
        Atom<Integer> health = atom(1, "health").extend(withBinding(folder));
        nextEvent();
        Disposable using = use(health);
        assertThat(shown()).contains("Enemy.health.binding");
        using.dispose();
        return new WeakReference<>(health);
    }

    @Test
    void aWindowTakesItsSizeFromTheControls() {
        IntStream.range(0, 8).forEach(i -> atom(i).extend(withBinding(pane, c -> c.pinned())));
        Stage stage = stageOf(pane);
        stage.show();
        assertThat(stage.getScene().getHeight()).isGreaterThan(200).isCloseTo(pane.prefHeight(-1), within(1.0));
    }

    @Test
    void itsOwnWindowFitsTheContentAndCanBeReopened() {
        Atom<Integer> level = atom(1, "level").extend(withBinding(pane));
        Stage owner = stageOf(new VBox());
        owner.show();
        Stage window = pane.openWindow(owner);
        assertThat(pane.openWindow()).isSameAs(window);
        assertThat(window.getTitle()).isEqualTo("Game");
        double empty = window.getHeight();

        use(level);
        layOut(window.getScene().getRoot());
        nextEvent();
        assertThat(window.getHeight()).isGreaterThan(empty + 15);

        window.close();
        assertThat(pane.openWindow().isShowing()).isTrue();
        assertThat(shown()).containsExactly("level.binding");
    }

    @Test
    void aPaneInAParentOpensNoWindow() {
        inWindow(pane);
        assertThatThrownBy(pane::openWindow).hasMessageContaining("Game is in a scene or a parent");
    }
}
