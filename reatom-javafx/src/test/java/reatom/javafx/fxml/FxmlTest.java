package reatom.javafx.fxml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static reatom.core.Reatom.atom;
import static reatom.javafx.ReatomFx.component;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.ref.WeakReference;
import java.net.URL;
import java.util.ArrayList;
import java.util.List;
import java.util.ListResourceBundle;
import java.util.Objects;
import java.util.ResourceBundle;
import javafx.fxml.FXML;
import javafx.fxml.FXMLLoader;
import javafx.scene.Parent;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import org.junit.jupiter.api.Test;
import reatom.core.Atom;
import reatom.javafx.FxTestBase;

class FxmlTest extends FxTestBase {
    private final Atom<String> name = atom("Ann", "name");

    private static URL file(String name) {
        return FxmlTest.class.getResource(name + ".fxml");
    }

    private static ResourceBundle titled(String title) {
        return new ListResourceBundle() {
            @Override
            protected Object[][] getContents() {
                return new Object[][] {{"title", title}};
            }
        };
    }

    private static List<String> shown(Parent view) {
        return view.lookupAll(".label").stream()
                .map(label -> Objects.toString(((Label) label).getText(), ""))
                .sorted()
                .toList();
    }

    @Test
    void controlsExpressionsAndTagsFollowTheAtoms() {
        Parent view = Fxml.load(file("greeting"), new Greeting(name));
        assertThat(shown(view)).containsExactly("", "Ann", "Hello, Ann");
        inWindow(view);
        ((TextField) view.lookup(".text-field")).setText("Bo");
        Badge.UNREAD.set(2);
        assertThat(name.get()).isEqualTo("Bo");
        assertThat(shown(view)).containsExactly("", "Bo!!", "Hello, Bo");
    }

    @Test
    void expressionsAreLiveOnlyWhileTheViewIsShowing() {
        Parent view = Fxml.load(file("greeting"), new Greeting(name));
        assertThat(name.isConnected()).isFalse();
        Stage stage = stageOf(view);
        stage.show();
        stage.hide();
        nextEvent();
        assertThat(name.isConnected()).isFalse();
        name.set("Bo");
        stage.show();
        assertThat(shown(view)).containsExactly("", "Bo", "Hello, Bo");
    }

    @Test
    void aPathFollowsEachOfItsSteps() {
        Greeting greeting = new Greeting(name);
        Greeting first = new Greeting(atom("First"));
        Greeting second = new Greeting(atom("Second"));
        greeting.friend.set(first);
        Parent view = Fxml.load(file("greeting"), greeting);
        VBox window = inWindow(view);
        assertThat(shown(view)).contains("First");
        greeting.friend.set(second);
        second.name.set("Renamed");
        assertThat(shown(view)).contains("Renamed");
        assertThat(first.name.isConnected()).isFalse();
        window.getChildren().clear();
        nextEvent();
        assertThat(second.name.isConnected()).isFalse();
    }

    @Test
    void aControllerLivesExactlyAsLongAsItsView() {
        List<WeakReference<Object>> made = new ArrayList<>();
        VBox window = inWindow(new Button());
        window.getChildren()
                .add(Fxml.load(
                        file("outer"),
                        options -> options.resources(titled("Title")).controllers(type -> {
                            Greeting greeting = new Greeting(name);
                            made.add(new WeakReference<>(greeting));
                            return greeting;
                        })));
        collectGarbage();
        name.set("Bo");
        assertThat(made.get(0).get()).isNotNull();
        assertThat(shown(window)).contains("Title", "Hello, Bo");
        window.getChildren().remove(1);
        layOut(window);
        window.snapshot(null, null);
        assertCollected(made.get(0));
    }

    @Test
    void theLoaderMakesTheControllersThatWereNotGiven() {
        assertThat(shown(Fxml.load(file("greeting")))).contains("Hello, nobody");
        assertThat(shown(Fxml.load(file("outer"), new Object(), options -> options.resources(titled("Title")))))
                .contains("Hello, nobody");
    }

    @Test
    void loadingIsNotTracked() {
        inWindow(component(() -> {
            log.add("render");
            return Fxml.load(file("greeting"), new Greeting(name));
        }));
        name.set("Bo");
        assertThat(log).hasSize(1);
    }

    @Test
    void aControllerCanBeItsOwnRoot() {
        class Card extends VBox {
            @FXML
            Label label;
        }
        Card card = new Card();
        assertThat(Fxml.load(file("root"), card)).isSameAs(card);
        assertThat(card.getChildren()).containsExactly(card.label);
    }

    @Test
    void aPaneThatIsTheRootRendersWhenItIsShown() {
        Badge badge = new Badge();
        badge.setMark("?");
        badge.captionProperty().set("Root");
        Badge.UNREAD.set(1);
        stageOf(badge).show();
        assertThat(texts(badge)).containsExactly("Root?");
        assertThat(badge.getWidth()).isGreaterThan(10).isLessThan(100);
    }

    @Test
    void mistakesAreNamed() {
        assertThatThrownBy(() -> Fxml.load(file("missing"))).hasMessageContaining("not found");
        assertThatThrownBy(() -> Fxml.load(file("wrong"))).hasMessageContainingAll("Lable", "wrong.fxml:6");
        assertThatThrownBy(() -> Fxml.load(file("greeting"), "text"))
                .hasMessageContainingAll("names the controller reatom.javafx.fxml.Greeting", "java.lang.String");
    }

    @Test
    void aControllerThatThrowsIsNamedWithItsCause() {
        Greeting broken = new Greeting(name) {
            @FXML
            @Override
            void initialize() {
                throw new IllegalStateException("No database");
            }
        };
        assertThatThrownBy(() -> Fxml.load(file("greeting"), broken))
                .isInstanceOf(UncheckedIOException.class)
                .hasMessageContainingAll("greeting.fxml", "No database");
    }

    @Test
    void expressionsAlsoWorkWithAPlainLoader() throws IOException {
        FXMLLoader loader = new FXMLLoader(file("greeting"));
        loader.setControllerFactory(type -> new Greeting(name));
        Label hello = (Label) inWindow(loader.<Parent>load()).lookup(".label");
        name.set("Bo");
        assertThat(hello.getText()).isEqualTo("Hello, Bo");
    }
}
