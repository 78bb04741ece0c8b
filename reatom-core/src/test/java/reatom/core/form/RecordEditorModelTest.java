package reatom.core.form;

import static org.assertj.core.api.Assertions.assertThat;
import static reatom.core.testing.Testing.settle;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import reatom.core.extension.History;
import reatom.core.form.InvoiceEditing.Invoice;
import reatom.core.form.InvoiceEditing.Line;
import reatom.core.form.InvoiceEditing.Row;

/**
 * Types, saves, reverts, loads, merges and undoes in any order. Each text that is typed is unique and names its record, and
 * a line keeps its count for life. So the test can tell where every text belongs.
 */
class RecordEditorModelTest extends FormTestBase {
    private final Deque<Submit> running = new ArrayDeque<>();
    private final List<String> steps = new ArrayList<>();

    /** Where each text was typed: the id of the invoice, and the place in it. */
    private final Map<String, String> homes = new HashMap<>();

    private InvoiceEditing it;
    private History history;
    private Random random;
    private Invoice saved = InvoiceEditing.FIRST;
    private int loads;
    private int serial = 10;

    private record Submit(int load, int id, Map<String, String> texts, CompletableFuture<Invoice> result) {}

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8})
    void noEditIsLostOrMisplacedAndDirtyIsExact(int seed) {
        it = new InvoiceEditing(seed % 3 == 0 ? FormBuilder::resetOnSubmit : options -> {});
        history = it.editor.history();
        random = new Random(seed);
        if (seed % 2 == 0) {
            it.form.subscribe(invoice -> {});
            it.form.dirty().subscribe(dirty -> {});
            it.form.errors().subscribe(errors -> {});
            it.editor.conflicts().subscribe(parts -> {});
        }
        for (int i = 0; i < 250; i++) {
            try {
                step();
                settle();
                checkInvariants();
            } catch (AssertionError failure) {
                throw new AssertionError("After " + steps.subList(Math.max(0, i - 25), steps.size()), failure);
            }
        }
        while (!running.isEmpty()) {
            endSave(false);
            checkInvariants();
        }
    }

    private void step() {
        List<Row> rows = it.lines.items().get();
        Row row = rows.isEmpty() ? null : rows.get(random.nextInt(rows.size()));
        int choice = random.nextInt(23);
        if (choice < 3) {
            edit("type", () -> it.title.text().set(text("title")));
        } else if (choice < 5 && row != null) {
            edit(
                    "type in a row",
                    () -> row.product().text().set(text("line " + row.count().get())));
        } else if (choice < 7) {
            edit("add", () -> it.lines.add(random.nextInt(rows.size() + 1), newLine(0)));
        } else if (choice == 7 && row != null) {
            edit("remove", () -> it.lines.remove(row));
        } else if (choice == 8 && row != null) {
            edit("move", () -> it.lines.move(row, random.nextInt(rows.size())));
        } else if (choice < 11) {
            steps.add("submit");
            running.add(new Submit(loads, saved.id(), texts(it.form.get()), it.form.submit()));
        } else if (choice < 15) {
            endSave(random.nextInt(4) == 0);
        } else if (choice == 15) {
            edit("revert", it.form::reset);
            assertThat(it.form.get()).isEqualTo(saved);
        } else if (choice == 16) {
            steps.add("load");
            loads++;
            saved = it.stored.get(1 + random.nextInt(2));
            it.editor.load(saved);
            assertThat(it.form.get()).isEqualTo(saved);
            assertThat(history.canUndo().get()).isFalse();
        } else if (choice < 19) {
            merge();
        } else if (choice < 21) {
            steps.add("undo");
            history.undo();
        } else if (choice == 21) {
            boolean mine = random.nextBoolean();
            edit(
                    mine ? "keep mine" : "take theirs",
                    mine ? () -> it.editor.keepMine(it.form) : () -> it.editor.takeTheirs(it.form));
            assertThat(it.editor.conflicts().get()).isEmpty();
        } else {
            steps.add("redo");
            history.redo();
        }
    }

    /** An undo takes the edit back, and a redo repeats it. */
    private void edit(String name, Runnable change) {
        steps.add(name);
        Invoice before = it.form.get();
        it.form.fields().get().forEach(Field::focusOut);
        change.run();
        Invoice after = it.form.get();
        if (!after.equals(before) && random.nextInt(3) == 0) {
            history.undo();
            assertThat(it.form.get()).isEqualTo(before);
            history.redo();
            assertThat(it.form.get()).isEqualTo(after);
        }
    }

    private void endSave(boolean fails) {
        steps.add(fails ? "fail" : "succeed");
        Submit first = running.poll();
        if (first == null) {
            return;
        }
        Invoice before = it.form.get();
        Invoice sent = it.sent.get(it.sent.size() - 1);
        assertThat(sent.id()).isEqualTo(first.id());
        assertThat(texts(sent)).isEqualTo(first.texts());
        it.failure = fails ? new IllegalStateException("Down") : null;
        // The edits of a save are what shows that a version came after it.
        boolean overtaken = first.load() == loads && !texts(sent).equals(texts(saved)) && random.nextInt(3) == 0;
        it.beforeAnswer = overtaken ? this::overtake : () -> {};
        clock.advance(Duration.ofSeconds(1));
        assertThat(first.result()).isDone();
        if (first.result().isCompletedExceptionally() || first.load() != loads) {
            assertThat(it.form.get()).isEqualTo(before);
        } else {
            saved = overtaken ? it.stored.get(first.id()) : first.result().join();
            assertThat(it.limit.get()).isEqualTo(saved.limit());
            assertThat(texts(it.form.get())).isEqualTo(texts(before));
        }
        Submit next = running.peek();
        if (next != null && next.load() == first.load() && !first.result().isCompletedExceptionally()) {
            Invoice built = it.sent.get(it.sent.size() - 1);
            assertThat(built.version()).isEqualTo(first.result().join().version());
            for (Line stored : first.result().join().lines()) {
                assertThat(built.lines()).noneMatch(line -> line.count() == stored.count() && line.id() != stored.id());
            }
        }
    }

    /** Someone changes what a save has just stored, and that news arrives before the answer. */
    private void overtake() {
        steps.add("overtake");
        it.editor.merge(it.stored.compute(saved.id(), (id, stored) -> stored.limited(serial++)));
    }

    private void merge() {
        // A save of an earlier load may have stored a version that the editor has not seen.
        Invoice base = it.stored.get(saved.id());
        if (!base.equals(saved)) {
            steps.add("skip a merge");
            return;
        }
        List<Line> lines = new ArrayList<>(base.lines());
        int kind = random.nextInt(4);
        if (kind == 1) {
            lines.add(random.nextInt(lines.size() + 1), newLine(it.ids.incrementAndGet()));
        } else if (kind > 1 && !lines.isEmpty()) {
            int place = random.nextInt(lines.size());
            Line line = lines.remove(place);
            if (kind == 2) {
                lines.add(place, new Line(line.id(), text("line " + line.count()), line.count()));
            }
        }
        steps.add("merge " + kind);
        Invoice newer = kind == 0 ? base.titled(text("title")) : base.lined(lines.toArray(Line[]::new));
        Map<String, String> was = texts(saved);
        Map<String, String> mine = texts(it.form.get());
        Map<String, String> theirs = texts(newer);
        // No save that was submitted before this change can succeed now.
        it.stored.put(newer.id(), newer);
        saved = newer;
        it.editor.merge(newer);
        Map<String, String> merged = texts(it.form.get());
        Stream.of(was, mine, theirs).flatMap(texts -> texts.keySet().stream()).forEach(place -> {
            boolean edited = !Objects.equals(mine.get(place), was.get(place));
            assertThat(merged.get(place)).as(place).isEqualTo((edited ? mine : theirs).get(place));
            if (edited
                    && !Objects.equals(theirs.get(place), was.get(place))
                    && !Objects.equals(theirs.get(place), mine.get(place))) {
                assertThat(it.editor.conflicts().get()).as(place).isNotEmpty();
            }
        });
    }

    private void checkInvariants() {
        Invoice shown = it.form.get();
        assertThat(it.editor.saved().get()).isEqualTo(saved);
        assertThat(it.form.dirty().get()).isEqualTo(!shown.equals(saved));
        assertThat(it.form.submitting().get()).isEqualTo(running.stream().anyMatch(submit -> submit.load() == loads));
        assertThat(it.editor.conflicts().get()).allMatch(part -> part.dirty().get());
        for (Invoice invoice : List.of(shown, it.stored.get(1), it.stored.get(2))) {
            assertThat(invoice.lines()).extracting(Line::count).doesNotHaveDuplicates();
            texts(invoice).forEach((place, text) -> {
                if (homes.containsKey(text)) {
                    assertThat(invoice.id() + place).isEqualTo(homes.get(text));
                }
            });
        }
    }

    private Line newLine(int id) {
        int count = serial++;
        return new Line(id, text("line " + count), count);
    }

    private String text(String place) {
        String text = "text" + serial++;
        homes.put(text, saved.id() + place);
        return text;
    }

    private static Map<String, String> texts(Invoice invoice) {
        Map<String, String> texts = new HashMap<>(Map.of("title", invoice.title()));
        invoice.lines().forEach(line -> texts.put("line " + line.count(), line.product()));
        return texts;
    }
}
