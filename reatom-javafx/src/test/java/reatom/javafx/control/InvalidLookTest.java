package reatom.javafx.control;

import static org.assertj.core.api.Assertions.assertThat;
import static reatom.core.form.Forms.field;
import static reatom.javafx.ReatomFx.bindError;
import static reatom.javafx.ReatomFx.bindField;

import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import javafx.scene.control.DatePicker;
import javafx.scene.control.Label;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.control.TextField;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.scene.paint.Color;
import javafx.scene.paint.LinearGradient;
import javafx.scene.paint.Paint;
import org.junit.jupiter.api.Test;
import reatom.core.form.Field;
import reatom.javafx.FxTestBase;

class InvalidLookTest extends FxTestBase {
    private static final List<String> THEMES =
            Arrays.asList(null, new PrimerLight().getUserAgentStylesheet(), new PrimerDark().getUserAgentStylesheet());

    @Test
    void theWholeBorderOfADatePickerTurnsRedUnderAtlantaFx() {
        Field<LocalDate> due = field(LocalDate.EPOCH).validate(day -> "Too early");
        DatePicker picker = new DatePicker();
        bindField(picker, due);
        VBox root = inWindow(picker);
        root.getScene().setUserAgentStylesheet(new PrimerLight().getUserAgentStylesheet());
        due.check().join();
        layOut(root);
        assertThat(picker.getEditor().getBackground().getFills().get(0).getFill())
                .isEqualTo(picker.getBackground().getFills().get(0).getFill())
                .isEqualTo(Color.web("#cf222e"));
    }

    @Test
    void aFieldAndItsMessageTurnRedUnderEachThemeUnlessTheApplicationSaysOtherwise() {
        Field<String> name = field("").validate(text -> "Wrong");
        TextField input = new TextField();
        Label message = new Label();
        Label styled = new Label();
        bindField(input, name);
        bindError(message, name);
        bindError(styled, name);
        styled.setId("styled");
        VBox root = inWindow(input, message, styled);
        root.getScene().getStylesheets().add("data:text/css,%23styled%7B-fx-text-fill:blue%7D");
        name.check().join();
        for (String theme : THEMES) {
            root.getScene().setUserAgentStylesheet(theme);
            layOut(root);
            assertThat(hasRed(input) && isRed(message.getTextFill())).as(theme).isTrue();
            assertThat(styled.getTextFill()).isEqualTo(Color.BLUE);
        }
    }

    @Test
    void theContentOfAnInvalidTabPaneKeepsItsLook() {
        Field<Integer> step = field(0).validate(index -> "Wrong");
        TextField content = new TextField();
        TabPane tabs = new TabPane(new Tab("One", content));
        bindField(tabs, step);
        VBox root = inWindow(tabs);
        step.check().join();
        for (String theme : THEMES) {
            root.getScene().setUserAgentStylesheet(theme);
            layOut(root);
            assertThat(hasRed((Region) tabs.lookup(".tab"))).as(theme).isTrue();
            assertThat(hasRed(content)).as(theme).isFalse();
        }
    }

    private static boolean hasRed(Region region) {
        return region.getBackground().getFills().stream().anyMatch(fill -> isRed(fill.getFill()));
    }

    private static boolean isRed(Paint paint) {
        Color color = paint instanceof LinearGradient gradient
                ? gradient.getStops().get(0).getColor()
                : (Color) paint;
        return color.getRed() > 2 * color.getGreen() && color.getRed() > 0.5;
    }
}
