/** Reactive state: atoms, computeds, actions and effects, and the kits built on them. */
@SuppressWarnings("module") // reatom.javafx is compiled after this module.
module reatom.core {
    requires static transitive org.jspecify;
    requires static java.prefs;
    requires static java.sql;
    requires static tools.jackson.databind;
    requires static jakarta.validation;

    exports reatom.core;
    exports reatom.core.async;
    exports reatom.core.async.worker to
            reatom.javafx;
    exports reatom.core.async.paged to
            reatom.javafx;
    exports reatom.core.check to
            reatom.javafx;
    exports reatom.core.collection to
            reatom.javafx;
    exports reatom.core.debug;
    exports reatom.core.debug.model to
            reatom.javafx;
    exports reatom.core.draft to
            reatom.javafx;
    exports reatom.core.extension;
    exports reatom.core.jdbc;
    exports reatom.core.graph to
            reatom.javafx;
    exports reatom.core.persist;
    exports reatom.core.form;
    exports reatom.core.lock to
            reatom.javafx;
    exports reatom.core.number to
            reatom.javafx;
    exports reatom.core.primitive;
    exports reatom.core.query;
    exports reatom.core.route;
    exports reatom.core.testing;
}
