/** Reactive state: atoms, computeds, actions and effects, and the kits built on them. */
module reatom.core {
    requires static transitive org.jspecify;
    requires static java.prefs;
    requires static tools.jackson.databind;
    requires static jakarta.validation;

    exports reatom.core;
    exports reatom.core.async;
    exports reatom.core.extension;
    exports reatom.core.persist;
    exports reatom.core.form;
    exports reatom.core.primitive;
    exports reatom.core.route;
    exports reatom.core.testing;
}
