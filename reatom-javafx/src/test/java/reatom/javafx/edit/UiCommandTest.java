package reatom.javafx.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static reatom.core.Reatom.atom;
import static reatom.core.async.Async.await;
import static reatom.core.async.Async.stageCommand;
import static reatom.core.form.Forms.field;
import static reatom.core.form.Forms.form;
import static reatom.javafx.ReatomFx.addEditableColumn;
import static reatom.javafx.ReatomFx.bindCommand;
import static reatom.javafx.ReatomFx.onShortcut;
import static reatom.javafx.ReatomFx.uiCommand;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import javafx.collections.FXCollections;
import javafx.scene.control.Button;
import javafx.scene.control.ListView;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TableView;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import reatom.core.Atom;
import reatom.core.Context;
import reatom.core.Disposable;
import reatom.core.async.AsyncCommand;
import reatom.core.check.Checks;
import reatom.core.form.Field;
import reatom.core.form.Form;
import reatom.core.testing.Testing;
import reatom.javafx.UiCommand;
import reatom.javafx.quirk.KeyPlatform;

/** One command behind a button, a menu item and keys. */
class UiCommandTest extends EditTestBase {
    private final Button button = new Button();
    private final MenuItem item = new MenuItem();
    private final MenuBar bar = new MenuBar(new Menu("File", null, item));
    private CompletableFuture<String> answer;

    private CompletableFuture<String> start() {
        log.add("ran");
        answer = new CompletableFuture<>();
        return answer;
    }

    @Test
    void theControlsFollowItsTextAndItsCondition() {
        Atom<Integer> chosen = atom(0);
        UiCommand delete = uiCommand("Delete", () -> log.add("ran"))
                .keys("F8")
                .text(() -> "Delete " + chosen.get())
                .enabledWhen(() -> chosen.get() > 0);
        bindCommand(button, delete);
        Disposable ofItem = bindCommand(item, delete);
        show(bar, button);
        assertThat(List.of(button.isDisabled(), item.isDisable())).containsOnly(true);
        useEachWay();
        assertThat(log).isEmpty();
        chosen.set(2);
        assertThat(List.of(
                        button.getText(), item.getText(), item.getAccelerator().getName()))
                .containsExactly("Delete 2", "Delete 2", "F8");
        useEachWay();
        assertThat(log).hasSize(3);
        ofItem.dispose();
        useEachWay();
        assertThat(log).hasSize(5);
        assertThatThrownBy(() -> delete.keys("F9")).hasMessageContaining("before bindCommand");
    }

    @Test
    void waitingForItsWorkDoesNotHideAFailure() {
        AsyncCommand<String> work = stageCommand(this::start, "unwatched");
        bindCommand(button, uiCommand("Save", () -> work.call(null)));
        show(bar, button);
        Checks.forget();
        button.fire();
        Testing.settle();
        answer.completeExceptionally(new IllegalStateException("down"));
        Testing.settle();
        assertThat(Checks.findings()).singleElement().asString().contains("unwatched");
    }

    @Test
    void aFormIsSubmittedAndDisablesItWhileSubmitting() {
        Field<String> name = field("Ann", "name");
        CompletableFuture<String> never = new CompletableFuture<>();
        Form<String, String> form = form(name).values(name).onSubmit(text -> await(never));
        bindCommand(button, uiCommand("Save", form));
        show(button);
        button.fire();
        assertThat(form.submitting().get()).isTrue();
        form.reset();
        settle();
        assertThat(button.isDisabled()).isFalse();
        var unused = form.submit();
        assertThat(button.isDisabled()).isTrue();
        form.reset();
    }

    @Test
    void itIsDisabledWhileItsWorkRunsHoweverThatEnds() {
        Context.current().setErrorHandler(failure -> {});
        for (UiCommand save : List.of(uiCommand("Save", stageCommand(this::start)), uiCommand("Save", this::start))) {
            bindCommand(button, save.keys("F8"));
            bindCommand(item, save);
            show(bar, button);
            for (Runnable ending : List.<Runnable>of(() -> answer.complete(""), () -> answer.cancel(true))) {
                log.clear();
                button.requestFocus();
                useEachWay();
                assertThat(log).hasSize(1);
                assertThat(List.of(button.isDisabled(), item.isDisable())).containsOnly(true);
                ending.run();
                Testing.settle();
                settle();
                assertThat(List.of(button.isDisabled(), item.isDisable())).containsOnly(false);
                assertThat(stage.getScene().getFocusOwner()).isSameAs(button);
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void onePressRunsItOnceWithTheTextOfTheOpenCell(KeyPlatform platform) {
        Atom<String> name = atom("");
        TableView<Integer> table = new TableView<>(FXCollections.observableArrayList(0));
        addEditableColumn(table, "", row -> name);
        UiCommand save = uiCommand("Save", () -> log.add(name.get()))
                .keys("Shortcut+S")
                .enabledWhen(() -> !name.get().isEmpty());
        bindCommand(button, save);
        bindCommand(item, save);
        bar.setUseSystemMenuBar(true);
        show(bar, button, table);
        stage.getScene().getProperties().put(KeyPlatform.class, platform);
        retype(enter(table), "Elm");
        boolean mac = platform == KeyPlatform.MAC;
        stage.getScene()
                .getFocusOwner()
                .fireEvent(new KeyEvent(KeyEvent.KEY_PRESSED, "", "", KeyCode.S, false, !mac, false, mac));
        if (mac) {
            item.fire();
        }
        assertThat(log).containsExactly("Elm");
    }

    @Test
    void theKeysNeedNoButtonEvenWhereAListWouldConsumeThem() {
        ListView<String> list = new ListView<>(FXCollections.observableArrayList("a"));
        bindCommand(item, uiCommand("Mark", () -> log.add("mark")).keys("Space"));
        onShortcut(list, uiCommand("Open", () -> log.add("open")).keys("Enter"));
        show(bar, list);
        enter(list);
        press(KeyCode.SPACE);
        press(KeyCode.ENTER);
        assertThat(log).containsExactly("mark", "open");
        assertThatThrownBy(() -> onShortcut(list, uiCommand("Open", () -> {}))).hasMessageContaining("has no keys");
    }

    private void useEachWay() {
        button.fire();
        item.fire();
        press(KeyCode.F8);
    }
}
