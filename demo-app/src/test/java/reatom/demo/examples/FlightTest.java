package reatom.demo.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static reatom.demo.common.FormUi.captioned;
import static reatom.javafx.ReatomFx.show;

import org.junit.jupiter.api.Test;

class FlightTest extends ExampleTestBase {
    @Test
    void aReturnFlightMustNotEndBeforeItBegins() {
        show(() -> FlightView.of(new FlightModel()));
        assertThat(captioned("Return").isDisabled()).isTrue();
        enter("Departure", "2999-03-04");
        click("Return flight");
        assertThat(texts()).contains("Must not be before the departure");
        assertThat(isEnabled("Book")).isFalse();

        enter("Return", "2999-03-04");
        click("Book");
        assertThat(texts()).contains("You have booked a flight on 2999-03-04, returning on 2999-03-04.");
    }

    @Test
    void aBadDateBlocksBookingOnlyWhileItsFieldIsInUse() {
        show(() -> FlightView.of(new FlightModel()));
        click("Return flight");
        enter("Return", "2999-02-30");
        assertThat(isEnabled("Book")).isFalse();

        click("One-way flight");
        enter("Departure", "2999-03-04");
        click("Book");
        assertThat(texts()).contains("You have booked a one-way flight on 2999-03-04.");
    }
}
