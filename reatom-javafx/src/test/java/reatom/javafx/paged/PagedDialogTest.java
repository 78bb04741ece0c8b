package reatom.javafx.paged;

import static org.assertj.core.api.Assertions.assertThat;
import static reatom.core.Reatom.atom;
import static reatom.javafx.ReatomFx.bindSelection;

import java.util.ArrayList;
import java.util.List;
import javafx.application.Platform;
import org.junit.jupiter.api.Test;
import reatom.core.Atom;

/** Pages go on loading behind a dialog that a subscriber of the selection's atom has opened. */
class PagedDialogTest extends PagedTestBase {
    final Atom<Row> selected = atom(null);
    final List<String> behindDialog = new ArrayList<>();

    /** The next change of the selection opens a dialog, which closes once the table has had time to load. */
    void nextSelectionOpensDialog(Runnable meanwhile) {
        boolean[] opened = {false};
        selected.onChange((is, was) -> {
            if (opened[0]) {
                return;
            }
            opened[0] = true;
            Object dialog = new Object();
            Platform.runLater(() -> {
                try {
                    meanwhile.run();
                    pass(100);
                    pass(100);
                    behindDialog.addAll(screen());
                } finally {
                    Platform.exitNestedEventLoop(dialog, null);
                }
            });
            Platform.enterNestedEventLoop(dialog);
        });
    }

    @Test
    void whenTheUserHasSelectedARow() {
        showLoadedTable();
        bindSelection(table, selected);
        nextSelectionOpensDialog(() -> table.scrollTo(5000));
        table.getSelectionModel().clearAndSelect(3);
        assertThat(behindDialog).contains("row 5000");
        load();
        assertThat(selected.get().id()).isEqualTo(3);
        assertThat(table.getSelectionModel().getSelectedIndices()).containsExactly(3);
    }

    @Test
    void whenARefreshHasReplacedTheSelectedRecord() {
        showLoadedTable();
        bindSelection(table, selected);
        table.getSelectionModel().clearAndSelect(3);
        nextEvent();
        nextSelectionOpensDialog(() -> table.scrollTo(5000));
        prefix = "new ";
        refresh();
        assertThat(behindDialog).contains("new 5000");
        assertThat(selected.get().text()).isEqualTo("new 3");
        assertThat(table.getSelectionModel().getSelectedIndices()).containsExactly(3);
    }

    @Test
    void aRecordWhoseRowCameBehindTheDialogIsSelectedAfterIt() {
        showLoadedTable();
        bindSelection(table, selected);
        table.getSelectionModel().clearAndSelect(3);
        nextEvent();
        nextSelectionOpensDialog(() -> {
            selected.set(new Row(5000, "new 5000", filter()));
            table.scrollTo(5000);
        });
        prefix = "new ";
        refresh();
        load();
        assertThat(table.getSelectionModel().getSelectedIndices()).containsExactly(5000);
    }

    @Test
    void aSelectedRowThatCameBehindTheDialogReachesTheAtomAfterIt() {
        showLoadedTable();
        bindSelection(table, selected);
        table.getSelectionModel().clearAndSelect(3);
        nextEvent();
        nextSelectionOpensDialog(() -> table.scrollTo(5000));
        table.getSelectionModel().clearAndSelect(5000);
        load();
        assertThat(selected.get().id()).isEqualTo(5000);
        assertThat(table.getSelectionModel().getSelectedIndices()).containsExactly(5000);
    }
}
