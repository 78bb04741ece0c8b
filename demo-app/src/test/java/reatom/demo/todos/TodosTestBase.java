package reatom.demo.todos;

import java.util.Comparator;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import reatom.demo.DemoTestBase;

abstract class TodosTestBase extends DemoTestBase {
    void add(String... titles) {
        for (String title : titles) {
            fill("#new-todo", title);
            press(KeyCode.ENTER);
        }
    }

    /** Returns the titles on the screen, from the top. */
    List<String> titles() {
        return robot.lookup(".todo-title").match(DemoTestBase::isSeen).queryAllAs(Label.class).stream()
                .sorted(Comparator.comparingDouble(
                        label -> label.localToScene(0, 0).getY()))
                .map(Label::getText)
                .toList();
    }

    Node rowOf(String title) {
        Node node = find(title);
        while (!node.getStyleClass().contains("todo")) {
            node = node.getParent();
        }
        return node;
    }

    void tick(String title) {
        click(rowOf(title).lookup(".check-box"));
    }

    static TodosModel model() {
        return TodosModel.loader.data().get();
    }
}
