package reatom.demo;

import javafx.application.Application;
import javafx.scene.control.Alert;
import javafx.stage.Stage;
import reatom.core.persist.JsonFileStorage;
import reatom.core.persist.StorageException;
import reatom.demo.common.Disk;
import reatom.demo.search.SearchModel;
import reatom.demo.shell.Shell;

/** Opens the data folder and shows the window. A normal exit saves what is still on its way to the disk. */
public final class DemoApp extends Application {
    /** Called by JavaFX. */
    public DemoApp() {}

    @Override
    public void start(Stage stage) {
        Flags flags = Flags.parse(getParameters().getRaw());
        try {
            Disk.storage.set(JsonFileStorage.open(flags.dataDir()));
        } catch (StorageException refused) {
            System.err.println(refused.getMessage());
            Alert alert = new Alert(Alert.AlertType.ERROR, refused.getMessage());
            alert.setHeaderText("The demo cannot open its data folder");
            alert.showAndWait();
            System.exit(1);
        }
        SearchModel.issuesUrl.set(flags.issuesUrl());
        Shell.open(stage, flags.open());
    }
}
