/** Binds Reatom state to JavaFX properties, controls and views. */
module reatom.javafx {
    requires transitive reatom.core;
    requires transitive javafx.controls;
    requires static java.xml;
    requires static javafx.fxml;
    requires static org.junit.jupiter.api;

    exports reatom.javafx;
    exports reatom.javafx.fxml;
    exports reatom.javafx.inspector;
    exports reatom.javafx.pane;
    exports reatom.javafx.testing;
}
