package reatom.demo.examples;

import static reatom.demo.common.FormUi.captioned;
import static reatom.demo.common.Ui.pills;
import static reatom.demo.common.Ui.styled;
import static reatom.javafx.ReatomFx.bind;
import static reatom.javafx.ReatomFx.bindField;
import static reatom.javafx.ReatomFx.bindSubmit;

import atlantafx.base.theme.Styles;
import java.time.LocalDate;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.DatePicker;
import javafx.scene.control.Label;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.VBox;
import reatom.core.form.Field;
import reatom.demo.examples.FlightModel.Kind;

/** The flight booker's controls. */
final class FlightView {
    private FlightView() {}

    static Node of(FlightModel model) {
        ToggleGroup kind = new ToggleGroup();
        Node kinds = pills(kind, "One-way flight", "Return flight");
        bindField(kind, model.kind, List.of(Kind.values()));

        Button book = styled(new Button("Book"), Styles.ACCENT);
        bindSubmit(book, model.form, model.form.errors().map(List::isEmpty));
        Label booked = styled(new Label(), Styles.SUCCESS);
        bind(booked, Label::textProperty, model.form.result());

        return new VBox(
                12, kinds, new VBox(4, date("Departure", model.departure), date("Return", model.back), book), booked);
    }

    private static Node date(String caption, Field<LocalDate> field) {
        DatePicker picker = new DatePicker();
        bindField(picker, field);
        return captioned(caption, picker, field);
    }
}
