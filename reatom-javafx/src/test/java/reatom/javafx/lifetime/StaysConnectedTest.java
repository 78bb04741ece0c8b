package reatom.javafx.lifetime;

import static org.assertj.core.api.Assertions.assertThat;
import static reatom.core.Reatom.*;
import static reatom.javafx.ReatomFx.*;

import java.lang.ref.WeakReference;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import javafx.beans.InvalidationListener;
import javafx.beans.binding.Bindings;
import javafx.collections.FXCollections;
import javafx.collections.ListChangeListener;
import javafx.collections.ObservableList;
import javafx.collections.ObservableSet;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.SkinBase;
import javafx.scene.control.SplitPane;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.control.TableView;
import javafx.scene.control.TitledPane;
import javafx.scene.control.TreeTableView;
import javafx.scene.control.TreeView;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.junit.jupiter.api.Test;
import reatom.core.Atom;
import reatom.core.Context;
import reatom.core.ReadOnlyAtom;
import reatom.core.Wiring;
import reatom.core.async.Async;
import reatom.core.testing.Testing;
import reatom.core.testing.VirtualClock;
import reatom.javafx.collection.ListTestBase;

/** A binding is live exactly while its owner shows, and an atom that stays in use is never disconnected on the way. */
class StaysConnectedTest extends ListTestBase {
    private final Atom<List<Item>> rows = atom(items(3));
    private final Atom<Error> failure = atom(null);
    private int connects;
    private int disconnects;

    /** A control that reads {@link #rows}, and how many of them it has. */
    record User(Node node, IntSupplier size) {}

    private final List<Function<ReadOnlyAtom<List<Item>>, User>> users = List.of(
            atom -> {
                Label label = boundLabel(() -> atom.get().size());
                return new User(label, () -> Integer.parseInt(label.getText()));
            },
            atom -> {
                ListView<Item> list = new ListView<>();
                bindItems(list, atom, Item::id);
                return new User(list, list.getItems()::size);
            },
            atom -> {
                TableView<Item> table = new TableView<>();
                bindItems(table, atom, Item::id);
                table.idProperty().bind(Bindings.isEmpty(table.getItems()).asString());
                return new User(table, table.getItems()::size);
            },
            atom -> {
                ComboBox<Item> box = new ComboBox<>();
                bindItems(box, atom, Item::id);
                return new User(box, box.getItems()::size);
            },
            atom -> {
                ChoiceBox<Item> box = new ChoiceBox<>();
                bindItems(box, atom, Item::id);
                box.getItems().addListener((InvalidationListener) list -> {});
                return new User(box, box.getItems()::size);
            },
            atom -> {
                ListView<Item> list = new ListView<>();
                list.setItems(toObservableList(list, atom, Item::id));
                return new User(list, list.getItems()::size);
            },
            atom -> {
                Label label = new Label();
                ObservableSet<Item> set = toObservableSet(label, () -> Set.copyOf(atom.get()));
                set.addListener((InvalidationListener) changed -> {});
                return new User(label, set::size);
            },
            atom -> {
                TreeView<Item> tree = new TreeView<>();
                bindTree(tree, atom, item -> List.of(), Item::id);
                return new User(tree, () -> tree.getRoot().getChildren().size());
            },
            atom -> {
                TreeTableView<Item> table = new TreeTableView<>();
                bindTree(table, atom, item -> List.of(), Item::id);
                return new User(table, () -> table.getRoot().getChildren().size());
            },
            atom -> {
                VBox box = new VBox();
                forEach(box, atom, Item::id, row -> new Label());
                return new User(box, box.getChildren()::size);
            },
            atom -> {
                Node view = component(() -> new Label(String.valueOf(atom.get().size())));
                return new User(view, () -> Integer.parseInt(texts(view).get(0)));
            });

    /** Containers, some of which give their content a scene only once they have a skin. */
    private final List<UnaryOperator<Node>> wrappers = List.of(
            node -> node,
            VBox::new,
            ScrollPane::new,
            node -> new SplitPane(new VBox(new ScrollPane(node))),
            node -> new TitledPane("", node),
            node -> new TabPane(new Tab("", node)),
            node -> new Button("", node));

