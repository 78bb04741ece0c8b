package reatom.core.persist;

import static reatom.core.Reatom.*;
import static reatom.core.persist.Persist.withPersist;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import reatom.core.Atom;

/** The other process of {@link ProcessTest}. Its arguments are a mode and a folder. */
final class ChildProgram {
    static final int ROWS = 20_000;

    private ChildProgram() {}

    static Atom<List<Integer>> numbers(Storage storage) {
        return atom(List.of(0)).extend(withPersist(storage, "numbers", DataType.listOf(Integer.class)));
    }

    public static void main(String[] args) {
        Atom<List<Integer>> inMemory = numbers(new MemoryStorage());
        inMemory.set(List.of(1));
        JsonFileStorage storage = JsonFileStorage.open(Path.of(args[1]));
        Atom<List<Integer>> numbers = numbers(storage);
        switch (args[0]) {
            case "return" -> numbers.set(List.of(42));
            case "exit" -> {
                numbers.set(List.of(42));
                batch(() -> System.exit(0));
            }
            case "hook" ->
                Runtime.getRuntime().addShutdownHook(new Thread(() -> {
                    for (int i = 0; i <= 42; i++) {
                        numbers.set(List.of(i));
                    }
                }));
            default -> {
                // Ends by itself if the test that started it has gone.
                while (!System.out.checkError()) {
                    int next = numbers.get().get(0) + 1;
                    numbers.set(Collections.nCopies(ROWS, next));
                    storage.flush();
                    System.out.println(next);
                }
            }
        }
    }
}
