package reatom.javafx.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static reatom.core.Reatom.atom;
import static reatom.core.route.Routes.url;
import static reatom.javafx.ReatomFx.confirmLeaving;

import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.stage.WindowEvent;
import org.junit.jupiter.api.Test;
import reatom.core.Atom;
import reatom.core.Disposable;
import reatom.core.form.Field;

/** A guard against leaving sees text that is typed and not yet committed. */
class GuardedDraftTest extends EditTestBase {
    @Test
    void aNavigationAsks() {
        tryAll(
                unsaved -> url().confirmLeaving(to -> unsaved.get(), () -> CompletableFuture.completedFuture(ask())),
                () -> url().go("/elsewhere"));
    }

    @Test
    void closingTheWindowAsks() {
        tryAll(
                unsaved -> confirmLeaving(stage, unsaved, this::ask),
                () -> stage.fireEvent(new WindowEvent(stage, WindowEvent.WINDOW_CLOSE_REQUEST)));
    }

    private boolean ask() {
        log.add("asked");
        return false;
    }

    private void tryAll(Function<Supplier<Boolean>, Disposable> guard, Runnable goAway) {
        Stream.of(Subject.textControls(), Subject.columns(), Subject.paneRows())
                .flatMap(List::stream)
                .filter(Subject::takesText)
                .forEach(subject -> tryOne(subject, guard, goAway));
    }

    private <T> void tryOne(Subject<T> subject, Function<Supplier<Boolean>, Disposable> guard, Runnable goAway) {
        T start = subject.values().get(0);
        Field<T> field = subject.field();
        Atom<T> plain = atom(start);
        boolean ofField = !subject.refused().isEmpty() || random.nextBoolean();
        Node control = subject.build().apply(ofField ? field : plain);
        show(control);
        Disposable guarding = guard.apply(ofField ? field.dirty() : () -> !Objects.equals(plain.get(), start));
        for (String text : subject.texts()) {
            field.reset();
            plain.set(start);
            retype(enter(control), text);
            goAway.run();
            settle();
            assertThat(log).as("%s: %s", subject.name(), text).containsExactly("asked");
            log.clear();
        }
        guarding.dispose();
    }
}
