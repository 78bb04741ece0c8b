package reatom.javafx.selection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static reatom.core.primitive.Primitives.listAtom;
import static reatom.javafx.ReatomFx.bindItems;

import java.util.HashSet;
import java.util.Random;
import java.util.Set;
import java.util.function.ToIntFunction;
import javafx.geometry.Orientation;
import javafx.scene.control.IndexedCell;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import reatom.core.primitive.ListAtom;
import reatom.javafx.collection.ListTestBase;

class ScrollAnchorTest extends ListTestBase {
    private final ListAtom<Item> rows = listAtom("rows");
    private final Set<Item> measured = new HashSet<>();

    @Test
    void keepingTheTopRowNearTheEndMeasuresOnlyTheRowsAroundTheView() {
        ListView<Item> list = list(20_000, Orientation.VERTICAL, item -> 24);
        scroll(list, 19_200);
        measured.clear();

        rows.add(0, new Item(-1, "new"));
        settle(list);

        assertThat(flow(list).getFirstVisibleCell().getIndex()).isEqualTo(19_201);
        assertThat(measured.size()).isLessThan(100);
    }

    @ParameterizedTest
    @CsvSource({"VERTICAL, 1", "VERTICAL, 40", "HORIZONTAL, 1", "HORIZONTAL, 40"})
    void theTopRowKeepsItsPlaceToThePixel(Orientation orientation, int sizes) {
        ListView<Item> list = list(300, orientation, item -> 24 + Math.floorMod(item.id() * 17, sizes));
        scroll(list, 150);
        Object top = flow(list).getFirstVisibleCell().getItem();
        double place = placeOfTop(list);
        assertThat(place).isNegative();
        Random random = new Random(1);
        for (int step = 1; step <= 40; step++) {
            int above = random.nextInt(50);
            int below = rows.get().size() - 1 - random.nextInt(50);
            switch (random.nextInt(4)) {
                case 0 -> rows.add(above, new Item(-step, "new"));
                case 1 -> rows.remove(rows.get().get(above));
                case 2 -> rows.move(above, below);
                default -> rows.move(below, above);
            }
            settle(list);

            assertThat(flow(list).getFirstVisibleCell().getItem()).isEqualTo(top);
            assertThat(placeOfTop(list)).as("step %d", step).isCloseTo(place, within(1.0));
        }
    }

    private static double placeOfTop(ListView<Item> list) {
        IndexedCell<?> top = flow(list).getFirstVisibleCell();
        return flow(list).isVertical() ? top.getLayoutY() : top.getLayoutX();
    }

    private static void scroll(ListView<Item> list, int row) {
        flow(list).scrollToTop(row);
        settle(list);
        flow(list).scrollPixels(11);
        settle(list);
    }

    private ListView<Item> list(int count, Orientation orientation, ToIntFunction<Item> size) {
        rows.set(items(count));
        ListView<Item> list = new ListView<>();
        list.setOrientation(orientation);
        list.setCellFactory(view -> new ListCell<>() {
            @Override
            protected void updateItem(Item item, boolean empty) {
                super.updateItem(item, empty);
                int pixels = item == null ? 24 : size.applyAsInt(item);
                setPrefSize(pixels, pixels);
                measured.add(item);
            }
        });
        bindItems(list, rows, Item::id);
        shown(list);
        return list;
    }
}
