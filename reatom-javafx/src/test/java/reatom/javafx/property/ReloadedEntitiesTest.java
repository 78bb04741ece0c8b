package reatom.javafx.property;

import static org.assertj.core.api.Assertions.assertThat;
import static reatom.core.Reatom.*;
import static reatom.javafx.ReatomFx.*;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.control.ListView;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.layout.VBox;
import javafx.util.Pair;
import org.junit.jupiter.api.Test;
import reatom.core.Atom;
import reatom.core.primitive.Primitives;
import reatom.javafx.collection.ListTestBase;

/** An entity that is equal by its id may have other fields, so a reloaded one replaces the old one wherever it is held. */
class ReloadedEntitiesTest extends ListTestBase {
    static final class Customer {
        final int id;
        final String name;

        Customer(int id, String name) {
            this.id = id;
            this.name = name;
        }

        @Override
        public boolean equals(Object other) {
            return other instanceof Customer customer && customer.id == id;
        }

        @Override
        public int hashCode() {
            return id;
        }

        @Override
        public String toString() {
            return name;
        }
    }

    record Line(Object content) {}

    record EqualById(int id, String name, List<EqualById> related) {
        @Override
        public boolean equals(Object other) {
            return other instanceof EqualById row && row.id == id;
        }

        @Override
        public int hashCode() {
            return id;
        }
    }

    private static final List<UnaryOperator<Object>> HOLDERS = List.of(
            List::of,
            Set::of,
            Optional::of,
            Line::new,
            content -> new ArrayList<>(List.of(content)),
            content -> listAtomOf(content),
            content -> Map.of("key", content),
            content -> Map.of(content, "value"),
            content -> Map.entry("key", content),
            content -> new Pair<>("key", content));

    private static Object listAtomOf(Object content) {
        return Primitives.listAtom(List.of(content)).get();
    }

    @Test
    void theAtomOfAPropertyTakesThemInAnyHolderButIgnoresEqualValues() {
        for (UnaryOperator<Object> outer : HOLDERS) {
            for (UnaryOperator<Object> inner : HOLDERS) {
                Function<Object, Object> hold = inner.andThen(outer);
                ObjectProperty<Object> property = new SimpleObjectProperty<>(hold.apply(new Customer(1, "old")));
                Atom<Object> atom = toAtom(property);
                log.clear();
                atom.onChange((is, was) -> log.add(is));
                property.set(hold.apply(new Customer(1, "new")));
                assertThat(atom.get()).isSameAs(property.get());
                Object written = hold.apply(new Customer(1, "written"));
                atom.set(written);
                assertThat(property.get()).isSameAs(written);
                property.set(hold.apply("text"));
                property.set(hold.apply(String.valueOf("text".toCharArray())));
                assertThat(log).hasSize(3);
            }
        }
    }

    @Test
    void aRecordWithItsOwnEqualsIsComparedByItsFieldsEvenInACycle() {
        Function<String, EqualById> cyclic = name -> {
            EqualById row = new EqualById(1, name, new ArrayList<>());
            row.related().add(row);
            return row;
        };
        ObjectProperty<EqualById> property = new SimpleObjectProperty<>(cyclic.apply("old"));
        Atom<EqualById> atom = toAtom(property);
        property.set(cyclic.apply("new"));
        property.set(cyclic.apply("new"));
        assertThat(atom.get().name()).isEqualTo("new");
    }

    @Test
    void theAtomOfTheSelectedTabTakesThem() {
        ObjectProperty<List<Customer>> property = new SimpleObjectProperty<>(List.of(new Customer(1, "old")));
        Atom<Customer> selected = atom(property.get().get(0));
        TabPane pane = new TabPane();
        bindTabs(pane, toAtom(property), customer -> customer.id, selected, row -> new Tab());
        inWindow(pane);
        property.set(List.of(new Customer(1, "new")));
        assertThat(selected.get().name).isEqualTo("new");
    }

    @Test
    void rowsShowThem() {
        ObjectProperty<List<Customer>> property = new SimpleObjectProperty<>(List.of(new Customer(1, "old")));
        ListView<Customer> ofAtom = new ListView<>();
        ListView<Customer> ofFunction = new ListView<>();
        VBox box = new VBox();
        bindItems(ofAtom, toAtom(property), customer -> customer.id);
        bindItems(ofFunction, () -> watch(property), customer -> customer.id);
        forEach(box, toAtom(property), customer -> customer.id, row -> boundLabel(row));
        inWindow(ofAtom, ofFunction, box);
        settle(ofAtom);
        property.set(List.of(new Customer(1, "new")));
        settle(ofAtom);
        assertThat(texts(box)).containsExactly("new");
        assertThat(List.of(ofAtom, ofFunction))
                .extracting(list -> flow(list).getVisibleCell(0).getText())
                .containsExactly("new", "new");
    }
}
