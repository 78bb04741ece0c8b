package reatom.javafx.view;

import static org.assertj.core.api.Assertions.assertThat;
import static reatom.core.Reatom.atom;
import static reatom.javafx.ReatomFx.component;
import static reatom.javafx.ReatomFx.show;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.geometry.Bounds;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.AnchorPane;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.scene.shape.Circle;
import javafx.scene.shape.Rectangle;
import org.junit.jupiter.api.Test;
import reatom.core.Atom;
import reatom.javafx.FxTestBase;

class LayoutProxyTest extends FxTestBase {

    /** Builds the same layout with and without hosts, and compares where the children end up. */
    private static void assertInvisible(Function<Node[], Parent> container, Supplier<Node[]> children) {
        assertThat(places(container, children, child -> component(() -> show(() -> true, () -> child))))
                .isEqualTo(places(container, children, child -> child));
    }

    private static List<Bounds> places(
            Function<Node[], Parent> container, Supplier<Node[]> children, Function<Node, Node> wrap) {
        Node[] nodes = children.get();
        Parent root = container.apply(Arrays.stream(nodes).map(wrap).toArray(Node[]::new));
        new Scene(root, 400, 300);
        layOut(root);
        return Arrays.stream(nodes)
                .map(node -> node.localToScene(node.getLayoutBounds()))
                .toList();
    }

    private static Node[] mixed() {
        TextField field = new TextField();
        HBox.setHgrow(field, Priority.ALWAYS);
        HBox.setMargin(field, new Insets(7));
        GridPane.setConstraints(field, 1, 2);
        AnchorPane.setRightAnchor(field, 12.0);
        Label big = new Label("Big");
        big.setStyle("-fx-font-size: 30");
        StackPane.setAlignment(big, Pos.BOTTOM_RIGHT);
        big.relocate(40, 50);
        Label wrapped = new Label("many words ".repeat(20));
        wrapped.setWrapText(true);
        return new Node[] {field, big, new Circle(9), wrapped};
    }

    @Test
    void growMarginsAndBaselinesInABox() {
        assertInvisible(
                nodes -> {
                    HBox box = new HBox(5, Arrays.copyOf(nodes, 3));
                    box.setAlignment(Pos.BASELINE_LEFT);
                    return new VBox(box, nodes[3]);
                },
                LayoutProxyTest::mixed);
    }

    @Test
    void alignmentAnchorsCellsAndPositions() {
        assertInvisible(StackPane::new, LayoutProxyTest::mixed);
        assertInvisible(AnchorPane::new, LayoutProxyTest::mixed);
        assertInvisible(Pane::new, LayoutProxyTest::mixed);
        assertInvisible(
                nodes -> {
                    GridPane grid = new GridPane();
                    grid.getChildren().addAll(nodes);
                    return grid;
                },
                LayoutProxyTest::mixed);
    }

    @Test
    void anEmptyHostTakesNoSpacing() {
        VBox box = new VBox(10, new Rectangle(5, 5), show(() -> false, Label::new), new Rectangle(5, 5));
        assertThat(box.prefHeight(-1)).isEqualTo(20);
    }

    @Test
    void theHostsOwnConstraintWinsAndTheChildsFollowItsChanges() {
        Label label = new Label();
        Region host = component(() -> label);
        VBox.setVgrow(host, Priority.NEVER);
        VBox.setVgrow(label, Priority.ALWAYS);
        VBox.setMargin(label, new Insets(3));
        assertThat(VBox.getVgrow(host)).isEqualTo(Priority.NEVER);
        assertThat(VBox.getMargin(host)).isEqualTo(new Insets(3));
        VBox.setMargin(label, null);
        assertThat(VBox.getMargin(host)).isNull();
    }

    @Test
    void anEmptyHostComesToLifeAsAGraphic() {
        Atom<Boolean> busy = atom(false);
        Label spinner = new Label("wait");
        VBox root = inWindow(new Button("Save", show(busy, () -> spinner)));
        layOut(root);
        nextEvent();
        busy.set(true);
        layOut(root);
        assertThat(spinner.getScene()).isSameAs(root.getScene());
        assertThat(spinner.getWidth()).isPositive();
    }
}
