package reatom.core.extension;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static reatom.core.Reatom.action;
import static reatom.core.Reatom.atom;
import static reatom.core.Reatom.computed;
import static reatom.core.Reatom.withGuard;
import static reatom.core.extension.Extensions.deatomize;
import static reatom.core.extension.Extensions.indexLens;
import static reatom.core.extension.Extensions.keyLens;
import static reatom.core.extension.Extensions.lens;
import static reatom.core.primitive.Primitives.listAtom;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import reatom.core.Atom;
import reatom.core.Command;
import reatom.core.Computed;
import reatom.core.KitTestBase;
import reatom.core.Wiring;
import reatom.core.primitive.ListAtom;
import reatom.core.primitive.ListChange;

class LensTest extends KitTestBase {
    record User(String name, int age) {
        User withName(String name) {
            return new User(name, age);
        }
    }

    record Todo(int id, Atom<String> title, Command remove) {}

    @Test
    void aLensReadsAndWritesOneComponent() {
        Atom<User> user = atom(new User("Ann", 30));
        Atom<String> name = lens(user, User::name, User::withName);
        name.subscribe(seen::add);
        user.set(new User("Ann", 31));
        name.update(text -> text + "a");
        assertThat(user.get()).isEqualTo(new User("Anna", 31));
        assertThat(seen).containsExactly("Ann", "Anna");
        Wiring.markSecret(user);
        assertThat(Wiring.isSecret(name)).isTrue();
    }

    @Test
    void anEqualWriteLeavesTheParentAlone() {
        Atom<User> user = atom(new User("Ann", 30)).extend(withGuard(seen::add));
        lens(user, User::name, User::withName).set("Ann");
        assertThat(seen).isEmpty();
    }

    @Test
    void anIndexLensFollowsItsIndexAndRefusesAWritePastTheEnd() {
        Atom<List<String>> list = atom(List.of("a", "b"), "list");
        Atom<Integer> index = atom(1);
        Atom<String> item = indexLens(list, index);
        item.set("B");
        index.set(2);
        assertThat(item.get()).isNull();
        assertThatThrownBy(() -> item.set("c")).hasMessage("list has no index 2: its size is 2");
        assertThat(list.get()).containsExactly("a", "B");
    }

    @Test
    void anIndexLensKeepsAListAtomsChangeRecords() {
        ListAtom<String> list = listAtom(List.of("a"));
        List<String> before = list.get();
        indexLens(list, 0).set("A");
        assertThat(ListChange.between(before, list.get())).isPresent();
    }

    @Test
    void aKeyLensAddsAndRemovesItsKey() {
        Atom<Map<String, Integer>> stock = atom(Map.of("a", 1));
        Atom<String> selected = atom(null);
        keyLens(stock, selected).subscribe(seen::add);
        selected.set("b");
        keyLens(stock, "b").set(2);
        keyLens(stock, "a").set(null);
        assertThat(stock.get()).isEqualTo(Map.of("b", 2));
        assertThat(seen).containsExactly(null, 2);
    }

    @Test
    void deatomizeUnwrapsDeeplyAndTracks() {
        Todo todo = new Todo(1, atom("milk"), action(() -> {}));
        User plain = new User("Ann", 30);
        Atom<String> key = atom("key");
        Computed<Object> snapshot = computed(() -> deatomize(Map.of(key, listAtom(List.of(todo, Set.of(key), plain)))));
        snapshot.get();
        todo.title().set("tea");
        assertThat(snapshot.get())
                .isEqualTo(Map.of(
                        key, List.of(Map.of("id", 1, "title", "tea", "remove", todo.remove()), Set.of("key"), plain)));
    }

    @Test
    void deatomizeNamesAnAtomThatContainsItself() {
        Atom<Object> loop = atom(null, "loop");
        loop.set(List.of(loop));
        assertThatThrownBy(() -> deatomize(loop)).hasMessage("Cannot deatomize loop: it contains itself");
    }

    @Test
    void theLensesOfNothingHoldNull() {
        Atom<String> selected = atom(null);
        Atom<Integer> length = lens(selected, String::length, (text, size) -> text.substring(0, size));
        length.set(1);
        assertThat(length.get()).isNull();
        selected.set("abc");
        length.set(2);
        assertThat(selected.get()).isEqualTo("ab");

        Atom<String> unset = atom(null);
        Atom<String> orEmpty = lens(unset, text -> text == null ? "" : text, (text, next) -> next);
        orEmpty.set(orEmpty.get() + "x");
        assertThat(unset.get()).isEqualTo("x");

        Atom<Integer> noIndex = atom(null);
        Atom<List<String>> noList = atom(null);
        Atom<Map<String, String>> noMap = atom(null);
        assertThat(indexLens(atom(List.of("a")), noIndex).get()).isNull();
        assertThat(indexLens(noList, 0).get()).isNull();
        assertThat(keyLens(noMap, "a").get()).isNull();
    }
}