    private void countConnections() {
        Wiring.whileConnected(rows, () -> {
            connects++;
            onCleanup(() -> disconnects++);
        });
    }

    private static <T> T oneOf(List<T> choices, Random random) {
        return choices.get(random.nextInt(choices.size()));
    }

    private static VBox pane() {
        VBox pane = new VBox();
        pane.setPrefSize(200, 200);
        return pane;
    }

    @Test
    void showingHidingAndMovingNeverDisconnect() {
        countConnections();
        for (int seed = 0; seed < Integer.getInteger("seeds", 2) * users.size(); seed++) {
            Random random = new Random(seed);
            connects = 0;
            disconnects = 0;
            User user = users.get(seed % users.size()).apply(rows);
            Node placed = user.node();
            VBox pane = pane();
            pane.getChildren().add(placed);
            stageOf(pane).show();
            for (int step = 0; step < 8; step++) {
                VBox old = pane;
                int action = random.nextInt(4);
                if (action == 0) {
                    old.getScene().getWindow().hide();
                } else {
                    old.getChildren().clear();
                }
                if (random.nextBoolean()) {
                    rows.set(items(1 + random.nextInt(9)));
                }
                if (action == 0) {
                    ((Stage) old.getScene().getWindow()).show();
                } else {
                    if (action == 1) {
                        user = oneOf(users, random).apply(rows);
                        placed = user.node();
                    } else if (action == 2) {
                        pane = pane();
                        old.getScene().getWindow().hide();
                        stageOf(pane).show();
                    }
                    placed = oneOf(wrappers, random).apply(placed);
                    pane.getChildren().add(placed);
                }
                nextEvent();
                layOut(pane);
                assertThat(List.of(connects, disconnects))
                        .as("seed %d, step %d", seed, step)
                        .containsExactly(1, 0);
                assertThat(user.size().getAsInt()).isEqualTo(rows.get().size());
            }
            pane.getScene().getWindow().hide();
            nextEvent();
            assertThat(List.of(connects, disconnects))
                    .as("seed %d, closed", seed)
                    .containsExactly(1, 1);
        }
    }

    @Test
    void viewsThatTakeTurnsNeverDisconnect() {
        countConnections();
        Random random = new Random(1);
        Atom<Integer> turn = atom(0);
        Supplier<Node> view = () -> peek(() ->
                oneOf(wrappers, random).apply(oneOf(users, random).apply(rows).node()));
        VBox first = new VBox();
        VBox second = new VBox();
        forEach(first, () -> turn.get() < 2 ? List.of(turn.get()) : List.of(), key -> key, row -> view.get());
        forEach(second, () -> turn.get() == 2 ? List.of(2) : List.of(), key -> key, row -> view.get());
        VBox pane = inWindow(
                first,
                show(() -> turn.get() == 3, view, Label::new),
                second,
                component(() -> turn.get() > 3 ? view.get() : null));
        for (int step = 0; step < 60; step++) {
            turn.set(random.nextInt(6));
            nextEvent();
            layOut(pane);
            assertThat(List.of(connects, disconnects)).as("step %d", step).containsExactly(1, 0);
        }
    }

    @Test
    void aLoadThatBeganBeforeTheWindowShowedGoesOn() {
        VirtualClock clock = Testing.virtualClock();
        for (Function<ReadOnlyAtom<List<Item>>, User> make : users) {
            AtomicInteger loads = new AtomicInteger();
            var resource = Async.resource(() -> {
                loads.incrementAndGet();
                Async.sleep(Duration.ofSeconds(1));
                return items(2);
            });
            ReadOnlyAtom<List<Item>> data = resource.data().map(loaded -> loaded == null ? List.of() : loaded);
            Label label = boundLabel(data);
            clock.advance(Duration.ofMillis(500));
            User user = make.apply(data);
            inWindow(label, user.node());
            nextEvent();
            clock.advance(Duration.ofMillis(500));
            nextEvent();
            assertThat(List.of(loads.get(), user.size().getAsInt()))
                    .as("%s", user.node())
                    .containsExactly(1, 2);
        }
    }

