import static reatom.core.Reatom.atom;
import static reatom.core.Reatom.computed;
import static reatom.core.async.Async.resource;
import static reatom.core.primitive.Primitives.listAtom;
import static reatom.core.query.Queries.query;

import java.util.List;
import reatom.core.Atom;
import reatom.core.debug.Debug;

/** Uses the lock from two threads, a query, async work and the checks. */
public final class Obfuscated {
    public static void main(String[] arguments) throws InterruptedException {
        Debug.enableChecks();
        Atom<Integer> count = atom(1);
        computed(() -> count.get() * 2).subscribe(twice -> System.out.print(twice + " "));
        Thread writer = new Thread(() -> count.set(2));
        writer.start();
        writer.join();
        System.out.print(query(listAtom(List.of(1, 2, 3))).filter(n -> n > count.get()).get() + " ");
        System.out.println(resource(count, n -> n * 10).get().join());
    }
}
