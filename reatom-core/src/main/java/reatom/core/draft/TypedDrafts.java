package reatom.core.draft;

import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import reatom.core.Local;
import reatom.core.Reatom;

/** The controls of one context that may hold typed text which their atoms do not have yet. */
public final class TypedDrafts {
    private static final Local<Set<Runnable>> COMMITS = new Local<>();

    private TypedDrafts() {}

    /** Adds a control until the current scope ends. {@code commit} writes its text, and may run on any thread. */
    public static void add(Runnable commit) {
        Set<Runnable> commits = commits();
        commits.add(commit);
        Reatom.onCleanup(() -> commits.remove(commit));
    }

    /** Makes each control write its text. Call it inside a batch. */
    public static void commitAll() {
        Reatom.peek(() -> List.copyOf(commits()).forEach(Runnable::run));
    }

    private static Set<Runnable> commits() {
        return COMMITS.ofContext(() -> Collections.synchronizedSet(new LinkedHashSet<>()));
    }
}
