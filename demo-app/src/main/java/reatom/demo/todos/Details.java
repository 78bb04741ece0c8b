package reatom.demo.todos;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the details dialog edits. A part that is missing from a file has its default. */
record Details(
        @Nullable LocalDate due,
        Priority priority,
        @Nullable BigDecimal hours,
        String notes,
        List<Subtask> subtasks) {
    static final Details NONE = new Details(null, Priority.NORMAL, null, "", List.of());

    Details {
        priority = requireNonNullElse(priority, Priority.NORMAL);
        notes = requireNonNullElse(notes, "");
        subtasks = List.copyOf(requireNonNullElse(subtasks, List.of()));
    }

    enum Priority {
        LOW,
        NORMAL,
        HIGH
    }

    record Subtask(String title, boolean done) {
        Subtask {
            title = requireNonNullElse(title, "");
        }
    }
}
