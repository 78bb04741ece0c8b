package reatom.javafx.view;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static reatom.core.Reatom.atom;
import static reatom.core.Reatom.onCleanup;
import static reatom.javafx.ReatomFx.forEach;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import org.junit.jupiter.api.Test;
import reatom.core.Atom;
import reatom.core.Disposable;
import reatom.javafx.FxTestBase;

class KeyedRowsTest extends FxTestBase {
    private final Atom<List<String>> items = atom(List.of("a", "b", "c", "d"), "items");
    private final VBox box = new VBox();

    private static char key(String item) {
        return item.charAt(0);
    }

    @Test
    void survivorsKeepTheirNodeAndTheirFocus() {
        forEach(box, items, KeyedRowsTest::key, item -> {
            String text = item.get();
            onCleanup(() -> log.add("disposed " + text));
            return new TextField(text);
        });
        inWindow(box);
        List<Node> before = List.copyOf(box.getChildren());
        before.get(1).requestFocus();
        before.get(1).sceneProperty().addListener(scene -> log.add("left the scene"));
        items.set(List.of("b", "c", "d"));
        items.set(List.of("d", "c", "b"));
        nextEvent();
        assertThat(box.getChildren()).containsExactly(before.get(3), before.get(2), before.get(1));
        assertThat(box.getScene().getFocusOwner()).isSameAs(before.get(1));
        assertThat(log).containsExactly("disposed a");
    }

    @Test
    void survivorsStayInTheSceneWhenManyRowsGo() {
        Atom<Integer> step = atom(1);
        forEach(
                box,
                () -> IntStream.range(0, 300)
                        .filter(n -> n % step.get() == 0)
                        .boxed()
                        .toList(),
                n -> n,
                n -> new Label("" + n.get()));
        inWindow(box);
        box.getChildren().get(100).sceneProperty().addListener(scene -> log.add("left the scene"));
        step.set(100);
        assertThat(texts(box)).containsExactly("0", "100", "200");
        assertThat(log).isEmpty();
    }

    @Test
    void aChangedItemUpdatesItsRow() {
        VBox bound = new VBox();
        forEach(box, items, KeyedRowsTest::key, item -> new Label(item.get()));
        forEach(bound, items, KeyedRowsTest::key, item -> boundLabel(item));
        inWindow(box, bound);
        Node untouched = box.getChildren().get(0);
        Node kept = bound.getChildren().get(1);
        items.set(List.of("a", "b2"));
        assertThat(texts(box)).containsExactly("a", "b2").isEqualTo(texts(bound));
        assertThat(box.getChildren().get(0)).isSameAs(untouched);
        assertThat(bound.getChildren().get(1)).isSameAs(kept);
    }

    @Test
    void aDuplicateKeyIsNamedAndChangesNothing() {
        forEach(box, items, KeyedRowsTest::key, item -> boundLabel(item));
        inWindow(box);
        items.set(List.of("x1", "x2"));
        assertThat(takeError()).hasMessage("Two items of items have the key x");
        assertThat(texts(box)).containsExactly("a", "b", "c", "d");
        assertThatThrownBy(() -> forEach(new VBox(), items, KeyedRowsTest::key, item -> new Label()))
                .hasMessageContaining("the key x");
    }

    @Test
    void aRowsEffectsEndWithUnmountingAndStartAgain() {
        Atom<Integer> tick = atom(0);
        items.set(List.of("a"));
        forEach(box, items, KeyedRowsTest::key, item -> {
            tick.subscribe(log::add);
            return new Label();
        });
        VBox window = inWindow(box);
        window.getChildren().clear();
        nextEvent();
        assertThat(tick.isConnected()).isFalse();
        tick.set(1);
        window.getChildren().add(box);
        assertThat(log).containsExactly(0, 1);
    }

    @Test
    void randomListsKeepTheOtherChildrenInPlace() {
        box.getChildren().add(new Label("head"));
        Disposable rows = forEach(box, items, KeyedRowsTest::key, item -> new Label(item.get()));
        box.getChildren().add(new Label("foot"));
        inWindow(box);
        Random random = new Random(1);
        for (int round = 0; round < 300; round++) {
            List<String> all = new ArrayList<>(List.of("a", "b", "c", "d", "e", "f" + random.nextInt(2)));
            Collections.shuffle(all, random);
            List<String> next = all.subList(0, random.nextInt(7));
            items.set(List.copyOf(next));
            next.add(0, "head");
            next.add("foot");
            assertThat(texts(box)).isEqualTo(next);
        }
        rows.dispose();
        assertThat(texts(box)).containsExactly("head", "foot");
    }
}
