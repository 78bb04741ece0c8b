package consumer;

import static reatom.core.form.Forms.beanValidation;

import java.nio.file.Path;
import reatom.core.persist.JsonFileStorage;
import reatom.javafx.fxml.Fxml;

/** With no optional library, what needs one says which. */
class OptionalLibrary {
    static void use() {
        expectAdvice("jackson-databind", () -> JsonFileStorage.open(Path.of("target/data")));
        expectAdvice("hibernate-validator", () -> beanValidation());
        expectAdvice("javafx-fxml", () -> Fxml.load(OptionalLibrary.class.getResource("Main.class")));
    }

    private static void expectAdvice(String artifact, Runnable use) {
        try {
            use.run();
        } catch (IllegalStateException missing) {
            Main.expect(true, missing.getMessage().contains(artifact));
            return;
        }
        throw new AssertionError("It worked without " + artifact);
    }
}
