package reatom.stress;

import static org.openjdk.jcstress.annotations.Expect.ACCEPTABLE;
import static reatom.core.Reatom.atom;
import static reatom.core.Reatom.batch;
import static reatom.core.Reatom.transaction;

import org.openjdk.jcstress.annotations.Actor;
import org.openjdk.jcstress.annotations.Arbiter;
import org.openjdk.jcstress.annotations.JCStressTest;
import org.openjdk.jcstress.annotations.Outcome;
import org.openjdk.jcstress.annotations.State;
import org.openjdk.jcstress.infra.results.II_Result;
import org.openjdk.jcstress.infra.results.I_Result;
import reatom.core.Atom;
import reatom.core.Wiring;

/** Races the lock-free read against the writer. An outcome that is not listed fails. */
public final class Reads {
    private static final RuntimeException REFUSAL = new RuntimeException();

    private Reads() {}

    private static <T> Atom<T> used(T value) {
        Atom<T> atom = atom(value);
        atom.set(value);
        return atom;
    }

    /** Whoever has seen a batch's first write sees its second. */
    @JCStressTest
    @Outcome(
            id = {"0, 0", "0, 1", "1, 1"},
            expect = ACCEPTABLE)
    @State
    public static class WholeBatch {
        private final Atom<Integer> a = used(0);
        private final Atom<Integer> b = used(0);

        @Actor
        public void write() {
            batch(() -> {
                a.set(1);
                b.set(1);
            });
        }

        @Actor
        public void read(II_Result result) {
            result.r1 = a.get();
            result.r2 = b.get();
        }
    }

    /** The same, in the other order, for atoms that have no state yet. */
    @JCStressTest
    @Outcome(
            id = {"0, 0", "0, 1", "1, 1"},
            expect = ACCEPTABLE)
    @State
    public static class FirstRead {
        private final Atom<Integer> a = atom(0);
        private final Atom<Integer> b = atom(0);

        @Actor
        public void write() {
            batch(() -> {
                a.set(1);
                b.set(1);
            });
        }

        @Actor
        public void read(II_Result result) {
            result.r1 = b.get();
            result.r2 = a.get();
        }
    }

    /** A write that is rolled back is not seen, even right after a batch was published. */
    @JCStressTest
    @Outcome(
            id = {"0, 0", "0, 1", "1, 1"},
            expect = ACCEPTABLE)
    @State
    public static class Rollback {
        private final Atom<Integer> a = used(0);
        private final Atom<Integer> b = used(0);

        @Actor
        public void write() {
            batch(() -> {
                a.set(1);
                b.set(1);
            });
            try {
                transaction(() -> {
                    a.set(2);
                    b.set(2);
                    throw REFUSAL;
                });
            } catch (RuntimeException expected) { // Rolled back.
            }
        }

        @Actor
        public void read(II_Result result) {
            result.r1 = a.get();
            result.r2 = b.get();
        }
    }

    /** Of two threads that write and then read, one sees the other. */
    @JCStressTest
    @Outcome(
            id = {"0, 1", "1, 0", "1, 1"},
            expect = ACCEPTABLE)
    @State
    public static class OneOrder {
        private final Atom<Integer> a = used(0);
        private final Atom<Integer> b = used(0);

        @Actor
        public void first(II_Result result) {
            a.set(1);
            result.r1 = b.get();
        }

        @Actor
        public void second(II_Result result) {
            b.set(1);
            result.r2 = a.get();
        }
    }

    /** A value is seen with all that was put into it. */
    @JCStressTest
    @Outcome(
            id = {"1", "2"},
            expect = ACCEPTABLE)
    @State
    public static class SafePublication {
        private final Atom<int[]> box = used(new int[] {1});

        @Actor
        public void write() {
            box.set(new int[] {2});
        }

        @Actor
        public void read(I_Result result) {
            result.r1 = box.get()[0];
        }
    }

    /** An unused atom that starts from another never shows a value that the other got after its own first write. */
    @JCStressTest
    @Outcome(
            id = {"0", "1"},
            expect = ACCEPTABLE)
    @State
    public static class StartFrom {
        private final Atom<Integer> start = used(0);
        private final Atom<Integer> follower = atom(-1);

        public StartFrom() {
            Wiring.startFrom(follower, start);
        }

        @Actor
        public void write() {
            batch(() -> {
                follower.set(1);
                start.set(2);
            });
        }

        @Actor
        public void read(I_Result result) {
            result.r1 = follower.get();
        }
    }

    /** Both updates count. */
    @JCStressTest
    @Outcome(id = "2", expect = ACCEPTABLE)
    @State
    public static class NoLostUpdate {
        private final Atom<Integer> count = used(0);

        @Actor
        public void first() {
            count.update(n -> n + 1);
        }

        @Actor
        public void second() {
            count.update(n -> n + 1);
        }

        @Arbiter
        public void total(I_Result result) {
            result.r1 = count.get();
        }
    }
}
