/**
 * Connects atoms to JavaFX. Start with {@link reatom.javafx.ReatomFx}, whose comment lists its calls by task. The other
 * types here are the options and the results of those calls.
 *
 * <p>A view builds ordinary JavaFX controls, and binds them to the atoms of a model:
 *
 * <pre>{@code
 * Atom<String> name = atom("");
 *
 * TextField input = new TextField();
 * bindValue(input, name);
 * Label greeting = new Label();
 * bind(greeting, Label::textProperty, () -> "Hello, " + name.get());
 *
 * stage.setScene(new Scene(new VBox(input, greeting)));
 * stage.show();
 * }</pre>
 *
 * <p>You may write the atoms on any thread, and the controls change on the FX thread. A binding works while its control
 * is in a showing window, so you have no listeners to remove.
 */
@NullMarked
package reatom.javafx;

import org.jspecify.annotations.NullMarked;
