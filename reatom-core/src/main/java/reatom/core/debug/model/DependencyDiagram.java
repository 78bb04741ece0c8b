package reatom.core.debug.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A unit with its nearest sources and dependants.
 *
 * @param boxes the units and subscribers, the chosen unit first
 * @param arrows from each source to its reader
 */
public record DependencyDiagram(List<Box> boxes, List<Arrow> arrows) {

    /**
     * A unit, a subscriber, or a count of those left out.
     *
     * @param unit null unless it is a unit
     * @param title its name
     * @param detail its value, or what it is
     * @param column 0 for the chosen unit, less for sources and more for dependants
     */
    public record Box(@Nullable UnitHandle unit, String title, String detail, int column) {}

    /**
     * A dependency.
     *
     * @param from the index of the source's box
     * @param to the index of the reader's box
     */
    public record Arrow(int from, int to) {}

    /** Returns this graph in Graphviz's DOT language. */
    public String toDot() {
        StringBuilder dot = new StringBuilder("digraph reatom {\n  rankdir=LR;\n  node [shape=box];\n");
        for (int i = 0; i < boxes.size(); i++) {
            Box box = boxes.get(i);
            String style = i == 0 ? ", style=bold" : box.unit() == null ? ", style=dashed" : "";
            dot.append("  n" + i + " [label=\"" + escape(box.title()) + "\\n" + escape(box.detail()) + "\"" + style
                    + "];\n");
        }
        arrows.forEach(arrow -> dot.append("  n" + arrow.from() + " -> n" + arrow.to() + ";\n"));
        return dot.append("}\n").toString();
    }

    private static String escape(String text) {
        return text.replace("\\", "\\\\").replace("\"", "\\\"").replace("&", "&amp;");
    }
}
