package reatom.core.check;

/** The kinds of mistake that are looked for. Each has a section in docs/troubleshooting.md. */
public enum Mistake {
    UNOBSERVED_FAILURE("save-does-nothing"),
    NOT_TAKEN_BACK("a-failed-change-stays"),
    FIELD_OUTSIDE_FORM("an-invalid-value-is-sent"),
    ERROR_NOT_SHOWN("no-error-is-shown"),
    BINDING_READS_NO_ATOM("nothing-updates"),
    CHANGED_IN_PLACE("a-list-does-not-update"),
    ATOM_IN_TEXT("a-label-shows-the-atom"),
    WRITE_IN_COMPUTED("a-value-is-out-of-date"),
    READ_IN_RESOURCE_BODY("a-resource-does-not-reload"),
    RESOURCE_MADE_BY_READER("loading-never-ends"),
    ATOM_MADE_BY_READER("a-value-jumps-back"),
    EDIT_LOST("an-edit-is-lost"),
    QUERY_MADE_BY_READER("a-table-is-slow"),
    INPUT_REPLACED("typing-loses-the-focus"),
    BLOCKING("the-window-freezes");

    private final String anchor;

    Mistake(String anchor) {
        this.anchor = anchor;
    }

    /** Returns where the manual explains this mistake. */
    public String link() {
        return "docs/troubleshooting.md#" + anchor;
    }
}
