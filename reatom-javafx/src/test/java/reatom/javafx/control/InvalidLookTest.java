package reatom.javafx.control;

import static org.assertj.core.api.Assertions.assertThat;
import static reatom.core.form.Forms.field;
import static reatom.javafx.ReatomFx.bindField;

import atlantafx.base.theme.PrimerLight;
import java.time.LocalDate;
import javafx.scene.control.DatePicker;
import javafx.scene.layout.VBox;
import javafx.scene.paint.Color;
import org.junit.jupiter.api.Test;
import reatom.core.form.Field;
import reatom.javafx.FxTestBase;

class InvalidLookTest extends FxTestBase {
    @Test
    void theWholeBorderOfADatePickerTurnsRedUnderAtlantaFx() {
        Field<LocalDate> due = field(LocalDate.EPOCH).validate(day -> "Too early");
        DatePicker picker = new DatePicker();
        bindField(picker, due);
        VBox root = inWindow(picker);
        root.getScene().setUserAgentStylesheet(new PrimerLight().getUserAgentStylesheet());
        due.check();
        layOut(root);
        assertThat(picker.getEditor().getBackground().getFills().get(0).getFill())
                .isEqualTo(picker.getBackground().getFills().get(0).getFill())
                .isEqualTo(Color.web("#cf222e"));
    }
}