    @Test
    void anErrorWhenAControlBeginsToShowDoesNotEndItsBinding() {
        List<Throwable> errors = new ArrayList<>();
        Context.current().setErrorHandler(errors::add);
        for (Function<ReadOnlyAtom<List<Item>>, User> make : users) {
            User user = make.apply(computed(() -> {
                if (failure.get() != null) {
                    throw failure.get();
                }
                return rows.get();
            }));
            Error error = new AssertionError("a faulty filter");
            failure.set(error);
            Window window = inWindow(user.node()).getScene().getWindow();
            nextEvent();
            assertThat(errors).as("%s", user.node()).containsOnly(error);
            failure.set(null);
            rows.set(items(rows.get().size() + 1));
            assertThat(user.size().getAsInt())
                    .as("%s", user.node())
                    .isEqualTo(rows.get().size());
            window.hide();
            errors.clear();
        }
    }

    @Test
    void aSkinOfTheApplicationsKeepsNeitherTheAtomNorTheControl() {
        WeakReference<?> list = shownAndClosedWithOwnSkin();
        nextEvent();
        assertThat(rows.isConnected()).isFalse();
        assertCollected(list);
    }

    private WeakReference<?> shownAndClosedWithOwnSkin() {
        ListView<Item> list = new ListView<>();
        bindItems(list, rows, Item::id);
        list.setSkin(new SkinBase<>(list) {
            {
                list.getItems().addListener((ListChangeListener<Item>)
                        change -> getSkinnable().requestLayout());
            }
        });
        VBox box = inWindow(list);
        Stage stage = (Stage) box.getScene().getWindow();
        stage.hide();
        stage.setScene(null);
        return new WeakReference<>(list);
    }

    @Test
    void aSecondControlThatIsGivenBoundItemsOwnsThemToo() {
        ListView<Item> hidden = new ListView<>();
        bindItems(hidden, rows, Item::id);
        ListView<Item> second = new ListView<>(hidden.getItems().filtered(item -> true));
        Stage stage = shown(second);
        rows.set(items(5));
        assertThat(second.getItems()).hasSize(5);
        stage.hide();
        nextEvent();
        assertThat(rows.isConnected()).isFalse();
    }

    @Test
    void otherItemsOfTheSameAtomTakeOverWithoutAGap() {
        countConnections();
        TableView<Item> table = new TableView<>();
        bindItems(table, rows, Item::id);
        shown(table);
        bindItems(table, () -> rows.get().subList(0, 1), Item::id);
        assertThat(List.of(connects, disconnects)).containsExactly(1, 0);
        table.setItems(FXCollections.observableArrayList());
        assertThat(disconnects).isOne();
    }

    @Test
    void aListWithNoOwnerPassesFromOneWindowToAnother() {
        countConnections();
        ObservableList<Item> shared = toObservableList(rows, Item::id);
        VBox other = inWindow();
        Stage first = shown(new ListView<>(shared));
        first.hide();
        other.getChildren().add(new ListView<>(shared));
        nextEvent();
        assertThat(List.of(connects, disconnects)).containsExactly(1, 0);
    }

    @Test
    void eachControlFollowsAListThatIsMutated() {
        for (Function<ReadOnlyAtom<List<Item>>, User> make : users) {
            Atom<List<Item>> mutable = atom(new ArrayList<>());
            User user = make.apply(mutable);
            inWindow(user.node());
            mutable.mutate(list -> list.add(new Item(1, "new")));
            assertThat(user.size().getAsInt()).as("%s", user.node()).isOne();
        }
        Atom<List<Item>> mutable = atom(new ArrayList<>());
        ObservableList<Item> unobserved = toObservableList(mutable);
        mutable.mutate(list -> list.add(new Item(1, "new")));
        assertThat(unobserved).hasSize(1);
    }
}
