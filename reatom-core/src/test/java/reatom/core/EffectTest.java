package reatom.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static reatom.core.Reatom.atom;
import static reatom.core.Reatom.batch;
import static reatom.core.Reatom.computed;
import static reatom.core.Reatom.effect;
import static reatom.core.Reatom.onCleanup;
import static reatom.core.Reatom.peek;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;

class EffectTest extends EngineTestBase {
    private final Atom<Integer> a = atom(0, "a");
    private final Atom<Integer> b = atom(0, "b");

    @Test
    void runsAtOnceInsideABatchAndAgainWhenTheOutermostEnds() {
        batch(() -> {
            effect(() -> log.add(a.get()));
            batch(() -> a.set(1));
            a.set(2);
            log.add("read " + a.get());
        });
        assertThat(log).containsExactly(0, "read 2", 2);
    }

    @Test
    void runsAlsoWhenTheBatchThrows() {
        a.subscribe(log::add);
        assertThatThrownBy(() -> batch(() -> {
                    a.set(1);
                    throw new IllegalStateException("boom");
                }))
                .hasMessage("boom");
        assertThat(log).containsExactly(0, 1);
    }

    @Test
    void aChangeAndItsReversalRerunNothing() {
        Computed<Integer> twice = computed(() -> a.get() * 2);
        effect(() -> log.add(a.get() + twice.get()));
        batch(() -> {
            a.set(1);
            twice.get();
            a.set(2);
            a.set(0);
        });
        assertThat(log).containsExactly(0);
    }

    @Test
    void siblingsRunInTheOrderOfTheirCreation() {
        List<Atom<Integer>> atoms = new ArrayList<>();
        for (int i = 0; i < 100; i++) {
            int index = i;
            atoms.add(atom(0));
            atoms.get(i).onChange((value, previous) -> log.add(index));
        }
        Collections.shuffle(atoms, new Random(1));
        batch(() -> atoms.forEach(each -> each.set(1)));
        assertThat(log)
                .isEqualTo(java.util.stream.IntStream.range(0, 100).boxed().toList());
    }

    @Test
    void childrenEndFirstThenCleanupsNewestFirst() {
        Disposable parent = effect(() -> {
            a.get();
            onCleanup(() -> log.add("first"));
            effect(() -> onCleanup(() -> log.add("child")));
            onCleanup(() -> log.add("second " + b.get()));
        });
        a.set(1);
        b.set(1);
        parent.dispose();
        parent.dispose();
        assertThat(log).containsExactly("child", "second 0", "first", "child", "second 1", "first");
    }

    @Test
    void aStaleParentRunsBeforeItsChildren() {
        effect(() -> {
            effect(() -> log.add("child " + a.get()));
            log.add("parent " + a.get());
        });
        log.clear();
        a.set(1);
        assertThat(log).containsExactly("child 1", "parent 1");
    }

    @Test
    void aParentMadeStaleDuringTheRoundStillRunsFirst() {
        effect(() -> b.set(a.get()));
        effect(() -> {
            int seen = b.get();
            effect(() -> log.add(seen + "," + a.get()));
        });
        a.set(1);
        assertThat(log).containsExactly("0,0", "1,1");
    }

    @Test
    void aDetachedEffectOutlivesItsCreator() {
        effect(() -> context.detached(() -> effect(() -> log.add(a.get())))).dispose();
        a.set(1);
        assertThat(log).containsExactly(0, 1);
    }

    @Test
    void canDisposeItselfAndStillCleansUp() {
        List<Disposable> self = new ArrayList<>();
        self.add(effect(() -> {
            if (a.get() == 1) {
                self.get(0).dispose();
                b.get();
                onCleanup(() -> log.add("cleaned"));
                a.set(2);
            }
            log.add("ran");
        }));
        a.set(1);
        assertThat(log).containsExactly("ran", "ran", "cleaned");
        assertThat(a.isConnected() || b.isConnected()).isFalse();
    }

    @Test
    void oneDisposedByItsCleanupDoesNotRun() {
        List<Disposable> self = new ArrayList<>();
        self.add(effect(() -> {
            log.add(a.get());
            onCleanup(() -> self.get(0).dispose());
        }));
        a.set(1);
        assertThat(log).containsExactly(0);
        assertThat(a.isConnected()).isFalse();
    }

    @Test
    void oneDisposedByItsOwnSourceDoesNotRun() {
        List<Disposable> watcher = new ArrayList<>();
        Computed<Integer> source = computed(() -> {
            watcher.forEach(Disposable::dispose);
            return a.get();
        });
        watcher.add(effect(() -> log.add(source.get())));
        a.set(1);
        assertThat(log).containsExactly(0);
        assertThat(a.isConnected()).isFalse();
    }

    @Test
    void oneDisposedWhileQueuedDoesNotRun() {
        Disposable watching = a.subscribe(log::add);
        batch(() -> {
            a.set(1);
            watching.dispose();
        });
        assertThat(log).containsExactly(0);
    }

    @Test
    void oneThatChangesWhatItReadRerunsUntilItSettles() {
        effect(() -> a.set(Math.min(a.get() + 1, 50)));
        assertThat(a.get()).isEqualTo(50);
    }

