/**
 * Views that are written in FXML. Start with {@link reatom.javafx.fxml.Fxml}, which loads a view. Extend
 * {@link reatom.javafx.fxml.ComponentPane} to use a component as a tag.
 *
 * <!-- given: class Greeting {} -->
 * <pre>{@code
 * Parent view = Fxml.load(Greeting.class.getResource("greeting.fxml"), new Greeting());
 * stage.setScene(new Scene(view));
 * }</pre>
 *
 * <p>Loading needs the dependency {@code org.openjfx:javafx-fxml}. Nothing else in Reatom needs it.
 */
@NullMarked
package reatom.javafx.fxml;

import org.jspecify.annotations.NullMarked;
