package reatom.demo.todos;

import static java.util.Objects.requireNonNullElse;

import org.jspecify.annotations.Nullable;
import reatom.core.Atom;
import reatom.core.extension.History;

/** A row with atoms of its own, so that changing it leaves the list alone. */
record Todo(Atom<String> title, Atom<Boolean> done, Atom<Details> details) {
    static Todo of(Saved saved, History history) {
        return new Todo(
                history.atom(saved.title()),
                history.atom(saved.done()),
                history.atom(requireNonNullElse(saved.details(), Details.NONE)));
    }

    Saved save() {
        return new Saved(title.get(), done.get(), details.get().equals(Details.NONE) ? null : details.get());
    }

    /** A todo in its file. */
    record Saved(String title, boolean done, @Nullable Details details) {
        Saved {
            title = requireNonNullElse(title, "");
        }
    }
}
