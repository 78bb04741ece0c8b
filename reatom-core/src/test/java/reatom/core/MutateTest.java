package reatom.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static reatom.core.Reatom.atom;
import static reatom.core.Reatom.batch;
import static reatom.core.Reatom.computed;
import static reatom.core.Reatom.transaction;
import static reatom.core.Reatom.withEquality;
import static reatom.core.Reatom.writableComputed;
import static reatom.core.extension.Extensions.lens;
import static reatom.core.query.Queries.query;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MutateTest extends KitTestBase {
    private record Box(List<Integer> items, int size) {}

    private record Count(int size, String label) {}

    /** The ways in which a list can be handed on. */
    private static final List<UnaryOperator<ReadOnlyAtom<List<Integer>>>> PASSES = List.of(
            list -> computed(list),
            list -> computed(list).extend(withEquality((a, b) -> a == b)),
            list -> computed(() -> Collections.unmodifiableList(list.get())),
            list -> computed(() -> new ArrayList<>(list.get())),
            list -> list.map(Optional::of).map(Optional::orElseThrow),
            list -> list.map(List::of).map(lists -> lists.get(0)),
            list -> list.map(items -> Map.of("key", items)).map(map -> map.get("key")),
            list -> list.map(items -> new Box(items, 0)).map(Box::items),
            list -> list.map(items -> new Box(items, items.size())).map(Box::items),
            list -> query(list).filter(item -> true));

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8})
    void everyReaderAgreesAfterMutate(int seed) {
        Random random = new Random(seed);
        Atom<Box> box = atom(new Box(new ArrayList<>(), 0));
        Atom<List<Integer>> part = lens(box, Box::items, (was, items) -> new Box(items, 0));
        Atom<List<Integer>> copy = writableComputed(() -> new ArrayList<>(part.get()), part::set);
        List<ReadOnlyAtom<List<Integer>>> readers = new ArrayList<>(List.of(box.map(Box::items), part, copy));
        while (readers.size() < 40) {
            readers.add(PASSES.get(random.nextInt(PASSES.size())).apply(readers.get(random.nextInt(readers.size()))));
        }
        Map<Integer, String> shown = new HashMap<>();
        List<Supplier<String>> texts = new ArrayList<>();
        for (ReadOnlyAtom<List<Integer>> reader : readers) {
            int index = texts.size();
            if (random.nextInt(3) == 0) {
                reader.subscribe(items -> shown.put(index, items.toString()));
                texts.add(() -> shown.get(index));
            } else {
                texts.add(reader.map(List::toString));
            }
        }
        for (int step = 0; step < 60; step++) {
            int item = step;
            Consumer<List<Integer>> edit = items -> items.add(random.nextInt(items.size() + 1), item);
            Runnable write = switch (random.nextInt(3)) {
                case 0 -> () -> box.mutate(whole -> edit.accept(whole.items()));
                case 1 -> () -> part.mutate(edit);
                default -> () -> copy.mutate(edit);
            };
            Runnable writeAndRead = () -> {
                write.run();
                var unused = texts.get(random.nextInt(texts.size())).get();
            };
            switch (random.nextInt(4)) {
                case 0 -> rolledBack(writeAndRead);
                case 1 -> batch(writeAndRead);
                default -> {
                    write.run();
                    assertThat(box.get().items()).contains(item);
                }
            }
            String expected = box.get().items().toString();
            texts.stream()
                    .filter(text -> random.nextBoolean())
                    .forEach(text -> assertThat(text.get()).isEqualTo(expected));
        }
    }

    @Test
    void aResultThatCannotHaveChangedInPlaceNotifiesNobody() {
        Atom<List<String>> names = atom(new ArrayList<>(List.of("Ada")));
        List.<Supplier<?>>of(
                        () -> names.get().isEmpty(),
                        () -> names.get().get(0),
                        () -> names.get().stream().findFirst(),
                        () -> names.get().stream().limit(1).toList(),
                        () -> new ArrayList<>(names.get().subList(0, 1)),
                        () -> new Count(1, names.get().get(0)))
                .forEach(derive -> computed(derive).onChange((value, previous) -> seen.add(value)));
        names.mutate(list -> list.add("Bob"));
        assertThat(seen).isEmpty();
    }

    @Test
    void aLaterSetOfAnEqualPartNotifiesNobody() {
        Atom<Box> box = atom(new Box(new ArrayList<>(), 0));
        box.map(Box::items).onChange((value, previous) -> seen.add(value.size()));
        box.mutate(whole -> whole.items().add(1));
        box.update(whole -> new Box(whole.items(), 1));
        assertThat(seen).containsExactly(1);
    }

    @Test
    void aMutationIsPassedOnAgainAfterAReadThatWasUndone() {
        Atom<List<Integer>> list = atom(new ArrayList<>());
        ReadOnlyAtom<Integer> size = computed(list).map(List::size);
        assertThat(size.get()).isZero();
        list.mutate(items -> items.add(1));
        assertThatThrownBy(() -> transaction(() -> {
                    throw new IllegalStateException("size " + size.get());
                }))
                .hasMessage("size 1");
        assertThat(size.get()).isOne();
    }

    @Test
    void aMutationIsPassedOnByAComputedThatTurnsToAnEqualValue() {
        Atom<List<Integer>> list = atom(new ArrayList<>());
        Atom<Boolean> useList = atom(true);
        ReadOnlyAtom<List<Integer>> chosen = computed(() -> useList.get() ? list.get() : List.of(1));
        ReadOnlyAtom<Integer> size = chosen.map(List::size);
        assertThat(size.get()).isZero();
        list.mutate(items -> items.add(1));
        useList.set(false);
        assertThat(size.get()).isOne();
    }
}
