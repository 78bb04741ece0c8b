package reatom.project;

import static reatom.core.Reatom.*;
import static reatom.core.async.Async.*;
import static reatom.core.extension.Extensions.*;
import static reatom.core.form.Forms.*;
import static reatom.core.persist.Persist.*;
import static reatom.core.primitive.Primitives.*;
import static reatom.core.query.Queries.*;
import static reatom.core.route.Routes.*;
import static reatom.javafx.ReatomFx.*;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.SubmissionPublisher;
import java.util.concurrent.locks.LockSupport;
import javafx.beans.property.SimpleStringProperty;
import javafx.collections.FXCollections;
import org.testfx.api.FxToolkit;
import reatom.core.Atom;
import reatom.core.Context;
import reatom.core.Variable;
import reatom.core.async.TransactionFamily;
import reatom.core.persist.JsonFileStorage;
import reatom.core.persist.MemoryStorage;

/** The child process of {@link DefiningTest}. It finds the classes by itself; a new kind of unit belongs in its list. */
final class DefiningProgram {
    private static final Duration SECOND = Duration.ofSeconds(1);

    private static final Atom<String> OBSERVED = atom("");

    private static boolean failed;

    private DefiningProgram() {}

    public static void main(String[] arguments) throws Exception {
        List<String> classes = new ClassFileImporter()
                .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS).importPackages("reatom").stream()
                        .map(JavaClass::getName)
                        .sorted()
                        .toList();
        FxToolkit.registerPrimaryStage();
        for (String name : classes) {
            whileHeld(() -> Class.forName(name));
        }
        for (Callable<?> definition : definitions(Path.of(arguments[0]))) {
            whileHeld(definition);
        }
        System.out.println("Initialised " + classes.size() + " classes");
        System.exit(failed ? 1 : 0);
    }

    private static List<Callable<?>> definitions(Path folder) {
        return List.of(
                () -> new Variable<String>("user"),
                () -> atom(0).get(),
                () -> lazyAtom(() -> 0).map(String::valueOf),
                () -> OBSERVED.extend(withConnectHook(() -> {})).extend(withDisconnectHook(() -> {})),
                () -> atom(0).extend(withInit(n -> n))
                        .extend(withComputed(n -> n))
                        .extend(withHistory(history())),
                () -> atom(0).extend(withObservable(source -> source.read(() -> 1))),
                () -> indexLens(listAtom(List.of(1)), 0),
                () -> keyLens(mapAtom(Map.of(1, 1)), 1),
                () -> fromPublisher(new SubmissionPublisher<Integer>(), 0),
                () -> toPublisher(OBSERVED),
                () -> query(listAtom(List.of(1)))
                        .filter(n -> n > 0)
                        .sortedBy(n -> n)
                        .groupBy(n -> n),
                () -> atom(0).extend(withRollback()).extend(new TransactionFamily().withRollback()),
                () -> atom(0).extend(withSuspenseInit(() -> 1)),
                () -> action(() -> {}).extend(withAbort()).extend(withTransaction()),
                () -> resultAction((Integer n) -> n).extend(withResultCache()),
                () -> resource(() -> 1)
                        .extend(withCache())
                        .extend(withRetry(backoff()))
                        .extend(withPolling(SECOND)),
                () -> resource(OBSERVED, text -> text)
                        .extend(withInitialData(""))
                        .extend(withSession(OBSERVED)),
                () -> asyncAction((Integer n) -> n)
                        .extend(withDebounce(SECOND))
                        .extend(withTimeout(SECOND))
                        .extend(withTransaction()),
                () -> form(field("").validate(required()), fieldSet(field(0)), fieldArray(List.of("a")))
                        .onSubmit(values -> values),
                () -> atom("").extend(withField()),
                () -> route("users").route(":id"),
                () -> pathless(),
                () -> atom(0).extend(withSearchParam("page", Integer.class)),
                () -> atom(0).extend(withPersist(new MemoryStorage(), "count", Integer.class)),
                () -> atom(0).extend(withPersist(JsonFileStorage.open(folder), "count", Integer.class)),
                () -> toProperty(atom(0)),
                () -> toStringProperty(OBSERVED),
                () -> toProperty(computed(OBSERVED)),
                () -> toAtom(new SimpleStringProperty("")),
                () -> toListAtom(FXCollections.observableArrayList(1)),
                () -> toSetAtom(FXCollections.observableSet(1)),
                () -> toMapAtom(FXCollections.observableHashMap()),
                () -> toObservableList(listAtom(List.of(1))),
                () -> toObservableSet(setAtom(List.of(1))),
                () -> toObservableMap(mapAtom(Map.of(1, 1))));
    }

    /** Runs {@code step} on another thread, and prints where it is if it begins to wait for the lock. */
    private static void whileHeld(Callable<?> step) throws InterruptedException {
        // A fresh context, so that no earlier step has made what this one needs.
        Context.create().makeDefault();
        OBSERVED.subscribe(value -> {});
        FutureTask<?> task = new FutureTask<>(step);
        Thread thread = new Thread(task);
        thread.setDaemon(true);
        batch(() -> {
            thread.start();
            while (!task.isDone()) {
                Object blocker = LockSupport.getBlocker(thread);
                if (blocker != null && blocker.getClass().getName().startsWith("reatom.core.")) {
                    failed = true;
                    System.out.println("Waits for the lock:");
                    Arrays.stream(thread.getStackTrace()).forEach(frame -> System.out.println("\tat " + frame));
                    return;
                }
                LockSupport.parkNanos(100_000);
            }
        });
        try {
            task.get();
        } catch (ExecutionException error) {
            // The demo does without this optional library.
            if (!String.valueOf(error.getCause()).contains("NoClassDefFoundError: jakarta/validation")) {
                failed = true;
                error.printStackTrace();
            }
        }
    }
}
