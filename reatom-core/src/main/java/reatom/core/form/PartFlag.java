package reatom.core.form;

/** A yes-or-no state that a part has if one of its enabled children has it. */
enum PartFlag {
    ACTIVE,
    TOUCHED,
    DIRTY,
    VALIDATING,
    UNTRIGGERED;

    /** Whether {@code child} raises this flag for its parent. Tracked. */
    boolean isRaisedBy(PartUnit<?> child) {
        return (this == DIRTY ? child.countsAsDirty() : child.isEnabled())
                && switch (this) {
                    case ACTIVE -> child.active().get();
                    case TOUCHED -> child.touched().get();
                    case DIRTY -> child.dirty().get();
                    case VALIDATING -> child.validating().get();
                    case UNTRIGGERED -> !child.triggered().get();
                };
    }
}
