package reatom.core.debug;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static reatom.core.Reatom.*;
import static reatom.core.async.Async.*;
import static reatom.core.testing.Testing.settle;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import reatom.core.Action;
import reatom.core.Atom;
import reatom.core.Command;
import reatom.core.Computed;
import reatom.core.async.AsyncAction;

class LoggerTest extends DebugTestBase {
    private final Atom<Integer> count = atom(0, "count");
    private final Atom<Object> any = atom("", "any");

    @Test
    void logsCallsAndChangesInOrderWithTheirCauses() {
        Computed<Boolean> even = computed(() -> count.get() % 2 == 0, "even");
        Action<Integer, Void> add = action(n -> count.update(c -> c + n), "add");
        Command click = action(() -> add.call(1), "click");
        start();
        effect(() -> any.set(even.get() ? "" : "odd"), "copy");
        click.run();
        assertThat(logged())
                .containsExactly(
                        "click()",
                        "add(1) <- click()",
                        "count = 1 (was 0) <- add() <- click()",
                        "even = false (was true) <- count <- add() <- click()",
                        "any = \"odd\" (was \"\") <- effect copy <- even <- count <- add() <- click()");
    }

    @Test
    void causesCrossThreadsAndAsyncRuns() {
        AsyncAction<Integer, Integer> save = asyncAction(
                n -> {
                    count.set(n);
                    return n * 2;
                },
                "save");
        start();
        action(() -> save.call(4).isDone(), "click").run();
        settle();
        assertThat(logged())
                .containsSubsequence(
                        "run of save started with 4 <- save() <- click()",
                        "count = 4 (was 0) <- run of save <- save() <- click()",
                        "run of save returned 8 <- save() <- click()");
        assertThat(lines)
                .filteredOn(line -> line.startsWith("count"))
                .noneMatch(line -> line.endsWith("[" + Thread.currentThread().getName() + "]"));
    }

    @Test
    void skipsInternalUnnamedAndUnmatchedUnits() {
        Debug.startLogger(options -> options.logger(sink).match(name -> !name.equals("any")));
        atom(0, "_own").set(1);
        atom(0, "list._own").set(1);
        atom(0).set(1);
        any.set(1);
        count.set(1);
        assertThat(logged()).containsExactly("count = 1 (was 0)");
    }

    @Test
    void writesNothingBelowTheLoggersLevelOrOnceStopped() {
        StateLog quiet = Debug.startLogger(options -> options.logger(sink).level(System.Logger.Level.DEBUG));
        count.set(1);
        quiet.dispose();
        StateLog log = start();
        log.dispose();
        count.set(2);
        assertThat(log.state("late", 1)).isEqualTo(1);
        assertThat(lines).isEmpty();
    }

    @Test
    void stateReturnsItsValueAndLogsOnlyDifferences() {
        StateLog log = start();
        Computed<Integer> half = computed(() -> log.state("tens", count.get() / 10), "half");
        half.subscribe(value -> {});
        count.set(5);
        count.set(10);
        assertThat(half.get()).isEqualTo(1);
        assertThat(logged())
                .filteredOn(line -> line.startsWith("tens"))
                .containsExactly("tens = 0 <- half <- effect half.subscriber", "tens = 1 <- half <- count");
    }

    @Test
    void logsFailures() {
        start();
        Command fail = action(() -> computed(() -> 1 / count.get(), "ratio").get(), "fail");
        assertThatThrownBy(fail::run).isInstanceOf(ArithmeticException.class);
        assertThat(logged())
                .containsExactly(
                        "fail()",
                        "ratio threw java.lang.ArithmeticException: / by zero <- fail()",
                        "fail() threw java.lang.ArithmeticException: / by zero");
    }

    @Test
    void textCannotForgeALine() {
        start();
        atom("", "a\nb").set("x\"\r\nINFO: {0} \u001b[2J" + (char) 0x2028 + (char) 0x202e);
        assertThat(lines)
                .singleElement()
                .asString()
                .startsWith("a\\nb = \"x\\\"\\r\\nINFO: {0} \\u001b[2J\\u2028\\u202e\"");
    }

    @Test
    void hugeAndCyclicValuesMakeShortLines() {
        List<Object> cycle = new ArrayList<>();
        cycle.add(cycle);
        start();
        any.set("x".repeat(5_000_000));
        any.set(Collections.nCopies(Integer.MAX_VALUE, "item"));
        any.set(new int[1_000_000]);
        any.set(cycle);
        assertThat(lines).hasSize(4).allMatch(line -> line.length() < 500);
    }

    @Test
    void aHugeToStringIsRarelyAsked() {
        AtomicInteger asked = new AtomicInteger();
        start();
        for (int i = 0; i < 20; i++) {
            any.set(printing(() -> "x".repeat(200_000 + asked.incrementAndGet())));
        }
        assertThat(asked).hasValue(1);
        assertThat(lines).hasSize(20);
    }

    @Test
    void aToStringCanNeitherFailTheWriteNorTouchState() {
        AtomicInteger runs = new AtomicInteger();
        Computed<Integer> lazy = computed(runs::incrementAndGet);
        start();
        any.set(printing(() -> {
            throw new StackOverflowError();
        }));
        any.set(printing(() -> "n" + lazy.get()));
        assertThat(lines).hasSize(2).allMatch(line -> line.contains("printing threw"));
        assertThat(runs).hasValue(0);
    }

    @Test
    void aLongChainKeepsBothEnds() {
        Runnable call = () -> count.set(1);
        for (int i = 0; i < 30; i++) {
            call = action(call, "step" + i);
        }
        start();
        call.run();
        assertThat(logged()).last().asString().contains("<- step0() <-").endsWith("(19 more) <- step29()");
    }

    private static Object printing(Supplier<String> text) {
        return new Object() {
            @Override
            public String toString() {
                return text.get();
            }
        };
    }
}
