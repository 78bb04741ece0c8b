package reatom.demo.examples;

import static reatom.core.form.Forms.field;
import static reatom.core.form.Forms.form;

import java.time.LocalDate;
import java.time.ZoneId;
import reatom.core.form.Field;
import reatom.core.form.Form;

/** A form whose return date depends on its other two fields. */
final class FlightModel {
    final Field<Kind> kind = field(Kind.ONE_WAY, "flight.kind");
    final Field<LocalDate> departure = field(LocalDate.now(ZoneId.systemDefault()), "flight.departure");
    final Field<LocalDate> back = field(departure.get(), "flight.back")
            .disabledWhen(() -> kind.get() == Kind.ONE_WAY)
            .validate(day -> day.isBefore(departure.get()) ? "Must not be before the departure" : null);

    final Form<Flight, String> form = form("flight", kind, departure, back)
            .values(() -> new Flight(kind.get(), departure.get(), back.get()))
            .validateOnChange()
            .onSubmit(Flight::confirmation);

    enum Kind {
        ONE_WAY,
        RETURN
    }

    record Flight(Kind kind, LocalDate departure, LocalDate back) {
        String confirmation() {
            return kind == Kind.ONE_WAY
                    ? "You have booked a one-way flight on %tF.".formatted(departure)
                    : "You have booked a flight on %tF, returning on %tF.".formatted(departure, back);
        }
    }
}
