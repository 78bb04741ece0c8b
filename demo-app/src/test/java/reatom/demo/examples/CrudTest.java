package reatom.demo.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static reatom.javafx.ReatomFx.show;

import java.util.Comparator;
import java.util.List;
import javafx.scene.control.ListCell;
import org.junit.jupiter.api.Test;

class CrudTest extends ExampleTestBase {
    @Test
    void createsUpdatesAndDeletes() {
        show(() -> CrudView.of(new CrudModel()));
        assertThat(List.of("Create", "Update", "Delete")).noneMatch(this::isEnabled);
        click("Emil, Hans");
        assertThat(textOf("Name")).isEqualTo("Hans");
        enter("Name", "Ida");
        click("Update");
        assertThat(rows()).containsExactly("Emil, Ida", "Mustermann, Max", "Tisch, Roman");

        click("Create");
        assertThat(rows()).containsExactly("Emil, Ida", "Mustermann, Max", "Tisch, Roman", "Emil, Ida");
        click("Delete");
        assertThat(rows()).containsExactly("Emil, Ida", "Mustermann, Max", "Tisch, Roman");
        assertThat(isEnabled("Delete")).isFalse();
    }

    @Test
    void theFilterNeverHidesThePersonWhoIsSelected() {
        show(() -> CrudView.of(new CrudModel()));
        click("Emil, Hans");
        enter("Surname starts with", "mu");
        assertThat(rows()).containsExactly("Mustermann, Max");
        assertThat(isEnabled("Delete")).isFalse();

        click("Mustermann, Max");
        enter("Surname", "Ott");
        click("Update");
        assertThat(rows()).containsExactly("Emil, Hans", "Ott, Max", "Tisch, Roman");
        assertThat(textOf("Surname")).isEqualTo("Ott");
    }

    private List<String> rows() {
        return robot.lookup(".list-cell").<ListCell<?>>queryAll().stream()
                .filter(cell -> isSeen(cell) && !cell.isEmpty())
                .sorted(Comparator.comparingInt(cell -> cell.getIndex()))
                .map(cell -> cell.getText())
                .toList();
    }
}
