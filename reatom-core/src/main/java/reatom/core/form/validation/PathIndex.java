package reatom.core.form.validation;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** The nodes of a tree by path, as they are at one moment. */
public final class PathIndex<N> {
    private static final Pattern SEPARATORS = Pattern.compile("[\\[\\]/.]+");

    private final Map<String, N> nodes = new HashMap<>();
    private final N root;

    /** Walks the tree by {@code children}, and lists the nodes that {@code findable} accepts. */
    public PathIndex(N root, Function<N, Map<String, N>> children, Predicate<N> findable) {
        this.root = root;
        collect(root, "", children, findable);
    }

    private void collect(N node, String path, Function<N, Map<String, N>> children, Predicate<N> findable) {
        if (findable.test(node)) {
            nodes.put(path, node);
        }
        children.apply(node).forEach((key, child) -> collect(child, path + dotted(key), children, findable));
    }

    /** Returns the innermost listed node on {@code path}, or else the root. */
    public N find(String path) {
        for (String rest = dotted(path); !rest.isEmpty(); rest = rest.substring(0, rest.lastIndexOf('.'))) {
            N found = nodes.get(rest);
            if (found != null) {
                return found;
            }
        }
        return root;
    }

    /** Turns {@code lines[2].amount} and {@code /lines/2/amount} into {@code .lines.2.amount}. */
    private static String dotted(String path) {
        return SEPARATORS.matcher("." + path).replaceAll(".");
    }
}
