package reatom.javafx.pane;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.Control;
import reatom.core.Disposable;
import reatom.core.ReadOnlyAtom;
import reatom.javafx.FxTestBase;

/** Finds what a pane shows. */
abstract class PaneTestBase extends FxTestBase {
    final TweakPane pane = new TweakPane("Game");

    /** Returns the names of the elements below the pane's root, from the top. */
    List<String> shown() {
        return below(pane)
                .map(Node::getId)
                .filter(id -> id != null && id.startsWith("Game."))
                .map(id -> id.substring("Game.".length()))
                .toList();
    }

    Node element(String name) {
        return below(pane)
                .filter(node -> ("Game." + name).equals(node.getId()))
                .findFirst()
                .orElseThrow();
    }

    <N extends Node> List<N> all(Class<N> type) {
        return below(pane).filter(type::isInstance).map(type::cast).toList();
    }

    <N extends Node> N only(Class<N> type) {
        assertThat(all(type)).hasSize(1);
        return all(type).get(0);
    }

    static Disposable use(ReadOnlyAtom<?> atom) {
        return atom.subscribe(value -> {});
    }

    static Stream<Node> below(Node node) {
        return node instanceof Parent parent && !(node instanceof Control)
                ? Stream.concat(
                        Stream.of(node),
                        parent.getChildrenUnmodifiable().stream().flatMap(PaneTestBase::below))
                : Stream.of(node);
    }
}
