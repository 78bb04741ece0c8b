package consumer;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import reatom.core.Context;
import reatom.core.testing.VirtualClock;
import reatom.javafx.testing.ReatomExtension;

/** Each test has a context of its own, from its field initializers on, and it is closed afterwards. */
@ExtendWith(ReatomExtension.class)
class ExtensionTest {
    static final List<Context> used = new ArrayList<>();

    final Context atConstruction = Context.current();

    void check() {
        assertSame(atConstruction, Context.current());
        used.forEach(earlier -> assertTrue(earlier.isClosed()));
        used.add(atConstruction);
    }

    @Test
    void withAClock(VirtualClock clock) {
        check();
    }

    @RepeatedTest(2)
    void repeated() {
        check();
    }

    @Nested
    class Inner {
        @Test
        void nested() {
            check();
        }
    }

    @AfterAll
    static void allAreClosed() {
        assertEquals(4, used.stream().filter(Context::isClosed).count());
    }
}