    @Test
    void anEndlessLoopStopsNamesItsUnitsAndRecovers() {
        Atom<Boolean> looping = atom(false);
        Computed<Integer> next = computed(() -> a.get() + 1, "next");
        effect(
                () -> {
                    int value = next.get();
                    if (looping.get()) {
                        a.set(value);
                    } else {
                        log.add(value);
                    }
                },
                "spinner");
        looping.set(true);
        assertThat(takeError()).hasMessageContainingAll("100 rounds", "spinner", "next");
        assertThat(a.get()).isEqualTo(100);
        looping.set(false);
        a.set(0);
        assertThat(log).containsExactly(1, 101, 1);
    }

    @Test
    void aBystanderOfAnEndlessLoopEndsWithTheLatestValue() {
        a.subscribe(log::add);
        effect(() -> a.set(a.get() + 1));
        takeError();
        assertThat(log).last().isEqualTo(a.get());
    }

    @Test
    void anEndlessLoopOfHooksStopsToo() {
        Wiring.afterChange(a, (value, previous) -> a.set(value + 1));
        a.subscribe(log::add);
        a.set(1);
        assertThat(takeError()).hasMessageContaining("a hook of a");
        assertThat(log).containsExactly(0, 101);
    }

    @Test
    void aThrowInTheFirstRunDisposesItAndReachesTheCaller() {
        assertThatThrownBy(() -> effect(() -> {
                    a.get();
                    onCleanup(() -> log.add("cleaned"));
                    throw new IllegalStateException("boom");
                }))
                .hasMessage("boom");
        assertThat(a.isConnected()).isFalse();
        assertThat(log).containsExactly("cleaned");
    }

    @Test
    void aLaterThrowIsReportedAndEveryoneStaysSubscribed() {
        effect(() -> log.add(6 / (1 - a.get())));
        a.onChange((value, previous) -> log.add("other " + value));
        a.set(1);
        assertThat(takeError()).isInstanceOf(ArithmeticException.class);
        a.set(3);
        assertThat(log).containsExactly(6, "other 1", -3, "other 3");
    }

    @Test
    void oneThatThrowsBeforeItsFirstReadStaysSubscribed() {
        AtomicBoolean broken = new AtomicBoolean();
        Computed<Integer> viaB = computed(() -> b.get());
        effect(() -> {
            if (broken.getAndSet(false)) {
                throw new IllegalStateException();
            }
            log.add(a.get() + viaB.get());
        });
        broken.set(true);
        batch(() -> {
            a.set(1);
            b.set(1);
        });
        takeError();
        b.set(2);
        assertThat(log).containsExactly(0, 3);
    }

    @Test
    void aThrowingCleanupHoldsNothingUp() {
        effect(() -> {
            log.add(a.get());
            onCleanup(() -> log.add("cleaned"));
            if (a.get() == 0) {
                onCleanup(() -> {
                    throw new IllegalStateException("boom");
                });
            }
        });
        a.set(1);
        assertThat(takeError()).hasMessage("boom");
        assertThat(log).containsExactly(0, "cleaned", 1);
    }

    @Test
    void withoutAHandlerErrorsGoToTheThread() {
        context.setErrorHandler(null);
        effect(() -> log.add(1 / (1 - a.get())));
        runOnAnotherThread(() -> {
            Thread.currentThread().setUncaughtExceptionHandler((thread, error) -> errors.add(error));
            a.set(1);
        });
        assertThat(takeError()).isInstanceOf(ArithmeticException.class);
    }

    @Test
    void aCleanupOutsideAnyScopeIsAnError() {
        assertThatThrownBy(() -> onCleanup(() -> {})).hasMessageContaining("outside an effect");
    }

    @Test
    void peekRecordsNothing() {
        effect(() -> log.add(peek(a) + b.get()));
        a.set(1);
        b.set(1);
        assertThat(log).containsExactly(0, 2);
    }

    @Test
    void hooksAndReactionsGoBeforeEffects() {
        effect(() -> log.add(a.get() + "," + b.get()));
        Wiring.reaction(() -> b.set(a.get()), null);
        a.set(1);
        assertThat(log).containsExactly("0,0", "1,1");
    }

    @Test
    void anEffectAndACleanupAreBatches() {
        effect(() -> log.add(a.get() + b.get()));
        log.clear();
        effect(() -> {
                    a.set(1);
                    b.set(1);
                    onCleanup(() -> {
                        a.set(2);
                        b.set(2);
                    });
                })
                .dispose();
        assertThat(log).containsExactly(2, 4);
    }

    @Test
    void anAbortIsNeverReported() {
        effect(() -> {
            if (a.get() == 1) {
                throw new AbortException("work", "enough");
            }
            log.add(a.get());
        });
        a.set(1);
        a.set(2);
        assertThat(log).containsExactly(0, 2);
        assertThat(errors).isEmpty();
    }

    @Test
    void aSteadyUpdateAllocatesNothing() {
        Atom<Boolean> flag = atom(false);
        Computed<Boolean> left = computed(() -> !flag.get());
        Computed<Boolean> right = computed(() -> !left.get());
        int[] runs = {0};
        effect(() -> runs[0] += left.get() ^ right.get() ? 1 : 0);
        ThreadMXBean threads = ManagementFactory.getPlatformMXBean(ThreadMXBean.class);
        flag.set(true);
        long before = threads.getCurrentThreadAllocatedBytes();
        for (int i = 0; i < 100_000; i++) {
            flag.set(i % 2 == 1);
        }
        assertThat(threads.getCurrentThreadAllocatedBytes() - before)
                .as("less than a byte per update")
                .isLessThan(100_000);
        assertThat(runs[0]).isEqualTo(100_002);
    }
}
