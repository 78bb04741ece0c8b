package reatom.core.graph;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import reatom.core.Atom;
import reatom.core.Computed;
import reatom.core.Context;
import reatom.core.Disposable;
import reatom.core.Reatom;
import reatom.core.Tracer;

class TracerLeavesTest {
    @Test
    void aComputedReturnsToThePlainPathOnceTheTracerHasLeft() {
        try (Context context = Context.create()) {
            context.run(() -> {
                Atom<Integer> count = Reatom.atom(0);
                Computed<Integer> twice = Reatom.computed(() -> count.get() * 2);
                Disposable tracing = context.trace(new Tracer() {});
                twice.get();
                Node node = ((Definition) twice).allNodes().get(0);
                assertThat(node.extras).isNotNull();
                tracing.dispose();
                count.set(1);
                assertThat(twice.get()).isEqualTo(2);
                assertThat(node.extras).isNull();
            });
        }
    }
}
