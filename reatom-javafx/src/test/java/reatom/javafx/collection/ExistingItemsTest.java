package reatom.javafx.collection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static reatom.core.Reatom.atom;
import static reatom.core.Reatom.batch;
import static reatom.core.Reatom.transaction;
import static reatom.javafx.ReatomFx.bindItems;
import static reatom.javafx.ReatomFx.bindSelection;
import static reatom.javafx.ReatomFx.toProperty;
import static reatom.javafx.ReatomFx.toStringProperty;

import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import javafx.beans.Observable;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.collections.FXCollections;
import javafx.collections.ListChangeListener;
import javafx.collections.ObservableList;
import javafx.scene.control.ListView;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import org.junit.jupiter.api.Test;
import reatom.core.Atom;

class ExistingItemsTest extends ListTestBase {
    /** Equal by its id, like a database's entity. */
    private record Person(int id, StringProperty name) {
        Person(int id, String name) {
            this(id, new SimpleStringProperty(name));
        }

        @Override
        public boolean equals(Object other) {
            return other instanceof Person person && person.id == id;
        }

        @Override
        public int hashCode() {
            return id;
        }
    }

    private final ObservableList<Person> people = FXCollections.observableList(
            new ArrayList<>(List.of(new Person(0, "a"), new Person(1, "b"), new Person(2, "c"))),
            person -> new Observable[] {person.name()});

    @Test
    void theItemsRepeatEachEvent() {
        ListView<Person> view = new ListView<>();
        bindItems(view, people, Person::id);
        shown(view);
        view.getItems().addListener((ListChangeListener<Person>) change -> {
            while (change.next()) {
                String kind = change.wasUpdated() ? "update" : change.wasPermutated() ? "move" : "edit";
                log.add(kind + " " + change.getFrom() + "-" + change.getTo());
            }
        });
        collectGarbage();
        people.add(new Person(3, "d"));
        people.get(1).name().set("z");
        people.sort(Comparator.comparing(person -> person.name().get()));
        people.remove(0);
        people.set(0, people.get(0));
        assertThat(log).containsExactly("edit 3-4", "update 1-2", "move 1-4", "edit 0-0", "update 0-1");
        people.set(0, new Person(2, "newer"));
        assertThat(view.getItems().get(0)).isSameAs(people.get(0));
        assertThatThrownBy(view.getItems()::clear).hasMessageContaining("edit the list that was given");
    }

    @Test
    void anAppendLooksAtOneKey() {
        ObservableList<Item> list = FXCollections.observableArrayList(items(1000));
        ListView<Item> view = new ListView<>();
        bindItems(view, list, item -> log.add(item) ? item.id() : null);
        shown(view);
        list.add(new Item(-1, "first"));
        log.clear();
        list.add(new Item(-2, "second"));
        assertThat(view.getItems()).hasSize(1002);
        assertThat(log).hasSize(1);
    }

    @Test
    void randomEditsOfAViewArriveThroughBatchesAndRollbacks() {
        Random random = new Random(3);
        ObservableList<Item> list = FXCollections.observableArrayList(items(6));
        ObservableList<Item> odd = list.filtered(item -> item.id() % 3 != 0);
        ListView<Item> view = new ListView<>();
        bindItems(view, odd, Item::id);
        shown(view);
        List<Item> replayed = new ArrayList<>(view.getItems());
        view.getItems().addListener((ListChangeListener<Item>) change -> ObservableListTest.replay(change, replayed));
        int[] ids = {100};
        Runnable edit = () -> {
            int index = random.nextInt(list.size());
            switch (list.size() < 3 ? 0 : random.nextInt(5)) {
                case 0 -> list.addAll(index, List.of(new Item(ids[0]++, "new"), new Item(ids[0]++, "new")));
                case 1 -> list.removeAll(List.of(list.get(0), list.get(index)));
                case 2 -> list.set(index, new Item(list.get(index).id(), "v" + ids[0]++));
                case 3 -> list.sort(Comparator.comparing(item -> item.id() * (index + 1) % 7));
                default -> Collections.swap(list, 0, index);
            }
        };
        for (int step = 0; step < 300; step++) {
            switch (step % 3) {
                case 0 -> edit.run();
                case 1 -> batch(() -> List.of(edit, edit).forEach(Runnable::run));
                default ->
                    assertThatThrownBy(() -> transaction(() -> {
                                edit.run();
                                throw new IllegalStateException("no");
                            }))
                            .hasMessage("no");
            }
            assertThat(replayed).isEqualTo(odd);
        }
        nextEvent();
    }

    @Test
    void aDuplicateKeyThatOutlastsTheEventIsReported() {
        ListView<Person> view = new ListView<>();
        bindItems(view, people, Person::id);
        shown(view);
        people.add(people.get(1));
        nextEvent();
        assertThat(takeError()).hasMessageContaining("key 1");
    }

