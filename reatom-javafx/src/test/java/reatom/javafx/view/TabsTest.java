package reatom.javafx.view;

import static org.assertj.core.api.Assertions.assertThat;
import static reatom.core.Reatom.*;
import static reatom.core.primitive.Primitives.listAtom;
import static reatom.javafx.ReatomFx.*;

import java.util.Random;
import java.util.Set;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;
import org.junit.jupiter.api.Test;
import reatom.core.Atom;
import reatom.core.primitive.ListAtom;
import reatom.javafx.collection.ListTestBase;
import reatom.javafx.collection.ObservableListTest;

class TabsTest extends ListTestBase {
    private final ListAtom<Item> open = listAtom(items(3));
    private final Atom<Item> current = atom(null);
    private final Atom<Set<Integer>> changed = atom(Set.of());
    private final TabPane pane = new TabPane();
    private boolean answer;
    private int nextId = 100;

    private Stage showTabs() {
        bindTabs(pane, open, Item::id, current, item -> {
            Tab tab = new Tab(item.get().toString());
            confirmLeaving(tab, () -> changed.get().contains(item.get().id()), () -> {
                log.add(current.get().id());
                return answer;
            });
            tab.setOnCloseRequest(event -> log.add("own handler"));
            tab.setOnClosed(event -> open.remove(item.get()));
            return tab;
        });
        pane.setTabClosingPolicy(TabPane.TabClosingPolicy.ALL_TABS);
        pane.setStyle("-fx-open-tab-animation: none; -fx-close-tab-animation: none");
        return shown(pane);
    }

    private void clickClose(int index) {
        settle(pane);
        Node header = pane.lookupAll(".tab").stream()
                .filter(tab -> texts(tab).contains(pane.getTabs().get(index).getText()))
                .findFirst()
                .orElseThrow();
        header.lookup(".tab-close-button")
                .fireEvent(new MouseEvent(
                        MouseEvent.MOUSE_PRESSED,
                        0,
                        0,
                        0,
                        0,
                        MouseButton.PRIMARY,
                        1,
                        false,
                        false,
                        false,
                        false,
                        true,
                        false,
                        false,
                        false,
                        false,
                        true,
                        null));
    }

    private String selectedText() {
        return pane.getSelectionModel().getSelectedItem().getText();
    }

    @Test
    void theAtomAndThePaneAgreeAfterAnyEdit() {
        showTabs();
        Random random = new Random(1);
        for (int step = 0; step < 300; step++) {
            Item wanted = current.get();
            int index = random.nextInt(Math.max(1, open.get().size()));
            switch (open.get().isEmpty() ? 0 : random.nextInt(6)) {
                case 0 -> {
                    Item added = new Item(nextId++, "opened");
                    wanted = added;
                    current.set(added);
                    open.add(added);
                }
                case 1 -> {
                    wanted = open.get().get(index);
                    pane.getSelectionModel().select(index);
                }
                case 2 -> {
                    wanted = open.get().get(index);
                    current.set(wanted);
                }
                case 3 -> clickClose(index);
                default -> ObservableListTest.edit(open, random, () -> new Item(nextId++, "new"));
            }
            int id = wanted == null ? -1 : wanted.id();
            open.get().stream()
                    .filter(item -> item.id() == id)
                    .forEach(item -> assertThat(current.get()).isEqualTo(item));
            if (open.get().isEmpty()) {
                assertThat(current.get()).as("step %d", step).isNull();
            } else {
                assertThat(selectedText()).as("step %d", step).isEqualTo(String.valueOf(current.get()));
            }
        }
    }

    @Test
    void nullStandsForATabOfNoItem() {
        pane.getTabs().add(new Tab("home"));
        current.set(open.get().get(1));
        showTabs();
        assertThat(selectedText()).isEqualTo(open.get().get(1).toString());
        current.set(null);
        assertThat(selectedText()).isEqualTo("home");
        pane.getSelectionModel().select(1);
        assertThat(current.get()).isEqualTo(open.get().get(0));
        pane.getSelectionModel().select(0);
        assertThat(current.get()).isNull();
    }

    @Test
    void thePaneGoesBackIfTheAtomRefuses() {
        current.extend(withGuard(item -> item.id() != 2));
        showTabs();
        pane.getSelectionModel().select(2);
        nextEvent();
        assertThat(pane.getTabs()).extracting(Tab::isSelected).containsExactly(true, false, false);
    }

    @Test
    void aDialogMayTakeASelectionBack() {
        showTabs();
        current.onChange((is, was) -> {
            if (is.id() == 2) {
                Stage dialog = stageOf(new VBox());
                Platform.runLater(() -> {
                    open.removeAt(1);
                    log.add(pane.getTabs().size());
                    dialog.close();
                });
                dialog.showAndWait();
                current.set(was);
            }
        });
        pane.getSelectionModel().select(2);
        nextEvent();
        assertThat(log).containsExactly(2);
        assertThat(pane.getTabs()).extracting(Tab::isSelected).containsExactly(true, false);
    }

    @Test
    void aTabWithChangesIsShownAndAsksBeforeItOrItsWindowCloses() {
        Stage stage = showTabs();
        changed.set(Set.of(1));
        clickClose(1);
        current.set(open.get().get(0));
        stage.fireEvent(new WindowEvent(stage, WindowEvent.WINDOW_CLOSE_REQUEST));
        assertThat(stage.isShowing()).isTrue();
        clickClose(2);
        answer = true;
        clickClose(1);
        nextEvent();
        assertThat(open.get()).extracting(Item::id).containsExactly(0);
        stage.fireEvent(new WindowEvent(stage, WindowEvent.WINDOW_CLOSE_REQUEST));
        assertThat(stage.isShowing()).isFalse();
        assertThat(log).containsExactly(1, 1, "own handler", 1, "own handler");
    }
}
