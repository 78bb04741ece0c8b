package reatom.javafx.column;

import static org.assertj.core.api.Assertions.assertThat;
import static reatom.core.Reatom.*;
import static reatom.core.extension.Extensions.withChangeHook;
import static reatom.core.primitive.Primitives.listAtom;
import static reatom.javafx.ReatomFx.*;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import javafx.event.ActionEvent;
import javafx.scene.control.CheckBox;
import javafx.scene.control.TableView;
import javafx.scene.control.TextField;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import reatom.core.Atom;
import reatom.core.check.Checks;
import reatom.core.check.Mistake;
import reatom.javafx.NoWarnings;
import reatom.javafx.collection.ListTestBase;

/** The checks warn of an edit that goes to an atom which nobody keeps, and of no edit that arrives somewhere. */
class LostEditTest extends ListTestBase {
    enum Editor {
        TEXT_COLUMN,
        CHECK_COLUMN,
        ROW_ATOM
    }

    /** Gives the atom of a row from the row's value. */
    private interface AtomOfRow {
        <V> Atom<V> of(V value);
    }

    @ParameterizedTest
    @EnumSource
    @Tag(NoWarnings.ON_PURPOSE)
    void aNewPlainAtomIsWarnedOfAtItsLine(Editor editor) {
        edit(editor, new AtomOfRow() {
            @Override
            public <V> Atom<V> of(V value) {
                return atom(value);
            }
        });
        assertThat(Checks.findings()).singleElement().satisfies(finding -> {
            assertThat(finding.mistake()).isEqualTo(Mistake.EDIT_LOST);
            assertThat(finding.place().file()).isEqualTo("LostEditTest.java");
        });
    }

    @ParameterizedTest
    @EnumSource
    void aKeptAtomIsRight(Editor editor) {
        Map<Object, Atom<?>> kept = new HashMap<>();
        edit(editor, new AtomOfRow() {
            @Override
            @SuppressWarnings("unchecked")
            public <V> Atom<V> of(V value) {
                return (Atom<V>) kept.computeIfAbsent(value, first -> atom(value));
            }
        });
        assertThat(kept)
                .hasSize(1)
                .allSatisfy((first, atom) -> assertThat((Object) atom.get()).isNotEqualTo(first));
        assertThat(Checks.findings()).isEmpty();
    }

    enum Forwarding {
        WRITABLE_COMPUTED,
        HOOK,
        SUBSCRIBER
    }

    @ParameterizedTest
    @EnumSource
    void aNewAtomThatPassesItsEditOnIsRight(Forwarding forwarding) {
        for (Editor editor : Editor.values()) {
            log.clear();
            edit(editor, new AtomOfRow() {
                @Override
                public <V> Atom<V> of(V value) {
                    Atom<V> made = forwarding == Forwarding.WRITABLE_COMPUTED
                            ? writableComputed(() -> value, written -> log.add("saved"))
                            : atom(value);
                    if (forwarding == Forwarding.HOOK) {
                        made.extend(withChangeHook((written, was) -> log.add("saved")));
                    } else if (forwarding == Forwarding.SUBSCRIBER) {
                        made.onChange((written, was) -> log.add("saved"));
                    }
                    return made;
                }
            });
            assertThat(log).as(editor.name()).containsExactly("saved");
            assertThat(Checks.findings()).as(editor.name()).isEmpty();
        }
    }

    private static void edit(Editor editor, AtomOfRow atoms) {
        Item item = new Item(1, "old");
        Function<Item, Atom<String>> text = row -> atoms.of(row.text());
        if (editor == Editor.ROW_ATOM) {
            rowAtom(atom(item), text).set("new");
            return;
        }
        TableView<Item> table = new TableView<>();
        bindItems(table, listAtom(List.of(item)), Item::id);
        if (editor == Editor.CHECK_COLUMN) {
            addCheckColumn(table, "Done", row -> atoms.of(false));
            shown(table);
            ((CheckBox) cell(table, 0).lookup(".check-box")).fire();
        } else {
            var column = addEditableColumn(table, "Text", text);
            shown(table);
            table.edit(0, column);
            TextField input = (TextField) cell(table, 0).getGraphic();
            input.setText("new");
            input.fireEvent(new ActionEvent());
        }
    }
}
