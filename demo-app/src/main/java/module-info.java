/** The demo application. */
module reatom.demo {
    requires atlantafx.base;
    requires java.net.http;
    requires java.sql;
    requires javafx.fxml;
    requires jdk.httpserver;
    requires org.kordamp.ikonli.feather;
    requires org.kordamp.ikonli.javafx;
    requires org.xerial.sqlitejdbc;
    requires reatom.javafx;
    requires tools.jackson.databind;

    exports reatom.demo to
            javafx.graphics;

    // Route parameters, FXML controllers and stored records are filled by reflection.
    opens reatom.demo.account to
            javafx.fxml,
            reatom.core,
            tools.jackson.databind;
    opens reatom.demo.search to
            tools.jackson.databind;
    opens reatom.demo.settings to
            tools.jackson.databind;
    opens reatom.demo.todos to
            tools.jackson.databind;
}
