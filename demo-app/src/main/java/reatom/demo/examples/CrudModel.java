package reatom.demo.examples;

import static java.util.Objects.requireNonNull;
import static reatom.core.Reatom.action;
import static reatom.core.Reatom.atom;
import static reatom.core.Reatom.computed;
import static reatom.core.extension.Extensions.withComputed;
import static reatom.core.primitive.Primitives.listAtom;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import reatom.core.Atom;
import reatom.core.Command;
import reatom.core.Computed;
import reatom.core.primitive.ListAtom;

/** A filtered list of immutable rows, and two inputs that follow the selection until they are typed in. */
final class CrudModel {
    private final ListAtom<Person> people = listAtom(
            List.of(new Person(1, "Hans", "Emil"), new Person(2, "Max", "Mustermann"), new Person(3, "Roman", "Tisch")),
            "crud.people");
    private final Atom<Integer> lastId = atom(3, "crud.lastId");

    final Atom<String> prefix = atom("", "crud.prefix");
    final Computed<List<Person>> shown =
            computed(() -> people.get().stream().filter(this::matches).toList(), "crud.shown");
    final Atom<@Nullable Person> selected = atom(null, "crud.selected");
    final Atom<String> name = draft(Person::name, "crud.name");
    final Atom<String> surname = draft(Person::surname, "crud.surname");
    final Computed<Boolean> incomplete =
            computed(() -> name.get().isBlank() || surname.get().isBlank(), "crud.incomplete");

    final Command create = action(
            () -> {
                lastId.update(id -> id + 1);
                Person person = typed(lastId.get());
                people.add(person);
                reveal(person);
            },
            "crud.create");

    final Command update = action(
            () -> {
                Person old = requireNonNull(selected.get(), "Nobody is selected");
                Person person = typed(old.id());
                people.replace(people.get().indexOf(old), person);
                reveal(person);
            },
            "crud.update");

    final Command delete = action(() -> people.removeIf(person -> person.equals(selected.get())), "crud.delete");

    private Atom<String> draft(Function<Person, String> part, String atomName) {
        return atom("", atomName).extend(withComputed(typed -> {
            Person person = selected.get();
            return person == null ? "" : part.apply(person);
        }));
    }

    private Person typed(int id) {
        return new Person(id, name.get().strip(), surname.get().strip());
    }

    private void reveal(Person person) {
        if (!matches(person)) {
            prefix.set("");
        }
        selected.set(person);
    }

    private boolean matches(Person person) {
        String start = prefix.get().strip();
        return person.surname().regionMatches(true, 0, start, 0, start.length());
    }

    record Person(int id, String name, String surname) {}
}
