package reatom.demo.invoices;

import static reatom.demo.common.Ui.button;
import static reatom.demo.common.Ui.failure;
import static reatom.demo.common.Ui.muted;
import static reatom.demo.common.Ui.styled;
import static reatom.demo.invoices.InvoicesModel.exists;
import static reatom.demo.invoices.InvoicesModel.generate;
import static reatom.javafx.ReatomFx.bind;
import static reatom.javafx.ReatomFx.component;

import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.VBox;

/** What the screen shows until there is a database. */
@SuppressWarnings("FutureReturnValueIgnored") // The view shows how the call ends.
final class GeneratorView {
    private GeneratorView() {}

    /** After a Cancel, the work takes a moment to stop. Only then is it true that there are no invoices. */
    static Node create() {
        return component(() -> isGenerating() ? progress() : offer());
    }

    private static boolean isGenerating() {
        return generate.running().get() > 0 || !exists.ready().get();
    }

    private static Node progress() {
        ProgressBar bar = new ProgressBar();
        bind(bar, ProgressBar::progressProperty, generate.progress());
        Button cancel = button("Cancel", generate::abort);
        bind(cancel, Node::disableProperty, generate.ready());
        return styled(
                new VBox(new Label("Generating sample invoices"), bar, muted(generate.message()), cancel), "generator");
    }

    private static Node offer() {
        return styled(
                new VBox(
                        new Label("There are no invoices yet."),
                        failure("They could not be generated: ", generate.error()),
                        button("Generate invoices", generate::call)),
                "generator");
    }
}
