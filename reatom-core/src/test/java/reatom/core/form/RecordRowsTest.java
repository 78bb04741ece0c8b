package reatom.core.form;

import static org.assertj.core.api.Assertions.assertThat;
import static reatom.core.async.Async.sleep;
import static reatom.core.form.InvoiceEditing.FIRST;
import static reatom.core.form.InvoiceEditing.JAM;
import static reatom.core.form.InvoiceEditing.TEA;
import static reatom.core.testing.Testing.settle;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import reatom.core.async.AsyncRuntime;
import reatom.core.form.InvoiceEditing.Invoice;
import reatom.core.form.InvoiceEditing.Line;
import reatom.core.form.InvoiceEditing.Row;

/** An edit stays with its row, whatever the store does to the rows and whenever its news arrives. */
class RecordRowsTest extends FormTestBase {
    private static final Line PEAR = new Line(101, "Pear", 1);
    private static final Line FIG = new Line(102, "Fig", 1);
    private static final Line POSTAGE = new Line(9, "Postage", 1);

    private final InvoiceEditing it = new InvoiceEditing(options -> {});

    /** Starts a save that returns {@code stored} after a second. */
    private void saveAs(Invoice stored) {
        var unused = it.form.submit(invoice -> {
            sleep(SECOND);
            it.stored.put(stored.id(), stored);
            return stored;
        });
        settle();
    }

    @Test
    void newRowsAreKnownAfterTheStoreHasTidiedAndSortedThem() {
        Row pear = it.lines.add(new Line(0, "pear ", 1));
        it.lines.add(new Line(0, "fig ", 1));
        saveAs(FIRST.lined(FIG, JAM, PEAR, TEA));
        pear.count().set(9);
        clock.advance(SECOND);
        assertThat(it.lines.get()).containsExactly(FIG, JAM, new Line(101, "Pear", 9), TEA);
    }

    @Test
    void anUndoFindsItsRowAfterTheStoreHasRewrittenAndSortedThem() {
        Row pear = it.lines.add(new Line(0, "pear", 5));
        it.lines.add(new Line(0, "fig", 1));
        pear.count().set(1);
        saveAs(FIRST.lined(TEA, JAM, new Line(102, "Dried figs", 1), new Line(101, "Ripe pears", 1)));
        clock.advance(SECOND);
        it.editor.history().undo();
        assertThat(it.lines.get()).endsWith(new Line(102, "Dried figs", 1), new Line(101, "Ripe pears", 5));
    }

    @Test
    void plainValuesAreKnownAfterTheStoreHasTidiedAndSortedThem() {
        Field<String> zed = it.tags.add("Zed");
        it.tags.add("Bee");
        saveAs(FIRST.tagged("a", "bee", "zed"));
        zed.set("Zeds");
        clock.advance(SECOND);
        assertThat(it.tags.get()).containsExactly("a", "bee", "Zeds");
    }

    @Test
    void aLongListIsKnownAfterTheStoreHasTidiedAndReversedIt() {
        List<Field<String>> added =
                IntStream.range(0, 350).mapToObj(i -> it.tags.add("Tag " + i)).toList();
        saveAs(FIRST.tagged(
                IntStream.range(0, 350).mapToObj(i -> "tag-" + (349 - i)).toArray(String[]::new)));
        clock.advance(SECOND);
        assertThat(added.get(7).get()).isEqualTo("tag-7");
    }

    @Test
    void aRowThatTheStoreHasDroppedIsNotOneThatItHasAdded() {
        saveAs(FIRST.lined(TEA, new Line(9, "Postage", 2)));
        it.row(1).count().set(7);
        clock.advance(SECOND);
        assertThat(it.lines.get()).containsExactlyInAnyOrder(TEA, new Line(9, "Postage", 2), new Line(2, "Jam", 7));
    }

    @Test
    void aNewRowIsNotSavedTwiceWhenTheStoreAddsAnother() {
        Row pear = it.lines.add(new Line(0, "pears", 1));
        saveAs(FIRST.lined(TEA, JAM, POSTAGE, PEAR));
        pear.count().set(9);
        var unused = submit(it.form);
        clock.advance(SECOND.multipliedBy(2));
        assertThat(it.stored.get(1).lines()).containsExactly(TEA, JAM, POSTAGE, new Line(101, "Pear", 9));
    }

    @Test
    void aStoreMayGiveEveryRowANewId() {
        saveAs(FIRST.lined(new Line(11, "Jams", 2), new Line(12, "Teas", 1)));
        it.row(1).count().set(7);
        clock.advance(SECOND);
        assertThat(it.lines.get()).containsExactly(new Line(11, "Jams", 7), new Line(12, "Teas", 1));
    }

    @Test
    void newRowsThatResembleNothingAreKnownByTheirOrder() {
        Row first = it.lines.add(new Line(0, "x", 8));
        it.lines.add(new Line(0, "y", 8));
        saveAs(FIRST.lined(TEA, JAM, PEAR, FIG));
        first.count().set(9);
        clock.advance(SECOND);
        assertThat(it.lines.get()).containsExactly(TEA, JAM, new Line(101, "Pear", 9), FIG);
    }

    @Test
    void newsOfASaveThatComesBeforeItsAnswerDoublesNoRow() {
        Row pear = it.lines.add(new Line(0, "Pear ", 1));
        Invoice stored = FIRST.lined(TEA, JAM, PEAR);
        saveAs(stored);
        it.editor.merge(stored);
        assertThat(it.lines.get()).hasSize(3);
        pear.count().set(9);
        var unused = submit(it.form);
        clock.advance(SECOND.multipliedBy(2));
        assertThat(it.stored.get(1).lines()).containsExactly(TEA, JAM, new Line(101, "Pear", 9));
    }

    @Test
    void newsOfASaveIsNoConflictAndKeepsARevert() {
        it.title.set("Mine ");
        saveAs(FIRST.titled("Mine"));
        it.editor.merge(FIRST.titled("Mine"));
        assertThat(it.editor.conflicts().get()).isEmpty();
        it.form.reset();
        clock.advance(SECOND);
        assertThat(it.title.get()).isEqualTo("First");
        assertThat(it.editor.saved().get()).isEqualTo(FIRST.titled("Mine"));
    }

    @Test
    void whatLookedLikeNewsOfASaveIsMergedIfTheSaveFails() {
        Invoice theirs = FIRST.titled("Mine").limited(8);
        for (boolean loads : new boolean[] {false, true}) {
            it.editor.load(FIRST);
            it.title.set("Mine");
            it.failure = new InvalidFormException("Changed elsewhere");
            AsyncRuntime.current().onFailure((error, name) -> log.add(name));
            var unused = submit(it.form);
            it.editor.merge(theirs);
            if (loads) {
                it.editor.load(InvoiceEditing.SECOND);
            }
            clock.advance(SECOND);
            assertThat(it.form.get()).isEqualTo(loads ? InvoiceEditing.SECOND : theirs);
        }
    }

    @Test
    void aRowThatWasMergedDuringASaveIsKnownInItsAnswer() {
        saveAs(FIRST.lined(TEA, JAM, POSTAGE).titled("Mine"));
        it.editor.merge(FIRST.lined(TEA, JAM, POSTAGE));
        it.row(2).count().set(4);
        clock.advance(SECOND);
        assertThat(it.lines.get()).containsExactly(TEA, JAM, new Line(9, "Postage", 4));
    }
}
