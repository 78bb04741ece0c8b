package reatom.javafx.pane;

import static reatom.core.Reatom.peek;

import java.util.concurrent.atomic.AtomicLong;
import javafx.scene.Node;

/** A control, section or separator in a pane. It has a node only while its parent shows it. */
abstract class PaneElement {
    private static final AtomicLong PLACES = new AtomicLong();

    final String name;

    /** Orders the elements of one parent. */
    final long place;

    PaneElement(String name, long place) {
        this.name = name;
        this.place = place;
    }

    /** Returns a place after all earlier ones. */
    static long nextPlace() {
        return PLACES.incrementAndGet();
    }

    /** Makes a new node, on the FX thread. */
    abstract Node draw();

    final Node build() {
        Node node = peek(this::draw);
        node.setId(name);
        return node;
    }
}
