package reatom.javafx.view;

import static org.assertj.core.api.Assertions.assertThat;
import static reatom.core.Reatom.*;
import static reatom.core.async.Async.*;
import static reatom.javafx.ReatomFx.*;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.testfx.util.WaitForAsyncUtils;
import reatom.core.Atom;
import reatom.core.Context;
import reatom.core.async.AsyncCommand;
import reatom.core.check.Checks;
import reatom.core.check.Mistake;
import reatom.javafx.NoWarnings;
import reatom.javafx.collection.ListTestBase;

/** Further forms of the mistakes that views make, and right code that looks like them. */
class ViewChecksTest extends ListTestBase {
    private final List<CompletableFuture<String>> requests = new ArrayList<>();

    private static void onFx(Runnable step) {
        WaitForAsyncUtils.waitForAsyncFx(30_000, step);
    }

    private static void mounted(Supplier<Node> view) {
        onFx(() -> mount(view.get()));
    }

    private static void assertWarned(Mistake mistake, int places) {
        assertThat(Checks.findings()).hasSize(places).allSatisfy(finding -> {
            assertThat(finding.mistake()).isEqualTo(mistake);
            assertThat(finding.place().file()).isEqualTo("ViewChecksTest.java");
        });
    }

    private CompletableFuture<String> request() {
        requests.add(new CompletableFuture<>());
        return requests.get(requests.size() - 1);
    }

    private void answer(int times) {
        for (int i = 0; i < times; i++) {
            onFx(() -> requests.get(requests.size() - 1).complete("done"));
        }
    }

    @Test
    @Tag(NoWarnings.ON_PURPOSE)
    void aControlThatIsReadWithoutWatchIsFoundInEachKindOfFunction() {
        onFx(() -> {
            TextField input = new TextField();
            ListView<String> list = new ListView<>();
            VBox rows = new VBox();
            Label label = new Label();
            bindItems(list, () -> List.of(input.getText()), text -> text);
            forEach(rows, () -> List.of(input.getText()), text -> text, text -> new Label());
            bind(label, Label::textProperty, computed(input::getText));
            stageResource(input::getText, text -> request()).data().subscribe(text -> {});
            mount(new VBox(list, rows, label, show(new CheckBox()::isSelected, Label::new)));
            assertThat(list.getItems()).hasSize(1);
        });
        assertWarned(Mistake.BINDING_READS_NO_ATOM, 5);
    }

    @Test
    void aConstantAFactoryAndAnAtomThatIsNotReachedAreRight() {
        mounted(() -> {
            Atom<Boolean> open = atom(true);
            boolean admin = !requests.isEmpty();
            List<String> fixed = List.of("a");
            Label label = new Label();
            ListView<String> list = new ListView<>();
            bind(label, Label::visibleProperty, () -> admin && open.get());
            bindItems(list, () -> fixed, text -> text);
            assertThat(computed(() -> watch(label.textProperty())).get()).isEmpty();
            return new VBox(list, computed(() -> new VBox(label)).get(), show(() -> admin, Label::new));
        });
        assertThat(Checks.findings()).isEmpty();
    }

    @Test
    @Tag(NoWarnings.ON_PURPOSE)
    void aRenderThatCallsTheActionWhichItShowsIsFound() {
        AsyncCommand<String> load = stageCommand(this::request);
        mounted(() -> component(() -> {
            load.run();
            return new Label(load.data().get() + load.ready().get());
        }));
        answer(4);
        assertWarned(Mistake.RESOURCE_MADE_BY_READER, 1);
    }

    @Test
    void anEffectMayLoadPageAfterPageAndARenderMayCallForAnotherReason() {
        AsyncCommand<String> more = stageCommand(this::request);
        onFx(() -> effect(() -> {
            if (more.ready().get()) {
                var unused = Context.current().detached(more::call);
            }
        }));
        answer(4);
        assertThat(requests).hasSize(5);

        Atom<Integer> page = atom(0);
        AsyncCommand<String> visit = stageCommand(this::request);
        mounted(() -> component(() -> {
            visit.run();
            return new Label("Page " + page.get());
        }));
        for (int i = 0; i < 4; i++) {
            onFx(() -> page.update(n -> n + 1));
            answer(1);
        }
        assertThat(Checks.findings()).isEmpty();
    }

    @Test
    @Tag(NoWarnings.ON_PURPOSE)
    void aRenderThatMakesTheActionWhichItShowsIsFound() {
        List<Button> buttons = new ArrayList<>();
        mounted(() -> component(() -> {
            AsyncCommand<String> save = stageCommand(this::request);
            Button button = new Button(save.ready().get() ? "Save" : "Saving");
            onAction(button, save);
            buttons.add(button);
            return button;
        }));
        onFx(() -> buttons.get(0).fire());
        assertWarned(Mistake.ATOM_MADE_BY_READER, 1);
    }
}
