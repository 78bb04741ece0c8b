package reatom.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static reatom.core.Reatom.action;
import static reatom.core.Reatom.atom;
import static reatom.core.Reatom.computed;
import static reatom.core.Reatom.effect;
import static reatom.core.Reatom.peek;
import static reatom.core.async.Async.resource;
import static reatom.core.async.Async.stageResource;
import static reatom.core.extension.Extensions.lens;
import static reatom.core.form.Forms.field;
import static reatom.core.form.Forms.form;
import static reatom.core.form.Forms.required;
import static reatom.core.primitive.Primitives.listAtom;
import static reatom.core.primitive.Primitives.mapAtom;
import static reatom.core.primitive.Primitives.setAtom;
import static reatom.core.query.Queries.query;
import static reatom.core.testing.Testing.settle;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import reatom.core.async.Async;
import reatom.core.async.Resource;
import reatom.core.check.Checks;
import reatom.core.check.Finding;
import reatom.core.check.Mistake;
import reatom.core.form.Field;
import reatom.core.form.Forms;
import reatom.core.primitive.ListAtom;
import reatom.core.query.Query;
import reatom.core.route.Routes;

/** Further forms of each mistake, and right code that looks like it. The base fails a test that leaves a finding behind. */
class ChecksTest extends EngineTestBase {
    private final Atom<Integer> page = atom(1);

    private static void assertWarned(Mistake mistake, int places) {
        assertThat(Checks.findings())
                .hasSize(places)
                .allMatch(finding -> finding.mistake() == mistake)
                .extracting(Finding::message)
                .allMatch(message -> message.contains("ChecksTest.java:") && !message.contains("hunter2"));
        Checks.forget();
    }

    private void turnThePage() {
        settle();
        page.update(n -> n + 1);
        settle();
    }

    @Test
    void anUnnamedUnitIsKnownByItsLine() {
        assertThat(List.of(
                        page.name(),
                        listAtom(List.of()).name(),
                        page.map(n -> n).name(),
                        action(() -> {}).name()))
                .allMatch(name -> name.matches("(atom|computed|action)#ChecksTest\\.java:\\d+"));
        effect(page::get);
        assertThat(context.inspect(page).subscribers())
                .singleElement()
                .asString()
                .startsWith("effect#ChecksTest.java:");
        assertThat(atom(0, "count").name()).isEqualTo("count");
    }

    @Test
    void anAtomInATextAndAnImmutableValueSayWhatToWrite() {
        assertThat("Page " + page).endsWith("(call get() for its value)");
        assertThat(List.<Runnable>of(
                        () -> listAtom(List.of(1)).get().add(2),
                        () -> listAtom(List.of(1)).get().remove(0),
                        () -> listAtom(List.of(1)).get().removeIf(n -> true),
                        () -> listAtom(List.of(2, 1)).get().sort(null),
                        () -> listAtom(List.of(1)).get().clear(),
                        () -> query(listAtom(List.of(1))).get().add(2),
                        () -> setAtom(Set.of(1)).get().add(2),
                        () -> setAtom(Set.of(1)).get().remove(1),
                        () -> mapAtom(Map.of(1, 1)).get().put(2, 2),
                        () -> mapAtom(Map.of(1, 1)).get().keySet().remove(1),
                        () -> mapAtom(Map.of(1, 1)).get().values().removeIf(n -> true),
                        () -> mapAtom(Map.of(1, 1)).get().entrySet().clear(),
                        () -> mapAtom(Map.of(1, 1)).get().replaceAll((key, value) -> 2),
                        () -> mapAtom(Map.of(1, 1)).get().remove(1)))
                .allSatisfy(change -> assertThatThrownBy(change::run)
                        .isInstanceOf(UnsupportedOperationException.class)
                        .hasMessageContaining("Call the method on the atom itself"));
    }

    @Test
    void anAtomMayBePrintedToALogButNotIntoAResult() {
        var unused = computed(() -> log.add("read " + page) ? "page " + page.get() : "")
                .get();
        assertThat(Checks.findings()).isEmpty();
        unused = computed(() -> "page " + page).get();
        assertWarned(Mistake.ATOM_IN_TEXT, 1);
    }

    @Test
    void aChangeInPlaceIsFoundHoweverItIsWritten() {
        Atom<List<String>> list = atom(new ArrayList<>());
        list.update(items -> items.add("hunter2") ? items : null);
        list.get().add("hunter2");
        list.set(new ArrayList<>(list.get()));
        Atom<Map<String, String>> map = atom(new HashMap<>(Map.of("password", "")));
        map.get().put("password", "hunter2");
        map.set(map.get());
        assertWarned(Mistake.CHANGED_IN_PLACE, 3);
    }

    @Test
    void anUnchangedOrMutatedCollectionMayBeWrittenAgain() {
        Atom<List<String>> list = atom(new ArrayList<>());
        list.set(list.get());
        list.mutate(items -> items.add("a"));
        list.set(list.get());
        list.set(new ArrayList<>(List.of("a")));
        assertThat(list.get()).containsExactly("a");
    }

    @Test
    void aComputedMayMakeAndSetUpAtoms() {
        Computed<Atom<Integer>> factory = computed(() -> {
            Atom<Integer> draft = atom(0);
            draft.set(page.get());
            return draft;
        });
        effect(() -> log.add(factory.get().get()));
        factory.get().set(5);
        turnThePage();
        assertThat(log).containsExactly(1, 5, 2);
    }

    @Test
    void aComputedMayNotWriteThroughAnActionOrAListAtom() {
        ListAtom<Integer> visited = listAtom(List.of());
        Command reset = action(() -> page.set(1));
        var unused = computed(() -> {
                    visited.add(1);
                    reset.run();
                    return 0;
                })
                .get();
        assertWarned(Mistake.WRITE_IN_COMPUTED, 2);
    }

