/** Views written in FXML. Loading one needs {@code javafx.fxml}, which nothing else in Reatom does. */
@NullMarked
package reatom.javafx.fxml;

import org.jspecify.annotations.NullMarked;
