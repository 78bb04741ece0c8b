package reatom.javafx.quirk;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.beans.property.SimpleListProperty;
import javafx.collections.FXCollections;
import javafx.collections.ListChangeListener;
import javafx.collections.ObservableList;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Control;
import javafx.scene.control.ListView;
import javafx.scene.control.TableView;
import org.junit.jupiter.api.Test;
import reatom.javafx.collection.ListTestBase;

/** Fails if a version of JavaFX listens to lists from other classes than we assume. */
class ListenerKindTest extends ListTestBase {
    /** Notes the kinds of its listeners. */
    static final class Probe extends SimpleListProperty<String> {
        private final List<Object> kinds;

        Probe(List<Object> kinds) {
            super(FXCollections.observableArrayList("a"));
            this.kinds = kinds;
        }

        @Override
        public void addListener(ListChangeListener<? super String> listener) {
            kinds.add(ListenerKind.of(listener, this));
        }
    }

    private Set<Object> kindsOf(Consumer<ObservableList<String>> use) {
        log.clear();
        use.accept(new Probe(log));
        return new HashSet<>(log);
    }

    @Test
    void aControlListensWhenItGetsTheListAndItsSkinLater() {
        for (Function<ObservableList<String>, Control> make : List.<Function<ObservableList<String>, Control>>of(
                ListView::new, TableView::new, ComboBox::new, ChoiceBox::new)) {
            log.clear();
            Control control = make.apply(new Probe(log));
            assertThat(log).as("%s", control).containsOnly(ListenerKind.CONTROL);
            log.clear();
            shown(control);
            assertThat(log).as("%s", control).containsOnly(ListenerKind.SKIN);
        }
    }

    @Test
    void viewsAndWrappersDifferFromTheApplication() {
        assertThat(kindsOf(list -> list.filtered(item -> true))).containsOnly(ListenerKind.VIEW);
        assertThat(kindsOf(ObservableList::sorted)).containsOnly(ListenerKind.VIEW);
        assertThat(kindsOf(FXCollections::unmodifiableObservableList)).containsOnly(ListenerKind.WRAPPER);
        assertThat(kindsOf(list -> list.addListener((ListChangeListener<String>) change -> {})))
                .containsOnly(ListenerKind.PLAIN);
    }
}