    @Test
    void aReaderMayFillACache() {
        ListAtom<Integer> rows = listAtom(List.of(1, 2, 3));
        Map<Integer, Atom<Integer>> atoms = new HashMap<>();
        Map<Integer, Resource<Void, Integer>> resources = new HashMap<>();
        Map<Integer, Query<Integer>> queries = new HashMap<>();
        effect(() -> {
            int key = page.get();
            log.add(
                    0,
                    List.of(
                            atoms.computeIfAbsent(key, k -> atom(0)).get(),
                            resources
                                    .computeIfAbsent(key, k -> resource(() -> k))
                                    .ready()
                                    .get(),
                            queries.computeIfAbsent(key, k -> query(rows).filter(row -> row > k))
                                    .size()
                                    .get(),
                            page.map(n -> n * 2).get()));
        });
        turnThePage();
        atoms.get(2).set(7);
        rows.add(4);
        turnThePage();
        assertThat(log.get(0)).isEqualTo(List.of(0, true, 1, 6));
    }

    @Test
    void aQueryThatIsMadeAgainForAnyReasonIsFound() {
        ListAtom<Integer> rows = listAtom(List.of(1, 2, 3));
        computed(() -> page.get() + query(rows).filter(row -> row > 1).size().get())
                .subscribe(log::add);
        turnThePage();
        assertWarned(Mistake.QUERY_MADE_BY_READER, 1);
    }

    @Test
    void theWorkOfAResourceIsFoundToReadAtomsAndComputeds() {
        Atom<String> search = atom("");
        Computed<Integer> offset = page.map(n -> n * 10);
        resource(search, text -> text + page.get()).data().subscribe(value -> {});
        resource(() -> offset.get()).data().subscribe(value -> {});
        stageResource(() -> CompletableFuture.completedFuture(page.get()))
                .data()
                .subscribe(value -> {});
        turnThePage();
        assertWarned(Mistake.READ_IN_RESOURCE_BODY, 3);
    }

    @Test
    void workMayReadWhatItPeeksAtFollowsOrReloadsFor() {
        resource(() -> peek(page)).data().subscribe(value -> {});
        resource(() -> peek(() -> page.get())).data().subscribe(value -> {});
        resource(page, number -> page.get()).data().subscribe(value -> {});
        Resource<Void, Integer> reloaded = resource(() -> page.get());
        reloaded.data().subscribe(log::add);
        page.onChange((value, previous) -> {
            var unused = reloaded.retry();
        });
        turnThePage();
        assertThat(log).last().isEqualTo(2);
    }

    @Test
    void valuesMayReadAFieldThatAnotherFormValidatesOrThatHasNoValidator() {
        Field<String> earlier = field("a").validate(required());
        var unused = form(earlier).onSubmit(values -> values);
        Field<String> plain = field("b");
        Field<String> own = field("c").validate(required());
        CompletableFuture<String> sent = form(own)
                .values(() -> earlier.get() + plain.get() + own.get())
                .onSubmit(text -> text)
                .submit();
        settle();
        assertThat(sent).isCompletedWithValue("abc");
    }

    private record Cart(String owner, List<String> items) {}

    @Test
    void aChangeInPlaceIsFoundInsideARecordAndInLoadedData() {
        Atom<Cart> cart = atom(new Cart("Ada", new ArrayList<>()));
        cart.mutate(value -> value.items().add("a"));
        cart.set(new Cart("Ada", new ArrayList<>(List.of("a"))));
        lens(cart, Cart::items, (was, items) -> new Cart(was.owner(), items)).mutate(items -> items.add("b"));
        cart.set(cart.get());
        assertThat(Checks.findings()).isEmpty();

        cart.get().items().add("hunter2");
        cart.set(new Cart("Ada", cart.get().items()));
        Resource<Void, List<String>> rows = resource(() -> new ArrayList<>());
        rows.data().subscribe(value -> {});
        settle();
        rows.data().get().add("hunter2");
        rows.data().set(rows.data().get());
        assertWarned(Mistake.CHANGED_IN_PLACE, 2);
    }

    @Test
    void theWorkOfALoaderIsCheckedLikeThatOfAResource() {
        Routes.url().replace("/rows");
        Routes.route("/rows").loader(params -> page.get()).data().subscribe(value -> {});
        turnThePage();
        assertWarned(Mistake.READ_IN_RESOURCE_BODY, 1);
    }

    @Test
    void aFieldSetThatNoFormHasDoesNotValidateItsFields() {
        Field<String> own = field("a");
        var address = Forms.fieldSet(field("", "street").validate(required()));
        var unused = form(own)
                .values(() -> own.get() + address.get())
                .onSubmit(text -> text)
                .submit();
        settle();
        assertWarned(Mistake.FIELD_OUTSIDE_FORM, 1);
    }

    @Test
    void anOptimisticMutateIsNotToldToAddTheRollbackThatItHas() {
        Atom<List<String>> names = Reatom.<List<String>>atom(new ArrayList<>()).extend(Async.withRollback());
        Command add = action(() -> {
                    names.mutate(list -> list.add("hunter2"));
                    throw new IllegalStateException();
                })
                .extend(Async.withTransaction());
        assertThatThrownBy(add::run).isInstanceOf(IllegalStateException.class);
        assertThat(Checks.findings())
                .extracting(Finding::message)
                .singleElement()
                .asString()
                .contains("mutate", "update");
        assertWarned(Mistake.NOT_TAKEN_BACK, 1);
    }
}
