package reatom.benchmark.peer;

/** The libraries that are compared. */
public enum Peer {
    REATOM("Reatom"),
    FX_OBJECT("JavaFX object"),
    FX_PRIMITIVE("JavaFX int"),
    REACTFX("ReactFX"),
    EASYBIND("EasyBind"),
    VAADIN("Vaadin Signals"),
    COMPOSE("Compose");

    public final String title;

    Peer(String title) {
        this.title = title;
    }

    public Library<?> create() {
        return switch (this) {
            case REATOM -> new ReatomLibrary();
            case FX_OBJECT -> new FxObjectLibrary();
            case FX_PRIMITIVE -> new FxPrimitiveLibrary();
            case REACTFX -> new ReactFxLibrary();
            case EASYBIND -> new EasyBindLibrary();
            case VAADIN -> new VaadinLibrary();
            case COMPOSE -> new ComposeLibrary();
        };
    }
}