    @Test
    void headersFollowBeansAndLeaveTheListAlone() {
        TableView<Person> table = new TableView<>();
        TableColumn<Person, String> name = new TableColumn<>();
        name.setCellValueFactory(cell -> cell.getValue().name());
        name.setSortType(TableColumn.SortType.DESCENDING);
        table.getColumns().add(name);
        bindItems(table, people, Person::id);
        table.getSortOrder().add(name);
        shown(table);
        table.getSelectionModel().select(people.get(0));
        people.get(0).name().set("z");
        assertThat(table.getItems()).extracting(Person::id).containsExactly(0, 2, 1);
        assertThat(table.getSelectionModel().getSelectedIndex()).isZero();
        assertThat(people).extracting(Person::id).containsExactly(0, 1, 2);
        people.set(2, new Person(2, "d"));
        assertThat(table.getItems().get(1)).isSameAs(people.get(2));
    }

    @Test
    void aColumnOfAtomsPropertiesStaysSorted() {
        List<Todo> todos = todos(3);
        TableView<Todo> table = new TableView<>();
        TableColumn<Todo, String> title = new TableColumn<>();
        title.setCellValueFactory(cell -> toProperty(cell.getValue().title()));
        table.getColumns().add(title);
        bindItems(table, () -> todos, Todo::id);
        table.getSortOrder().add(title);
        shown(table);
        todos.get(0).title().set("z");
        assertThat(table.getItems()).extracting(Todo::id).containsExactly(1, 2, 0);
    }

    @Test
    void aColumnOfStockViewsOfAtomsPropertiesStaysSorted() {
        List<Todo> todos = todos(3);
        TableView<Todo> table = new TableView<>();
        TableColumn<Todo, Integer> length = new TableColumn<>();
        length.setCellValueFactory(
                cell -> toStringProperty(cell.getValue().title()).length().asObject());
        table.getColumns().add(length);
        bindItems(table, () -> todos, Todo::id);
        table.getSortOrder().add(length);
        shown(table);
        collectGarbage();
        todos.get(0).title().set("the longest title of all");
        assertThat(table.getItems()).extracting(Todo::id).containsExactly(1, 2, 0);
    }

    @Test
    void theListDoesNotKeepAClosedControl() {
        assertCollected(closedControl());
    }

    private WeakReference<?> closedControl() {
        ListView<Person> view = new ListView<>();
        bindItems(view, people, Person::id);
        view.setFocusTraversable(false);
        Stage stage = shown(view);
        stage.hide();
        stage.getScene().setRoot(new VBox());
        return new WeakReference<>(view);
    }

    @Test
    void insideABatchTheControlHasEachEditAtOnce() {
        Random random = new Random(5);
        TableView<Person> table = new TableView<>();
        TableColumn<Person, String> name = new TableColumn<>();
        name.setCellValueFactory(cell -> cell.getValue().name());
        table.getColumns().add(name);
        Atom<Person> selected = atom(null);
        bindItems(table, people, Person::id);
        bindSelection(table, selected);
        shown(table);
        for (int id = 3; id < 80; id++) {
            Person added = new Person(id, "n" + random.nextInt(100));
            table.getSortOrder().setAll(random.nextBoolean() ? List.of(name) : List.of());
            Runnable edit = () -> {
                Collections.swap(people, 0, people.size() - 1);
                people.remove(random.nextInt(people.size()));
                people.add(random.nextInt(people.size()), added);
                assertThat(table.getItems()).containsExactlyInAnyOrderElementsOf(people);
                table.getSelectionModel().select(added);
            };
            if (random.nextInt(4) == 0) {
                assertThatThrownBy(() -> transaction(() -> {
                            edit.run();
                            throw new ArithmeticException();
                        }))
                        .isInstanceOf(ArithmeticException.class);
            } else {
                batch(edit);
                assertThat(selected.get()).isSameAs(added);
            }
            nextEvent();
            assertThat(table.getItems()).containsExactlyInAnyOrderElementsOf(people);
            assertThat(table.getSelectionModel().getSelectedItem()).isSameAs(selected.get());
        }
    }

    @Test
    void everyWayToRemoveAnItemNamesTheListToEdit() {
        ListView<Person> view = new ListView<>();
        bindItems(view, people, Person::id);
        List<Person> items = view.getItems();
        assertThat(List.<Runnable>of(
                        () -> items.remove(people.get(0)),
                        () -> items.removeAll(people),
                        () -> items.retainAll(List.of()),
                        () -> items.removeIf(person -> true)))
                .allSatisfy(edit -> assertThatThrownBy(edit::run).hasMessageContaining("edit the list that was given"));
    }
}
